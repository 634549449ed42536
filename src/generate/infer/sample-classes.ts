import { readCalendarDay } from "../../base/convert/day.js";
import type { Dialect } from "../../base/convert/dialect.js";
import { readEpoch } from "../../base/convert/epoch.js";
import { readInstant } from "../../base/convert/instant.js";
import { isNothing } from "../../base/convert/nothing.js";
import { boolean } from "../../resolver/kinds/boolean.js";
import { number } from "../../resolver/kinds/number.js";
import { DAY_AND_MONTH, FIRST_SECOND, LAST_SECOND, looksDated } from "./dates.js";
import { isPlaceholder } from "./scalars.js";

// A class is a name for the scalars that every inferred kind treats alike.

/** The class of text that only a string or an enum takes. */
export const PROSE = "prose";

const NUMERAL = /^(-?)(0?)\d*(?:\.(\d+))?$/;
const SPELT_NUMERAL = /^-?[$€£¥]?-?\d[\d.,]* ?[%€]?$/;
const ORDERS: readonly (Dialect | undefined)[] = [
  undefined,
  { dateOrder: "dmy" },
  { dateOrder: "mdy" },
];
/** The sizes at which a reading changes: epoch units, the years 2000 and 2100, ids and doubles. */
const SIZES = [
  1e-6, 1e8, FIRST_SECOND, LAST_SECOND, 1e10, FIRST_SECOND * 1000, LAST_SECOND * 1000,
  1e13, 1e14, 1e15, 2 ** 53, 1e21, Infinity,
]; // prettier-ignore
const EXACT_DIGITS = 15;
const MAX_SPELT_LENGTH = 100;
const MAX_BOOLEAN_LENGTH = 16;

const anyBoolean = /* @__PURE__ */ boolean().lenient();
const anyNumber = /* @__PURE__ */ number().lenient();

function classOfNumber(value: number): string {
  if (value === 0 || value === 1 || !Number.isFinite(value)) return `=${value}`;
  const size = Math.abs(value);
  const range = SIZES.findIndex((limit) => size < limit);
  const form = `${value < 0 ? "-" : "+"}${range}${Number.isInteger(value) ? "" : "."}`;
  if (size < 1e8) return form;
  return `${form} ${typeof readEpoch(value)} ${/\.\d{4}/.test(String(value))}`;
}

function classOfNumeral([text, sign, zero, fraction = ""]: RegExpExecArray): string {
  const isExact = text.length <= EXACT_DIGITS || anyNumber.is(text);
  const isTruth = /^[-0.]*1?[.0]*$/.test(text) && anyBoolean.is(text);
  const point = Math.min(text.indexOf("."), 4);
  const spelling = `${sign}${zero} ${point} ${Math.min(fraction.length, 4)} ${/^-?0\d/.test(text)}`;
  return `numeral ${classOfNumber(Number(text))} ${spelling} ${isExact} ${isTruth}`;
}

/** A numeral with marks or a unit, by its layout. Only a run of three digits may be a group. */
const classOfSpelt = (text: string): string =>
  `spelt ${text.replace(/\d+/g, (run) => `${run[0] === "0" ? 0 : 9}x${Math.min(run.length, 4)}`)} ${text.length > EXACT_DIGITS}`;

/** A date's layout, and the ways in which it reads. Undefined if it reads in none. */
function classOfDate(text: string): string | undefined {
  if (!looksDated(text)) return undefined;
  const places = DAY_AND_MONTH.exec(text)?.slice(1);
  const hasClock = text.includes(":");
  const readings = (places ? ORDERS : [undefined]).flatMap((order) => [
    typeof readInstant(text, order) === "number",
    !hasClock && typeof readCalendarDay(text, order) === "string",
  ]);
  if (!readings.includes(true)) return undefined;
  const layout = text.replace(/\d/g, "9").replace(/[a-z]{3,}/gi, "a");
  return `date ${layout} ${readings.join()} ${places?.map((place) => Number(place) > 12).join()}`;
}

/** The class of a text. Where prose stands no date is inferred, so none need be read. */
export function classOfText(text: string, isAmongProse: boolean): string {
  if (isNothing(text)) return text.trim() ? "zero date" : `blank ${text === ""}`;
  if (isPlaceholder(text)) return `placeholder ${text}`;
  const numeral = NUMERAL.exec(text);
  if (numeral) return classOfNumeral(numeral);
  if (isAmongProse) return PROSE;
  const spelt = SPELT_NUMERAL.test(text) && text.length < MAX_SPELT_LENGTH && classOfSpelt(text);
  if (spelt && !classOfDate(text)) return spelt;
  const isTruth = text.trim().length <= MAX_BOOLEAN_LENGTH && anyBoolean.is(text);
  return isTruth ? "truth" : (classOfDate(text) ?? PROSE);
}

/** The class of a scalar that is not text. */
export function classOfScalar(value: unknown): string {
  if (typeof value === "number") return classOfNumber(value);
  if (typeof value !== "bigint") return value === null ? "null" : typeof value;
  return `bigint ${classOfNumber(Number(value))} ${anyNumber.is(value)}`;
}
