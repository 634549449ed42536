import { isISODay } from "../../base/convert/timestamp.js";
import type { Rule } from "../types.js";
import { compare, isMultiple, isNumeral, type Numeric } from "./exact.js";
import { type Describe, described, type Schema } from "./rule.js";

/** Text is a day, or a decimal for a bound with more digits than a number holds. */
type Bound = number | bigint | string | Date;

/** The values that a bound can be compared with. */
type Compared<B extends Bound> = B extends Date
  ? Date
  : B extends string
    ? string
    : number | bigint;

function show(bound: Bound): string {
  const isValid =
    typeof bound === "string" ? isNumeral(bound) || isISODay(bound) : !Number.isNaN(Number(bound));
  if (!isValid) {
    throw new TypeError(
      'a bound must be a number, a bigint, a decimal such as "0.50", a day such as "2024-07-01", or a valid Date',
    );
  }
  return typeof bound === "object" ? bound.toISOString() : `${bound}`;
}

/** Tells on which side of a bound a value lies, as `compare` does. */
function sideOf(bound: Bound): (value: Bound) => number {
  if (isISODay(bound)) {
    return (value) => (isISODay(value) ? Number(value > bound) - Number(value < bound) : NaN);
  }
  // A date is compared by its time, so that changing it later does not move the bound.
  const limit = typeof bound === "object" ? +bound : bound;
  return (value) => {
    if (typeof value === "string" || typeof limit === "string") {
      return compare(typeof value === "object" ? +value : value, limit);
    }
    if ((value as number) > limit) return 1;
    if ((value as number) < limit) return -1;
    return (value as number) >= limit ? 0 : NaN;
  };
}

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
  const side = sideOf(bound);
  return described((value) => side(value) >= 0 || message, keywords({ minimum: bound }));
}

/** At most `bound`. */
export function max<B extends Bound>(
  bound: B,
  message = `must be at most ${show(bound)}`,
): Rule<Compared<B>> {
  const side = sideOf(bound);
  return described((value) => side(value) <= 0 || message, keywords({ maximum: bound }));
}

/** Greater, or later, than `bound`. */
export function gt<B extends Bound>(
  bound: B,
  message = `must be above ${show(bound)}`,
): Rule<Compared<B>> {
  const side = sideOf(bound);
  return described((value) => side(value) > 0 || message, keywords({ exclusiveMinimum: bound }));
}

/** Less, or earlier, than `bound`. */
export function lt<B extends Bound>(
  bound: B,
  message = `must be below ${show(bound)}`,
): Rule<Compared<B>> {
  const side = sideOf(bound);
  return described((value) => side(value) < 0 || message, keywords({ exclusiveMaximum: bound }));
}

/** From `low` to `high`, both included. */
export function between<B extends Bound>(
  low: B,
  high: Compared<B>,
  message = `must be between ${show(low)} and ${show(high)}`,
): Rule<Compared<B>> {
  const [sideOfLow, sideOfHigh] = [sideOf(low), sideOf(high)];
  return described(
    (value) => (sideOfLow(value) >= 0 && sideOfHigh(value) <= 0) || message,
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

/** A whole multiple of `step`, judged on decimals as they are written: 0.3 is a multiple of 0.1. */
export function multipleOf(step: string, message?: string): Rule<string>;
/** A whole multiple of `step`, judged on decimals as they are written: 0.3 is a multiple of 0.1. */
export function multipleOf(step: number, message?: string): Rule<number | bigint>;
export function multipleOf(
  step: number | string,
  message = `must be a multiple of ${step}`,
): Rule<Numeric> {
  if (!isNumeral(`${step}`) || compare(step, 0) <= 0) {
    throw new TypeError("multipleOf: the step must be above zero");
  }
  return described((value) => isMultiple(value, step) || message, keywords({ multipleOf: step }));
}
