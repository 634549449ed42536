import type { Rule } from "../resolver/types.js";
import { type Describe, described, type Schema } from "./rule.js";

type Bound = number | bigint | Date;

/** The values that a bound can be compared with. */
type Compared<B extends Bound> = B extends Date ? Date : number | bigint;

function show(bound: Bound): string {
  if (Number.isNaN(Number(bound))) {
    throw new TypeError("a bound must be a number, a bigint or a valid Date");
  }
  return typeof bound === "object" ? bound.toISOString() : `${bound}`;
}

// A date is compared by its time, so that changing it later does not move the bound.
const valueOf = (bound: Bound): number | bigint => (typeof bound === "object" ? +bound : bound);

/** JSON has no infinity. As a bound, it lets every number pass or none. */
function keyword(name: string, bound: number): Schema {
  if (Number.isFinite(bound)) return { [name]: bound };
  return bound === (/minimum/i.test(name) ? -Infinity : Infinity) ? {} : { not: {} };
}

const keywords =
  (bounds: Record<string, Bound>): Describe =>
  ({ type }) =>
    type === "number"
      ? Object.entries(bounds).reduce<Schema>(
          (all, [name, bound]) => ({ ...all, ...keyword(name, Number(bound)) }),
          {},
        )
      : undefined;

/** At least `bound`. */
export function min<B extends Bound>(
  bound: B,
  message = `must be at least ${show(bound)}`,
): Rule<Compared<B>> {
  const least = valueOf(bound);
  return described((value) => (value as number) >= least || message, keywords({ minimum: bound }));
}

/** At most `bound`. */
export function max<B extends Bound>(
  bound: B,
  message = `must be at most ${show(bound)}`,
): Rule<Compared<B>> {
  const most = valueOf(bound);
  return described((value) => (value as number) <= most || message, keywords({ maximum: bound }));
}

/** Greater, or later, than `bound`. */
export function gt<B extends Bound>(
  bound: B,
  message = `must be above ${show(bound)}`,
): Rule<Compared<B>> {
  const below = valueOf(bound);
  return described(
    (value) => (value as number) > below || message,
    keywords({ exclusiveMinimum: bound }),
  );
}

/** Less, or earlier, than `bound`. */
export function lt<B extends Bound>(
  bound: B,
  message = `must be below ${show(bound)}`,
): Rule<Compared<B>> {
  const above = valueOf(bound);
  return described(
    (value) => (value as number) < above || message,
    keywords({ exclusiveMaximum: bound }),
  );
}

/** From `low` to `high`, both included. */
export function between<B extends Bound>(
  low: B,
  high: Compared<B>,
  message = `must be between ${show(low)} and ${show(high)}`,
): Rule<Compared<B>> {
  const [least, most] = [valueOf(low), valueOf(high)];
  return described(
    (value) => ((value as number) >= least && (value as number) <= most) || message,
    keywords({ minimum: low, maximum: high }),
  );
}

/** Above zero. */
export const positive = (message = "must be positive"): Rule<number | bigint> => gt(0, message);

/** Below zero. */
export const negative = (message = "must be negative"): Rule<number | bigint> => lt(0, message);

/** Zero or above. */
export const nonNegative = (message = "must not be negative"): Rule<number | bigint> =>
  min(0, message);

/** A double as the decimal that prints it: digits and a power of ten. */
function toDecimal(value: number): [digits: bigint, exponent: number] {
  const [mantissa = "", exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

/** A whole multiple of `step`, judged on decimals as they are written: 0.3 is a multiple of 0.1. */
export function multipleOf(step: number, message = `must be a multiple of ${step}`): Rule<number> {
  if (!(step > 0 && step < Infinity)) {
    throw new TypeError("multipleOf: the step must be above zero");
  }
  const [stepDigits, stepExponent] = toDecimal(step);
  const isMultiple = (value: number): boolean => {
    if (Number.isSafeInteger(value) && Number.isSafeInteger(step)) return value % step === 0;
    const [digits, exponent] = toDecimal(value);
    const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
    return (
      (exponent > stepExponent ? (digits * scale) % stepDigits : digits % (stepDigits * scale)) ===
      0n
    );
  };
  return described((value) => isMultiple(value) || message, keywords({ multipleOf: step }));
}
