import { keysOf, readKey } from "../../../base/core/keys.js";
import { isObject, timeOf } from "../../../base/core/values.js";
import { itemsOf } from "./tracked-list.js";

/** An object of the result as it was before the change. There is one for each, so it is kept small. */
interface Snapshot {
  readonly before: readonly unknown[];
  /** The objects that hold it. Nearly always there is one. */
  readonly parent: object | undefined;
  others: object[] | undefined;
  assigned: Set<unknown> | undefined;
  isChanged: boolean;
}

/** All that an object holds, as key, value, key, value. Of a list, only the items. */
function contentsOf(value: object): unknown[] {
  if (Array.isArray(value)) return itemsOf(value).slice();
  const contents: unknown[] = [];
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  if (!isPlain && timeOf(value) !== undefined) return ["time", timeOf(value)];
  if (value instanceof Map || value instanceof Set || value instanceof Uint8Array) {
    for (const entry of value.entries()) contents.push(...entry);
  } else for (const key of keysOf(value) ?? []) contents.push(key, readKey(value, key));
  // A list that has grown holds spare room, which its copy does not.
  return contents.slice();
}

function byKey(value: object, contents: readonly unknown[]): Map<unknown, unknown> {
  if (Array.isArray(value)) return new Map(contents.map((item, at) => [`${at}`, item]));
  const entries = new Map<unknown, unknown>();
  for (let at = 0; at < contents.length; at += 2) entries.set(contents[at], contents[at + 1]);
  return entries;
}

export const entriesOf = (value: object): Map<unknown, unknown> => byKey(value, contentsOf(value));

/** What a caller did to a result. Nothing in it recurses. */
export class Changes {
  private readonly snapshots = new Map<unknown, Snapshot>();

  /** Notes each object under a root as it is now. */
  record(root: unknown): void {
    const pending = isObject(root) ? [root, undefined] : [];
    while (pending.length) {
      const [parent, value] = [pending.pop(), pending.pop() as object];
      const known = this.snapshots.get(value);
      if (known && parent) (known.others ??= []).push(parent);
      if (known) continue;
      const before = contentsOf(value);
      this.snapshots.set(value, {
        before,
        parent,
        others: undefined,
        assigned: undefined,
        isChanged: false,
      });
      for (const item of before) if (isObject(item)) pending.push(item, value);
    }
  }

  /** Records an assignment, which counts even if it gives the value that was there. */
  assign(holder: object, key: unknown): void {
    const snapshot = this.snapshots.get(holder);
    if (snapshot) (snapshot.assigned ??= new Set()).add(key);
    this.touch(holder);
  }

  /** Says that an object has changed, and so has all that holds it. */
  touch(value: object): void {
    const pending: unknown[] = [value];
    for (const next of pending) {
      const snapshot = this.snapshots.get(next);
      if (!snapshot || snapshot.isChanged) continue;
      snapshot.isChanged = true;
      for (const parent of [snapshot.parent, ...(snapshot.others ?? [])]) pending.push(parent);
    }
  }

  /** Finds the changes that nothing announced, in one object or in all. */
  compare(values: Iterable<unknown> = this.snapshots.keys()): void {
    for (const value of values) {
      const [before = [], after] = [this.snapshots.get(value)?.before, contentsOf(value as object)];
      const differs =
        after.length !== before.length ||
        after.findIndex((item, at) => !Object.is(item, before[at])) >= 0;
      if (differs) this.touch(value as object);
    }
  }

  has(value: unknown): boolean {
    return this.snapshots.has(value);
  }

  isChanged(value: unknown): boolean {
    return !!this.snapshots.get(value)?.isChanged;
  }

  before(value: object): ReadonlyMap<unknown, unknown> {
    return byKey(value, this.snapshots.get(value)?.before ?? []);
  }

  itemsBefore(list: readonly unknown[]): readonly unknown[] {
    return this.snapshots.get(list)?.before ?? [];
  }

  isAssigned(holder: object, key: unknown): boolean {
    return !!this.snapshots.get(holder)?.assigned?.has(key);
  }

  /** Whether a place holds just what it did. */
  isIntact(before: unknown, after: unknown): boolean {
    return Object.is(before, after) && !this.isChanged(after);
  }
}
