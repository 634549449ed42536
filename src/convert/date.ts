import { timeOf } from "../core/values.js";
import { DAY, NO_SUCH_DATE, readDay } from "./calendar.js";
import type { Dialect } from "./dialect.js";
import { doubt, type Reading } from "./reading.js";

/** Turns a wall-clock time, written as if in UTC, into the instant that it names. */
export type Localize = (wall: number, hasClock: boolean) => Reading<number>;

// day, hour, minute, second, fraction, am or pm, zone name, offset, and ctime's trailing year
const CLOCKED =
  /^(.*?\d)(?:,? (?:at )?|t)(\d\d?)(?=:| ?[ap]\.?m)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.?m\b\.?)? ?([a-z]+)? ?([-+]\d\d?(?::?\d\d)?)?( \d{4})?$/;
// The zone names of RFC 2822, as hours behind UTC.
const ZONES = ["z ut utc gmt", "", "", "", "edt", "est cdt", "cst mdt", "mst pdt", "pst"];

const inRange = (time: number): Reading<number> =>
  Math.abs(time) <= 1e8 * DAY ? time + 0 : NO_SUCH_DATE;

function readEpoch(value: number | bigint | string, dialect?: Dialect): Reading<number> {
  const count = Number(value);
  const size = Math.abs(count);
  if (!Number.isFinite(count)) return undefined;
  const unit = dialect?.epoch ?? (size < 1e8 || size >= 1e13 ? "" : size < 1e10 ? "s" : "ms");
  if (!unit) return doubt("ambiguous", "a number of no certain unit; set epoch in lenient()");
  // Digits are moved, not multiplied: 1.001 * 1000 is not 1001, and nanoseconds exceed a double.
  const [whole = "", fraction = ""] = (size < 1e-6 ? "0" : `${value}`).split(".");
  const digits = whole + fraction.padEnd(3, "0").slice(0, 3);
  const cut = digits.length - { s: 0, ms: 3, us: 6, ns: 9 }[unit];
  return size < 1e21 ? inRange(Number(digits.slice(0, Math.max(cut, 0))) || 0) : NO_SUCH_DATE;
}

function readText(written: string, dialect?: Dialect, localize?: Localize): Reading<number> {
  const dotNet = /^\\?\/Date\((-?\d+)([-+]\d{4})?\)\\?\/$/.exec(written);
  if (dotNet) return inRange(Number(dotNet[1]));
  const isCompact = !dialect?.epoch && /^(\d{8}|(19|20)\d{12})$/.test(written);
  if (!isCompact && /^-?\d+(\.\d+)?$/.test(written)) return readEpoch(written, dialect);

  const text = written
    .toLowerCase()
    .replace(/\s+/g, " ")
    // A zone's name behind an offset is a comment: "+0100 (CET)", "+0100 CET", "+01:00[Europe/Paris]".
    .replace(/([-+]\d\d:?\d\d|z|gmt) ?(\(.*\)|\[.*\]|(?<=[-+]\d{4} )[a-z]{3,5})$/, "$1")
    // ISO's basic clock gets its colons.
    .replace(
      /(\dt|^\d{8})(\d\d)(\d\d)?(\d\d)?(?![\d:])/,
      (_, day: string, hour: string, minute = "00", second = "00") =>
        `${day.replace("t", "")} ${hour}:${minute as string}:${second as string}`,
    );
  const [
    ,
    dayText = text,
    hourText,
    minute = 0,
    second = 0,
    fraction = "",
    half,
    zone,
    offset,
    year,
  ] = CLOCKED.exec(text) ?? [];
  const day = readDay(dayText + (year ?? ""), dialect);
  if (typeof day !== "number") return day;

  let hour = Number(hourText ?? 0);
  if (half) {
    hour = hour > 12 || (!hour && half === "p") ? NaN : (hour % 12) + (half === "p" ? 12 : 0);
  }
  const clock =
    ((hour * 60 + +minute) * 60 + +second) * 1000 + +fraction.padEnd(3, "0").slice(0, 3);
  if (!(clock <= DAY) || +minute > 59 || +second > 59) return NO_SUCH_DATE;
  if (!zone && !offset) return localize ? localize(day + clock, !!hourText) : inRange(day + clock);

  const behind = zone ? ZONES.findIndex((names) => names.split(" ").includes(zone)) : 0;
  if (behind < 0 || (behind && offset)) return doubt("type", "a time zone of no certain offset");
  const [, sign = "+", hours = 0, minutes = 0] = /^(.)(\d\d??):?(\d\d)?$/.exec(offset ?? "") ?? [];
  if (+hours > 23 || +minutes > 59) return NO_SUCH_DATE;
  return inRange(day + clock + (behind * 60 - Number(sign + 1) * (+hours * 60 + +minutes)) * 6e4);
}

/** Reads an instant, in milliseconds since 1970. It never consults the machine's zone or locale. */
export function readTime(value: unknown, dialect?: Dialect, localize?: Localize): Reading<number> {
  if (typeof value === "string") {
    const text = value.trim();
    // No date is this long, and the bound keeps every pattern here quick.
    return text.length > 100 ? undefined : readText(text, dialect, localize);
  }
  if (typeof value === "number" || typeof value === "bigint") return readEpoch(value, dialect);
  const time = timeOf(value);
  return time === undefined ? time : inRange(time);
}
