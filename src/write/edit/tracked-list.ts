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

/** `onChange` is called for any assignment or move, even one that leaves the same items. */
export function trackList(list: unknown[], onChange: (proxy: unknown[]) => void): TrackedList {
  const slots: (Slot | undefined)[] = list.map((_, origin) => ({ origin, isAssigned: false }));

  function move(name: unknown, given: unknown[]): unknown {
    const entries = Array.from(list, (item, index) => ({ item, slot: slots[index] }));
    const outcome = MOVES.get(name)?.(entries, given, proxy);
    list.length = slots.length = entries.length;
    entries.forEach(({ item, slot }, index) => {
      list[index] = item;
      slots[index] = slot;
    });
    onChange(proxy);
    return outcome;
  }

  const proxy: unknown[] = new Proxy(list, {
    get: (_, name) =>
      MOVES.has(name)
        ? (...given: unknown[]) => move(name, given)
        : (Reflect.get(list, name) as unknown),
    set(_, name, value) {
      if (!Reflect.set(list, name, value)) return false;
      if (typeof name === "string" && isIndex(name)) {
        slots[+name] = { origin: slots[+name]?.origin, isAssigned: true };
      }
      slots.length = list.length;
      onChange(proxy);
      return true;
    },
  });
  return { proxy, slots };
}
