// The last word on an edit: its outcome is resolved again.
import type { Issue } from "../../core/issue.js";
import { isIndex, type Key, lengthOf, readKey } from "../../core/keys.js";
import { keyFor } from "../../core/path.js";
import { isDictionary, isList } from "../../core/values.js";
import { isSame } from "../same.js";
import type { Changes } from "./changes.js";

/** An issue apart from the positions in its path, which moving an item changes. */
const kindOfIssue = ({ path, code, message }: Issue): string =>
  JSON.stringify([path.filter((key) => typeof key === "string" && !isIndex(key)), code, message]);

/** The issues of the outcome that the input did not have. */
export function newIssues(before: readonly Issue[], after: readonly Issue[]): Issue[] {
  const left = new Map<string, number>();
  for (const key of before.map(kindOfIssue)) left.set(key, (left.get(key) ?? 0) + 1);
  return after.filter((issue) => {
    const key = kindOfIssue(issue);
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

/** The first place where something that the caller changed is read back otherwise. */
export function findLostChange(
  wanted: unknown,
  found: unknown,
  changes: Changes,
): Key[] | undefined {
  const isRecord = isDictionary(wanted) && isDictionary(found);
  if (!changes.has(wanted) || !(isRecord || (isList(wanted) && isList(found)))) {
    const isChanged = !changes.has(wanted) || changes.isChanged(wanted);
    return isChanged && !isSame(wanted, found) ? [] : undefined;
  }
  if (!changes.isChanged(wanted)) return undefined;
  if (isList(wanted) && wanted.length !== lengthOf(found)) return [];
  const before = changes.before(wanted) as ReadonlyMap<string, unknown>;
  for (const key of new Set([...before.keys(), ...Object.keys(wanted)])) {
    const item = readKey(wanted, key);
    if (changes.isIntact(before.get(key), item) && !changes.isAssigned(wanted, key)) continue;
    const lost = findLostChange(item, readKey(found, key), changes);
    if (lost) return [keyFor(wanted, key), ...lost];
  }
  return undefined;
}
