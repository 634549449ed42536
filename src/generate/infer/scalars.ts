import { accepts } from "../plan/build.js";
import type { Plan } from "../plan/plan.js";
import { datePlans, hasMixedEpochs } from "./dates.js";
import { namesAmount, namesCode, namesId } from "./key-words.js";
import { NOTES } from "./notes.js";

// A leading zero or plus makes a code, such as a postcode or a phone number.
const NUMERAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const PLACEHOLDER = /^(n\/?a|null|none|-)$/i;
const NAME_KEY =
  /(login|name|title|id|ref|branch|sha|key|token|slug|text|body|message|description|path|owner|user|author|password)s?$/i;
const TOKEN = /^([a-z]+([_-][a-z]+)*|[A-Z]+(_[A-Z]+)*|([A-Z][a-z]+)+)$/;

// Ids of this size come from a 64-bit range, where the next one may pass 2^53.
const LARGE_ID = 1e14;
const FEW_SAMPLES = 30;

export const isPlaceholder = (value: unknown): boolean =>
  typeof value === "string" && PLACEHOLDER.test(value);

export const isNumeric = (value: unknown): boolean =>
  typeof value === "string"
    ? NUMERAL.test(value)
    : typeof value === "number" || typeof value === "bigint";

/** How often each value occurs, the commonest first. */
export function tally<T>(values: readonly T[]): [T, number][] {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** An open enum, where a few word-like values each come again and again. */
function enumPlans(texts: readonly string[], key: string): Plan[] {
  const counts = tally(texts);
  const values = counts.map(([value]) => value);
  const isStrong =
    values.length >= 2 &&
    values.length <= 8 &&
    texts.length >= Math.max(8, 4 * values.length) &&
    counts.filter(([, times]) => times === 1).length <= values.length / 3 &&
    values.every((value) => value.length <= 30 && TOKEN.test(value));
  const notes = texts.length < FEW_SAMPLES ? [NOTES.fewMembers] : [];
  return isStrong && !NAME_KEY.test(key) ? [{ kind: "enum", values, isOpen: true, notes }] : [];
}

/** The kinds of number to try, the best first. */
function numberKinds(values: readonly unknown[], key: string): ("integer" | "number" | "bigint")[] {
  const isBig = (value: unknown): boolean =>
    typeof value === "bigint" || (typeof value === "string" && /^-?\d{16,}$/.test(value));
  const hasLargeId = namesId(key) && values.some((value) => Math.abs(Number(value)) >= LARGE_ID);
  if (hasLargeId || values.some(isBig)) return ["bigint", "number"];
  return namesAmount(key) ? ["number", "bigint"] : ["integer", "number", "bigint"];
}

function numberPlans(values: readonly unknown[], key: string): Plan[] {
  const notes = hasMixedEpochs(values, key) ? [NOTES.mixedEpochs] : [];
  return numberKinds(values, key).flatMap((kind): Plan[] => [
    { kind, notes },
    { kind, notes, lenient: {} },
  ]);
}

function candidatesFor(values: readonly unknown[], key: string): Plan[] {
  if (values.some((value) => typeof value === "boolean")) {
    return [{ kind: "boolean" }, { kind: "boolean", lenient: {} }];
  }
  const texts = values.filter((value) => typeof value === "string");
  const dates = datePlans(values, key);
  if (texts.length === values.length) {
    return [...dates, ...enumPlans(texts, key), { kind: "string" }];
  }
  if (!texts.length) return [...dates, ...numberPlans(values, key)];
  // As a number, a later "01067" or "1.10" would lose a digit in silence.
  const isCode = namesCode(key) || namesId(key);
  if (!isCode && values.every(isNumeric)) return [...dates, ...numberPlans(values, key)];
  // Beside words, a number stays a number.
  const isSpelt = isCode || texts.every((text) => /^[-+]?\d[\d.]*$/.test(text));
  return isSpelt ? [...dates, { kind: "string", lenient: {} }] : dates;
}

/** Whether a plan would take `2.0` and refuse the `2.5` that may come next. */
export const isForWholes = ({ kind }: Plan): boolean => /^(integer|bigint|boolean)$/.test(kind);

/** The one resolver for values that are strings, numbers and booleans, if there is one. */
export const inferScalar = (
  values: readonly unknown[],
  key: string,
  hasFractions: boolean,
): Plan | undefined =>
  candidatesFor(values, key).find(
    (plan) => !(hasFractions && isForWholes(plan)) && accepts(plan, values),
  );
