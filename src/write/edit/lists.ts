// Lists: each item is followed to the input's own, and goes back in the form that the list came in.
import { isDeclaredEmpty } from "../../convert/empty.js";
import { type Key, LONG_ARRAY, readKey } from "../../core/keys.js";
import { isList, isObject } from "../../core/values.js";
import { call } from "../../engine/tiers.js";
import { indexKeys } from "../../kinds/helpers/containers.js";
import { has } from "../../node/node.js";
import type { ArrayKind, Node, TupleKind } from "../../node/structure.js";
import type { Writer } from "../writer.js";
import type { Drafts } from "./drafts.js";
import type { Origin } from "./origins.js";
import { AS_IT_CAME, saysSo, type Session } from "./session.js";
import type { Slot } from "./tracked-list.js";

/** A list as it came: a container with its items, their keys in order, and how to write it again. */
interface Source {
  readonly holder: object;
  readonly keys: readonly Key[];
  /** Takes the new items, and for each the key that it had, if any. */
  readonly close: (items: unknown[], keys: readonly (Key | undefined)[]) => unknown;
}

/** PHP's list with gaps keeps its keys as long as they stay in order. */
function withIndexKeys(
  items: unknown[],
  keys: readonly (Key | undefined)[],
  all: readonly Key[],
  drafts: Drafts,
): unknown {
  let next = Number(all.at(-1) ?? -1) + 1;
  const indexes = keys.map((key) => (key === undefined ? next++ : Number(key)));
  if (!all.length || indexes.some((index, at) => index < (indexes[at - 1] ?? 0))) return items;
  const keyed = {};
  indexes.forEach((index, at) => drafts.put(keyed, index, drafts.get(items, at)));
  return keyed;
}

function sourceOf(
  kind: ArrayKind | TupleKind,
  content: unknown,
  { drafts }: Session,
  writer: Writer,
): Source {
  const from = (holder: unknown[], close: Source["close"]): Source => ({
    holder,
    keys: [...holder.keys()],
    close,
  });
  if (isList(content)) return from(content, (items) => items);
  const indexes = indexKeys(content);
  if (indexes) {
    const last = Number(indexes.at(-1) ?? -1);
    // To a tuple, an index is a position.
    const keys = has(kind, "items")
      ? Array.from({ length: Math.min(last + 1, LONG_ARRAY) }, (_, at) => `${at}`)
      : indexes;
    return {
      holder: content as object,
      keys,
      close: (items, had) =>
        withIndexKeys(items, has(kind, "items") ? [...items.keys()] : had, keys, drafts),
    };
  }
  if (isDeclaredEmpty(content, writer.dialect)) return from([], (items) => items);

  const delimiter = has(kind, "delimiter") && kind.delimiter;
  if (!delimiter || typeof content !== "string") {
    return from([content], (items, had) =>
      items.length === 1 && had[0] === 0 && !isList(items[0]) ? items[0] : items,
    );
  }
  const canJoin = (item: unknown): boolean =>
    !isObject(item) && item !== null && !`${item as string}`.includes(delimiter);
  return from(content.trim() ? content.split(delimiter) : [], (items) =>
    items.every(canJoin) ? items.join(delimiter) : items,
  );
}

/** Whether an item of the input is missing from the result. */
function isLeftOut(
  kind: ArrayKind | TupleKind,
  old: unknown,
  position: number,
  writer: Writer,
): boolean {
  if (has(kind, "items")) return !kind.rest && position >= kind.items.length;
  if (!kind.dropInvalid) return false;
  const run = writer.newRun();
  call(kind.item, kind.delimiter && typeof old === "string" ? old.trim() : old, run);
  return run.isDamaged();
}

/** Where each item of a list stood in the one that was read. */
function slotsOf(
  list: readonly unknown[],
  { items = [], tracked }: Origin,
  olds: readonly unknown[],
): (Slot | undefined)[] {
  // Without a record of moves, equal primitives are one only if they also came alike.
  const positions = new Map<unknown, number | undefined>();
  items.forEach((item, at) => {
    const earlier = positions.get(item);
    const isClash = positions.has(item) && (earlier === undefined || olds[earlier] !== olds[at]);
    positions.set(item, isClash ? undefined : (earlier ?? at));
  });
  return Array.from(list, (item, at) => {
    if (tracked && !isObject(item)) return tracked.slots[at];
    const origin = positions.get(item);
    return origin === undefined ? undefined : { origin, isAssigned: false };
  });
}

/** The form for a new item: that of the others, if they are all of one type and leniency allows it. */
function modelFor(olds: readonly unknown[], writer: Writer): unknown {
  const last = olds.at(-1);
  return writer.dialect && !isObject(last) && olds.every((old) => typeof old === typeof last)
    ? last
    : undefined;
}

