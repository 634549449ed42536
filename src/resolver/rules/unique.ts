import { TextKeys } from "../../base/core/text-keys.js";
import { isDictionary, isList, isObject, isPlain, timeOf } from "../../base/core/values.js";
import type { Rule } from "../types.js";
import { described } from "./rule.js";

/** Gives short texts that are the same exactly for equal data. Other objects go by identity. */
class Signatures {
  private readonly texts = new TextKeys();
  /** By object, and by the key of a text that describes some. */
  private readonly names = new Map<unknown, string>();

  of(value: unknown): string {
    if (typeof value === "string") return this.shortened(JSON.stringify(value));
    if (!isObject(value) && typeof value !== "symbol" && typeof value !== "function") {
      return this.shortened(typeof value + String(value));
    }
    const known = this.names.get(value);
    if (known) return known;
    // Until it is described, an object stands for itself, which ends a cycle.
    const own = this.nameFor(value);
    const text = this.describe(value);
    if (!text) return own;
    // Naming each distinct text keeps signatures short, however deep or shared the data is.
    const name = this.nameFor(this.texts.of(text));
    this.names.set(value, name);
    return name;
  }

  private describe(value: unknown): string | undefined {
    if (isList(value)) return `[${Array.from(value, (item) => this.of(item)).join()}]`;
    if (!isDictionary(value)) return timeOf(value)?.toString();
    const keys = Object.keys(value).sort();
    if (!keys.length && !isPlain(value)) return undefined;
    return `{${keys.map((key) => JSON.stringify(key) + this.of(value[key])).join()}}`;
  }

  private shortened(text: string): string {
    const key = this.texts.of(text);
    return typeof key === "string" ? key : this.nameFor(key);
  }

  private nameFor(key: unknown): string {
    if (!this.names.has(key)) this.names.set(key, `#${this.names.size}`);
    return this.names.get(key) as string;
  }
}

/** No two items are equal as data, or have equal results of `by`. A message may stand alone. */
export function unique<Item = unknown>(
  by?: ((item: Item) => unknown) | string,
  message = typeof by === "string" ? by : "must not repeat an item",
): Rule<readonly Item[]> {
  const keyOf = typeof by === "function" ? by : undefined;
  const test = (items: readonly Item[]): boolean | string => {
    const signatures = new Signatures();
    const seen = new Set(items.map((item) => signatures.of(keyOf ? keyOf(item) : item)));
    return seen.size === items.length || message;
  };
  return described(test, () => (keyOf ? undefined : { uniqueItems: true }));
}
