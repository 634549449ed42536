import { keysOf, lengthOf, readKey, UNREADABLE } from "./keys.js";
import { quote, shorten } from "./text.js";
import { isDictionary, nameOf, timeOf } from "./values.js";

const WIDTH = 60;
const ITEMS = 4;

/** The first few items of an array, or of a dictionary with these keys. A nested one shows none. */
function previewItems(holder: object, size: number, nested: boolean, keys?: string[]): string {
  let text = "";
  for (let index = 0; index < size; index++) {
    const comma = index ? "," : "";
    if (nested || index === ITEMS || text.length >= WIDTH) return text + comma + "…";
    const key = keys?.[index] ?? index;
    const item = preview(readKey(holder, key), true);
    text += comma + (keys ? `${preview(key)}:${item}` : item);
  }
  return text;
}

/** A short, printable outline of any value, such as `{"id":7,"tags":[…]}`. */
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
  if (length >= 0) return `[${previewItems(value as object, length, nested)}]`;
  if (isDictionary(value)) {
    const keys = keysOf(value) ?? [];
    return `{${previewItems(value, keys.length, nested, keys)}}`;
  }
  const time = timeOf(value);
  return time === undefined ? nameOf(value) : `Date(${new Date(time).toJSON() ?? NaN})`;
}
