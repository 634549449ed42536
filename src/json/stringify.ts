import type { Dictionary } from "../core/keys.js";
import { isObject } from "../core/values.js";
import { viewOf } from "../core/view.js";
import { contentsOf } from "./contents.js";

/** What to write for a value, given what `toJSON` made of it. Bigints and wrappers bypass that. */
function toWrite(held: unknown, afterToJSON: unknown): unknown {
  if (typeof held === "bigint") return held;
  const view = viewOf(held);
  if (!view) return afterToJSON;
  const hasToJSON = typeof (view.value as Dictionary | null)?.toJSON === "function";
  return hasToJSON ? afterToJSON : view.value;
}

const randomWord = (): string => Math.random().toString(36).slice("0.".length);

/**
 * `JSON.stringify` that writes a `bigint` as bare digits, so that what `parseJSON` read goes back
 * unchanged. A wrapper is written as its value, a `Set` as an array, a `Map` as an array of pairs,
 * and `undefined` alone as `null`. It throws on a cycle, as `JSON.stringify` does.
 */
export function stringifyJSON(value: unknown, indent?: number | string): string {
  // Each bigint travels as a string behind a random mark, which the data cannot know.
  let mark = "";
  function replace(this: Dictionary, key: string, afterToJSON: unknown): unknown {
    const written = toWrite(this[key], afterToJSON);
    const item = isObject(written) ? contentsOf(written) : written;
    if (typeof item !== "bigint") return item;
    mark ||= `${randomWord()}${randomWord()}:`;
    return mark + item;
  }
  const text = (JSON.stringify(value, replace, indent) as string | undefined) ?? "null";
  return mark ? text.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1") : text;
}
