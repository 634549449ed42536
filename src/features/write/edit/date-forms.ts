// A new date in an old one's layout: each part of the old text is replaced where it stands.
import { MONTH_NAMES, WEEKDAY } from "../../../base/convert/calendar.js";
import { readWall } from "../../../base/convert/date.js";
import type { Dialect } from "../../../base/convert/dialect.js";
import { certain } from "../../../base/convert/reading.js";
import { type Dictionary, safely } from "../../../base/core/keys.js";
import type { Groups } from "../../../base/core/pattern.js";
import { isDictionary } from "../../../base/core/values.js";
import { formatOffset, formatTime, offsetFor } from "../format-date.js";

/** `10:15:00.250 pm`, `10.15.00` or `3pm`. The `31.01.24` of a day and the `+01:00` of an offset are none. */
const CLOCK =
  /(?<!^|[\d.+]|:\d\d ?-)(?<hour>\d\d?)(?=:\d\d|\.\d\d\.\d\d(?!\d)| ?[ap]\.?m)(?<minute>[:.]\d\d)?(?<second>[:.]\d\d)?(?<fraction>[.,:]\d+)?(?<half> ?[ap](?=\.?m\b))?/i;
/** The `101500` after a day without marks. */
const BARE_CLOCK =
  /(?<=\dT|^\d{8})(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)?(?<fraction>[.,]\d+)?/i;
const ZONE_NAME = /[a-z]+\/[a-z][-+\w/]*(?=\]?( [a-z]+)?$)/i;
/** A number, with the space that ctime fills it with or its `th`; or a word. */
const DAY_PART = /((?<=[a-z] ) \d(?!\d)|\d+)(st|nd|rd|th)?|[a-z]+/gi;
/** After the clock: a zone's name, which may hold digits; an offset; or ctime's year. */
const LATE_PART = /[a-z]+\/[-+\w/]+|([-+]\d\d?)(:?)(\d\d)?|(\d{4})/gi;
/** What shows that a layout does not pad: a lone digit, `31st`, `Jan 31,` or `31 January`. */
const UNPADDED = /(?<!\d)\d(?!\d)|\d(st|nd|rd|th)|[a-z] \d\d,|^\d\d [a-z]{4}/i;
/** Layouts whose writers leave out a zero: ISO 8601 its seconds or fraction, SQL only its fraction. */
const MAY_GROW = /^\d{4}-[-\d]+(T| \d\d:\d\d:)/i;

/** Gives the new date's text for a `strftime` directive. With `old`, it is padded as that is. */
type Speller = (letter: string, old?: string) => string;

function inCaseOf(old: string, word: string): string {
  if (old === old.toUpperCase()) return word.toUpperCase();
  return old === old.toLowerCase() ? word.toLowerCase() : word;
}

/** A clock with the old one's parts. One that `grows` gets the seconds or the fraction that it lacks. */
function writeClock(found: Groups, spell: Speller, grows: boolean): string {
  const { hour = "", minute = "", second = "", fraction = "", half = "" } = found;
  const mark = /^\d/.test(minute) ? "" : minute.charAt(0) || ":";
  const parts = [
    { old: minute, text: mark + spell("M"), mayBeAdded: true },
    { old: second, text: mark + spell("S"), mayBeAdded: grows },
    {
      old: fraction,
      text: (fraction.charAt(0) || ".") + spell("L").padEnd(fraction.length - 1, "0"),
      mayBeAdded: grows,
    },
  ];
  const last = parts.findLastIndex(
    ({ old, text, mayBeAdded }) => old || (mayBeAdded && /[1-9]/.test(text)),
  );
  const hours = half ? spell("I", hour) : spell(hour.length > 1 ? "H" : "-H");
  const rest = parts.slice(0, last + 1).map(({ text }) => text);
  return hours + rest.join("") + half.replace(/\w/, (old) => inCaseOf(old, spell("p").charAt(0)));
}

/** The directives of a day's numbers, in their order. None if day and month cannot be told apart. */
function lettersOf(day: string, oldWall: number, dialect?: Dialect): string[] {
  const [first = "", second = "", third] = day.match(/\d+/g) ?? [];
  if (first.length > 4) return ["Y%m%d"];
  if (first.length === 4) return third ? ["Y", "m", "d"] : ["Y", "d"];
  if (!third) return ["d", "Y"];
  const isDayFirst = +first === new Date(oldWall).getUTCDate();
  const order = +first === +second ? dialect?.dateOrder : isDayFirst ? "dmy" : "mdy";
  return [...(order?.replace("y", "Y") ?? "")];
}

function writeNumber(old: string, th: string | undefined, letter: string, spell: Speller): string {
  if (letter.startsWith("Y")) return spell(old.length === 2 ? "y" : letter);
  if (old.startsWith(" ")) return spell("-d").padStart(2);
  const text = spell(letter, old);
  const suffix = (/^1\d/.test(text) ? undefined : ["st", "nd", "rd"].at((+text + 9) % 10)) ?? "th";
  return th ? text + inCaseOf(th, suffix) : text;
}

