import { keysOf, readKey, safely, UNREADABLE, writeKey } from "../core/keys.js";
import { isList, isObject } from "../core/values.js";

/** A copy that `JSON.stringify` accepts: each bigint becomes its digits. It uses no recursion. */
export function toJSONable(root: unknown): unknown {
  const copies = new Map<object, object>();
  const convert = (value: unknown): unknown => {
    if (typeof value === "bigint") return `${value}`;
    if (!isObject(value)) return value === UNREADABLE ? undefined : value;
    if (typeof readKey(value, "toJSON") === "function") {
      // JSON.stringify calls `toJSON` on what is inside, but not on what a `toJSON` returned.
      return value === root ? safely(() => (value as Date).toJSON()) : value;
    }
    if (!copies.has(value)) copies.set(value, isList(value) ? [] : {});
    return copies.get(value);
  };
  const result = convert(root);
  // A map's iterator also yields the entries added while it runs.
  for (const [source, made] of copies) {
    for (const key of keysOf(source) ?? []) {
      safely(() => writeKey(made, key, convert(readKey(source, key))));
    }
  }
  return result;
}
