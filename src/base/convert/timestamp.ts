// Shortcuts for the forms that most APIs send. Each gives NaN for "take the long way", which is
// not "no date", and otherwise just what the long way would.
import { dayOf, isDay, MONTH_NAMES } from "./calendar.js";
import type { Dialect } from "./dialect.js";
import type { Reading } from "./reading.js";
import { DAY, toMilliseconds } from "./time.js";
import type { Localize } from "./zone.js";

// Character codes.
const SPACE = 32;
const PLUS = 43;
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

/** The lengths of `2024-01-31` and of `10:15:00`. */
const DAY_LENGTH = 10;
const CLOCK_LENGTH = 8;

/** Out of range for every field. */
const NOT_DIGITS = 10_000;

const isDigitAt = (text: string, index: number): boolean =>
  // Read as unsigned, a negative number is large too.
  index < text.length && (text.charCodeAt(index) - ZERO) >>> 0 < 10;

/** Two digits as a number, or `NOT_DIGITS`. */
function pair(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** The four digits at an index; `NOT_DIGITS` or more if they are none. */
const yearAt = (text: string, at: number): number => pair(text, at) * 100 + pair(text, at + 2);

function midnightOf(year: number, month: number, day: number): number {
  const midnight = year < NOT_DIGITS ? dayOf(year, month, day) : NaN;
  return typeof midnight === "number" ? midnight : NaN;
}

const hasHyphens = (text: string): boolean =>
  text.length >= DAY_LENGTH && text.charCodeAt(4) === HYPHEN && text.charCodeAt(7) === HYPHEN;

/** The midnight, in UTC, of text that starts as `2024-01-31`. */
const readISODay = (text: string): number =>
  hasHyphens(text) ? midnightOf(yearAt(text, 0), pair(text, 5), pair(text, 8)) : NaN;

/** Whether a value is a day of the calendar, written as `2024-07-01`. */
export function isISODay(value: unknown): value is string {
  if (typeof value !== "string" || value.length !== DAY_LENGTH || !hasHyphens(value)) return false;
  const year = yearAt(value, 0);
  return year < NOT_DIGITS && isDay(year, pair(value, 5), pair(value, 8));
}

/** The `10:15:00` at an index, in milliseconds. */
function clockAt(text: string, at: number): number {
  if (text.length < at + CLOCK_LENGTH) return NaN;
  if (text.charCodeAt(at + 2) !== COLON || text.charCodeAt(at + 5) !== COLON) return NaN;
  const hour = pair(text, at);
  const minute = pair(text, at + 3);
  const second = pair(text, at + 6);
  return hour < 24 && minute < 60 && second < 60 ? toMilliseconds(hour, minute, second) : NaN;
}

/** The `Z`, `+01`, `+0100` or `+01:00` that ends a text, in milliseconds ahead of UTC. */
function offsetFrom(text: string, at: number): number {
  const sign = text.charCodeAt(at);
  const length = text.length - at;
  if (length === 1) return sign === LETTER_Z ? 0 : NaN;
  const hasMinutes = length === 5 || (length === 6 && text.charCodeAt(at + 3) === COLON);
  if ((sign !== PLUS && sign !== HYPHEN) || !(hasMinutes || length === 3)) return NaN;
  const hours = pair(text, at + 1);
  const minutes = hasMinutes ? pair(text, text.length - 2) : 0;
  const size = hours < 24 && minutes < 60 ? toMilliseconds(hours, minutes) : NaN;
  return sign === PLUS ? size : -size;
}

/** Reads ISO 8601 and SQL: a day, then perhaps a clock to the second, a fraction and an offset. */
export function readTimestamp(
  text: string,
  dialect?: Dialect,
  localize?: Localize,
): Reading<number> {
  let wall = readISODay(text);
  if (Number.isNaN(wall)) return NaN;
  if (text.length === DAY_LENGTH) return localize ? localize(wall, false, dialect?.overlap) : wall;

  const separator = text.charCodeAt(DAY_LENGTH);
  wall += separator === LETTER_T || separator === SPACE ? clockAt(text, DAY_LENGTH + 1) : NaN;
  if (Number.isNaN(wall)) return NaN;
  let end = DAY_LENGTH + 1 + CLOCK_LENGTH;
  if (isDigitAt(text, end + 1) && text.charCodeAt(end) === POINT) {
    // Past the thousandths a digit is worth nothing: the fraction is cut, not rounded.
    for (let worth = 100; isDigitAt(text, ++end); worth = (worth / 10) | 0) {
      wall += (text.charCodeAt(end) - ZERO) * worth;
    }
  }
  if (end < text.length) return wall - offsetFrom(text, end);
  return localize ? localize(wall, true, dialect?.overlap) : wall;
}

const MAIL_DATE = /^[A-Z][a-z]{2}, \d\d [A-Z][a-z]{2} \d{4} \d\d:\d\d:\d\d (GMT|[-+]\d{4})$/;
/** Where each part of such a text starts. */
const MAIL = { day: 5, month: 8, year: 12, clock: 17, zone: 26 };
/** From that of 1 January 1970. */
const WEEKDAYS = ["Thu", "Fri", "Sat", "Sun", "Mon", "Tue", "Wed"];

/** Reads the date of HTTP and of mail: `Wed, 31 Jan 2024 10:15:00 GMT`, or with `+0100`. */
export function readMailDate(text: string): number {
  if (!MAIL_DATE.test(text)) return NaN;
  const name = text.slice(MAIL.month, MAIL.month + 3).toLowerCase();
  const month = MONTH_NAMES.findIndex((full) => full.startsWith(name)) + 1;
  const midnight = midnightOf(yearAt(text, MAIL.year), month, pair(text, MAIL.day));
  if (text.slice(0, 3) !== WEEKDAYS.at((midnight / DAY) % 7)) return NaN;
  const offset = text.endsWith("GMT") ? 0 : offsetFrom(text, MAIL.zone);
  return midnight + clockAt(text, MAIL.clock) - offset;
}
