import { type Dictionary, lengthOf, safely } from "./keys.js";
import { viewOf } from "./view.js";

export const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null;

export const isList = (value: unknown): value is unknown[] => lengthOf(value) >= 0;

/** The built-in name of a value's type, such as `Date` or `Map`. It holds across realms. */
export const tagOf = (value: unknown): string | undefined =>
  safely(() => Object.prototype.toString.call(value).slice("[object ".length, -1));

/** A `Date`'s milliseconds; undefined for any other value. */
export const timeOf = (value: unknown): number | undefined =>
  isObject(value) && tagOf(value) === "Date"
    ? safely(() => Date.prototype.getTime.call(value))
    : undefined;

// These keep their contents elsewhere than in keys. Read as dictionaries they would look empty.
const OPAQUE =
  /^(\w*Array(Buffer)?|(Weak)?(Map|Set)|Date|RegExp|Promise|String|Number|Boolean|FormData|Headers|URLSearchParams)$/;

/** Whether a value holds its data in keys: a plain object or an instance of a user's class. */
export function isDictionary(value: unknown): value is Dictionary {
  try {
    return (
      isObject(value) &&
      !Array.isArray(value) &&
      (value.constructor === Object || !(OPAQUE.test(tagOf(value) ?? "") || viewOf(value)))
    );
  } catch {
    return false;
  }
}

/** Whether an object is of no class: a literal from any realm, or one without a prototype. */
export const isPlain = (value: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/** The word for a value's type in a message. It never holds the value. */
export function nameOf(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? "number" : String(value);
  if (!isObject(value)) return value === null ? "null" : typeof value;
  if (isList(value)) return "array";
  if (isDictionary(value)) return "object";
  const tag = viewOf(value) ? "SafeAny" : tagOf(value);
  return tag === "Array" ? "array of over a million holes" : (tag ?? "unreadable object");
}
