import { isDictionary, isObject, isPlain, timeOf } from "../core/values.js";
import type { Rule } from "../resolver/types.js";
import { described } from "./rule.js";

/** Text that is the same exactly for equal data. Other objects are told apart by identity. */
function signature(value: unknown, identities: Map<unknown, string>): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (!isObject(value) && typeof value !== "symbol" && typeof value !== "function") {
    return typeof value + String(value);
  }
  const known = identities.get(value);
  if (known) return known;
  // Until it is described, an object stands for itself, which ends a cycle.
  identities.set(value, `#${identities.size}`);
  const text = Array.isArray(value)
    ? `[${Array.from(value, (item) => signature(item, identities)).join()}]`
    : isDictionary(value) && (isPlain(value) || Object.keys(value).length)
      ? `{${Object.keys(value)
          .sort()
          .map((key) => JSON.stringify(key) + signature(value[key], identities))
          .join()}}`
      : timeOf(value)?.toString();
  if (text) {
    // Naming each distinct text keeps signatures short, however deep or shared the data is.
    if (!identities.has(text)) identities.set(text, `#${identities.size}`);
    identities.set(value, identities.get(text) as string);
  }
  return identities.get(value) as string;
}

/** No two items are equal as data, or have equal results of `by`. A message may stand alone. */
export function unique<Item = unknown>(
  by?: ((item: Item) => unknown) | string,
  message = typeof by === "string" ? by : "must not repeat an item",
): Rule<readonly Item[]> {
  const keyOf = typeof by === "function" ? by : undefined;
  const test = (items: readonly Item[]): boolean | string => {
    const identities = new Map<unknown, string>();
    const seen = new Set(items.map((item) => signature(keyOf ? keyOf(item) : item, identities)));
    return seen.size === items.length || message;
  };
  return described(test, () => (keyOf ? undefined : { uniqueItems: true }));
}
