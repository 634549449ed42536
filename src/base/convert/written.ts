// Readings of a JSON number by the digits that it had in the text. No dialect bears on them.
import { readBigint, readInteger, readNumber } from "./number.js";
import { doubt, type Reading } from "./reading.js";

const FRACTION = /* @__PURE__ */ doubt("type", "a fraction");

/** The nearest double. That is a loss only for a whole number, or where nothing is left. */
export function nearestTo(digits: string): Reading<number> {
  const nearest = +digits;
  if (!nearest || /^-?\d+\.0+$/.test(digits)) return readNumber(digits);
  return Number.isFinite(nearest) ? nearest : undefined;
}

export const integerOf = (digits: string): Reading<number> => readInteger(digits) ?? FRACTION;

export const bigintOf = (digits: string): Reading<bigint> => readBigint(digits) ?? FRACTION;
