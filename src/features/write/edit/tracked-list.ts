// Two equal numbers or strings cannot be told apart, so a list that holds any is a proxy that
// records each move.
import { isIndex } from "../../../base/core/keys.js";

/** Which old item stands at a position of a list. A new item has no seat. */
export interface Seat {
  /** Where it stood when the list was read. */
  readonly origin: number;
  readonly isAssigned: boolean;
}

export interface ListListener {
  /** Told of any assignment or move, even one that leaves the same items. */
  onChange(list: TrackedList): void;
  /** Told of an item that the caller has got hold of, and may put anywhere. */
  onRead(list: TrackedList, item: unknown): void;
  /** Told of a list that was made from another, as by `filter`. */
  onDerived(list: TrackedList, derived: TrackedList): void;
}

type Method = (...given: unknown[]) => unknown;

/** Calls an array's own method, by a name that is known to be one. */
const invoke = (list: readonly unknown[], name: string, given: readonly unknown[]): unknown =>
  (Reflect.get(Array.prototype, name) as Method).call(list, ...given);

/** The methods that put items in order, or take some out or put some in. */
const MOVES = new Set(["shift", "unshift", "splice", "reverse", "sort"]);
/** Those that do so to a copy. */
const COPIES = new Map([
  ["toSorted", "sort"],
  ["toReversed", "reverse"],
  ["toSpliced", "splice"],
  ["concat", "push"],
]);
/** Those that give no item to the caller. */
const QUESTIONS = new Set(["includes", "indexOf", "lastIndexOf", "findIndex"]);

const ITEMS = Symbol();

/** A list's items, read with no listener told. */
export const itemsOf = (list: unknown[]): unknown[] =>
  (Reflect.get(list, ITEMS) as unknown[] | undefined) ?? list;

export class TrackedList implements ProxyHandler<unknown[]> {
  /** What the caller is given in the list's place. */
  readonly proxy: unknown[];
  private readonly items: unknown[];
  private readonly listener: ListListener;
  private moved: (Seat | undefined)[] | undefined;

  constructor(items: unknown[], listener: ListListener, seats?: (Seat | undefined)[]) {
    this.proxy = new Proxy(items, this);
    this.items = items;
    this.listener = listener;
    this.moved = seats;
  }

  /** Most lists are never touched, so these are made when first needed. */
  get seats(): (Seat | undefined)[] {
    return (this.moved ??= this.items.map((_, origin) => ({ origin, isAssigned: false })));
  }

  /** Does to the seats what a method does to the items. */
  private move(name: string, given: readonly unknown[]): unknown {
    const { items, seats } = this;
    if (name === "sort") {
      const waiting = new Map<unknown, (Seat | undefined)[]>();
      for (let at = items.length; at--;) {
        if (!waiting.get(items[at])?.push(seats[at])) waiting.set(items[at], [seats[at]]);
      }
      // A sort is stable, so equal items keep their order.
      this.moved = Array.from(invoke(items, name, given) as unknown[], (item) =>
        waiting.get(item)?.pop(),
      );
      return items;
    }
    const positions = name === "splice" ? 2 : 0;
    invoke(
      seats,
      name,
      given.map((each, at) => (at < positions ? each : undefined)),
    );
    return invoke(items, name, given);
  }

  /**
   * Gives the list new items. `origins` has for each the position of the old item that it is, or
   * replaces.
   */
  arrange(items: readonly unknown[], origins: readonly (number | undefined)[]): void {
    this.moved = origins.map((origin, at) =>
      origin === undefined
        ? origin
        : { origin, isAssigned: !Object.is(items[at], this.items[origin]) },
    );
    this.items.length = 0;
    for (const item of items) this.items.push(item);
    this.listener.onChange(this);
  }

  private derive(name: string, given: readonly unknown[]): unknown[] {
    const { items, seats, listener, proxy } = this;
    const all = [...items.keys()];
    const [test, self] = given as [Method, unknown];
    // The callback has seen an item that it turns down, and may have put it elsewhere.
    const passes = (at: number): unknown =>
      test.call(self, items[at], at, proxy) || listener.onRead(this, items[at]);
    const some = name === "slice" ? (invoke(all, name, given) as number[]) : all;
    const kept = name === "filter" ? all.filter(passes) : some;
    const derived = new TrackedList(
      kept.map((at) => items[at]),
      listener,
      kept.map((at) => seats[at]),
    );
    const move = COPIES.get(name);
    if (name === "concat") for (const item of given.flat()) derived.move("push", [item]);
    else if (name === "with") {
      // The real method throws the RangeError for a bad index.
      invoke(items, name, given);
      derived.proxy[all.at(given[0] as number) as number] = given[1];
    } else if (move) derived.move(move, given);
    listener.onDerived(this, derived);
    return derived.proxy;
  }

  get(items: unknown[], name: string | symbol): unknown {
    const held: unknown = name === ITEMS ? items : Reflect.get(items, name);
    if (typeof name !== "string") return held;
    if (isIndex(name)) this.listener.onRead(this, held);
    if (QUESTIONS.has(name)) return (...given: unknown[]) => invoke(items, name, given);
    if (COPIES.has(name) || ["filter", "slice", "with"].includes(name)) {
      return (...given: unknown[]) => this.derive(name, given);
    }
    if (!MOVES.has(name)) return held;
    return (...given: unknown[]) => {
      const outcome = this.move(name, given);
      this.listener.onChange(this);
      if (name === "shift") this.listener.onRead(this, outcome);
      if (name === "splice") {
        for (const item of outcome as unknown[]) this.listener.onRead(this, item);
      }
      return outcome === items ? this.proxy : outcome;
    };
  }

  set(items: unknown[], name: string | symbol, value: unknown): boolean {
    const { seats } = this;
    if (!Reflect.set(items, name, value)) return false;
    seats.length = items.length;
    const seat = typeof name === "string" && isIndex(name) && seats.at(+name);
    if (seat) seats[+name] = { origin: seat.origin, isAssigned: true };
    this.listener.onChange(this);
    return true;
  }
}
