import { copy } from "../core/copy.js";
import { orderWanted } from "../core/digits.js";
import { safely } from "../core/keys.js";

/** An API's habits, stated once in `.lenient(dialect)`. */
export interface Dialect {
  /** The decimal mark. It settles `"1,234"` and `"1.234"`. */
  readonly decimal?: "." | ",";
  /** The order of day and month. It settles `"03/04/2024"`. */
  readonly dateOrder?: "dmy" | "mdy";
  /** The unit of dates that come as numbers or digits. `"spreadsheet"` counts days, as Excel does. */
  readonly epoch?: "s" | "ms" | "us" | "ns" | "spreadsheet";
  /** The IANA zone of dates written without one. UTC otherwise. */
  readonly timeZone?: string;
  /** Settles the hour that occurs twice in `timeZone`, when its clocks go back. */
  readonly overlap?: "earlier" | "later";
  /** Marks that may stand before or after a numeral, and are dropped: `["$", "%"]`. */
  readonly units?: readonly string[];
  /** Makes `"42.50-"` and `"(42.50)"` negative. */
  readonly signs?: "accounting";
  /** More values that mean "nothing": null, undefined or an empty collection, and never data. */
  readonly empty?: readonly unknown[];
  /** Lets a list of one stand for its item, as xml2js writes. */
  readonly singletons?: boolean;
  /** Lets an absent key match the one key that differs only in case, `_`, `-` or spaces. */
  readonly keys?: "loose";
  /** Takes the items of `{"17": …, "4": …}` in the order of the JSON text, and not of their keys. */
  readonly order?: "text";
}

const CHOICES = new Map<string, readonly unknown[]>([
  ["decimal", [".", ","]],
  ["dateOrder", ["dmy", "mdy"]],
  ["epoch", ["s", "ms", "us", "ns", "spreadsheet"]],
  ["overlap", ["earlier", "later"]],
  ["signs", ["accounting"]],
  ["singletons", [true, false]],
  ["keys", ["loose"]],
  ["order", ["text"]],
]);

/** A unit must not be, or end in, a part of a numeral: dropping it would change the number. */
const isUnit = (unit: unknown): boolean =>
  typeof unit === "string" && /[^\s.,'()+-]/.test(unit) && !/^[\s\d+-]|[\s\d+-]$/.test(unit);

/** What is wrong with an option, as the end of a sentence that starts with its name. */
function complaint(name: string, value: unknown): string | undefined {
  if (name === "timeZone") {
    // The result must be used: a bundler drops a bare `new Intl.DateTimeFormat` as idle.
    const format = safely(() => new Intl.DateTimeFormat("en-US", { timeZone: value as string }));
    return format ? undefined : `must be an IANA zone, which ${String(value)} is not`;
  }
  if (name === "empty") return Array.isArray(value) ? undefined : "must be a list";
  if (name === "units") {
    return Array.isArray(value) && value.every(isUnit)
      ? undefined
      : 'must be a list of marks such as "$", with no digit, sign or space at either end';
  }
  const choices = CHOICES.get(name);
  if (choices?.includes(value)) return undefined;
  return choices ? `must be ${choices.join(" or ")}` : "is not an option";
}

/** A private copy of a dialect. Throws on a misspelt option, which would otherwise misread data. */
export function checkDialect(dialect: Dialect, place = "lenient"): Dialect {
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(dialect) as [string, unknown][]) {
    if (value === undefined) continue;
    const wrong = complaint(name, value);
    if (wrong) throw new TypeError(`${place}: ${name} ${wrong}`);
    checked[name] = copy(value);
  }
  if (checked.order) orderWanted.by++;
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
