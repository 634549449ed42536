import { copy } from "../../../base/core/copy.js";
import { Digits, type KeptDigits, keptDigits } from "../../../base/core/digits.js";
import {
  type Key,
  keysOf,
  readKey,
  safely,
  UNREADABLE,
  writeKey,
} from "../../../base/core/keys.js";
import { keyFor } from "../../../base/core/path.js";
import { isDictionary, isList, isObject, isPlain } from "../../../base/core/values.js";
import { findSpellings, losesDigits, type TextListener } from "../../../base/json/digits.js";
import { readJSON } from "../../../base/json/read.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import { contentOf } from "../../../resolver/kinds/helpers/containers.js";
import { isSame } from "../same.js";

/** What is known of the stand-ins that the HTTP client has put into an input. */
export interface ClientStandIns {
  /** Whether any has been come across. */
  readonly isFound: boolean;
  /** The single values that are stand-ins in a container, by their keys. */
  standInsIn(holder: unknown): ReadonlyMap<string, unknown> | undefined;
  /**
   * For a date or an empty list that is a stand-in as a whole, what came in its place.
   * The same for a Set or a Map that holds one, even once it is `changed`.
   */
  sourceOf(value: unknown, changed?: unknown): { readonly input: unknown } | undefined;
}

/**
 * A value of the input on its way to another container, with a fact that is otherwise kept by
 * container and key.
 */
class Carried {
  readonly value: unknown;
  /** The way that a number was written. Without that, the value is a stand-in of the client's. */
  readonly digits: string | undefined;

  constructor(value: unknown, digits?: string) {
    this.value = value;
    this.digits = digits;
  }
}

/** An object's keys as they were ordered in its text, and then those that it has gained since. */
const keysInOrder = (holder: object, order: readonly string[]): string[] => [
  ...new Set([...order.filter((key) => Object.hasOwn(holder, key)), ...Object.keys(holder)]),
];

class Published extends Digits implements KeptDigits {
  /** Only a proxy can list keys that are numbers out of their order. */
  inOrder(holder: object): object | undefined {
    const order = this.orderOf(holder);
    return order && new Proxy({ ...holder }, { ownKeys: () => keysInOrder(holder, order) });
  }
}

const digitsOf = (wire: unknown): string | undefined =>
  wire instanceof Carried ? wire.digits : undefined;

const isStandIn = (wire: unknown): boolean => wire instanceof Carried && wire.digits === undefined;

const isData = (value: unknown): value is object =>
  isList(value) || (isDictionary(value) && isPlain(value));

const isEncoded = (value: unknown): value is string =>
  typeof value === "string" && contentOf(value) !== value;

/**
 * Copies of the input's containers, in which a number keeps its digits and a client's stand-in is
 * still known.
 */
export class Copies {
  readonly spellings: Digits;
  /** Whether a dialect has asked for the order of the text's keys. */
  keepsOrder = false;
  /** One copy for each container, so that two resolvers which read it both write into it. */
  private readonly made = new Map<object, object>();
  private readonly decoded = new Map<string, unknown>();

  readonly client: ClientStandIns | undefined;
  /** The client's stand-ins that have been put into copies. */
  private readonly standIns = new Map<object, Map<string, unknown>>();

  constructor(spellings: Digits | undefined, client?: ClientStandIns) {
    this.client = client;
    this.spellings = new Digits(spellings);
  }

  readonly onText: TextListener = (text, value) => void findSpellings(text, value, this.spellings);

  /** What a container holds under a key, to `put` elsewhere. */
  get(holder: object, key: Key): unknown {
    const value = readKey(holder, key);
    if (this.holdsStandIn(holder, `${key}`, value)) return new Carried(value);
    if (typeof value !== "number") return value === UNREADABLE ? undefined : value;
    const digits = (keptDigits().get(holder) ?? this.spellings).moveTo(holder, key).of(value);
    return digits === undefined ? value : new Carried(value, digits);
  }

  private holdsStandIn(holder: object, key: string, value: unknown): boolean {
    const known = this.standIns.get(holder) ?? this.client?.standInsIn(holder);
    return (
      (!!known?.has(key) && Object.is(known.get(key), value)) || !!this.client?.sourceOf(value)
    );
  }

  put(holder: object, key: Key, wire: unknown): void {
    const value = wire instanceof Carried ? wire.value : wire;
    const digits = digitsOf(wire);
    writeKey(holder, key, value);
    if (digits) this.spellings.keepLost(holder, `${key}`, digits);
    const known = this.standIns.get(holder);
    if (!isStandIn(wire)) known?.delete(`${key}`);
    else this.standIns.set(holder, (known ?? new Map<string, unknown>()).set(`${key}`, value));
  }

