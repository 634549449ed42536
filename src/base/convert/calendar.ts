import type { Dialect } from "./dialect.js";
import { type Doubt, doubt, type Reading } from "./reading.js";
import { DAY, inRange, NO_SUCH_DATE } from "./time.js";

// prettier-ignore
export const MONTH_NAMES: readonly string[] = [
  "january", "february", "march", "april", "may", "june",
  "july", "august", "september", "october", "november", "december",
];
/** A weekday at the start of a text. Its first three letters are captured. */
export const WEEKDAY = /^(sun|mon|tue|wed|thu|fri|sat)(?:s|rs?|(?:s|nes|rs|ur)?day)?\b\.?,? ?/;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** From 1 March of the year 0. */
const DAYS_TO_1970 = 719_468;

const isLeapYear = (year: number): boolean =>
  year % 4 === 0 && (year % 100 > 0 || year % 400 === 0);

function daysSince1970(year: number, month: number, day: number): number {
  // Counting from March puts the leap day at the end of a year.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  // From March on, the months' lengths repeat every five, which hold 153 days.
  const daysBeforeMonth = Math.floor((153 * months + 2) / 5);
  return years * 365 + leapDays + daysBeforeMonth + day - 1 - DAYS_TO_1970;
}

/** Whether the calendar has a day. */
export function isDay(year: number, month: number, day: number): boolean {
  const last = month === 2 && isLeapYear(Math.abs(year)) ? 29 : DAYS_IN_MONTH[month - 1];
  return month >= 1 && month <= 12 && day >= 1 && day <= (last as number);
}

/** Midnight UTC of a day, if the calendar has it and a `Date` can hold it. */
export const dayOf = (year: number, month: number, day: number): number | Doubt =>
  isDay(year, month, day) ? inRange(daysSince1970(year, month, day) * DAY) : NO_SUCH_DATE;

const newYear = (year: number): number => dayOf(year, 1, 1) as number;

/** The day so many days after 1 January, if it is in the same year. */
function daysInto(year: number, days: number): number | Doubt {
  const time = newYear(year) + days * DAY;
  return new Date(time).getUTCFullYear() === year ? time : NO_SUCH_DATE;
}

/** A day by ISO week, with Monday as 1. A week belongs to the year that holds its Thursday. */
function dayOfWeek(year: number, week: number, weekday: number): number | Doubt {
  const THURSDAY = 4;
  const toFirstThursday = (THURSDAY + 7 - new Date(newYear(year)).getUTCDay()) % 7;
  const thursday = daysInto(year, toFirstThursday + (week - 1) * 7);
  return typeof thursday === "number" ? thursday + (weekday - THURSDAY) * DAY : thursday;
}

/** A day and a month in the only order that is possible, or else in the dialect's. */
function eitherOrder(
  year: number,
  first: number,
  second: number,
  dialect?: Dialect,
): Reading<number> {
  const dmy = dayOf(year, second, first);
  const mdy = dayOf(year, first, second);
  if (dmy === mdy || mdy === NO_SUCH_DATE) return dmy;
  if (dmy === NO_SUCH_DATE || dialect?.dateOrder === "mdy") return mdy;
  return dialect?.dateOrder
    ? dmy
    : doubt("ambiguous", "a day and month in either order; set dateOrder in lenient()");
}

/** Two-digit years follow RFC 2822: 00 to 49 are in this century. */
export function fullYear(digits: string): number {
  if (digits.length > 2) return +digits;
  return +digits + (+digits < 50 ? 2000 : 1900);
}

/** Any of three short numbers could be the year, so only the declared order is tried. */
function declaredOrder(
  year: number,
  first: number,
  second: number,
  dialect?: Dialect,
): Reading<number> {
  if (!dialect?.dateOrder) {
    return doubt("type", "three short numbers; if the last is a year, set dateOrder in lenient()");
  }
  return dialect.dateOrder === "dmy" ? dayOf(year, second, first) : dayOf(year, first, second);
}

