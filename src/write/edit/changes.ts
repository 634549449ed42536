import { keysOf, readKey } from "../../core/keys.js";
import { isObject, timeOf } from "../../core/values.js";

/** An object of the result as it was before the change. */
interface Snapshot {
  readonly before: Map<unknown, unknown>;
  readonly assigned: Set<unknown>;
  readonly parents: object[];
  isChanged: boolean;
}

/** All that an object holds, by key. */
export function entriesOf(value: object): Map<unknown, unknown> {
  const time = timeOf(value);
  if (time !== undefined) return new Map([["time", time]]);
  if (value instanceof Map || value instanceof Set || value instanceof Uint8Array) {
    return new Map<unknown, unknown>(value.entries());
  }
  const entries = new Map<unknown, unknown>(
    (keysOf(value) ?? []).map((key) => [key, readKey(value, key)]),
  );
  return Array.isArray(value) ? entries.set("length", value.length) : entries;
}

const differ = (before: Map<unknown, unknown>, after: Map<unknown, unknown>): boolean =>
  before.size !== after.size ||
  [...before].some(([key, item]) => !after.has(key) || !Object.is(item, after.get(key)));

/** What a caller did to a result. Nothing in it recurses. */
export class Changes {
  private readonly snapshots = new Map<unknown, Snapshot>();

  /** Notes each object under some roots as it is now. */
  record(roots: Iterable<object>): void {
    const pending: [object, object | undefined][] = [...roots].map((root) => [root, undefined]);
    // An array's iterator also yields the items added while it runs.
    for (const [value, parent] of pending) {
      if (!this.snapshots.has(value)) {
        const before = entriesOf(value);
        this.snapshots.set(value, { before, assigned: new Set(), parents: [], isChanged: false });
        for (const item of before.values()) if (isObject(item)) pending.push([item, value]);
      }
      if (parent) this.snapshots.get(value)?.parents.push(parent);
    }
  }

  /** Makes an assignment to a key count even if it gives the value that is there. */
  watchKey(holder: object, key: string): void {
    const property = Object.getOwnPropertyDescriptor(holder, key);
    if (!property?.configurable || !property.writable) return;
    let held: unknown = property.value;
    Object.defineProperty(holder, key, {
      get: () => held,
      set: (value) => {
        held = value;
        this.assign(holder, key);
      },
    });
  }

  assign(holder: object, key: unknown): void {
    this.snapshots.get(holder)?.assigned.add(key);
    this.touch(holder);
  }

  /** Says that an object has changed, and so has all that holds it. */
  touch(value: object): void {
    const pending = [value];
    for (const next of pending) {
      const snapshot = this.snapshots.get(next);
      if (!snapshot || snapshot.isChanged) continue;
      snapshot.isChanged = true;
      for (const parent of snapshot.parents) pending.push(parent);
    }
  }

  /** Finds the changes that nothing announced. */
  compare(): void {
    for (const [value, { before }] of this.snapshots) {
      if (differ(before, entriesOf(value as object))) this.touch(value as object);
    }
  }

  /** Every object that was recorded. */
  objects(): object[] {
    return [...this.snapshots.keys()] as object[];
  }

  has(value: unknown): boolean {
    return this.snapshots.has(value);
  }

  isChanged(value: unknown): boolean {
    return !!this.snapshots.get(value)?.isChanged;
  }

  before(value: object): ReadonlyMap<unknown, unknown> {
    return this.snapshots.get(value)?.before ?? new Map();
  }

  isAssigned(holder: object, key: unknown): boolean {
    const snapshot = this.snapshots.get(holder);
    // A key that is new was assigned, even if it was given undefined.
    const isNew =
      typeof key === "string" && !snapshot?.before.has(key) && Object.hasOwn(holder, key);
    return isNew || !!snapshot?.assigned.has(key);
  }

  /** Whether a place holds just what it did. */
  isIntact(before: unknown, after: unknown): boolean {
    return Object.is(before, after) && !this.isChanged(after);
  }
}