  /** The path of each stand-in of the client's in a wire value, the least deep first. */
  *findStandIns(wire: unknown): Generator<Key[]> {
    const paths = new Map<unknown, Key[]>(this.client?.isFound ? [[wire, []]] : []);
    for (const [holder, path] of paths) {
      for (const key of isData(holder) ? Object.keys(holder) : []) {
        const [item, here] = [this.get(holder as object, key), [...path, keyFor(holder, key)]];
        if (isStandIn(item)) yield here;
        else if (isData(item)) paths.set(item, here);
      }
    }
  }

  /** How many stand-ins of the client's lie under a key of a container. */
  countStandIns(holder: object, key: string): number {
    return [...this.findStandIns(this.listOf([this.get(holder, key)]))].length;
  }

  listOf(wires: readonly unknown[]): unknown[] {
    const list: unknown[] = [];
    wires.forEach((wire, index) => this.put(list, index, wire));
    return list;
  }

  /** The copy of a container that takes its changes. */
  of<T extends object>(container: T): T {
    const known = this.made.get(container);
    if (known) return known as T;
    const own = isList(container) ? [] : {};
    for (const key of keysOf(container) ?? []) this.put(own, key, this.get(container, key));
    this.copyOrder(container, own);
    this.made.set(container, own).set(own, own);
    return own as T;
  }

  private copyOrder(source: object, made: object): void {
    const order = (keptDigits().get(source) ?? this.spellings).orderOf(source);
    if (order) this.spellings.keepOrder(made, order);
  }

  /** A deep copy that shares no plain data with the value. It uses no recursion. */
  clone(
    root: unknown,
    onCopied?: (made: object, source: object, spelled: string[]) => void,
  ): unknown {
    const copies = new Map<object, object>();
    const copyOf = (value: unknown): unknown => {
      if (value instanceof Carried) return new Carried(copy(value.value), value.digits);
      if (!isObject(value)) return value;
      if (!isData(value)) return safely(() => copy(value)) ?? value;
      if (!copies.has(value)) {
        copies.set(value, isList(value) ? new Array<unknown>(value.length) : {});
      }
      return copies.get(value);
    };
    const result = copyOf(root);
    // A map's iterator also yields the entries added while it runs.
    for (const [source, made] of copies) {
      const spelled: string[] = [];
      for (const key of keysOf(source) ?? []) {
        const item = copyOf(this.get(source, key));
        this.put(made, key, item);
        if (digitsOf(item)) spelled.push(key);
      }
      this.copyOrder(source, made);
      onCopied?.(made, source, spelled);
    }
    return result;
  }

  /**
   * A wire value to hand out, whose digits and order `stringifyJSON` will find. `exact` gets those
   * that a reader needs.
   */
  publish(wire: unknown, exact?: Digits): unknown {
    // These digits are for the new value alone, so that they keep no part of the input alive.
    const digits = new Published();
    return this.clone(wire, (made, _, spelled) => {
      const order = this.keepsOrder && this.spellings.orderOf(made);
      const keys = order && keysInOrder(made, order);
      if (keys) {
        digits.keepOrder(made, keys);
        exact?.keepOrder(made, keys);
      }
      for (const key of spelled) {
        const written = digitsOf(this.get(made, key)) as string;
        digits.keepLost(made, key, written);
        if (losesDigits(written)) exact?.keepLost(made, key, written);
      }
      if (keys || spelled.length) keptDigits().set(made, digits);
    });
  }

  toText(wire: unknown): string {
    return stringifyJSON(this.publish(wire));
  }

  /** Changes a container. One that came as JSON text goes back as text, encoded as often. */
  within(given: unknown, change: (content: unknown) => unknown): unknown {
    return isEncoded(given) ? this.toText(this.within(this.decode(given), change)) : change(given);
  }

  /** Lets several changes to one JSON text build on each other, as they do in a container. */
  together<T>(given: unknown, changes: () => T): T {
    if (!isEncoded(given) || this.decoded.has(given)) return changes();
    const content = this.decode(given);
    this.decoded.set(given, content);
    const outcome = this.together(content, changes);
    this.decoded.delete(given);
    return outcome;
  }

  /** Two changed copies of one value as one. Where both have changed a place, the second stands. */
  merge(old: unknown, first: unknown, second: unknown): unknown {
    if (first === second || isSame(old, first)) return second;
    if (isSame(old, second)) return first;
    const [before, after] = [contentOf(old), isEncoded(second) ? this.decode(second) : second];
    if (!isDictionary(before) || !isDictionary(after) || !isDictionary(contentOf(first))) {
      return second;
    }
    return this.within(first, (content) => {
      const own = this.of(content as object);
      for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
        const was = readKey(before, key);
        if (isSame(was, readKey(after, key))) continue;
        if (!Object.hasOwn(after, key)) Reflect.deleteProperty(own, key);
        else this.put(own, key, this.merge(was, readKey(own, key), this.get(after, key)));
      }
      return own;
    });
  }

  private decode(text: string): unknown {
    return this.decoded.get(text) ?? readJSON(text, { onText: this.onText });
  }
}
