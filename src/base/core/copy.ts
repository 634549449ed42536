import { type Dictionary, writeKey } from "./keys.js";
import { isObject, isPlain, tagOf } from "./values.js";

/** A copy of a date or of bytes, which hold no other values; undefined for the rest. */
function copyLeaf(value: object): object | undefined {
  const tag = tagOf(value);
  if (tag === "Date") return new Date(+value);
  // A Buffer's own `slice` would share its bytes.
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value);
  if (tag === "ArrayBuffer" || ArrayBuffer.isView(value)) return structuredClone(value);
  return undefined;
}

/** An empty container of the same type; undefined for an instance of any other class. */
function emptyLike(value: object): object | undefined {
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  if (Array.isArray(value)) return [];
  if (!isPlain(value)) return undefined;
  return Object.getPrototypeOf(value) ? {} : (Object.create(null) as object);
}

/** Puts a copy of each of the source's items in what `emptyLike` made of it. */
function fill(made: object, source: object, seen: Map<unknown, unknown>): void {
  if (made instanceof Map || made instanceof Set) {
    for (const [key, item] of (source as typeof made).entries()) {
      if (made instanceof Map) made.set(copy(key, seen), copy(item, seen));
      else made.add(copy(item, seen));
    }
  } else {
    for (const key of Object.keys(source)) {
      writeKey(made, key, copy((source as Dictionary)[key], seen));
    }
  }
}

/**
 * A deep copy of arrays, plain objects, dates, maps, sets and typed arrays. An instance of any
 * other class is returned as it is: its private state cannot be copied.
 */
export function copy<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (!isObject(value)) return value;
  const seen = copies ?? new Map<unknown, unknown>();
  if (seen.has(value)) return seen.get(value) as T;
  const leaf = copyLeaf(value);
  const made = leaf ?? emptyLike(value);
  if (!made) return value;
  // It is recorded before it is filled, since it may hold itself.
  seen.set(value, made);
  if (!leaf) fill(made, value, seen);
  return made as T;
}
