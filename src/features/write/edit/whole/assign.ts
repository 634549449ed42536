// A whole new value in place of a function: its differences from the result are assigned, as a
// function would assign them, and the editor goes on as usual.
import { type Key, readKey, writeKey } from "../../../../base/core/keys.js";
import { isDictionary, isList, isObject } from "../../../../base/core/values.js";
import { has } from "../../../../resolver/engine/node/node.js";
import { ResolveError } from "../../../../resolver/engine/run/result.js";
import { Contents } from "./contents.js";
import type { Backing, HiddenData } from "./hidden.js";
import { MOVED, type NewItem, pairItems, type Pairs } from "./pairing.js";

const refusal = (path: readonly Key[], message: string): ResolveError =>
  new ResolveError([{ code: "ambiguous", path, message, action: "kept" }]);

export class Assigner {
  private readonly origins: HiddenData;
  private readonly contents: Contents;
  private readonly path: Key[] = [];
  /** What the nearest object around was read from. It answers for parts that a callback has made. */
  private around: Backing | undefined;
  /** The contents of the records that were removed, and hide something. */
  private readonly removed = new Set<number>();
  /** The contents of the records that were added, with their paths. */
  private readonly added = new Map<number, Key[]>();

  constructor(origins: HiddenData) {
    const isModel = (value: unknown): unknown =>
      origins.find(value, ({ kind }) => kind.name === "model");
    const models = [...origins.all.keys()]
      .filter(isModel)
      .map((model): unknown => Object.getPrototypeOf(model));
    this.origins = origins;
    this.contents = new Contents(new Set(models));
  }

  /** What is to stand in the place of `read`: itself, changed to equal `given`, or else `given`. */
  assign(read: unknown, given: unknown): unknown {
    const merged = this.merge(read, given);
    for (const [content, path] of this.added) {
      if (this.removed.has(content)) throw refusal(path, MOVED);
    }
    return merged;
  }

  private merge(read: unknown, given: unknown): unknown {
    if (this.contents.of(read) === this.contents.of(given)) return read;
    if (given === undefined && this.origins.backings.get(read)?.hides) {
      this.removed.add(this.contents.of(read));
    }
    if (read === undefined && this.hasParts(given)) {
      this.added.set(this.contents.of(given), [...this.path]);
    }
    if (!this.hasParts(read) || Object.isFrozen(read)) return given;
    if (this.origins.hiding.get(read)?.isStandIn && !this.isLeftIn(given, read)) return given;
    const { around } = this;
    this.around = this.origins.backings.get(read) ?? { input: read, hides: !!around?.hides };
    let merged: unknown = read;
    if (isList(read) && isList(given)) this.mergeLists(read, given);
    else if (read instanceof Set && given instanceof Set) this.mergeSets(read, given);
    else if (read instanceof Map && given instanceof Map) this.mergeMaps(read, given);
    else if (isDictionary(read) && isDictionary(given)) this.mergeRecords(read, given);
    else merged = given;
    this.around = around;
    return merged;
  }

  private hasParts(value: unknown): value is object {
    return (
      isList(value) || value instanceof Set || value instanceof Map || this.contents.isRecord(value)
    );
  }

  /** Whether a new value still has a part of a stand-in. If not, it is a whole new value. */
  private isLeftIn(given: unknown, standIn: unknown): boolean {
    if (standIn === undefined) return false;
    if (this.contents.of(given) === this.contents.of(standIn)) return true;
    const keys = this.hasParts(standIn) && isObject(given) ? Object.keys(standIn) : [];
    return keys.some((key) =>
      this.isLeftIn(readKey(given as object, key), readKey(standIn as object, key)),
    );
  }

  private mergeAt(key: Key, read: unknown, given: unknown): unknown {
    this.path.push(key);
    const merged = this.merge(read, given);
    this.path.pop();
    return merged;
  }

  private mergeRecords(read: object, given: object): void {
    for (const key of new Set([...Object.keys(read), ...Object.keys(given)])) {
      const was = readKey(read, key);
      const now = this.mergeAt(key, was, readKey(given, key));
      if (Object.is(now, was)) continue;
      // As an assignment, so that the editor's setters see it.
      if (Object.hasOwn(read, key)) Reflect.set(read, key, now);
      else writeKey(read, key, now);
      if (now === undefined) Reflect.deleteProperty(read, key);
    }
  }

  private mergeMaps(read: Map<unknown, unknown>, given: Map<unknown, unknown>): void {
    const entries = new Map(Array.from(given, (entry) => [this.contents.of(entry[0]), entry]));
    for (const [key, was] of read) {
      const entry = entries.get(this.contents.of(key));
      read.set(key, this.mergeAt(String(key), was, entry?.[1]));
      if (!entries.delete(this.contents.of(key))) read.delete(key);
    }
    for (const [key, item] of entries.values()) {
      read.set(key, this.mergeAt(String(key), undefined, item));
    }
  }

  private mergeSets(read: Set<unknown>, given: Set<unknown>): void {
    const [olds, news] = [[...read], [...given]];
    const members = new Set(this.mergeItems(olds, news, this.pairsFor(olds, news)));
    for (const old of olds) if (!members.has(old)) read.delete(old);
    for (const member of members) read.add(member);
  }

  private mergeLists(read: unknown[], given: unknown[]): void {
    const olds = [...read];
    const kind = this.origins.find(read, ({ items }) => items)?.kind;
    // A tuple's own places pair up by position.
    const fixed =
      kind && has(kind, "items") ? Math.min(kind.items.length, olds.length, given.length) : 0;
    const rest = this.pairsFor(
      olds.slice(fixed),
      given.slice(fixed),
      this.around?.items?.slice(fixed),
    );
    const pairs = [
      ...Array(fixed).keys(),
      ...rest.map((at) => (at === undefined ? at : at + fixed)),
    ];
    const items = this.mergeItems(olds, given, pairs);
    const tracked = this.origins.find(read, ({ tracked }) => tracked?.proxy === read)?.tracked;
    if (tracked) return tracked.arrange(items, pairs);
    read.length = 0;
    for (const item of items) read.push(item);
  }

  private itemOf(value: unknown): NewItem {
    const { contents } = this;
    const entries = (): [string, unknown][] => (this.hasParts(value) ? Object.entries(value) : []);
    return {
      content: contents.of(value),
      fields: () => entries().map(([key, item]) => `${contents.of(item)} ${key}`),
    };
  }

  private pairsFor(olds: unknown[], news: unknown[], backings?: readonly Backing[]): Pairs {
    const items = olds.map((item, at) => {
      const hasParts = this.hasParts(item);
      const unknown = { input: hasParts && at, hides: hasParts && !!this.around?.hides };
      const backing = backings?.[at] ?? this.origins.backings.get(item) ?? unknown;
      return { ...backing, ...this.itemOf(item), hasParts };
    });
    const pairs = pairItems(
      items,
      Array.from(news, (item) => this.itemOf(item)),
    );
    if (typeof pairs === "string") throw refusal(this.path, pairs);
    return pairs;
  }

  private mergeItems(olds: unknown[], news: unknown[], pairs: Pairs): unknown[] {
    const kept = new Set(pairs);
    olds.forEach((item, at) => kept.has(at) || this.merge(item, undefined));
    return pairs.map((from, at) =>
      this.mergeAt(at, from === undefined ? from : olds[from], news[at]),
    );
  }
}