/** A month or a weekday as long as the old one. Any other word stays. */
function writeWord(old: string, spell: Speller): string {
  const lower = old.toLowerCase();
  const isMonth = old.length > 2 && MONTH_NAMES.some((name) => name.startsWith(lower));
  if (!isMonth && !WEEKDAY.test(lower)) return old;
  const isFull = old.length > 3 && (MONTH_NAMES.includes(lower) || lower.endsWith("day"));
  const letter = isMonth ? "b" : "a";
  return inCaseOf(old, spell(isFull ? letter.toUpperCase() : letter));
}

function inLayout(
  old: string,
  oldWall: number,
  time: number,
  offset: number,
  dialect?: Dialect,
): string[] {
  const clock = BARE_CLOCK.exec(old) ?? CLOCK.exec(old);
  const day = old.slice(0, clock?.index);
  const letters = lettersOf(day, oldWall, dialect);
  if (!letters.length) return [];
  const isUnpadded = UNPADDED.test(`${day} ${clock?.groups?.hour ?? ""}`);
  const spell: Speller = (letter, was = "0") => {
    const isPadded = was.startsWith("0") || (was.length > 1 && !isUnpadded);
    return formatTime(isPadded ? `%${letter}` : `%-${letter}`, time, offset);
  };
  const newDay = day.replace(DAY_PART, (part, digits?: string, th?: string) =>
    digits ? writeNumber(digits, th, letters.shift() ?? "Y", spell) : writeWord(part, spell),
  );
  if (!clock) return [newDay];
  // Go's monotonic clock means nothing in another process.
  const late = old.slice(day.length + clock[0].length).replace(/ m=[-+][\d.]+$/, "");
  const newLate = late.replace(
    LATE_PART,
    (part, hours?: string, mark = "", minutes?: string, year?: string) => {
      if (!hours) return year ? spell("Y") : part;
      return formatOffset(offset, mark as string).replace(/00$/, minutes ? "00" : "");
    },
  );
  return [newDay + writeClock(clock.groups ?? {}, spell, MAY_GROW.test(old)) + newLate];
}

/** The names that a zone may go by once its clocks have changed: CET and CEST, EST and EDT. */
const renamed = (text: string): string[] =>
  ["$1ST", "$1DT", "$1T"].map((name) => text.replace(/\b([A-Z]{1,3}?)[SD]?T(?= [-+\d]|$)/, name));

function inLayoutOf(old: string, before: number, after: number, dialect?: Dialect): string[] {
  const wall = certain(readWall(old, dialect));
  if (wall === undefined) return [];
  const zone = { timeZone: ZONE_NAME.exec(old)?.[0] ?? dialect?.timeZone };
  const [offset, local] = [wall - before, offsetFor(after, zone)];
  const write = (own: number): string[] => inLayout(old, wall, after, own, dialect);
  // A time on the zone's own clock follows that zone into summer time.
  const isLocal = offsetFor(before, zone) === offset && !/(\dZ|GMT|UTC?)\b(?![-+])/.test(old);
  if (!isLocal || local === offset) return write(offset);
  return [...write(local), ...write(local).flatMap(renamed), ...write(offset)];
}

/** An instant in the date object of Firestore, protobuf or MongoDB. */
function inObjectLike(
  old: Dictionary,
  before: number,
  after: number,
  dialect?: Dialect,
): Dictionary {
  const seconds = Math.floor(after / 1000);
  const partFor = (key: string, part: unknown): unknown => {
    const like = (count: number): unknown => (typeof part === "string" ? `${count}` : count);
    if (key.includes("nano")) return like((after - seconds * 1000) * 1e6);
    if (key.includes("seconds")) return like(seconds);
    return safely(() => dateForms(part, before, after, dialect)[0]);
  };
  return Object.fromEntries(Object.entries(old).map(([key, part]) => [key, partFor(key, part)]));
}

/** A new instant in the forms that the old one may have had. `before` is NaN for a zero date. */
export function dateForms(
  old: unknown,
  before: number,
  after: number,
  dialect?: Dialect,
): unknown[] {
  const count = typeof old === "string" || typeof old === "number" ? Number(old) : NaN;
  const unit = [1000, 1].find((size) => count === before / size);
  if (unit) {
    const own = Number.isInteger(count) ? Math.floor(after / unit) : after / unit;
    return [typeof old === "string" ? `${own}` : own];
  }
  if (isDictionary(old) && typeof old.date === "string" && typeof old.timezone === "string") {
    // PHP's date and zone change as one text, so that CET can become CEST.
    return inLayoutOf(`${old.date} ${old.timezone}`, before, after, dialect).map((text) => {
      const end = text.lastIndexOf(" ");
      return { ...old, date: text.slice(0, end), timezone: text.slice(end + 1) };
    });
  }
  if (isDictionary(old)) return [inObjectLike(old, before, after, dialect)];
  if (typeof old !== "string") return [];
  if (Number.isNaN(before)) {
    // A zero date names no zone but UTC.
    const [utc] = / (UTC|GMT|[-+]).*/.exec(old) ?? [];
    if (utc) return [formatTime("%F %T", after, 0) + utc];
    return [formatTime(old.includes(":") ? "%F %T" : "%F", after, offsetFor(after, dialect))];
  }
  if (old.includes("/Date(")) return [old.replace(/-?\d+/, `${after}`)];
  return inLayoutOf(old.trim(), before, after, dialect);
}
