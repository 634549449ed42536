import type { Dictionary } from "../core/keys.js";
import { viewOf } from "../core/view.js";

/**
 * `JSON.stringify` that writes a `bigint` as bare digits, so that what `parseJSON` read goes back
 * unchanged. A wrapper is written as its value, a `Set` as an array, a `Map` as an array of pairs,
 * and `undefined` alone as `null`. It throws on a cycle, as `JSON.stringify` does.
 */
export function stringifyJSON(value: unknown, indent?: number | string): string {
  // Each bigint travels as a string behind a random mark, which the data cannot know.
  let mark = "";
  function replace(this: Dictionary, key: string, item: unknown): unknown {
    // The holder has the value as it was before any `toJSON`.
    const held = this[key];
    const view = viewOf(held);
    const isRaw = view && typeof (view.value as Dictionary | null)?.toJSON !== "function";
    const own = typeof held === "bigint" ? held : isRaw ? view.value : item;
    if (own instanceof Set || own instanceof Map) return [...own];
    if (typeof own !== "bigint") return own;
    mark ||=
      [Math.random(), Math.random()].map((part) => part.toString(36).slice(2)).join("") + ":";
    return mark + own;
  }
  const text = (JSON.stringify(value, replace, indent) as string | undefined) ?? "null";
  return mark ? text.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1") : text;
}
