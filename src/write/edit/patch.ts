// A callback's result has no origin. What changed in it is found by comparing two calls of its
// inverse, and is then done to the value that the callback was given, which has one.
import { readKey, writeKey } from "../../core/keys.js";
import { isDictionary, isList } from "../../core/values.js";
import { isSame } from "../same.js";
import type { Session } from "./session.js";

/** An item that is as it was keeps its place in the input; any other is new. */
function patchItems(target: unknown[], before: unknown[], after: unknown[]): unknown[] {
  const unused = new Set(before.keys());
  return after.map((item, position) => {
    const candidates =
      unused.has(position) && isSame(before[position], item)
        ? [position]
        : [...unused].filter((at) => isSame(before[at], item));
    const [at, rival] = candidates;
    if (at === undefined || rival !== undefined) return item;
    unused.delete(at);
    return target[at];
  });
}

/** `target` with what differs between `before` and `after`. An object is changed in place. */
export function patch(target: unknown, before: unknown, after: unknown, session: Session): unknown {
  const { changes } = session;
  if (session.origins.all.has(after as object) && after !== before) return after;
  if (isSame(before, after)) return target;
  if (isList(target) && isList(before) && isList(after) && target.length === before.length) {
    return patchItems(target, before, after);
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
    const item = patch(readKey(target, key), readKey(before, key), readKey(after, key), session);
    if (Object.is(item, readKey(target, key))) continue;
    if (item === undefined) Reflect.deleteProperty(target, key);
    else writeKey(target, key, item);
  }
  changes.touch(target);
  return target;
}
