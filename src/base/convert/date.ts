import { safely } from "../core/keys.js";
import { exactly, type Groups } from "../core/pattern.js";
import { timeOf } from "../core/values.js";
import { readDay } from "./calendar.js";
import { CLOCK, HALF, punctuateClock, readClock } from "./clock.js";
import { unwrapDate } from "./date-object.js";
import type { Dialect } from "./dialect.js";
import { readEpoch, readSerial } from "./epoch.js";
import { isNothing } from "./nothing.js";
import { OFFSET, readOffset, UNCERTAIN_ZONE, ZONE_COMMENT, ZONE_NAME } from "./offset.js";
import { doubt, type Reading } from "./reading.js";
import { shortcuts } from "./shortcuts.js";
import { tagsAllow } from "./tags.js";
import { DAY, inRange, NO_SUCH_DATE } from "./time.js";
import { type Localize, localizeIn } from "./zone.js";

const DAY_AND_CLOCK = /* @__PURE__ */ exactly(
  // The day, then what sets the clock apart from it.
  /(?<day>.*?\d)(?:,? (?:at )?|t)/,
  CLOCK,
  HALF,
  OFFSET,
  // ctime writes the year last: "jan 31 10:15:00 2024".
  /(?<year> \d{4})?/,
);

/** Lowers the case, and drops what says nothing of the instant. */
const tidy = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\s+/g, " ")
    // The brackets of a log.
    .replace(/^\[(.*:.*)\]$/, "$1")
    // Go adds its monotonic clock, and repeats the offset of a zone that has no name.
    .replace(/ m=[-+][\d.]+$/, "")
    .replace(/(?<=( [-+]\d{4}))\1$|(?<=( [-+]\d\d)00)\2$/, "")
    // Rails names the zone before its offset: "06:06:07 cet +01:00".
    .replace(/(?<=:\d\d(\.\d+)?) ([a-z]{3,5}|[-+]\d{2,4})(?= [-+]\d\d:\d\d$)/, "")
    // Postgres writes the year between the clock and the zone.
    .replace(/( \d\d:\d\d:[\d.]+)( \d{4})(?= [-+a-z][\w:]+$)/, "$2$1");

/** A text in its parts. */
interface DateText {
  readonly day: string;
  /** The clock and the offset, if there is a clock. */
  readonly found?: Groups;
  readonly zoneName?: string;
  readonly tags?: string;
}

/** `31.01.2024` has nothing to tidy, and no clock to look for. */
const BARE_DAY = /^\d\d?([-/.])\d\d?\1\d{2,4}$/;

function takeApart(written: string): DateText {
  if (BARE_DAY.test(written)) return { day: written };
  const text = tidy(written);
  const [bare = "", tags] = text.split(ZONE_COMMENT);
  const [named = "", zoneName] = ZONE_NAME.exec(bare) ?? [];
  const found: Groups | undefined = DAY_AND_CLOCK.exec(
    punctuateClock(bare.replace(named, "")),
  )?.groups;
  // Without a clock nothing is left out: the "-2024" of "31-01-2024 cet" is no offset.
  return found ? { day: found.day + (found.year ?? ""), found, zoneName, tags } : { day: text };
}

function wallOf({ day, found }: DateText, dialect?: Dialect): Reading<number> {
  const midnight = readDay(day, dialect);
  if (typeof midnight !== "number" || !found) return midnight;
  // A month alone stands for its first day, but has no time of day.
  if (/^\d{4}-\d\d$/.test(day)) return undefined;
  const clock = readClock(found);
  return typeof clock === "number" ? midnight + clock : clock;
}

/** The day and the clock that a text shows, as if in UTC, whatever zone it names. */
export const readWall = (text: string, dialect?: Dialect): Reading<number> =>
  wallOf(takeApart(text), dialect);

