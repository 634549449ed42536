// A fork's issues, or its notes, join its parent's as one batch, uncopied. So a level of nesting costs the same
// however many issues lie beneath it, and they are spread out once, when the run ends.
import type { IssueAction } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";

/** Something that is said of a place in the input: an issue or a note. */
export interface Remark {
  readonly code: string;
  path: Key[];
  message?: string;
  action?: IssueAction;
}

/** The remarks of a finished fork, under one path. */
export interface Batch<T> {
  path: Key[];
  /** What was done about them all, where that overrules what each says. */
  action: IssueAction | undefined;
  readonly items: readonly Item<T>[];
  readonly last: T;
  /** How many more there were than `items` holds. */
  readonly unlisted: number;
  /** How many there were in all. */
  readonly size: number;
  /** Whether they come from several readings of one value, which may each find the same fault. */
  readonly mayRepeat: boolean;
}

export type Item<T> = T | Batch<T>;

const isBatch = <T extends Remark>(item: Item<T>): item is Batch<T> => Object.hasOwn(item, "items");

export const sizeOf = (item: Item<Remark>): number => (isBatch(item) ? item.size : 1);

/** What has been said of one place in the input, and of those within it. */
interface Ledger {
  readonly within: Map<Key, Ledger>;
  readonly said: Set<unknown>;
}

const newLedger = (): Ledger => ({ within: new Map(), said: new Set() });

function ledgerAt(start: Ledger, path: readonly Key[]): Ledger {
  let place = start;
  for (const key of path) {
    const next = place.within.get(key) ?? newLedger();
    place.within.set(key, next);
    place = next;
  }
  return place;
}

/**
 * The first `limit` remarks with their whole paths, and a count of the rest. A batch that lies
 * `depth` keys down is not opened: its last remark stands for it, under the batch's path.
 */
export function spread<T extends Remark>(
  all: readonly Item<T>[],
  limit: number,
  depth = Infinity,
): { remarks: T[]; unlisted: number } {
  const remarks: T[] = [];
  const keys: Key[] = [];
  let unlisted = 0;

  function visit(item: Item<T>, action: IssueAction | undefined, outer: Ledger | undefined): void {
    const place = outer && ledgerAt(outer, item.path);
    const content = isBatch(item) ? item.items : (item.message ?? item.code);
    if (place?.said.has(content)) return;
    place?.said.add(content);

    if (remarks.length >= limit) unlisted += sizeOf(item);
    else if (isBatch(item)) open(item, action ?? item.action, place);
    else remarks.push({ ...item, path: keys.concat(item.path), action: action ?? item.action });
  }

  function open(batch: Batch<T>, action: IssueAction | undefined, place: Ledger | undefined): void {
    for (const key of batch.path) keys.push(key);
    if (keys.length >= depth) visit({ ...batch.last, path: [] }, action, undefined);
    else {
      const within = place ?? (batch.mayRepeat ? newLedger() : undefined);
      for (const item of batch.items) visit(item, action, within);
    }
    unlisted += batch.unlisted;
    keys.length -= batch.path.length;
  }

  for (const item of all) visit(item, undefined, undefined);
  return { remarks, unlisted };
}

/** A batch of one or more items. */
export function createBatch<T extends Remark>(
  items: readonly Item<T>[],
  unlisted: number,
  mayRepeat: boolean,
): Batch<T> {
  const size = items.reduce((sum, item) => sum + sizeOf(item), unlisted);
  const end = items.at(-1) as Item<T>;
  const last = isBatch(end) ? end.last : end;
  return { path: [], action: undefined, items, last, unlisted, size, mayRepeat };
}
