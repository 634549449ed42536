// What the scalars that the generator writes mean, as the manual says. Other text means nothing,
// so a new sample needs a line here.
import { isDeepStrictEqual, types } from "node:util";
import { isList, isRecord, Written } from "./given.js";

const isWritten = (given) => !types.isProxy(given) && given instanceof Written;
const textOf = (given) => (typeof given === "string" ? given.trim() : undefined);

const NUMERAL = /^(?<sign>-?)(?<whole>\d+)(?:\.(?<fraction>\d*))?(?:e(?<power>[+-]?\d+))?$/;

/** One spelling for each number, without rounding: its significant digits and a power of ten. */
function exact(numeral) {
  const { sign, whole, fraction = "", power = 0 } = NUMERAL.exec(numeral)?.groups ?? {};
  if (whole === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+/, "");
  const significant = digits.replace(/0+$/, "");
  const shift = +power - fraction.length + digits.length - significant.length;
  return significant ? `${sign}${significant}e${shift}` : "0e0";
}

/** Text with marks in it, by the declared decimal mark. */
const MARKED = new Map([
  ["12,5", { none: "12.5", ",": "12.5" }],
  ["1,234", { ",": "1.234" }],
  ["1.234", { none: "1.234", ",": "1234" }],
  ["101,202,303", { none: "101202303" }],
]);

/** The exact number that a value spells, if any. */
function numberIn(given, { decimal = "none" } = {}) {
  if (isWritten(given)) return exact(given.digits);
  if (typeof given === "number" || typeof given === "bigint") return exact(`${given}`);
  const text = textOf(given);
  return exact(MARKED.has(text) ? MARKED.get(text)[decimal] : text);
}

const countIn = (given, dialect) => numberIn(typeof given === "boolean" ? +given : given, dialect);
const isEqual = (meaning, other) => meaning !== undefined && meaning === other;

/** A double that may be what rounding left of another number. */
const isBeyondIntegers = (given) => typeof given === "number" && Math.abs(given) >= 2 ** 53;
const isLongFraction = (given) => typeof given === "number" && /\d{16}e-/.test(exact(`${given}`));

/** Any number has a nearest double, but an integer must be held exactly. */
function isNearest(number, result) {
  if (number === undefined || +number !== result) return false;
  return number.includes("e-") || [result, BigInt(result)].some((n) => exact(`${n}`) === number);
}

const TRUTHS = new Map([
  ["true", true],
  ["yes", true],
  ["false", false],
]);
const BITS = new Map([
  ["1e0", true],
  ["0e0", false],
]);

function truthIn(given) {
  if (typeof given === "boolean") return given;
  return TRUTHS.get(textOf(given)?.toLowerCase()) ?? BITS.get(numberIn(given));
}

const INSTANTS = new Map([
  ["2024-01-31T00:00:00Z", Date.UTC(2024, 0, 31)],
  ["2024-01-31T10:00:00Z", Date.UTC(2024, 0, 31, 10)],
]);
const CLOCK_TIMES = new Map([
  ["2024-01-31", () => Date.UTC(2024, 0, 31)],
  ["2024-01-31 10:00", () => Date.UTC(2024, 0, 31, 10)],
  ["03/04/2024", (order) => (order === "dmy" ? Date.UTC(2024, 3, 3) : NaN)],
]);
const HOURS_FROM_UTC = { UTC: 0, "Asia/Tokyo": 9 };
/** A date and time in twelve digits, and the seconds of the year 1. */
const DOUBTFUL_COUNTS = [202403051400, -62135596800];

/** The instant that a value names, or NaN. */
function timeIn(given, { timeZone = "UTC", dateOrder }) {
  if (types.isDate(given)) return +given;
  const text = textOf(given);
  if (INSTANTS.has(text)) return INSTANTS.get(text);
  if (CLOCK_TIMES.has(text)) {
    return CLOCK_TIMES.get(text)(dateOrder) - HOURS_FROM_UTC[timeZone] * 3_600_000;
  }
  const count = +numberIn(given);
  const size = Math.abs(count);
  if (size < 1e8 || size >= 1e13 || DOUBTFUL_COUNTS.includes(count)) return NaN;
  return size < 1e10 ? count * 1000 : count;
}

const DURATIONS = new Map([
  ["2m", 120_000],
  ["PT1.5S", 1500],
  ["01:00:30", 3_630_000],
]);

function encodes(given, bytes) {
  const bare = textOf(given)?.replace(/\n|=+$/g, "");
  const standard = Buffer.from(bytes).toString("base64").replace(/=+$/, "");
  return bare === standard || bare === Buffer.from(bytes).toString("base64url");
}

const spellingOf = (value) =>
  typeof value === "boolean" ? `${value}` : (numberIn(value) ?? textOf(value)?.toLowerCase());

const isText = (given, result) =>
  typeof given === "string"
    ? given === result
    : !isBeyondIntegers(given) && isEqual(numberIn(given), exact(result));

const isMember = (given, result, _, { members, open }) =>
  (members.includes(result) && isEqual(spellingOf(given), spellingOf(result))) ||
  (!!open && isText(given, result));

const isWhole = (given, result, dialect) =>
  !isBeyondIntegers(given) && isEqual(countIn(given, dialect), exact(`${result}`));

/** For each kind of scalar, whether a result means what was given. */
const MEANS = {
  string: isText,
  number: (given, result, dialect) => isNearest(countIn(given, dialect), result),
  integer: isWhole,
  bigint: isWhole,
  boolean: (given, result) => truthIn(given) === result,
  decimal: (given, result, dialect) =>
    !isBeyondIntegers(given) &&
    !isLongFraction(given) &&
    isEqual(numberIn(given, dialect), exact(result)),
  date: (given, result, dialect) => timeIn(given, dialect) === +result,
  duration: (given, result, dialect) =>
    DURATIONS.get(textOf(given)) === result || isNearest(numberIn(given, dialect), result),
  base64: encodes,
  literal: isMember,
  enum: isMember,
};

/** Whether the dialect lists a value as `empty`, in this spelling or another. */
export function isDeclaredEmpty(given, { empty = [] }) {
  if (isList(given) || isRecord(given)) {
    return empty.some((listed) => isDeepStrictEqual(listed, given));
  }
  const spelling = (value) => numberIn(value) ?? textOf(value) ?? value;
  return empty.some((listed) => spelling(listed) === spelling(given));
}

/** Whether a value is the instant of a date listed as `empty`, in the dialect's zone or in UTC. */
export const isEmptyDate = (given, dialect) =>
  (dialect.empty ?? [])
    .flatMap((listed) => [timeIn(listed, dialect), timeIn(listed, {})])
    .some((time) => time === timeIn(given, dialect));

/** Whether a value stands for no value in every dialect. */
export const isNothing = (given) =>
  [null, undefined, NaN].includes(given) || ["", "0000-00-00"].includes(textOf(given));

/** The kinds whose results are never in the form that they came in. */
const DECODERS = ["bigint", "duration", "base64"];

/** Whether a scalar of a plan's type means what was given. Of the empty values, only zero converts. */
export function means(plan, given, result, dialect) {
  if (plan.kind === "date" && isEmptyDate(given, dialect)) return false;
  const fits = result === (isWritten(given) ? +given.digits : given);
  const isBarred = isDeclaredEmpty(given, dialect) && given !== 0 && given !== "0";
  if (isBarred && !fits && !DECODERS.includes(plan.kind)) return false;
  return MEANS[plan.kind](given, result, dialect, plan);
}