/** Reads a day, which a clock and then a zone or an offset may follow. */
function readDayAndClock(text: string, dialect?: Dialect, declared?: Localize): Reading<number> {
  const parts = takeApart(text);
  const wall = wallOf(parts, dialect);
  if (typeof wall !== "number") return wall;
  const { found, zoneName, tags = zoneName && `[!${zoneName}]` } = parts;
  const localize = zoneName ? safely(() => localizeIn(zoneName)) : declared;
  if (zoneName && !localize) return UNCERTAIN_ZONE;

  const { zone, sign, hours = 0, minutes = 0 } = found ?? {};
  const offset = found && readOffset(found);
  if (typeof offset !== "number") {
    if (!localize || sign) return offset ?? inRange(wall);
    return localize(wall, !!found, dialect?.overlap, zone ? { abbreviation: zone } : undefined);
  }
  // "z" and "-00:00" say nothing of the local offset.
  const isSilent = sign ? sign === "-" && !+hours && !+minutes : zone === "z";
  if (tags && !tagsAllow(tags, wall - offset, isSilent ? undefined : offset)) {
    return doubt("ambiguous", "a tag that contradicts the offset, or is critical and unknown");
  }
  const isAmerican = offset && !sign;
  return localize && isAmerican
    ? localize(wall, true, undefined, { abbreviation: zone, american: offset })
    : inRange(wall - offset);
}

/** Whether a count has 8, 12 or 14 digits, and starts as a year does. */
function maySpell(count: number | bigint | string): boolean {
  // Most counts are seconds or milliseconds of our time, and are spared being written out.
  const isUsual =
    typeof count === "number" && ((count > 1e9 && count < 1e11) || (count > 1e12 && count < 1e13));
  return !isUsual && /^(19|20)(\d{6}|\d{10}|\d{12})$/.test(`${count}`);
}

/** Reads a serial or a count since 1970, unless its digits spell a day, perhaps with a clock. */
function readCount(
  count: number | bigint | string,
  dialect?: Dialect,
  localize?: Localize,
): Reading<number> {
  const { epoch, overlap } = dialect ?? {};
  if (epoch === "spreadsheet") {
    const wall = readSerial(Number(count));
    return localize && typeof wall === "number" ? localize(wall, wall % DAY !== 0, overlap) : wall;
  }
  return !epoch && maySpell(count) && typeof readDayAndClock(`${count}`) === "number"
    ? doubt("ambiguous", "digits that may spell a date rather than count from 1970")
    : readEpoch(count, epoch);
}

function readText(text: string, dialect?: Dialect, localize?: Localize): Reading<number> {
  // No date is this long, and the bound keeps every pattern quick.
  if (text.length > 100) return undefined;
  const timestamp = shortcuts.readTimestamp(text, dialect, localize);
  if (!Number.isNaN(timestamp)) return timestamp;
  const mailed = shortcuts.readMailDate(text);
  return Number.isNaN(mailed) ? readOtherText(text, dialect, localize) : mailed;
}

function readOtherText(text: string, dialect?: Dialect, localize?: Localize): Reading<number> {
  // .NET's "/Date(1706696100000+0100)/" counts in UTC, whatever its offset.
  const dotNet = /^\\?\/Date\((-?\d+)([-+]\d{4})?\)\\?\/$/.exec(text);
  if (dotNet) return inRange(Number(dotNet[1]));
  // "20240131" and "20240131101500" are not counts, unless the dialect says that all digits are.
  const isCompact = !dialect?.epoch && /^(\d{8}|(19|20)\d{12})$/.test(text);
  if (!isCompact && /^-?\d+(\.\d+)?$/.test(text)) return readCount(text, dialect, localize);
  // PHP's zero date is a day of the year -1.
  if (text[0] === "-" && isNothing(text)) return NO_SUCH_DATE;
  return readDayAndClock(text, dialect, localize);
}

/** Reads an instant, in milliseconds since 1970. It never consults the machine's zone or locale. */
export function readTime(value: unknown, dialect?: Dialect, localize?: Localize): Reading<number> {
  if (typeof value === "string") return readText(value.trim(), dialect, localize);
  if (typeof value === "number" || typeof value === "bigint") {
    return readCount(value, dialect, localize);
  }
  const time = timeOf(value);
  if (time !== undefined) return inRange(time);
  const held = unwrapDate(value);
  // An object has its own units and order, whatever the API's other habits.
  if (typeof held === "string") return readText(held, { overlap: dialect?.overlap }, localize);
  return Number.isNaN(held) ? undefined : inRange(held);
}
