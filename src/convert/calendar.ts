import type { Dialect } from "./dialect.js";
import { type Doubt, doubt, type Reading } from "./reading.js";

export const DAY = 864e5;
export const NO_SUCH_DATE: Doubt = /* @__PURE__ */ doubt(
  "type",
  "a day or time that does not exist",
);

const MONTHS =
  "january february march april may june july august september october november december";
const WEEKDAY = /^(sun|mon|tue|wed|thu|fri|sat)(?:s|rs?|(?:s|nes|rs|ur)?day)?\b\.?,? ?/;

/** Midnight UTC of a day, if the calendar has it. */
export function dayOf(year: number, month: number, day: number): number | Doubt {
  const date = new Date(0);
  // Unlike Date.UTC, this leaves the years 0 to 99 where they are.
  const time = date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? time : NO_SUCH_DATE;
}

const monthOf = (name: string): number =>
  MONTHS.split(" ").findIndex((month) => month.startsWith(name)) + 1;

/** The ISO forms that count from the start of a year: 2024-060 and 2024-W09-4. */
function countedDay(year: number, ordinal: number, week: number, weekday: number): Reading<number> {
  const first = dayOf(year, 1, 1) as number;
  const monday = 3 - ((new Date(first).getUTCDay() + 9) % 7);
  const time = first + DAY * (weekday ? monday + week * 7 + weekday - 8 : ordinal - 1);
  // A week belongs to the year that holds its Thursday.
  const inYear = new Date(time + (weekday ? (4 - weekday) * DAY : 0)).getUTCFullYear() === year;
  return inYear ? time : NO_SUCH_DATE;
}

function readWithoutWeekday(text: string, dialect?: Dialect): Reading<number> {
  let parts =
    /^(\d{4}|[-+]\d{6})([-/.])(\d\d?)\2(\d\d?)$/.exec(text) ??
    /^(\d{4})()(\d\d)(\d\d)$/.exec(text) ??
    /^(\d{4})(-)(\d\d)$/.exec(text);
  if (parts) return dayOf(Number(parts[1]), Number(parts[3]), Number(parts[4] ?? 1));

  if ((parts = /^(\d{4})(?:-(\d{3})|-?w(\d\d)-?([1-7]))$/.exec(text))) {
    return countedDay(Number(parts[1]), Number(parts[2]), Number(parts[3]), Number(parts[4]));
  }
  if ((parts = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text))) {
    const [, first = 0, , second = 0, year = 0] = parts.map(Number);
    const dmy = dayOf(year, second, first);
    const mdy = dayOf(year, first, second);
    if (dmy === mdy || mdy === NO_SUCH_DATE) return dmy;
    if (dmy === NO_SUCH_DATE || dialect?.dateOrder === "mdy") return mdy;
    return dialect?.dateOrder
      ? dmy
      : doubt("ambiguous", "a day and month in either order; set dateOrder in lenient()");
  }

  const words = text.replace(/(\d)(st|nd|rd|th)\b( of)?/, "$1").replace(/[-/,. ]+/g, " ");
  let year, name, day;
  if ((parts = /^(\d\d?) ?([a-z]{3,}) ?(\d{4}|\d\d)$/.exec(words))) [, day, name, year] = parts;
  else if ((parts = /^([a-z]{3,}) (\d\d?) (\d{4})$/.exec(words))) [, name, day, year] = parts;
  else if ((parts = /^(\d{4}) ([a-z]{3,}) (\d\d?)$/.exec(words))) [, year, name, day] = parts;
  const month = name && monthOf(name);
  if (!month || !year) return undefined;
  // Two-digit years follow RFC 2822: 00 to 49 are in this century.
  const century = year.length > 2 ? 0 : Number(year) < 50 ? 2000 : 1900;
  return dayOf(century + Number(year), month, Number(day));
}

/** Reads a day, written in lower case and without a time, as its midnight in UTC. */
export function readDay(text: string, dialect?: Dialect): Reading<number> {
  const [named = "", weekday] = WEEKDAY.exec(text) ?? [];
  const day = readWithoutWeekday(text.slice(named.length), dialect);
  // A weekday that contradicts the date leaves no way to tell which of them is wrong.
  return weekday &&
    typeof day === "number" &&
    !new Date(day).toUTCString().toLowerCase().startsWith(weekday)
    ? NO_SUCH_DATE
    : day;
}
