import { readKey } from "../../base/core/keys.js";
import { isObject, tagOf, timeOf } from "../../base/core/values.js";

function itemsIn(value: object): unknown[] | undefined {
  const time = timeOf(value);
  if (time !== undefined) return [time];
  const isIterable =
    Array.isArray(value) ||
    value instanceof Set ||
    value instanceof Map ||
    value instanceof Uint8Array;
  return isIterable ? [...(value as Iterable<unknown>)] : undefined;
}

/** Whether two values hold the same data. A key with undefined in it counts as absent. */
export function isSame(first: unknown, second: unknown): boolean {
  if (first === second || Object.is(first, second)) return true;
  if (!isObject(first) || !isObject(second) || tagOf(first) !== tagOf(second)) return false;
  const [items, others] = [itemsIn(first), itemsIn(second)];
  if (items && others) {
    return (
      items.length === others.length && items.every((item, index) => isSame(item, others[index]))
    );
  }
  const keys = new Set([...Object.keys(first), ...Object.keys(second)]);
  return [...keys].every((key) => isSame(readKey(first, key), readKey(second, key)));
}
