// A callback's result has no origin. What changed in it is found by comparing two calls of its
// inverse, and is then done to the value that the callback was given, which has one.
import { readKey, writeKey } from "../../../base/core/keys.js";
import { isDictionary, isList, isObject } from "../../../base/core/values.js";
import { isSame } from "../same.js";
import type { Writer } from "../writer.js";
import type { Session } from "./session.js";

const HIDES_ITEMS =
  "the map leaves items out, which this would delete; filter outside the resolver";

const isSameList = (first: unknown[], second: unknown[]): boolean =>
  first.length === second.length && first.every((item, at) => item === second[at]);

/** `target` in the order of `before`, if the callback has sorted it. */
function inOrderOf(before: unknown[], target: unknown[]): unknown[] {
  const left = new Set(target.keys());
  const sorted: unknown[] = [];
  for (const [position, item] of before.entries()) {
    const fits = (at: number): boolean => isSame(target[at], item);
    const at = left.has(position) && fits(position) ? position : [...left].find(fits);
    if (at === undefined) return target;
    left.delete(at);
    sorted.push(target[at]);
  }
  return sorted;
}

/** An item that is as it was keeps its place in the input; any other is new. */
function followItems(target: unknown[], before: unknown[], after: unknown[]): unknown[] {
  const unused = new Set(before.keys());
  const [own, sorted] = [new Set(target.filter(isObject)), inOrderOf(before, target)];
  return after.map((item, position) => {
    if (own.has(item as object)) return item;
    const candidates =
      unused.has(position) && isSame(before[position], item)
        ? [position]
        : [...unused].filter((at) => isSame(before[at], item));
    const [at, rival] = candidates;
    if (at === undefined || rival !== undefined) return item;
    unused.delete(at);
    return sorted[at];
  });
}

/** `target` with what differs between `before` and `after`. An object is changed in place. */
export function carryOver(
  target: unknown,
  before: unknown,
  after: unknown,
  session: Session,
  writer: Writer,
): unknown {
  const { changes } = session;
  const wasRead = session.origins.find(after, ({ kind }) => kind.name !== "map");
  if (wasRead && after !== before) return after;
  if (isSame(before, after)) return target;
  if (isList(target) && isList(before) && isList(after)) {
    session.distrust(target);
    if (target.length <= before.length) {
      return target.length < before.length ? after : followItems(target, before, after);
    }
    // The callback left items out. The others can only be changed where they stand.
    const shown = new Set(after);
    const isInPlace =
      after.length === before.length &&
      isSameList(
        target.filter((item) => isObject(item) && shown.has(item)),
        after,
      );
    if (!isInPlace) writer.report("ambiguous", HIDES_ITEMS, after);
    return target;
  }
  if (
    !changes.has(target) ||
    !isDictionary(target) ||
    !isDictionary(before) ||
    !isDictionary(after)
  ) {
    return after;
  }

  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const item = carryOver(
      readKey(target, key),
      readKey(before, key),
      readKey(after, key),
      session,
      writer,
    );
    if (Object.is(item, readKey(target, key))) continue;
    if (item === undefined) Reflect.deleteProperty(target, key);
    else writeKey(target, key, item);
  }
  changes.touch(target);
  return target;
}
