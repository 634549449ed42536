import { copy } from "../../core/copy.js";
import { Digits, keptDigits, keysInOrder } from "../../core/digits.js";
import { type Key, keysOf, readKey, safely, UNREADABLE, writeKey } from "../../core/keys.js";
import { isDictionary, isList, isObject, isPlain } from "../../core/values.js";
import { findSpellings, losesDigits, type TextListener } from "../../json/digits.js";
import { readJSON } from "../../json/read.js";
import { stringifyJSON } from "../../json/stringify.js";
import { contentOf } from "../../kinds/helpers/containers.js";

/** A number of the input with the way that it was written, on its way to another container. */
class Spelled {
  readonly value: number;
  readonly digits: string;

  constructor(value: number, digits: string) {
    this.value = value;
    this.digits = digits;
  }
}

const isData = (value: unknown): value is object =>
  isList(value) || (isDictionary(value) && isPlain(value));

const isEncoded = (value: unknown): value is string =>
  typeof value === "string" && contentOf(value) !== value;

/** Copies of the input's containers, in which every number keeps the digits that it was written with. */
export class Drafts {
  readonly spellings: Digits;
  /** Whether a dialect has asked for the order of the text's keys. */
  keepsOrder = false;
  /** One copy for each container, so that two resolvers which read it both write into it. */
  private readonly drafts = new Map<object, object>();
  private readonly decoded = new Map<string, unknown>();

  constructor(spellings: Digits | undefined) {
    this.spellings = new Digits(spellings);
  }

  readonly onText: TextListener = (text, value) => void findSpellings(text, value, this.spellings);

  /** What a container holds under a key, to `put` elsewhere. */
  get(holder: object, key: Key): unknown {
    const value = readKey(holder, key);
    if (typeof value !== "number") return value === UNREADABLE ? undefined : value;
    const digits = (keptDigits().get(holder) ?? this.spellings).moveTo(holder, key).of(value);
    return digits === undefined ? value : new Spelled(value, digits);
  }

  put(holder: object, key: Key, wire: unknown): void {
    writeKey(holder, key, wire instanceof Spelled ? wire.value : wire);
    if (wire instanceof Spelled) this.spellings.keepLost(holder, `${key}`, wire.digits);
  }

  listOf(wires: readonly unknown[]): unknown[] {
    const list: unknown[] = [];
    wires.forEach((wire, index) => this.put(list, index, wire));
    return list;
  }

  /** The copy of a container that takes its changes. */
  of<T extends object>(container: T): T {
    const known = this.drafts.get(container);
    if (known) return known as T;
    const draft = isList(container) ? [] : {};
    for (const key of keysOf(container) ?? []) this.put(draft, key, this.get(container, key));
    this.copyOrder(container, draft);
    this.drafts.set(container, draft).set(draft, draft);
    return draft as T;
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
      if (!isObject(value) || value instanceof Spelled) return value;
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
        if (item instanceof Spelled) spelled.push(key);
      }
      this.copyOrder(source, made);
      onCopied?.(made, source, spelled);
    }
    return result;
  }

  /** A wire value to hand out, whose digits and order `stringifyJSON` will find. `exact` gets those that a reader needs. */
  publish(wire: unknown, exact?: Digits): unknown {
    // Only what it needs, so that it keeps no part of the input alive.
    const digits = new Digits();
    return this.clone(wire, (made, _, spelled) => {
      const order = this.keepsOrder && this.spellings.orderOf(made);
      const keys = order && keysInOrder(made, order);
      if (keys) {
        digits.keepOrder(made, keys);
        exact?.keepOrder(made, keys);
      }
      for (const key of spelled) {
        const written = (this.get(made, key) as Spelled).digits;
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

  private decode(text: string): unknown {
    return this.decoded.get(text) ?? readJSON(text, { onText: this.onText });
  }
}
