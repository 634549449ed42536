import { DAY } from "./calendar.js";

/** Two digits as a number; out of range for every field if either is something else. */
function pair(text: string, index: number): number {
  const tens = text.charCodeAt(index) - 48;
  const ones = text.charCodeAt(index + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : 1e4;
}

/**
 * A shortcut through `readTime` for the form that most APIs send, `2024-01-31T10:15:00Z` with or
 * without milliseconds. NaN means "take the long way", not "no date".
 */
export function readTimestamp(text: string): number {
  const { length } = text;
  if (
    (length !== 20 && (length !== 24 || text.charCodeAt(19) !== 46)) ||
    text.charCodeAt(length - 1) !== 90 ||
    text.charCodeAt(4) !== 45 ||
    text.charCodeAt(7) !== 45 ||
    text.charCodeAt(10) !== 84 ||
    text.charCodeAt(13) !== 58 ||
    text.charCodeAt(16) !== 58
  ) {
    return NaN;
  }
  const year = pair(text, 0) * 100 + pair(text, 2);
  const month = pair(text, 5);
  const day = pair(text, 8);
  const hour = pair(text, 11);
  const minute = pair(text, 14);
  const second = pair(text, 17);
  const milli = length === 20 ? 0 : Math.floor(pair(text, 20) / 10) * 100 + pair(text, 21);
  const lastDay = month === 2 ? 28 : 30 + ((month + (month >> 3)) & 1);
  if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > lastDay) return NaN;
  if (hour > 23 || minute > 59 || second > 59 || milli > 999) return NaN;

  // Counting from March puts the leap day at the end of a year.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0);
  const days = years * 365 + leapDays + (((153 * months + 2) / 5) | 0) + day - 719469;
  return days * DAY + ((hour * 60 + minute) * 60 + second) * 1000 + milli;
}
