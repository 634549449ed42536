// A calendar day. It is read as it is written, and only an instant needs a zone.
import { readTime, readWall } from "./date.js";
import { unwrapDate } from "./date-object.js";
import type { Dialect } from "./dialect.js";
import { certain, doubt, type Reading } from "./reading.js";
import { DAY, NO_SUCH_DATE } from "./time.js";
import { isISODay } from "./timestamp.js";
import { type Localize, localizeIn } from "./zone.js";
import { offsetAt } from "./zone-offset.js";

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
/** XML Schema's date may say whose day it is: `2024-01-31Z`, `2024-01-31+01:00`. */
const ZONED_DAY = /^\d{4}-\d\d-\d\d(?=(Z|[-+](0\d|1[0-4]):(00|30|45))$)/;

const isMidnight = (wall: number): boolean => wall % DAY === 0;
const daysTo = (wall: number): number => Math.floor(wall / DAY);

/** The day of a wall-clock time. Any time of day but midnight is lost. */
function dayAt(wall: number): Reading<string> {
  const day = (new Date(wall).toJSON() as string | null)?.slice(0, 10) ?? "";
  if (!ISO_DAY.test(day)) return NO_SUCH_DATE;
  return isMidnight(wall) ? day : doubt("precision", "a date with a time of day", day);
}

/** The day of an instant, given the wall-clock time that it was written with. */
function dayOfInstant(time: number, written: number, timeZone?: string): Reading<string> {
  if (!timeZone) {
    return isMidnight(written)
      ? dayAt(written)
      : doubt("ambiguous", "an instant, whose day depends on the zone; set timeZone in lenient()");
  }
  const local = time + offsetAt(timeZone, time);
  if (!isMidnight(written)) return dayAt(local);
  // Midnight in UTC is how many systems write a day, and is also the evening before in America.
  return daysTo(local) === daysTo(written)
    ? dayAt(written)
    : doubt("ambiguous", "a midnight that falls on another day in this timeZone");
}

/** The offset of the writer's clock in .NET's "/Date(1719784800000+0200)/"; else 0. */
function dotNetOffset(text = ""): number {
  const [, sign, hours = 0, minutes = 0] = /\d([-+])([01]\d)([0-5]\d)\)\\?\/$/.exec(text) ?? [];
  return (sign === "-" ? -60_000 : 60_000) * (+hours * 60 + +minutes);
}

/** Reads a day as `2024-07-01`. */
export function readCalendarDay(value: unknown, dialect?: Dialect): Reading<string> {
  if (isISODay(value)) return value;
  const text = typeof value === "string" ? value.trim() : undefined;
  if (text && /^\d{4}-\d\d$/.test(text)) return doubt("type", "a month without a day");
  const [zoned] = ZONED_DAY.exec(text ?? "") ?? [];
  if (zoned) return isISODay(zoned) ? zoned : NO_SUCH_DATE;
  const timeZone = dialect?.timeZone;
  // Only a value that states no offset is handed over to be localized.
  let zoneless: number | undefined;
  const localize: Localize = (wall, hasClock, overlap, name) => {
    if (name) return localizeIn(timeZone ?? "UTC")(wall, hasClock, overlap, name);
    zoneless = wall;
    return wall;
  };
  const time = readTime(value, dialect, localize);
  if (typeof time !== "number") return time && doubt(time.code, time.got);
  if (zoneless !== undefined) return dayAt(zoneless);
  const held = text ?? unwrapDate(value);
  // A count has no clock of its own, even where its digits could spell one.
  const hasClock = typeof held === "string" && !/^[-\d.]+$/.test(held);
  const written = hasClock ? certain(readWall(held, dialect)) : undefined;
  return dayOfInstant(time, written ?? time + dotNetOffset(text), timeZone);
}
