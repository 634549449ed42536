import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { isNothing } from "../../../base/convert/nothing.js";
import type { Digits } from "../../../base/core/digits.js";
import { type Dictionary, type Key, keysOf, readKey } from "../../../base/core/keys.js";
import { isDictionary, isList, isObject, timeOf } from "../../../base/core/values.js";
import { readRoot } from "../../../resolver/engine/engine.js";
import type { Kind, Node } from "../../../resolver/engine/node/structure.js";
import { finish, type Resolved } from "../../../resolver/engine/run/result.js";
import { Run } from "../../../resolver/engine/run/run.js";
import type { Writer } from "../writer.js";
import { Changes } from "./changes.js";
import { type ClientStandIns, Copies } from "./copies.js";
import type { Gaps } from "./gaps.js";
import { type Origin, Origins } from "./origins.js";
import type { ListListener, TrackedList } from "./tracked-list.js";

/** One place of the input, with what was read from it and what stands there now. */
export interface Place {
  /** The gaps of the container that has this place. */
  readonly gaps: Gaps | undefined;
  readonly key: Key;
  readonly node: Node;
  /** What the input has here. */
  readonly old: unknown;
  /** What the result had here, before the change and after it. */
  readonly before: unknown;
  readonly after: unknown;
  readonly isAssigned: boolean;
}

/** What `revise` gives for a place that stays as it came. */
export const AS_IT_CAME = Symbol();
/** The key under which the stand-ins of all lists are noted. */
const ITEM = Symbol();

const HIDES_DATA =
  "this would destroy data that could not be read; change it in place if it is no stand-in, or assign a whole new value without reading the old one";
const HOLDS_STAND_IN = "this would save the rest of a stand-in as data; assign a whole new value";
const MAY_BE_STAND_IN =
  "may be a copy of a stand-in, which would be saved as data; change objects in place, and move items with sort, reverse or filter";
export const FROM_CLIENT =
  "a stand-in that the HTTP client put here would be saved as data; pass the reply's document in place of its result";

/** A run that lists every issue, since one that was not listed could pass for new. */
export const fullRun = (): Run => Object.assign(new Run(), { limit: Infinity });

/** All that one call of `edit` knows. */
export class Session implements ListListener {
  readonly changes = new Changes();
  readonly copies: Copies;
  readonly origins: Origins;
  /** The places that need not be read back exactly: an inverse may round, and a layout may cut. */
  readonly inexact: (readonly Key[])[] = [];
  /**
   * The stand-ins that the caller has read, by their key. A collection that left something out
   * counts as one.
   */
  private readonly seen = new Map<unknown, Set<unknown>>();
  private readonly takenOut: { before: unknown; old: unknown; path: Key[] }[] = [];
  private readonly kept = new Set<unknown>();
  private isChanging = false;
  private revising: { readonly depth: number; readonly before: unknown } | undefined;

  constructor(spellings: Digits | undefined, client?: ClientStandIns, Observer = Origins) {
    this.copies = new Copies(spellings, client);
    this.origins = new Observer(this.copies, this);
  }

  /** Resolves the input, and learns where each object of the result came from. */
  read(node: Node, input: unknown): Resolved<unknown> {
    const run = fullRun();
    this.origins.prepare(run);
    return finish(run, readRoot(node, input, run));
  }

  // While the caller changes the result

  /**
   * Lets a function change the result, and finds what was done. Only the caller's own may copy what
   * it reads.
   */
  observe<T>(result: unknown, change: () => T, isCallers: boolean): T {
    const { changes, origins } = this;
    changes.record(result);
    for (const value of origins.all.keys()) changes.record(value);
    for (const values of [origins.all.keys(), origins.madeUp.keys()]) {
      for (const value of values) {
        const gaps = isDictionary(value) && origins.gapsOf(value);
        if (gaps) this.watchKeys(value, gaps);
      }
    }
    this.isChanging = isCallers;
    const returned = change();
    this.isChanging = false;
    changes.compare();
    return returned;
  }

  /**
   * Puts a getter and a setter on each key of an object that has a gap. The setter notes an assignment to
   * a gap, even of the value that is there. The getter notes a stand-in that may be about to be copied:
   * an object or a list when its key is read, and a number or a string once every key has been read,
   * which is what `{ ...holder }` does.
   */
  private watchKeys(holder: Dictionary, { madeUp }: Gaps): void {
    const values = new Map(Object.entries(holder));
    const unread = new Set(values.keys());
    const noteRead = (key: string): void => {
      const isLast = unread.delete(key) && !unread.size;
      for (const each of isLast ? values.keys() : isObject(values.get(key)) ? [key] : []) {
        if (!this.changes.isAssigned(holder, each)) this.noteSeen(holder, each, values.get(each));
      }
    };
    for (const [key, first] of values) {
      const { configurable, writable } = Object.getOwnPropertyDescriptor(holder, key) ?? {};
      if (!configurable || !writable) continue;
      const get = (): unknown => {
        if (this.isChanging) noteRead(key);
        return values.get(key);
      };
      const set = (value: unknown): void => {
        values.set(key, value);
        if (madeUp.has(first)) this.changes.assign(holder, key);
      };
      Object.defineProperty(holder, key, { get, set });
    }
  }

  private noteSeen(holder: object, key: unknown, item: unknown): void {
    if (!this.origins.gapsOf(holder)?.standIns.has(item)) return;
    const place = isObject(item) ? ITEM : key;
    this.seen.set(place, (this.seen.get(place) ?? new Set()).add(item));
  }

  onRead({ proxy }: TrackedList, item: unknown): void {
    if (this.isChanging) this.noteSeen(proxy, ITEM, item);
  }

