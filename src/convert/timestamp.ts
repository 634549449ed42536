import { DAY } from "./time.js";

// Character codes.
const HYPHEN = 45;
const POINT = 46;
const ZERO = 48;
const COLON = 58;
const LETTER_T = 84;
const LETTER_Z = 90;

const LENGTH_TO_SECONDS = 20;
const LENGTH_TO_MILLISECONDS = 24;

/** Out of range for every field. */
const NOT_DIGITS = 10_000;
/** From 1 March of the year 0. */
const DAYS_TO_1970 = 719_468;
/** 29 February is left to the long way. */
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Whether text has the length and the punctuation of `2024-01-31T10:15:00[.000]Z`. */
function hasPunctuation(text: string): boolean {
  const { length } = text;
  return (
    (length === LENGTH_TO_SECONDS ||
      (length === LENGTH_TO_MILLISECONDS && text.charCodeAt(19) === POINT)) &&
    text.charCodeAt(length - 1) === LETTER_Z &&
    text.charCodeAt(4) === HYPHEN &&
    text.charCodeAt(7) === HYPHEN &&
    text.charCodeAt(10) === LETTER_T &&
    text.charCodeAt(13) === COLON &&
    text.charCodeAt(16) === COLON
  );
}

/** Two digits as a number, or `NOT_DIGITS`. */
function pair(text: string, index: number): number {
  const tens = text.charCodeAt(index) - ZERO;
  const ones = text.charCodeAt(index + 1) - ZERO;
  // Read as unsigned, a negative number is large too.
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NOT_DIGITS;
}

/** `| 0` keeps each division in integers. */
function daysSince1970(year: number, month: number, day: number): number {
  // Counting from March puts the leap day at the end of a year.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  // From March on, the months' lengths repeat every five, which hold 153 days.
  const daysBeforeMonth = ((153 * months + 2) / 5) | 0;
  return years * 365 + leapDays + daysBeforeMonth + day - 1 - DAYS_TO_1970;
}

/**
 * A shortcut through `readTime` for the form that most APIs send, `2024-01-31T10:15:00Z` with or
 * without milliseconds. NaN means "take the long way", not "no date".
 */
export function readTimestamp(text: string): number {
  if (!hasPunctuation(text)) return NaN;
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  // Three digits are read as two pairs that overlap.
  const milli =
    text.length === LENGTH_TO_SECONDS ? 0 : Math.floor(pair(text, 20) / 10) * 100 + pair(text, 21);
  if (year < 1 || year > 9999 || month < 1 || month > 12) return NaN;
  if (day < 1 || day > (DAYS_IN_MONTH[month - 1] as number)) return NaN;
  if (hour > 23 || minute > 59 || second > 59 || milli > 999) return NaN;
  return (
    daysSince1970(year, month, day) * DAY + ((hour * 60 + minute) * 60 + second) * 1000 + milli
  );
}
