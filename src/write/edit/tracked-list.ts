// A number or a string has no identity, so a list that holds any says itself where each one went.
import { isIndex } from "../../core/keys.js";

/** What stands at one position of a list. */
export interface Slot {
  /** Where it stood when the list was read; undefined for a new item. */
  readonly origin: number | undefined;
  readonly isAssigned: boolean;
}

export interface TrackedList {
  /** What the caller is given in the list's place. */
  readonly proxy: unknown[];
  readonly slots: (Slot | undefined)[];
  /** Whether its items were read out, as by a spread, and so may turn up in another list. */
  isCopied: boolean;
}

export interface ListListener {
  /** Told of any assignment or move, even one that leaves the same items. */
  onChange(proxy: unknown[]): void;
  /** Told of a list that was made from this one, as by `filter`. */
  onDerived(derived: TrackedList): void;
}

type Compare = (first: unknown, second: unknown) => number;
type Entry = { readonly item: unknown; readonly slot: Slot | undefined };

/** `Array.prototype.sort`'s own order: by text, with undefined last. */
function inOrder(first: unknown, second: unknown, compare: Compare | undefined): number {
  if (first === undefined || second === undefined) {
    return Number(first === undefined) - Number(second === undefined);
  }
  if (compare) return compare(first, second);
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- as `sort` does
  const [one, other] = [String(first), String(second)];
  return Number(one > other) - Number(one < other);
}

const added = (item: unknown): Entry => ({ item, slot: undefined });
const itemOf = (entry: Entry | undefined): unknown => entry?.item;

/** The methods that move items, each done to the items and their slots together. */
const MOVES = new Map<unknown, (entries: Entry[], given: unknown[], proxy: unknown[]) => unknown>([
  ["shift", (entries) => itemOf(entries.shift())],
  ["unshift", (entries, items) => entries.unshift(...items.map(added))],
  [
    "splice",
    (entries, given) => {
      const range = given.slice(0, 2) as [number, number];
      return entries.splice(...range, ...given.slice(2).map(added)).map(itemOf);
    },
  ],
  ["reverse", (entries, _, proxy) => entries.reverse() && proxy],
  [
    "sort",
    (entries, [compare], proxy) =>
      entries.sort((a, b) => inOrder(a.item, b.item, compare as Compare | undefined)) && proxy,
  ],
]);

type Test = (item: unknown, index: number, list: unknown[]) => unknown;

/** The method that does in place what another does to a copy. */
const IN_PLACE = new Map<unknown, string>([
  ["toSorted", "sort"],
  ["toReversed", "reverse"],
  ["toSpliced", "splice"],
]);

/** The methods that give some of a list's items, or more, as a new list. */
const DERIVATIONS = new Map<
  unknown,
  (entries: Entry[], given: unknown[], proxy: unknown[]) => Entry[]
>([
  [
    "filter",
    (entries, [test, self], proxy) =>
      entries.filter(({ item }, at) => (test as Test).call(self, item, at, proxy)),
  ],
  ["slice", (entries, range) => entries.slice(...(range as number[]))],
  ["concat", (entries, more) => [...entries, ...more.flat().map(added)]],
]);

/** The ways to read a list's items out that cannot be followed. */
const COPYING = new Set<unknown>([
  Symbol.iterator,
  "values",
  "map",
  "flat",
  "flatMap",
  "with",
  "reduce",
  "forEach",
]);

export function trackList(
  list: unknown[],
  listener: ListListener,
  slots: (Slot | undefined)[] = list.map((_, origin) => ({ origin, isAssigned: false })),
): TrackedList {
  const entriesNow = (): Entry[] =>
    Array.from(list, (item, index) => ({ item, slot: slots[index] }));

  function derive(name: unknown, given: unknown[]): unknown[] {
    const all = entriesNow();
    MOVES.get(IN_PLACE.get(name))?.(all, given, proxy);
    const entries = DERIVATIONS.get(name)?.(all, given, proxy) ?? all;
    const derived = trackList(
      entries.map(itemOf),
      listener,
      entries.map(({ slot }) => slot),
    );
    listener.onDerived(derived);
    return derived.proxy;
  }

  function move(name: unknown, given: unknown[]): unknown {
    const entries = entriesNow();
    const outcome = MOVES.get(name)?.(entries, given, proxy);
    list.length = slots.length = entries.length;
    entries.forEach(({ item, slot }, index) => {
      list[index] = item;
      slots[index] = slot;
    });
    listener.onChange(proxy);
    return outcome;
  }

  const proxy: unknown[] = new Proxy(list, {
    get(_, name) {
      if (MOVES.has(name)) return (...given: unknown[]) => move(name, given);
      if (DERIVATIONS.has(name) || IN_PLACE.has(name)) {
        return (...given: unknown[]) => derive(name, given);
      }
      tracked.isCopied ||= COPYING.has(name);
      return Reflect.get(list, name) as unknown;
    },
    set(_, name, value) {
      if (!Reflect.set(list, name, value)) return false;
      if (typeof name === "string" && isIndex(name)) {
        slots[+name] = { origin: slots[+name]?.origin, isAssigned: true };
      }
      slots.length = list.length;
      listener.onChange(proxy);
      return true;
    },
  });
  const tracked = { proxy, slots, isCopied: false };
  return tracked;
}