/** A day whose month is written as its name, or the start of it. */
function namedDay(year: string, name: string, day: string): Reading<number> {
  const month = MONTH_NAMES.findIndex((full) => full.startsWith(name)) + 1;
  return month ? dayOf(fullYear(year), month, +day) : undefined;
}

/** A match: the whole text, then as many groups as its pattern has. */
type Match = [string, string, string, string, string];

/** A way to write a day, and how to read its match. The first form that matches decides. */
type DayForm = readonly [
  pattern: RegExp,
  read: (match: Match, dialect?: Dialect) => Reading<number>,
];

const NUMERIC_FORMS: readonly DayForm[] = [
  // 2024-01-31, 2024/1/31, +012024-01-31
  [
    /^(\d{4}|[-+]\d{6})([-/.])(\d\d?)\2(\d\d?)$/,
    ([, year, , month, day]) => dayOf(+year, +month, +day),
  ],
  // 20240131
  [/^(\d{4})(\d\d)(\d\d)$/, ([, year, month, day]) => dayOf(+year, +month, +day)],
  // 2024-01
  [/^(\d{4})-(\d\d)$/, ([, year, month]) => dayOf(+year, +month, 1)],
  // 2024-031
  [/^(\d{4})-(\d{3})$/, ([, year, ordinal]) => daysInto(+year, +ordinal - 1)],
  // 2024-w05-3
  [/^(\d{4})-?w(\d\d)-?([1-7])$/, ([, year, week, weekday]) => dayOfWeek(+year, +week, +weekday)],
  // 31.01.2024, 01/31/2024
  [
    /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/,
    ([, first, , second, year], dialect) => eitherOrder(+year, +first, +second, dialect),
  ],
  // 31.01.24, 1/31/24
  [
    /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d\d)$/,
    ([, first, , second, year], dialect) => declaredOrder(fullYear(year), +first, +second, dialect),
  ],
];

/** These are tried on what `toWords` leaves. */
const WORDED_FORMS: readonly DayForm[] = [
  // 31 jan 2024, 31jan24
  [/^(\d\d?) ?([a-z]{3,}) ?(\d{4}|\d\d)$/, ([, day, month, year]) => namedDay(year, month, day)],
  // january 31 2024
  [/^([a-z]{3,}) (\d\d?) (\d{4})$/, ([, month, day, year]) => namedDay(year, month, day)],
  // 2024 jan 31
  [/^(\d{4}) ([a-z]{3,}) (\d\d?)$/, ([, year, month, day]) => namedDay(year, month, day)],
];

/** Drops a day's suffix and the punctuation: `31st of jan., 2024` becomes `31 jan 2024`. */
const toWords = (text: string): string =>
  text.replace(/(\d)(st|nd|rd|th)\b( of)?/, "$1").replace(/[-/,. ]+/g, " ");

function readForms(forms: readonly DayForm[], text: string, dialect?: Dialect): Reading<number> {
  for (const [pattern, read] of forms) {
    const match = pattern.exec(text) as Match | null;
    if (match) return read(match, dialect);
  }
  return undefined;
}

/** Reads a day, written in lower case and without a time, as its midnight in UTC. */
export function readDay(text: string, dialect?: Dialect): Reading<number> {
  const [prefix = "", weekday] = WEEKDAY.exec(text) ?? [];
  const rest = text.slice(prefix.length);
  const day = readForms(NUMERIC_FORMS, rest, dialect) ?? readForms(WORDED_FORMS, toWords(rest));
  if (!weekday || typeof day !== "number") return day;
  // A month alone stands for its first day, but has no weekday.
  if (/^\d{4}-\d\d$/.test(rest)) return undefined;
  // A weekday that contradicts the date leaves no way to tell which of them is wrong.
  const agrees = new Date(day).toUTCString().toLowerCase().startsWith(weekday);
  return agrees ? day : NO_SUCH_DATE;
}
