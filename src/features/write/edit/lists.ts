// Lists: each item is followed to the input's own, and goes back in the form that the list came in.
import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { indexKeys } from "../../../base/convert/list.js";
import { type Key, LONG_ARRAY, readKey } from "../../../base/core/keys.js";
import { isList, isObject } from "../../../base/core/values.js";
import { has } from "../../../resolver/engine/node/node.js";
import type { ArrayKind, Node, TupleKind } from "../../../resolver/engine/node/structure.js";
import type { Writer } from "../writer.js";
import type { Copies } from "./copies.js";
import type { Origin } from "./origins.js";
import { AS_IT_CAME, type Session } from "./session.js";
import type { Seat } from "./tracked-list.js";

/** A list as it came: a container with its items, their keys in order, and how to write it again. */
interface OldList {
  readonly holder: object;
  readonly keys: readonly Key[];
  /** Takes the new items, and for each the key that it had, if any. */
  readonly close: (items: unknown[], keys: readonly (Key | undefined)[]) => unknown;
}

/** PHP's list with gaps keeps its keys as long as they stay in order, or the dialect keeps their order. */
function withIndexKeys(
  items: unknown[],
  keys: readonly (Key | undefined)[],
  all: readonly Key[],
  copies: Copies,
  { dialect }: Writer,
): unknown {
  let next = all.reduce<number>((last, key) => Math.max(last, +key), -1) + 1;
  const used = new Set<Key | undefined>([undefined]);
  // An item that is there twice is new the second time.
  const indexes = keys.map((key) => (used.has(key) ? next++ : (used.add(key), Number(key))));
  const isOutOfOrder = indexes.some((index, at) => at && index < (indexes[at - 1] as number));
  if (!all.length || (isOutOfOrder && !dialect?.order)) return items;
  const keyed = {};
  indexes.forEach((index, at) => copies.put(keyed, index, copies.get(items, at)));
  if (dialect?.order) copies.spellings.keepOrder(keyed, indexes.map(String));
  return keyed;
}

