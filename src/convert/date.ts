import { exactly, type Groups } from "../core/pattern.js";
import { timeOf } from "../core/values.js";
import { readDay } from "./calendar.js";
import { CLOCK, HALF, punctuateClock, readClock } from "./clock.js";
import type { Dialect } from "./dialect.js";
import { readEpoch } from "./epoch.js";
import { OFFSET, readOffset, ZONE_COMMENT } from "./offset.js";
import { doubt, type Reading } from "./reading.js";
import { tagsAllow } from "./tags.js";
import { inRange } from "./time.js";
import type { Localize } from "./zone.js";

const DAY_AND_CLOCK = /* @__PURE__ */ exactly(
  // The day, then what sets the clock apart from it.
  /(?<day>.*?\d)(?:,? (?:at )?|t)/,
  CLOCK,
  HALF,
  OFFSET,
  // ctime writes the year last: "jan 31 10:15:00 2024".
  /(?<year> \d{4})?/,
);

/** Reads a day in lower case, which a clock and then a zone or an offset may follow. */
function readDayAndClock(written: string, dialect?: Dialect, localize?: Localize): Reading<number> {
  const [bare = "", tags] = written.split(ZONE_COMMENT);
  const text = punctuateClock(bare);
  const found: Groups | undefined = DAY_AND_CLOCK.exec(text)?.groups;
  const midnight = readDay(found ? found.day + (found.year ?? "") : text, dialect);
  if (typeof midnight !== "number") return midnight;
  if (!found) return localize ? localize(midnight, false) : midnight;
  // A month alone stands for its first day, but has no time of day.
  if (/^\d{4}-\d\d$/.test(found.day ?? "")) return undefined;
  const clock = readClock(found);
  if (typeof clock !== "number") return clock;

  const wall = midnight + clock;
  const offset = readOffset(found);
  if (offset === undefined) return localize ? localize(wall, true) : inRange(wall);
  if (typeof offset !== "number") return offset;
  // "z" and "-00:00" say nothing of the local offset.
  if (tags && !tagsAllow(tags, wall - offset, /(z|-00:00)$/.test(text) ? undefined : offset)) {
    return doubt("ambiguous", "a tag that contradicts the offset, or is critical and unknown");
  }
  const isAmerican = offset && !found.sign;
  return localize && isAmerican ? localize(wall, true, offset) : inRange(wall - offset);
}

/** Reads a count since 1970, unless its digits spell a day, perhaps with minutes or seconds. */
function readCount(count: number | bigint | string, dialect?: Dialect): Reading<number> {
  const maySpell = !dialect?.epoch && /^(19|20)(\d{6}|\d{10}|\d{12})$/.test(`${count}`);
  return maySpell && typeof readDayAndClock(`${count}`) === "number"
    ? doubt("ambiguous", "digits that may spell a date rather than count from 1970")
    : readEpoch(count, dialect);
}

function readText(text: string, dialect?: Dialect, localize?: Localize): Reading<number> {
  // No date is this long, and the bound keeps every pattern quick.
  if (text.length > 100) return undefined;
  // .NET's "/Date(1706696100000+0100)/" counts in UTC, whatever its offset.
  const dotNet = /^\\?\/Date\((-?\d+)([-+]\d{4})?\)\\?\/$/.exec(text);
  if (dotNet) return inRange(Number(dotNet[1]));
  // "20240131" and "20240131101500" are not counts, unless the dialect says that all digits are.
  const isCompact = !dialect?.epoch && /^(\d{8}|(19|20)\d{12})$/.test(text);
  if (!isCompact && /^-?\d+(\.\d+)?$/.test(text)) return readCount(text, dialect);

  return readDayAndClock(text.toLowerCase().replace(/\s+/g, " "), dialect, localize);
}

/** Reads an instant, in milliseconds since 1970. It never consults the machine's zone or locale. */
export function readTime(value: unknown, dialect?: Dialect, localize?: Localize): Reading<number> {
  if (typeof value === "string") return readText(value.trim(), dialect, localize);
  if (typeof value === "number" || typeof value === "bigint") return readCount(value, dialect);
  const time = timeOf(value);
  return time === undefined ? time : inRange(time);
}
