// The forms, other than an array, that a list comes in.
import { isFault } from "../core/issue.js";
import { indexIn, keysOf } from "../core/keys.js";
import { isDictionary } from "../core/values.js";
import type { Dialect } from "./dialect.js";

/** The keys of a dictionary that has only indexes for keys, as PHP writes an array with gaps. */
export function indexKeys(value: unknown): string[] | undefined {
  const keys = isDictionary(value) && !isFault(value) && keysOf(value);
  if (!keys) return undefined;
  // An object lists all but the largest indexes in order.
  let isInOrder = true;
  let last = -1;
  for (const key of keys) {
    const index = indexIn(key);
    if (index < 0) return undefined;
    isInOrder &&= last < index;
    last = index;
  }
  return isInOrder ? keys : keys.sort((a, b) => +a - +b);
}

export const split = (text: string, delimiter: string): string[] =>
  text.trim() ? text.split(delimiter).map((part) => part.trim()) : [];

/** Whether text has a mark between digits that could part a list. A declared fraction settles it. */
export function mayBeSeveral(text: string, dialect?: Dialect): boolean {
  const [, fraction = "", more] = dialect?.decimal ? text.trim().split(dialect.decimal) : [];
  const hasFraction = /^\d+$/.test(fraction) && more === undefined;
  return !hasFraction && /\d[,\s]\d/.test(text);
}
