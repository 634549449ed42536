// Safetify's type helpers, under its names.
import { readTime } from "../../base/convert/date.js";
import { readKey } from "../../base/core/keys.js";
import { isDictionary, isObject } from "../../base/core/values.js";
import { isValidDate as holdsTime } from "./objects.js";

export { isArray } from "./containers.js";
export { isFunction } from "./functions.js";
export { isObject } from "./objects.js";
export {
  isBoolean,
  isDefined as isDef,
  isNotNullish as isDefAndNotNull,
  isNull,
  isNumber,
  isPrimitive,
  isString,
} from "./primitives.js";

/** An object with a whole `length` from 0, as arrays have. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  const length = isObject(value) && readKey(value, "length");
  return Number.isSafeInteger(length) && (length as number) >= 0;
}

/** An object with a date's `getFullYear` method, whether or not it holds a time. */
export const isDateLike = (value: unknown): boolean =>
  isObject(value) && typeof readKey(value, "getFullYear") === "function";

/** A `Date` that holds a time. */
export function isValidDate(value: Date | null | undefined): value is Date;
/** A valid `Date`, or text or a number that the date resolver reads. */
export function isValidDate(value: unknown): boolean;
export function isValidDate(value: unknown): boolean {
  return holdsTime(value) || (!isObject(value) && typeof readTime(value) === "number");
}

/** An object that holds its data in keys: not an array, a date, a map or a set. */
export const isDict = (value: unknown): value is Record<string, unknown> => isDictionary(value);
