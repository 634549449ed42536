import { remember } from "./remember.js";

/** One step of a path: a dictionary's key or an array's index. */
export type Key = string | number;
export type Dictionary = Record<string, unknown>;

/** Stands for a value whose getter or proxy threw. */
export const UNREADABLE: unique symbol = Symbol.for("safeany.unreadable");

/** `value === UNREADABLE`. Asking the type first spares engines a general comparison. */
export const isUnreadable = (value: unknown): boolean =>
  typeof value === "symbol" && value === UNREADABLE;

/** Up to this length an array is read without looking for holes. */
export const LONG_ARRAY = 2 ** 20;

/** Reads a key, but never a member of `Object.prototype`. A class's getters are read. */
export function readKey(holder: object, key: Key): unknown {
  try {
    return key in Object.prototype && !Object.hasOwn(holder, key)
      ? undefined
      : (holder as Dictionary)[key];
  } catch {
    return UNREADABLE;
  }
}

/** Shows what a hole would inherit. Engines answer that at once, unlike `0 in Object.prototype`. */
export const NO_ITEMS: readonly unknown[] = [];

/** `readKey` for an array's index. */
export function readItem(list: readonly unknown[], index: number): unknown {
  try {
    return NO_ITEMS[index] !== undefined && !Object.hasOwn(list, index) ? undefined : list[index];
  } catch {
    return UNREADABLE;
  }
}

/** Writes an own key, even `__proto__`, and even when `Object.prototype` is frozen. */
export function writeKey(holder: object, key: Key, value: unknown): void {
  if (key in Object.prototype) {
    const descriptor = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(holder, key, descriptor);
  } else (holder as Dictionary)[key] = value;
}

/** Runs code that touches untrusted values; undefined if it throws. */
export function safely<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Own enumerable keys; undefined if a proxy refuses to list them. */
export function keysOf(holder: object): string[] | undefined {
  try {
    return Object.keys(holder);
  } catch {
    return undefined;
  }
}

/** The array index that text spells, in the one way that JavaScript writes it; else -1. */
export function indexIn(key: string): number {
  // Most keys are told by their first character.
  const digit = key.charCodeAt(0) - "0".charCodeAt(0);
  if (!(digit >= 0 && digit <= 9)) return -1;
  if (key.length === 1) return digit;
  return /^[1-9]\d{0,14}$/.test(key) ? +key : -1;
}

export const isIndex = (key: string): boolean => indexIn(key) >= 0;

// How far each long array has been searched for holes. Without it, asking about a list once for
// each of its items would be quadratic. A refusal is not kept: the holes may yet be filled.
const searches = /* @__PURE__ */ new WeakMap<object, { index: number; holes: number }>();

function hasFewHoles(list: unknown[], length: number): boolean {
  let { index, holes } = searches.get(list) ?? { index: 0, holes: 0 };
  for (; index < length; index++) {
    if (!(index in list) && ++holes > LONG_ARRAY) {
      // The holes of an earlier search may be gone, so only a whole one can refuse.
      return searches.delete(list) && hasFewHoles(list, length);
    }
  }
  searches.set(list, { index, holes });
  return true;
}

/**
 * An array's length, or -1 for any other value. An array with over a million holes counts as
 * another value: it costs nothing to make, and would take minutes to fill.
 */
export function lengthOf(value: unknown): number {
  try {
    if (!Array.isArray(value)) return -1;
    const length = value.length >>> 0;
    return length <= LONG_ARRAY || hasFewHoles(value, length) ? length : -1;
  } catch {
    return -1;
  }
}

/** A key without what `keys: "loose"` overlooks. */
export const looseKey = /* @__PURE__ */ remember(
  (key: string) => key.toLowerCase().replace(/[-_ ]/g, ""),
  2000,
);
