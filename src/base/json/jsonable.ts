import { keysOf, lengthOf, readKey, safely, UNREADABLE, writeKey } from "../core/keys.js";
import { isObject } from "../core/values.js";
import { viewOf } from "../core/view.js";
import { contentsOf } from "./contents.js";

const hasToJSON = (value: unknown): value is { toJSON(): unknown } =>
  isObject(value) && typeof readKey(value, "toJSON") === "function";

/** The value in a wrapper, which may itself be one; any other value as it is. */
function unwrapped(value: unknown): unknown {
  const view = viewOf(value);
  return view ? safely(() => unwrapped(view.value)) : value;
}

const toPrimitive = (value: unknown): unknown => {
  if (typeof value === "bigint") return `${value}`;
  return value === UNREADABLE ? undefined : value;
};

/**
 * A copy that `JSON.stringify` writes as `stringifyJSON` would, but that each bigint becomes its
 * digits. It uses no recursion. A value inside it that has a `toJSON` is kept, unless `replace`
 * gives another.
 */
export function toJSONable(root: unknown, replace?: (value: object) => unknown): unknown {
  if (!isObject(root)) return toPrimitive(root);
  const copies = new Map<object, object>();
  const unfilled: [source: object, made: object][] = [];

  function copyOf(value: unknown): unknown {
    if (!isObject(value)) return toPrimitive(value);
    if (copies.has(value)) return copies.get(value);
    const source = contentsOf(value);
    if (!isObject(source)) return toPrimitive(source);
    const length = lengthOf(source);
    const made = length < 0 ? {} : new Array<unknown>(length);
    copies.set(value, made);
    unfilled.push([source, made]);
    return made;
  }

  function convert(held: unknown): unknown {
    const value = unwrapped(held);
    if (!hasToJSON(value)) return copyOf(value);
    return replace ? replace(value) : value;
  }

  // JSON.stringify calls `toJSON` on what is inside, but not on what a `toJSON` returned.
  const top = convert(root);
  const result = hasToJSON(top) ? copyOf(safely(() => top.toJSON())) : top;
  // An array's iterator also yields the items added while it runs.
  for (const [source, made] of unfilled) {
    for (const key of keysOf(source) ?? []) {
      safely(() => writeKey(made, key, convert(readKey(source, key))));
    }
  }
  return result;
}