/** An item to write, with the key that it had. */
interface Entry {
  readonly key: Key | undefined;
  readonly wire: unknown;
  readonly isKept?: true;
}

const MAY_BE_STAND_IN =
  "may be a stand-in that was copied from the old list; change that list in place, or with filter or concat";

/** The primitives of a list that the input did not give. */
function standInsOf(
  item: Node,
  { items = [] }: Origin,
  olds: readonly unknown[],
  writer: Writer,
): Set<unknown> {
  return new Set(items.filter((each, at) => !isObject(each) && !saysSo(item, olds[at], writer)));
}

/**
 * Writes a list over the one that `origin` describes. One that `replaces` it has no record of moves,
 * and keeps the items that were left out only if it holds an object of the old one.
 */
export function rewriteList(
  kind: ArrayKind | TupleKind,
  list: readonly unknown[],
  origin: Origin,
  replaces: boolean,
  session: Session,
  writer: Writer,
): unknown {
  const { drafts, origins } = session;
  const isTuple = has(kind, "items");
  const nodeAt = (at: number): Node | undefined =>
    isTuple ? (kind.items[at] ?? kind.rest) : kind.item;

  return drafts.within(origin.input, (content) => {
    const { holder, keys, close } = sourceOf(kind, content, session, writer);
    const leftOut = new Set(
      keys.filter((key, at) => isLeftOut(kind, readKey(holder, key), at, writer)),
    );
    const read = keys.filter((key) => !leftOut.has(key));
    const olds = read.map((key) => readKey(holder, key));
    const model = isTuple ? undefined : modelFor(olds, writer);
    const isCopy = replaces && origins.copied.has(origin.tracked);
    const suspects = isCopy && !isTuple ? standInsOf(kind.item, origin, olds, writer) : undefined;

    function entryAt(slot: Slot | undefined, at: number): Entry {
      const [node, after, key] = [nodeAt(at), list[at], read[slot?.origin ?? -1]];
      if (!node) {
        return { key, wire: writer.report("unknown_key", "more items than expected", after, at) };
      }
      if (suspects?.has(after)) {
        return { key, wire: writer.report("ambiguous", MAY_BE_STAND_IN, after, at) };
      }
      if (slot?.origin === undefined) return { key, wire: writer.writeAt(at, node, after, model) };

      const isAssigned = slot.isAssigned || (replaces && !isObject(after));
      const [old, before] = [olds[slot.origin], origin.items?.[slot.origin]];
      const wire = session.revise({ key: at, node, old, before, after, isAssigned }, writer);
      if (wire !== AS_IT_CAME) return { key, wire };
      return key === undefined
        ? { key, wire: undefined }
        : { key, wire: drafts.get(holder, key), isKept: true };
    }

    const flaws = writer.flaws.length;
    const slots = slotsOf(list, replaces ? { ...origin, tracked: undefined } : origin, olds);
    const entries = slots.map(entryAt);
    const keepsLeftOut =
      !replaces || isCopy || slots.some((slot, at) => slot && isObject(list[at]));
    // A tuple's empty last places stay if items follow that it left out, which would move up.
    const endsHere = isTuple && !(keepsLeftOut && leftOut.size);
    while (endsHere && entries.length && entries.at(-1)?.wire === undefined) entries.pop();
    writer.checkGaps(
      entries.map(({ wire, isKept }) => isKept ?? wire),
      list,
      nodeAt,
      flaws,
    );

    for (const [at, key] of keepsLeftOut ? keys.entries() : []) {
      if (leftOut.has(key)) entries.splice(at, 0, { key, wire: drafts.get(holder, key) });
    }
    return close(
      drafts.listOf(entries.map(({ wire }) => wire)),
      entries.map(({ key }) => key),
    );
  });
}

/** Brings the list that a Set was made of up to date with it. */
export function followSet(members: ReadonlySet<unknown>, list: unknown[]): void {
  for (let at = list.length - 1; at >= 0; at--) if (!members.has(list[at])) list.splice(at, 1);
  const listed = new Set(list);
  for (const member of members) if (!listed.has(member)) list.push(member);
}

/** Brings the pairs that a Map was made of up to date with it. */
export function followMap(map: ReadonlyMap<unknown, unknown>, pairs: unknown[]): void {
  for (let at = pairs.length - 1; at >= 0; at--) {
    const pair = pairs[at];
    if (isList(pair) && !map.has(pair[0])) pairs.splice(at, 1);
  }
  const unlisted = new Map(map);
  for (const pair of pairs.filter(isList)) {
    if (unlisted.delete(pair[0]) && !Object.is(pair[1], map.get(pair[0]))) {
      pair[1] = map.get(pair[0]);
    }
  }
  for (const pair of unlisted) pairs.push(pair);
}
