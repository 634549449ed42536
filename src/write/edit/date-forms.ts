// The layout of a date is found by writing the old one in each, and seeing which gives what came.
import type { Dialect } from "../../convert/dialect.js";
import { toMilliseconds } from "../../convert/time.js";
import { type Dictionary, safely } from "../../core/keys.js";
import { isDictionary } from "../../core/values.js";
import { formatOffset, formatTime, offsetFor } from "../format-date.js";

const NUMERIC_DAYS = ["-", "/", "."].flatMap((mark) =>
  [
    ["%Y", "%m", "%d"],
    ["%d", "%m", "%Y"],
    ["%m", "%d", "%Y"],
    ["%d", "%m", "%y"],
    ["%m", "%d", "%y"],
    ["%-d", "%-m", "%Y"],
    ["%-m", "%-d", "%Y"],
  ].map((parts) => parts.join(mark)),
);
const DAYS = [
  ...NUMERIC_DAYS,
  "%Y%m%d",
  "%a, %d %b %Y",
  "%d %b %Y",
  "%d-%b-%Y",
  "%d-%b-%y",
  "%d/%b/%Y",
  "%b %-d, %Y",
  "%B %-d, %Y",
  "%-d %B %Y",
];
const CLOCKS = [
  "%H:%M",
  "%T",
  "%T.%L",
  "%T.%f",
  "%T.%f0",
  "%T.%f000",
  "%H%M%S",
  "%I:%M %p",
  "%-I:%M %p",
  "%I:%M:%S %p",
  "%-I:%M:%S %p",
];
const TIMES = ["", ...[" ", "T", ":", ""].flatMap((mark) => CLOCKS.map((clock) => mark + clock))];

/** What ends a date that has a zone: `Z`, ` GMT`, `+02:00`, ` -0500`. */
const ZONE = /(?<=:\d\d(?:\.\d+)?|\d{6})( ?)(?:(Z|GMT|UTC)|([-+])(\d\d)(:?)(\d\d))$/;

const FINER_THAN_A_DATE = /(?<=:\d\d\.\d{3})\d+/;

/** The clock that a text is on: its offset at an instant, and how it says so. */
interface Clock {
  readonly offsetAt: (time: number) => number;
  readonly suffix: (offset: number) => string;
}

function clockOf(old: string, time: number, dialect: Dialect | undefined): Clock {
  const local = (instant: number): number => offsetFor(instant, dialect);
  const [written, space = "", name, sign = "", hours = "", mark = "", minutes = ""] =
    ZONE.exec(old) ?? [];
  if (!written) return { offsetAt: local, suffix: () => "" };
  if (name) return { offsetAt: () => 0, suffix: () => written };
  const offset = toMilliseconds(sign + hours, sign + minutes);
  // An offset that is the declared zone's follows that zone into summer time.
  const isLocal = dialect?.timeZone && local(time) === offset;
  return {
    offsetAt: isLocal ? local : () => offset,
    suffix: (own) => space + formatOffset(own, mark),
  };
}

function inLayoutOf(
  old: string,
  before: number,
  after: number,
  dialect: Dialect | undefined,
): string[] {
  const { offsetAt, suffix } = clockOf(old, before, dialect);
  const write = (layout: string, time: number): string =>
    formatTime(layout, time, offsetAt(time)) + suffix(offsetAt(time));
  const isShouted = old === old.toUpperCase();
  const cased = (text: string): string => (isShouted ? text.toUpperCase() : text);

  const days = DAYS.filter((day) =>
    old.startsWith(cased(formatTime(day, before, offsetAt(before)))),
  );
  const layouts = days
    .flatMap((day) => TIMES.map((time) => day + time))
    .filter(
      (layout) =>
        cased(write(layout, before)) ===
        old.replace(FINER_THAN_A_DATE, (digits) => "0".repeat(digits.length)),
    );
  // "05/05/2024" fits both orders, and only the dialect can tell which was meant.
  const leads = (part: string) => (layout: string) => layout.replace("%-", "%").startsWith(part);
  const [dayFirst, monthFirst] = [layouts.filter(leads("%d")), layouts.filter(leads("%m"))];
  const byOrder = { dmy: dayFirst, mdy: monthFirst, none: [] }[dialect?.dateOrder ?? "none"];
  const certain = dayFirst.length && monthFirst.length ? byOrder : layouts;
  // A finer time than the layout has is better added to it than written in another.
  const finer = certain.flatMap((layout) => layout.replace(/%T$/, "%T.%L").replace(/%H:%M$/, "%T"));
  return [...certain, ...finer].map((layout) => cased(write(layout, after)));
}

/** An instant in the date object of Firestore, protobuf, MongoDB or PHP. */
function inObjectLike(
  old: Dictionary,
  before: number,
  after: number,
  dialect: Dialect | undefined,
): Dictionary {
  const seconds = Math.floor(after / 1000);
  const zone = typeof old.timezone === "string" ? old.timezone : undefined;
  const partFor = (key: string, part: unknown): unknown => {
    const like = (count: number): unknown => (typeof part === "string" ? `${count}` : count);
    if (key.includes("nano")) return like((after - seconds * 1000) * 1e6);
    if (key.includes("seconds")) return like(seconds);
    if (key.startsWith("timezone")) return part;
    return safely(() => dateForms(part, before, after, zone ? { timeZone: zone } : dialect)[0]);
  };
  return Object.fromEntries(Object.entries(old).map(([key, part]) => [key, partFor(key, part)]));
}

/** A new instant in the forms that the old one may have had. */
export function dateForms(
  old: unknown,
  before: number,
  after: number,
  dialect: Dialect | undefined,
): unknown[] {
  const count = typeof old === "string" || typeof old === "number" ? Number(old) : NaN;
  const unit = [1000, 1].find((size) => count === before / size);
  if (unit) return [typeof old === "string" ? `${after / unit}` : after / unit];
  if (isDictionary(old)) return [inObjectLike(old, before, after, dialect)];
  if (typeof old !== "string") return [];
  // SQL's zero date has a layout, though it is no instant.
  if (Number.isNaN(before)) {
    return [formatTime(old.includes(":") ? "%F %T" : "%F", after, offsetFor(after, dialect))];
  }
  if (old.includes("/Date(")) return [old.replace(/-?\d+/, `${after}`)];
  return inLayoutOf(old, before, after, dialect);
}
