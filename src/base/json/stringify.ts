import { Digits, keptDigits } from "../core/digits.js";
import type { Dictionary } from "../core/keys.js";
import { isObject } from "../core/values.js";
import { type View, viewOf } from "../core/view.js";
import { contentsOf } from "./contents.js";

/** What to write for a value, given what `toJSON` made of it. Bigints and wrappers bypass that. */
function toWrite(held: unknown, view: View | undefined, afterToJSON: unknown): unknown {
  if (typeof held === "bigint") return held;
  if (!view) return afterToJSON;
  if (typeof view.value === "bigint") return view.value;
  const hasToJSON = typeof (view.value as Dictionary | null)?.toJSON === "function";
  return hasToJSON ? afterToJSON : view.value;
}

const randomWord = (): string => Math.random().toString(36).slice("0.".length);

/**
 * `JSON.stringify` that writes a `bigint` as bare digits, and a wrapper's numbers with all of theirs,
 * so that what `parseJSON` read goes back unchanged. A wrapper is written as its value, a `Set` as
 * an array, a `Map` as an array of pairs, and `undefined` alone as `null`. It throws on a cycle, as
 * `JSON.stringify` does.
 */
export function stringifyJSON(value: unknown, indent?: number | string): string {
  // Each such number travels as a string behind a random mark, which the data cannot know.
  let mark = "";
  const bare = (digits: bigint | string): string =>
    (mark ||= `${randomWord()}${randomWord()}:`) + digits;
  /** The digits behind the containers that were reached through a wrapper. */
  const behind = new Map<unknown, Digits>();
  const kept = keptDigits();
  const originals = new Map<object, object>();

  function replace(this: Dictionary, key: string, afterToJSON: unknown): unknown {
    const view = viewOf(this[key]);
    const held = toWrite(this[key], view, afterToJSON);
    const item = isObject(held) ? contentsOf(held) : held;
    const known = view?.digits();
    const holder = originals.get(this) ?? this;
    const digits = known?.hasLost
      ? new Digits(known)
      : (behind.get(holder) ?? kept.get(holder))?.moveTo(holder, key);
    if (digits && isObject(item)) behind.set(item, digits);
    const written = typeof item === "bigint" ? item : digits?.of(item);
    if (written !== undefined) return bare(written);
    const ordered = kept.get(item as object)?.inOrder?.(item as object);
    if (!ordered) return item;
    originals.set(ordered, item as object);
    return ordered;
  }
  const text = (JSON.stringify(value, replace, indent) as string | undefined) ?? "null";
  return mark ? text.replace(new RegExp(`"${mark}([^"]+)"`, "g"), "$1") : text;
}
