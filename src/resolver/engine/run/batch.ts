// A fork's issues join its parent's as one batch, uncopied. So a level of nesting costs the same
// however many issues lie beneath it, and they are spread out once, when the run ends.
import type { IssueAction } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import type { Draft } from "../../../base/issues/draft.js";

/** The issues of a finished fork, under one path. */
export interface Batch {
  path: Key[];
  /** What was done about them all, where that overrules what each says. */
  action: IssueAction | undefined;
  readonly items: readonly Item[];
  readonly last: Draft;
  /** How many more there were than `items` holds. */
  readonly unlisted: number;
  /** How many there were in all. */
  readonly size: number;
  /** Whether they come from several readings of one value, which may each find the same fault. */
  readonly mayRepeat: boolean;
}

export type Item = Draft | Batch;

const isBatch = (item: Item): item is Batch => Object.hasOwn(item, "items");

export const sizeOf = (item: Item): number => (isBatch(item) ? item.size : 1);

/** A place in the input, with what has been said of it. */
interface Place {
  readonly within: Map<Key, Place>;
  readonly said: Set<unknown>;
}

const newPlace = (): Place => ({ within: new Map(), said: new Set() });

function placeAt(start: Place, path: readonly Key[]): Place {
  let place = start;
  for (const key of path) {
    const next = place.within.get(key) ?? newPlace();
    place.within.set(key, next);
    place = next;
  }
  return place;
}

/**
 * The first `limit` issues with their whole paths, and a count of the rest. A batch that lies
 * `depth` keys down is not opened: its last issue stands for it, under the batch's path.
 */
export function spread(
  all: readonly Item[],
  limit: number,
  depth = Infinity,
): { drafts: Draft[]; unlisted: number } {
  const drafts: Draft[] = [];
  const keys: Key[] = [];
  let unlisted = 0;

  function visit(item: Item, action: IssueAction | undefined, outer: Place | undefined): void {
    const place = outer && placeAt(outer, item.path);
    const content = isBatch(item) ? item.items : item.message;
    if (place?.said.has(content)) return;
    place?.said.add(content);

    if (drafts.length >= limit) unlisted += sizeOf(item);
    else if (isBatch(item)) open(item, action ?? item.action, place);
    else drafts.push({ ...item, path: keys.concat(item.path), action: action ?? item.action });
  }

  function open(batch: Batch, action: IssueAction | undefined, place: Place | undefined): void {
    for (const key of batch.path) keys.push(key);
    if (keys.length >= depth) visit({ ...batch.last, path: [] }, action, undefined);
    else {
      const within = place ?? (batch.mayRepeat ? newPlace() : undefined);
      for (const item of batch.items) visit(item, action, within);
    }
    unlisted += batch.unlisted;
    keys.length -= batch.path.length;
  }

  for (const item of all) visit(item, undefined, undefined);
  return { drafts, unlisted };
}

/** A batch of one or more items. */
export function createBatch(items: readonly Item[], unlisted: number, mayRepeat: boolean): Batch {
  const size = items.reduce((sum, item) => sum + sizeOf(item), unlisted);
  const end = items.at(-1) as Item;
  const last = isBatch(end) ? end.last : end;
  return { path: [], action: undefined, items, last, unlisted, size, mayRepeat };
}
