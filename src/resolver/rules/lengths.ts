import type { Rule } from "../types.js";
import { described } from "./rule.js";

type Sized = string | readonly unknown[];

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) {
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1;
  }
  return count;
}

function sized(least: number, most: number, message: string): Rule<Sized> {
  if (!Number.isInteger(least) || least < 0 || !(most >= 0)) {
    throw new TypeError("a length must be a whole number from 0");
  }
  const test = (value: Sized): boolean | string => {
    // A string has between half its length and its length in code points, which mostly settles it.
    const isSettled =
      typeof value !== "string" || (value.length >= 2 * least - 1 && value.length <= most);
    const size = isSettled ? value.length : countCodePoints(value);
    return (size >= least && size <= most) || message;
  };
  return described(test, ({ type }) => {
    const unit = type === "string" ? "Length" : "Items";
    return {
      ...(least > 0 && { ["min" + unit]: least }),
      ...(most < Infinity && { ["max" + unit]: Math.floor(most) }),
    };
  });
}

/** At least this many items, or code points. */
export const minLength = (
  size: number,
  message = `must have a length of at least ${size}`,
): Rule<Sized> => sized(size, Infinity, message);

/** At most this many items, or code points. */
export const maxLength = (
  size: number,
  message = `must have a length of at most ${size}`,
): Rule<Sized> => sized(0, size, message);

/** Exactly this many items, or code points. */
export const length = (size: number, message = `must have a length of ${size}`): Rule<Sized> =>
  sized(size, size, message);

/** At least one item or character. */
export const nonEmpty = (message = "must not be empty"): Rule<Sized> => sized(1, Infinity, message);