function oldListOf(
  kind: ArrayKind | TupleKind,
  content: unknown,
  { copies }: Session,
  writer: Writer,
): OldList {
  const from = (holder: unknown[], close: OldList["close"]): OldList => ({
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
      : ((writer.dialect?.order && copies.spellings.orderOf(content as object)) ?? indexes);
    return {
      holder: content as object,
      keys,
      close: (items, had) =>
        withIndexKeys(items, has(kind, "items") ? [...items.keys()] : had, keys, copies, writer),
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
  const parts = content.trim() ? content.split(delimiter) : [];
  // In an array, the spaces around a part would become its own.
  const trimmed = (item: unknown, key: Key | undefined): unknown =>
    key !== undefined && item === parts[+key] ? String(item).trim() : item;
  return from(parts, (items, had) =>
    items.every(canJoin) ? items.join(delimiter) : items.map((item, at) => trimmed(item, had[at])),
  );
}

/** Where each item of a list stood in the one that was read. */
function seatsOf(
  list: readonly unknown[],
  { items = [], tracked }: Origin,
  olds: readonly unknown[],
  hides: (item: unknown) => boolean,
): (Seat | undefined)[] {
  // With no record of moves, equal numbers or strings can stand for each other only if their inputs
  // were equal too.
  const positions = new Map<unknown, number | undefined>();
  items.forEach((item, at) => {
    const earlier = positions.get(item);
    const isClash = positions.has(item) && (earlier === undefined || olds[earlier] !== olds[at]);
    positions.set(item, isClash ? undefined : (earlier ?? at));
  });
  return Array.from(list, (item, at) => {
    const origin = positions.get(item);
    if (tracked && !isObject(item)) return tracked.seats.at(at);
    if (origin !== undefined) return { origin, isAssigned: false };
    // A new container that has replaced one with hidden data takes its seat, so that the loss is noticed.
    const seat = tracked?.seats.at(at);
    return seat && hides(items[seat.origin]) && !list.includes(items[seat.origin])
      ? seat
      : undefined;
  });
}

/** An old item whose form a new one should take, if all are of one type and the resolver is lenient. */
function modelFor(olds: readonly unknown[], writer: Writer): unknown {
  const last = olds.at(-1);
  return writer.dialect && !isObject(last) && olds.every((old) => typeof old === typeof last)
    ? last
    : undefined;
}

/** An item to write, with the key that it had. */
interface WireItem {
  readonly key: Key | undefined;
  readonly wire: unknown;
  readonly isKept?: true;
}

/**
 * Puts the items that a list left out back among the others. Each goes after as many old items as
 * are left of those that stood before it, and a new item in an old one's place counts as that one.
 */
function putBack(
  leftOut: ReadonlyMap<Key, WireItem>,
  entries: WireItem[],
  keys: readonly Key[],
): WireItem[] {
  const waiting = entries.slice().reverse();
  const remaining = new Set(entries.map(({ key }) => key));
  const isNextNew = (): boolean => waiting.length > 0 && waiting.at(-1)?.key === undefined;
  const whole: WireItem[] = [];
  for (const key of keys) {
    while (remaining.has(key) && isNextNew()) whole.push(waiting.pop() as WireItem);
    const next =
      leftOut.get(key) ?? (remaining.has(key) || isNextNew() ? waiting.pop() : undefined);
    if (next) whole.push(next);
  }
  return whole.concat(waiting.reverse());
}

/**
 * Writes a list over the one that `origin` describes. If it has `replaced` that one, it has no record
 * of moves, and keeps the items that were left out only if the caller looked at the old one.
 */
export function rewriteList(
  kind: ArrayKind | TupleKind,
  list: readonly unknown[],
  origin: Origin,
  replaced: unknown,
  session: Session,
  writer: Writer,
): unknown {
  const { copies, origins } = session;
  const { gaps, items = [] } = origin;
  const isTuple = has(kind, "items");
  const nodeAt = (at: number): Node | undefined =>
    isTuple ? (kind.items.at(at) ?? kind.rest) : kind.item;

  return copies.within(origin.input, (content) => {
    const { holder, keys, close } = oldListOf(kind, content, session, writer);
    // The parts of delimited text were read without the spaces around them.
    const asRead = (key: Key): unknown => {
      const old = readKey(holder, key);
      return typeof content === "string" && !isTuple && kind.delimiter ? String(old).trim() : old;
    };
    const isLeftOut = (key: Key, at: number): boolean =>
      isTuple ? !nodeAt(at) : !items.length || !!gaps?.dropped.has(`${key}`);
    const read = keys.filter((key, at) => !isLeftOut(key, at));
    const olds = read.map(asRead);
    const model = isTuple ? undefined : modelFor(olds, writer);

    function entryAt(seat: Seat | undefined, at: number): WireItem {
      const [node, after, key] = [nodeAt(at), list[at], seat && read.at(seat.origin)];
      if (!node) {
        return { key, wire: writer.report("unknown_key", "more items than expected", after, at) };
      }
      const isAssigned = !seat || seat.isAssigned || !!replaced;
      const [old, before] = seat ? [olds.at(seat.origin), items[seat.origin]] : [model];
      if (isAssigned) session.checkCopy(at, after, writer);
      if (!seat) return { key, wire: writer.writeAt(at, node, after, model) };

      const place = { gaps, key: at, node, old, before, after, isAssigned };
      const wire = session.revise(place, writer);
      if (wire !== AS_IT_CAME) return { key, wire };
      return {
        key,
        wire: key === undefined ? key : copies.get(holder, key),
        isKept: key !== undefined || undefined,
      };
    }

    const flaws = writer.flaws.length;
    const hides = (item: unknown): boolean => origins.hiding.has(item);
    const seats = seatsOf(list, replaced ? { ...origin, tracked: undefined } : origin, olds, hides);
    const entries = seats.map(entryAt);
    const keepsLeftOut =
      read.length < keys.length &&
      (!replaced ||
        session.wasSeen(replaced) ||
        seats.some((seat, at) => seat && isObject(list[at])));
    // A tuple's empty last places stay if items follow that it left out, which would move up.
    while (isTuple && !keepsLeftOut && entries.length && entries.at(-1)?.wire === undefined) {
      entries.pop();
    }
    writer.checkGaps(
      entries.map(({ wire, isKept }) => isKept ?? wire),
      list,
      nodeAt,
      flaws,
    );

    const leftOut = new Map<Key, WireItem>();
    for (const [at, key] of keepsLeftOut ? keys.entries() : []) {
      if (isLeftOut(key, at)) leftOut.set(key, { key, wire: copies.get(holder, key) });
    }
    const whole =
      isTuple || !leftOut.size
        ? [...entries, ...leftOut.values()]
        : putBack(leftOut, entries, keys);
    return close(
      copies.listOf(whole.map(({ wire }) => wire)),
      whole.map(({ key }) => key),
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
