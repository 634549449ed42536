import { type Dictionary, lengthOf, safely } from "./keys.js";
import { isWrapper } from "./view.js";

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

/** A literal is never one of them, whatever tag it gives itself. It may throw. */
const isOpaque = (value: object, tag: string): boolean =>
  value.constructor !== Object && OPAQUE.test(tag);

interface Tagged {
  readonly [Symbol.toStringTag]?: string;
}

/** The tags of the platform's objects whose classes are not global, such as `Intl.Locale`. */
const NOT_GLOBAL = /Iterator|Generator|\./;

/** Whether an object is the platform's and has no keys to list, as a `Response` or an `Error`. */
function isKeyless(value: object, tag: string): boolean {
  const isPlatform = tag !== "Object" && (tag in globalThis || NOT_GLOBAL.test(tag));
  return isPlatform && !Object.keys(value).length;
}

/** Whether a value holds its data in keys: a plain object or an instance of a user's class. */
export function isDictionary(value: unknown): value is Dictionary {
  try {
    if (!isObject(value) || Array.isArray(value)) return false;
    // In older engines an iterator's constructor is Object too.
    if (value.constructor === Object && !(value as Tagged)[Symbol.toStringTag]) return true;
    if (isWrapper(value)) return false;
    const tag = tagOf(value) ?? "";
    return !(isOpaque(value, tag) || isKeyless(value, tag));
  } catch {
    return false;
  }
}

/** Whether a value's keys can be read by name: a dictionary's, or the getters of a `File`. */
export const hasNamedKeys = (value: unknown): value is Dictionary =>
  isDictionary(value) ||
  (isObject(value) &&
    !isWrapper(value) &&
    !!safely(() => !Array.isArray(value) && !isOpaque(value, tagOf(value) ?? "Array")));

/** Whether an object is of no class: a literal from any realm, or one without a prototype. */
export const isPlain = (value: object): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

/** The word for a value's type in a message. It never holds the value. */
export function nameOf(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? "number" : String(value);
  if (!isObject(value)) return value === null ? "null" : typeof value;
  if (isList(value)) return "array";
  if (isDictionary(value)) return "object";
  const tag = isWrapper(value) ? "SafeAny" : tagOf(value);
  return tag === "Array" ? "array of over a million holes" : (tag ?? "unreadable object");
}
