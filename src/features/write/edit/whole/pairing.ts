// Which old item of a list each new one is.
import { isSame } from "../../same.js";
import type { Backing } from "./hidden.js";

export interface OldItem extends Backing {
  /** Equal items have the same. */
  readonly content: number;
  /** False for a single value, which any change overwrites whole. */
  readonly hasParts: boolean;
}

/** For each new item, the position of its old one, if it has any. */
export type Pairs = (number | undefined)[];

const CURE = "passthrough() leaves no key hidden, or make the change in a function";
const LEFT_OVER = `cannot tell which items were changed and which are new, and the old ones hide data; ${CURE}`;
const EQUALS = `cannot tell which of two equal items is gone, and they hide different data; ${CURE}`;

function positionsOf(contents: readonly number[]): Map<number, number[]> {
  const positions = new Map<number, number[]>();
  contents.forEach((content, at) => {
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

/** The pairs, or why they are in doubt. `contents` are those of the new items. */
export function pairItems(items: readonly OldItem[], contents: readonly number[]): Pairs | string {
  const changed = contents.filter((content, at) => content !== items[at]?.content);
  if (items.length === contents.length && changed.length < 2) return [...contents.keys()];

  const itemAt = (at: number): OldItem => items[at] as OldItem;
  const pairs: Pairs = contents.map(() => undefined);
  const oldPositions = positionsOf(items.map(({ content }) => content));
  for (const [content, news] of positionsOf(contents)) {
    const olds = oldPositions.get(content) ?? [];
    const equals = news.length < olds.length ? olds.map(itemAt) : [];
    const differ = equals.some(({ input }) => !isSame(input, equals[0]?.input));
    if (differ && equals.some(({ hides }) => hides)) return EQUALS;
    match(olds, news, pairs);
  }

  const taken = new Set(pairs);
  const olds = [...items.keys()].filter((at) => !taken.has(at));
  const news = [...pairs.keys()].filter((at) => pairs[at] === undefined);
  const isLone = olds.length === 1 && news.length === 1 && olds[0] === news[0];
  const matters = olds.map(itemAt).some(({ hides, hasParts }) => hides && hasParts);
  if (news.length && !isLone && matters) return LEFT_OVER;
  // Where nothing is hidden, a pairing only decides whose spellings an item keeps.
  match(olds, news, pairs);
  return pairs;
}
