import { type Dictionary, writeKey } from "./keys.js";
import { isObject, isPlain, tagOf } from "./values.js";

/**
 * A deep copy of arrays, plain objects, dates, maps, sets and typed arrays. An instance of any
 * other class is returned as it is: its private state cannot be copied.
 */
export function copy<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (!isObject(value)) return value;
  const seen = copies ?? new Map<unknown, unknown>();
  if (seen.has(value)) return seen.get(value) as T;
  const keep = <U>(made: U): U & T => (seen.set(value, made), made as U & T);

  const tag = tagOf(value);
  if (tag === "Date") return keep(new Date(+value));
  if (value instanceof Uint8Array) return keep(Uint8Array.prototype.slice.call(value));
  if (tag === "ArrayBuffer" || ArrayBuffer.isView(value)) return keep(structuredClone(value));
  if (value instanceof Map || value instanceof Set) {
    const made = keep(value instanceof Map ? new Map<unknown, unknown>() : new Set<unknown>());
    for (const [key, item] of value.entries()) {
      if (made instanceof Map) made.set(copy(key, seen), copy(item, seen));
      else made.add(copy(item, seen));
    }
    return made;
  }
  const isArray = Array.isArray(value);
  if (!isArray && !isPlain(value)) return value;
  const made = keep<object>(
    isArray ? [] : Object.getPrototypeOf(value) ? {} : (Object.create(null) as object),
  );
  for (const key of Object.keys(value)) writeKey(made, key, copy((value as Dictionary)[key], seen));
  return made;
}
