import { keysOf, readKey, safely, writeKey } from "../../../base/core/keys.js";
import { hasNamedKeys, isList, isPlain, tagOf, timeOf } from "../../../base/core/values.js";
import { FAIL } from "../../engine/run/fail.js";

/** The collections that kinds give, each with the way to make one from a list of its members. */
const COLLECTIONS = /* @__PURE__ */ new Map<unknown, (members: never[]) => unknown>([
  ["Set", (members) => new Set(members)],
  ["Map", (members) => new Map(members)],
  ["Uint8Array", (members) => Uint8Array.from(members)],
]);

/** One value that is both, or `FAIL` where they disagree. */
function merge(first: unknown, second: unknown): unknown {
  if (first === FAIL || second === FAIL) return FAIL;
  if (Object.is(first, second)) return first;
  if (timeOf(first) !== undefined && timeOf(first) === timeOf(second)) return first;
  if (isList(first) && isList(second) && first.length === second.length) {
    const items = first.map((item, index) => merge(item, second[index]));
    return items.includes(FAIL) ? FAIL : items;
  }
  const collect = COLLECTIONS.get(tagOf(first));
  if (collect && tagOf(first) === tagOf(second)) {
    const members = merge([...(first as Iterable<unknown>)], [...(second as Iterable<unknown>)]);
    return members === FAIL ? FAIL : collect(members as never[]);
  }
  if (!hasNamedKeys(first) || !hasNamedKeys(second)) return FAIL;
  // An instance cannot be rebuilt, so it serves if it already holds what the other side read.
  const [instance, other] = isPlain(first) ? [second, first] : [first, second];
  if (!isPlain(instance)) {
    const agrees = Object.keys(other).every(
      (key) => merge(readKey(instance, key), other[key]) !== FAIL,
    );
    return agrees ? instance : FAIL;
  }
  const result = { ...first };
  for (const key of keysOf(second) ?? []) {
    const item = readKey(second, key);
    const both = Object.hasOwn(first, key) ? merge(first[key], item) : item;
    if (both === FAIL) return FAIL;
    writeKey(result, key, both);
  }
  return result;
}

// Values that `unknown` passed on may hold cycles and getters that throw.
export const mergeAll = (values: unknown[]): unknown =>
  (safely(() => [values.reduce(merge)]) ?? [FAIL])[0];
