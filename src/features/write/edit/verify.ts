// The last word on an edit: its outcome is resolved again.
import type { Issue } from "../../../base/core/issue.js";
import { isIndex, type Key, lengthOf, readKey } from "../../../base/core/keys.js";
import { isDictionary, isList } from "../../../base/core/values.js";
import { isSame } from "../same.js";
import type { Changes } from "./changes.js";

export const LOST = "this change would not be read back as it was made";

type Likeness = (issue: Issue) => string;

/** The same fault at the same place, apart from the positions that moving an item changes. */
const inPlace: Likeness = ({ path, code, message }) =>
  JSON.stringify([path.filter((key) => typeof key === "string" && !isIndex(key)), code, message]);

/** The same bad value, or the same missing key, in something that was moved elsewhere. */
const moved: Likeness = ({ path, code, message, received }) =>
  JSON.stringify([received ?? path.at(-1), code, message]);

/** Two lists of issues, without those that pair off. */
function unpaired(
  before: readonly Issue[],
  after: readonly Issue[],
  likeness: Likeness,
): [before: Issue[], after: Issue[]] {
  const waiting = new Map<string, Issue[]>();
  for (const issue of before) {
    const key = likeness(issue);
    if (!waiting.get(key)?.push(issue)) waiting.set(key, [issue]);
  }
  const left = after.filter((issue) => !waiting.get(likeness(issue))?.pop());
  return [[...waiting.values()].flat(), left];
}

/** The issues of the outcome that the input did not have. */
export const newIssues = (before: readonly Issue[], after: readonly Issue[]): Issue[] =>
  unpaired(...unpaired(before, after, inPlace), moved)[1];

type Paths = readonly (readonly Key[])[];

/** The rest of some paths, by their first key. */
function byFirstKey(paths: Paths): Map<string, Key[][]> {
  const groups = new Map<string, Key[][]>();
  for (const [first, ...rest] of paths) {
    const group = groups.get(`${first}`) ?? [];
    group.push(rest);
    groups.set(`${first}`, group);
  }
  return groups;
}

/** The keys whose value is new or changed. An object that has only moved in its list is neither. */
function changedKeys(value: object, changes: Changes): Key[] {
  if (isList(value)) {
    const before = changes.itemsBefore(value);
    const isChanged = (item: unknown, at: number): boolean =>
      changes.has(item) ? changes.isChanged(item) : !Object.is(item, before[at]);
    return [...value.keys()].filter((at) => isChanged(value[at], at));
  }
  const before = changes.before(value) as ReadonlyMap<string, unknown>;
  return [...new Set([...before.keys(), ...Object.keys(value)])].filter(
    (key) =>
      !changes.isIntact(before.get(key), readKey(value, key)) || changes.isAssigned(value, key),
  );
}

/**
 * The first place where something that the caller changed is read back otherwise. What lies at the
 * `inexact` paths is taken on trust.
 */
export function findLostChange(
  wanted: unknown,
  found: unknown,
  changes: Changes,
  inexact: Paths,
): Key[] | undefined {
  if (inexact.some((path) => !path.length)) return undefined;
  const isRecord = isDictionary(wanted) && isDictionary(found);
  if (!changes.has(wanted) || !(isRecord || (isList(wanted) && isList(found)))) {
    const isChanged = !changes.has(wanted) || changes.isChanged(wanted);
    return isChanged && !inexact.length && !isSame(wanted, found) ? [] : undefined;
  }
  if (!changes.isChanged(wanted)) return undefined;
  if (isList(wanted) && wanted.length !== lengthOf(found)) return [];
  const inside = byFirstKey(inexact);
  for (const key of changedKeys(wanted, changes)) {
    const item = readKey(wanted, key);
    const lost = findLostChange(item, readKey(found, key), changes, inside.get(`${key}`) ?? []);
    if (lost) return [key, ...lost];
  }
  return undefined;
}
