import { replaceBare } from "../../base/json/bare.js";
import { FLOAT, losesDigits, mayLose } from "../../base/json/digits.js";

const ZERO_FRACTION = /\.0+(?!\w)/;

/** Below this, a double holds one more digit. */
const SHORT = 1e12;

/** As `withFractions`, for one numeral. */
export function withFraction(numeral: string): string {
  const value = Number(numeral);
  const passesForInteger = Number.isInteger(value) && Math.abs(value) < SHORT;
  return passesForInteger && (ZERO_FRACTION.test(numeral) || losesDigits(numeral))
    ? `${value}.5`
    : numeral;
}

/**
 * JSON text in which a number such as `2.0` or `1e-400` has become `2.5` or `0.5`. Once parsed it would pass
 * for an integer, though its writer has said that it is none. Inference needs a value's kind, and not the value.
 */
export const withFractions = (text: string): string =>
  ZERO_FRACTION.test(text) || mayLose(text) ? replaceBare(text, FLOAT, withFraction) : text;