  onChange({ proxy }: TrackedList): void {
    this.changes.touch(proxy);
  }

  onDerived(list: TrackedList, tracked: TrackedList): void {
    const origin = this.origins.find(list.proxy, (each) => each.tracked);
    // A list that one of the resolver's own callbacks derives is not the caller's doing.
    if (!origin || !this.changes.has(list.proxy)) return;
    this.origins.all.set(tracked.proxy, { ...origin, tracked, inner: undefined });
    this.changes.record(tracked.proxy);
    this.changes.touch(tracked.proxy);
  }

  // While the changes are written

  /** Whether the caller has read a stand-in, or a collection that hides something. */
  wasSeen(value: unknown): boolean {
    return !!this.seen.get(ITEM)?.has(value);
  }

  /** Counts all of a list's stand-ins as read, where its reads could not be watched. */
  distrust(list: readonly unknown[]): void {
    for (const item of list) this.noteSeen(list, ITEM, item);
  }

  /** Reports a single value that is new at its place, if it may be a copy of a stand-in. */
  checkCopy(key: Key, item: unknown, writer: Writer): void {
    // An object that hides something is safe to move, since its own input is written for it.
    const isSuspect = isObject(item)
      ? this.wasSeen(item) && !this.origins.hiding.has(item)
      : this.seen.get(typeof key === "number" ? ITEM : key)?.has(item);
    const message = this.copies.client?.isFound ? FROM_CLIENT : MAY_BE_STAND_IN;
    if (isSuspect) writer.report("ambiguous", message, item, key);
  }

  /** As `checkCopy`, for each member of a container that has no input to be written from. */
  checkCopies(value: object, writer: Writer): void {
    if (!this.seen.size && !this.origins.gapsOf(value)) return;
    const isListed = isList(value) || value instanceof Set;
    const entries: [Key, unknown][] = isListed ? [...[...value].entries()] : Object.entries(value);
    for (const [key, item] of entries) {
      if (!this.changes.isAssigned(value, key)) this.noteSeen(value, isListed ? ITEM : key, item);
      this.checkCopy(key, item, writer);
    }
  }

  /** Whether a stand-in still has a part that the caller did not set. */
  private holdsStandIn(value: object): boolean {
    const { changes } = this;
    return [...changes.before(value)].some(([key, was]) => {
      const isLeft =
        Object.is(readKey(value, key as string), was) && !changes.isAssigned(value, key);
      return isLeft && (!changes.isChanged(was) || this.holdsStandIn(was as object));
    });
  }

  /**
   * Reports a change inside a stand-in, unless the input there was empty and the caller has set
   * every part.
   */
  checkStandIn(value: object, input: unknown, writer: Writer): void {
    if (holdsData(input, writer)) writer.report("type", HIDES_DATA, input);
    else if (this.holdsStandIn(value)) writer.report("type", HOLDS_STAND_IN, input);
  }

  /** Reports a change to an input that is the client's stand-in for some data. */
  checkClientStandIn(input: unknown, changed: unknown, writer: Writer): void {
    const source = this.copies.client?.sourceOf(input, changed);
    if (source && holdsData(source.input, writer)) writer.report("ambiguous", FROM_CLIENT, input);
  }

  /** Notes that a value leaves its place. If the caller has read it, what it hides must be written back. */
  noteTakenOut(key: Key, before: unknown, old: unknown, writer: Writer): void {
    const isContainer = isObject(before) && timeOf(before) === undefined;
    if (!isContainer || !this.wasSeen(before) || !holdsData(old, writer)) return;
    this.takenOut.push({ before, old, path: [...writer.path, key] });
  }

  /**
   * Notes that a value is written from its own input. Its gaps stand for it, since a list derived
   * from it shares them.
   */
  noteKept(value: unknown): void {
    if (this.seen.size) this.kept.add(this.origins.gapsOf(value) ?? value);
  }

  /** Reports what was taken out and written back nowhere. */
  checkTakenOut(writer: Writer): void {
    for (const { before, old, path } of writer.flaws.length ? [] : this.takenOut) {
      const isKept = this.kept.has(this.origins.gapsOf(before) ?? before);
      if (!isKept) writer.report("type", HIDES_DATA, old, ...path);
    }
  }

  /** A place's new wire value, or `AS_IT_CAME`. */
  revise({ gaps, key, node, old, before, after, isAssigned }: Place, writer: Writer): unknown {
    const fillsGap = isAssigned && !isObject(after) && gaps?.isUnread(old);
    if (this.changes.isIntact(before, after) && !fillsGap) return AS_IT_CAME;
    if (after !== before) this.noteTakenOut(key, before, old, writer);
    const outer = this.revising;
    this.revising = { depth: writer.path.length + 1, before };
    const wire = writer.writeAt(key, node, after, old);
    this.revising = outer;
    return wire;
  }

  /** The list that stood at the place now being written, if this kind read it, with its origin. */
  replaced(kind: Kind, writer: Writer): [list: unknown, origin: Origin] | undefined {
    const { revising, origins } = this;
    if (revising?.depth !== writer.path.length) return undefined;
    // Behind a map, it is the list that the map was given.
    const mapped = origins.find(revising.before, ({ first }) => origins.of(first, kind))?.first;
    const origin = origins.of(revising.before, kind) ?? origins.of(mapped, kind);
    return origin && [revising.before, origin];
  }
}

/** Whether an input is more than a way to say "nothing". */
function holdsData(old: unknown, { dialect }: Writer): boolean {
  const isEmpty = (isList(old) || isDictionary(old)) && !keysOf(old)?.length;
  return !isEmpty && !isNothing(old) && !isDeclaredEmpty(old, dialect);
}
