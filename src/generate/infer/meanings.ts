// What the text of one field means, where all its samples and its key agree.
import type { Dialect } from "../../base/convert/dialect.js";
import { isNothing } from "../../base/convert/nothing.js";
import { isObject } from "../../base/core/values.js";
import { accepts } from "../plan/build.js";
import type { Plan, ScalarName } from "../plan/plan.js";
import { datePlans } from "./dates.js";
import { namesFlag, namesMoment, type Quantity, quantityOf } from "./key-words.js";
import { isForWholes, isPlaceholder } from "./scalars.js";

/** With a leading zero or a plus it is a code, such as a postcode or a phone number. */
const NUMERAL = /^-?(?<before>[$€£¥]?)-?(?<digits>(0|[1-9]\d*)([.,]\d+)*)(?<after>( ?[%€])?)$/;
const DECIMAL_COMMA = /^\d+,(\d\d?|\d{4,})$|^0,\d+$|\.\d{3},\d+$/;
const DECIMAL_POINT = /^\d+\.(\d\d?|\d{4,})$|^0\.\d+$|,\d{3}\.\d+$/;

/** One or a thousand. */
const MAY_BE_GROUPED = /^[1-9]\d{0,2}[.,]\d{3}$/;
const EMPTY_LIST: readonly unknown[] = [];

const partsOf = (value: unknown): Partial<Record<string, string>> | undefined =>
  typeof value === "string" ? NUMERAL.exec(value)?.groups : undefined;

/** The decimal marks that these values show beyond doubt. */
export function marksIn(values: readonly unknown[]): Set<"." | ","> {
  const numerals = values.flatMap((value) => partsOf(value)?.digits ?? []);
  return new Set([
    ...(numerals.some((digits) => DECIMAL_POINT.test(digits)) ? (["."] as const) : []),
    ...(numerals.some((digits) => DECIMAL_COMMA.test(digits)) ? ([","] as const) : []),
  ]);
}

/** The kinds to try for numerals, the best first. A decimal keeps its text, so it may be a guess. */
function kindsFor(quantity: Quantity, numerals: readonly string[], hasUnit: boolean): ScalarName[] {
  if (quantity === "money") return ["decimal"];
  const hasFraction = numerals.some((digits) =>
    /\D/.test(digits.replace(/^\d{1,3}([.,]\d{3})+$/, "")),
  );
  if (quantity === "count") return hasFraction ? ["decimal"] : ["integer", "decimal"];
  if (quantity === "measure") {
    return numerals.some((digits) => /\D/.test(digits)) ? ["decimal"] : ["number", "decimal"];
  }
  // Under a key that says nothing, "12" may be a code, "2.0" a version, and "3,45" a list.
  const isTelling = numerals.some((digits) => /^[\d,]+\.\d\d+$|\.\d{3},\d+$/.test(digits));
  return quantity !== "label" && (isTelling || hasUnit) ? ["decimal"] : [];
}

function numberPlans(values: readonly unknown[], key: string, habits: Dialect): Plan[] {
  const parts = values.filter((value) => typeof value === "string").map(partsOf);
  if (!parts.every((each) => !!each) || namesMoment(key)) return [];
  const numerals = parts.map(({ digits = "" }) => digits);
  const [unit, otherUnit] = new Set(
    parts.flatMap(({ before = "", after = "" }) => (before + after).trim() || []),
  );
  const [own, otherMark] = marksIn(values);
  // To drop two currencies would make them one.
  if (otherUnit || otherMark) return [];
  const mark = own ?? habits.decimal;
  if (!mark && numerals.some((digits) => MAY_BE_GROUPED.test(digits))) return [];
  const needsMark = numerals.some(
    (digits) => digits.includes(",") || (mark === "," && digits.includes(".")),
  );
  const lenient = { ...(needsMark && mark && { decimal: mark }), ...(unit && { units: [unit] }) };
  return kindsFor(quantityOf(key), numerals, !!unit).map((kind) => ({ kind, lenient }));
}

function booleanPlans(values: readonly unknown[], key: string): Plan[] {
  const words = namesFlag(key) ? /^(true|false|[01yn]|yes|no|on|off)$/i : /^(true|false)$/i;
  const isTruth = quantityOf(key) !== "label" && values.every((value) => words.test(String(value)));
  return isTruth ? [{ kind: "boolean", lenient: {} }] : [];
}

/** The value that declares this one empty, if it says "nothing" under its key. */
function emptyFormOf(value: unknown, key: string, hasTrue: boolean, hasTimes: boolean): unknown {
  if (value === 0 || value === "0") return hasTimes ? 0 : undefined;
  if (Array.isArray(value)) return value.length ? undefined : EMPTY_LIST;
  // Beside `true`, or under a flag's name, `false` is what it says.
  if (value === false) return hasTrue || namesFlag(key) ? undefined : false;
  return isPlaceholder(value) ? value : undefined;
}

/** The options of a union, without the `boolean` that is only there for a `false` that means nothing. */
function withoutFalse(plan: Plan): Plan | undefined {
  const [only, ...others] =
    plan.kind === "union" ? plan.options.filter(({ kind }) => kind !== "boolean") : [];
  if (!only || plan.kind !== "union" || plan.options.length === others.length + 1) return undefined;
  return others.length ? { ...plan, options: [only, ...others] } : only;
}

const MAY_CHANGE = /^(string|enum|union|integer|number)$/;

/**
 * A better plan for the samples of this one; undefined if there is none. `form` is the plan that it
 * refers to, and `habits` are what the API's other fields show.
 */
export function meaningOf(plan: Plan, form: Plan, habits: Dialect): Plan | undefined {
  if (!plan.seen || !MAY_CHANGE.test(form.kind)) return undefined;
  const { key, values, fractions = [] } = plan.seen;
  const hasTrue = values.includes(true);
  const hasTimes =
    namesMoment(key) &&
    !fractions.includes(0) &&
    values.some((value) => !isObject(value) && /^[\d-]{9}/.test(String(value)));
  const forms = new Map(
    [...new Set(values)].map((value) => [value, emptyFormOf(value, key, hasTrue, hasTimes)]),
  );
  const empties = [...new Set(forms.values())].filter((empty) => empty !== undefined);
  const solid = values.filter((value) => !isNothing(value) && forms.get(value) === undefined);
  if (!solid.length) return undefined;

  const isText = /^(string|enum|union)$/.test(form.kind);
  const areScalars = solid.every((value) => typeof value !== "object");
  const hasText = isText && areScalars && solid.some((value) => typeof value === "string");
  const rest = empties.includes(false) ? withoutFalse(form) : undefined;
  const candidates = [
    ...(hasText ? booleanPlans(solid, key) : []),
    ...(areScalars ? datePlans(solid, key, habits) : []),
    ...(hasText ? numberPlans(solid, key, habits) : []),
    ...(rest ? [rest] : []),
  ];
  const hasBlanks = solid.length < values.length;
  return candidates
    .filter((candidate) => !(fractions.length && isForWholes(candidate)))
    .map((candidate): Plan => {
      // Among words, "None" is a word.
      const empty =
        candidate.kind === "string" ? empties.filter((value) => !isPlaceholder(value)) : empties;
      const lenient = hasBlanks
        ? { ...candidate.lenient, ...(empty.length > 0 && { empty }) }
        : candidate.lenient;
      return { ...candidate, lenient, nullable: hasBlanks };
    })
    .find((candidate) => accepts(candidate, values));
}
