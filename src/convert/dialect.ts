import { copy } from "../core/copy.js";

/** An API's habits, stated once in `.lenient(dialect)`. */
export interface Dialect {
  /** The decimal mark. It settles `"1,234"` and `"1.234"`. */
  readonly decimal?: "." | ",";
  /** The order of day and month. It settles `"03/04/2024"`. */
  readonly dateOrder?: "dmy" | "mdy";
  /** The unit of dates that come as numbers or digits. */
  readonly epoch?: "s" | "ms" | "us" | "ns";
  /** The IANA zone of dates written without one. UTC otherwise. */
  readonly timeZone?: string;
  /** More values that mean "nothing" to a nullable or optional resolver. No other converts them. */
  readonly empty?: readonly unknown[];
  /** Lets an absent key match the one key that differs only in case, `_`, `-` or spaces. */
  readonly keys?: "loose";
}

const CHOICES: Record<string, readonly unknown[]> = {
  decimal: [".", ","],
  dateOrder: ["dmy", "mdy"],
  epoch: ["s", "ms", "us", "ns"],
  keys: ["loose"],
};

/** What is wrong with an option, as the end of a sentence that starts with its name. */
function complaint(name: string, value: unknown): string | undefined {
  if (name === "timeZone") {
    // This throws its own error for a zone that it does not know.
    new Intl.DateTimeFormat("en-US", { timeZone: value as string });
    return undefined;
  }
  if (name === "empty") return Array.isArray(value) ? undefined : "must be a list";
  const choices = Object.hasOwn(CHOICES, name) && CHOICES[name];
  if (!choices) return "is not an option";
  return choices.includes(value) ? undefined : `must be ${choices.join(" or ")}`;
}

/** A private copy of a dialect. Throws on a misspelt option, which would otherwise misread data. */
export function checkDialect(dialect: Dialect): Dialect {
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(dialect) as [string, unknown][]) {
    if (value === undefined) continue;
    const wrong = complaint(name, value);
    if (wrong) throw new TypeError(`lenient: ${name} ${wrong}`);
    checked[name] = copy(value);
  }
  return checked;
}

/** The outer dialect itself, if the inner one changes nothing. */
function override(outer: Dialect, inner: Dialect): Dialect {
  const names = Object.keys(inner) as (keyof Dialect)[];
  return names.every((name) => inner[name] === outer[name]) ? outer : { ...outer, ...inner };
}

const merged = new WeakMap<Dialect, WeakMap<Dialect, Dialect>>();

/** An outer dialect overridden by an inner one. A pair always gives one object, a key for caches. */
export function mergeDialects(outer?: Dialect, inner?: Dialect): Dialect | undefined {
  if (!outer || !inner) return outer ?? inner;
  let byInner = merged.get(outer);
  if (!byInner) {
    byInner = new WeakMap();
    merged.set(outer, byInner);
  }
  let both = byInner.get(inner);
  if (!both) {
    both = override(outer, inner);
    byInner.set(inner, both);
  }
  return both;
}
