// Which old item of a list each new one is.
import { isSame } from "../../same.js";
import type { Backing } from "./hidden.js";

export interface NewItem {
  /** Equal items have the same. */
  readonly content: number;
  /** Its keys, each with the content under it. */
  readonly fields: () => string[];
}

export interface OldItem extends NewItem, Backing {
  /** False for a single value, which any change overwrites whole. */
  readonly hasParts: boolean;
}

/** For each new item, the position of its old one, if it has any. */
export type Pairs = (number | undefined)[];

const CURE =
  "passthrough() leaves no key hidden, if each nested object has it too; or else change it in a function";
const LEFT_OVER = `cannot tell which items were changed and which are new, and the old ones hide keys or bad values; ${CURE}`;
const EQUALS = `cannot tell which of two equal items is gone, and they hide different keys or bad values; ${CURE}`;
export const MOVED = `cannot tell whether a record that hides keys or bad values has been moved here; ${CURE}`;

/** A field that more items than this have in common says little about any of them. */
const COMMON = 32;

function positionsOf(items: readonly NewItem[]): Map<number, number[]> {
  const positions = new Map<number, number[]>();
  items.forEach(({ content }, at) => {
    if (!positions.get(content)?.push(at)) positions.set(content, [at]);
  });
  return positions;
}

/**
 * Pairs some old positions with some new ones in order. If their numbers differ, those that are the
 * same go first.
 */
function match(olds: readonly number[], news: readonly number[], pairs: Pairs): void {
  const [isOld, isNew] = [new Set(olds), new Set(olds.length === news.length ? [] : news)];
  const waiting = olds.filter((at) => !isNew.has(at)).reverse();
  for (const at of news) pairs[at] = isNew.has(at) && isOld.has(at) ? at : waiting.pop();
}

/** Pairs the items that have no partner yet and have fields in common, the most alike first. */
function matchAlike(olds: readonly OldItem[], news: readonly NewItem[], pairs: Pairs): void {
  const taken = new Set(pairs);
  const owners = new Map<string, number[]>();
  olds.forEach(({ fields }, at) => {
    for (const field of taken.has(at) ? [] : fields()) {
      if (!owners.get(field)?.push(at)) owners.set(field, [at]);
    }
  });
  const likenesses = news.flatMap(({ fields }, at) => {
    // The same position counts for half a field, which settles a tie.
    const shared = new Map<number, number>();
    for (const field of pairs[at] === undefined ? fields() : []) {
      const some = owners.get(field) ?? [];
      for (const old of some.length > COMMON ? [] : some) {
        shared.set(old, (shared.get(old) ?? (old === at ? 0.5 : 0)) + 1);
      }
    }
    return Array.from(shared, ([old, score]) => ({ at, old, score }));
  });
  for (const { at, old } of likenesses.sort((a, b) => b.score - a.score)) {
    if (pairs[at] !== undefined || taken.has(old)) continue;
    pairs[at] = old;
    taken.add(old);
  }
}

/** The positions of the old items, and of the new ones, that have no partner. */
function leftOver(olds: readonly OldItem[], pairs: Pairs): [olds: number[], news: number[]] {
  const taken = new Set(pairs);
  return [
    [...olds.keys()].filter((at) => !taken.has(at)),
    [...pairs.keys()].filter((at) => pairs[at] === undefined),
  ];
}

/** The pairs, or why they are in doubt. */
export function pairItems(olds: readonly OldItem[], news: readonly NewItem[]): Pairs | string {
  const changed = news.filter(({ content }, at) => content !== olds[at]?.content);
  if (olds.length === news.length && changed.length < 2) return [...news.keys()];

  const oldAt = (at: number): OldItem => olds[at] as OldItem;
  const pairs: Pairs = news.map(() => undefined);
  const oldPositions = positionsOf(olds);
  for (const [content, positions] of positionsOf(news)) {
    const equals = oldPositions.get(content) ?? [];
    const rivals = positions.length < equals.length ? equals.map(oldAt) : [];
    const differ = rivals.some(({ input }) => !isSame(input, rivals[0]?.input));
    if (differ && rivals.some(({ hides }) => hides)) return EQUALS;
    match(equals, positions, pairs);
  }

  const [gone, come] = leftOver(olds, pairs);
  const isLone = gone.length === 1 && come.length === 1 && gone[0] === come[0];
  const matters = gone.map(oldAt).some(({ hides, hasParts }) => hides && hasParts);
  if (come.length && !isLone && matters) return LEFT_OVER;
  // Where nothing is hidden, a pairing only decides whose spellings an item keeps.
  matchAlike(olds, news, pairs);
  match(...leftOver(olds, pairs), pairs);
  return pairs;
}
