import { keysOf, lengthOf, readKey, UNREADABLE } from "./keys.js";
import { quote, shorten } from "./text.js";
import { isDictionary, nameOf, timeOf } from "./values.js";

const WIDTH = 60;
const ITEMS = 4;

/** A short, printable sketch of any value, such as `{"id":7,"tags":[…]}`. */
export function preview(value: unknown, nested = false): string {
  switch (typeof value) {
    case "string":
      return quote(shorten(value, WIDTH));
    case "number":
    case "boolean":
      return `${value}`;
    case "bigint":
      return shorten(`${value}`, WIDTH);
  }
  if (value === null) return "null";
  if (value === UNREADABLE) return "unreadable";
  const length = lengthOf(value);
  if (length < 0 && !isDictionary(value)) {
    const time = timeOf(value);
    return time === undefined ? nameOf(value) : `Date(${new Date(time).toJSON() ?? NaN})`;
  }
  const keys = length < 0 ? (keysOf(value as object) ?? []) : undefined;
  const size = keys?.length ?? length;
  let text = "";
  let index = 0;
  for (; !nested && index < size && index < ITEMS && text.length < WIDTH; index++) {
    const key = keys?.[index] ?? index;
    const item = preview(readKey(value as object, key), true);
    text += (index ? "," : "") + (keys ? `${preview(key)}:${item}` : item);
  }
  if (index < size) text += index ? ",…" : "…";
  return keys ? `{${text}}` : `[${text}]`;
}
