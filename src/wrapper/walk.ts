// Steps into plain values, with no wrapper for each.
import { type Dictionary, isIndex, type Key, NO_ITEMS } from "../base/core/keys.js";
import { parsePath } from "../base/core/path.js";
import { remember } from "../base/core/remember.js";
import { isObject } from "../base/core/values.js";

const OBJECT = Object.prototype;

export const isPosition = (key: unknown): boolean => typeof key === "number" && key >>> 0 === key;

const hasItem = (list: unknown[], key: Key): boolean =>
  isPosition(key) && (NO_ITEMS[key as number] === undefined || Object.hasOwn(list, key));

/** What a dictionary holds under a string, or an array under a number. It may throw. */
export function childOf(holder: unknown, key: Key): unknown {
  if (typeof holder !== "object" || holder === null) return undefined;
  const mayHold = Array.isArray(holder)
    ? hasItem(holder, key)
    : typeof key === "string" && (!(key in OBJECT) || Object.hasOwn(holder, key));
  return mayHold ? (holder as Dictionary)[key] : undefined;
}

/** Text as engines hold a property's name, which they then find without comparing letters. */
const asName = (key: Key): Key =>
  typeof key === "string" && !isIndex(key) ? (Object.keys({ [key]: 0 })[0] as string) : key;

/** A path's keys, also apart as those that lead to the holder, and the last. */
export interface Route {
  readonly keys: readonly Key[];
  readonly leading: readonly Key[];
  readonly last: Key | undefined;
}

/** False if the text is no path. A program uses few paths, and each often. */
export const routeOf = /* @__PURE__ */ remember((path: string): Route | false => {
  const keys = parsePath(path)?.map(asName);
  return !!keys && { keys, leading: keys.slice(0, -1), last: keys.at(-1) };
}, 500);

/** What lies under some keys, each just as it is spelt. It may throw. */
export function descendantOf(start: unknown, keys: readonly Key[]): unknown {
  let value = start;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as Key;
    // The usual case of `childOf`, in line: engines do not put it there, and the call is dear.
    const isPlainName =
      typeof key === "string" && !(key in OBJECT) && isObject(value) && !Array.isArray(value);
    value = isPlainName ? (value as Dictionary)[key] : childOf(value, key);
  }
  return value;
}
