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
  /** More values that mean "nothing" to a nullable or optional resolver. */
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

/** A private copy of a dialect. Throws on a misspelt option, which would otherwise misread data. */
export function checkDialect(dialect: Dialect): Dialect {
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(dialect) as [string, unknown][]) {
    if (value === undefined) continue;
    if (name === "timeZone") new Intl.DateTimeFormat("en-US", { timeZone: value as string });
    else if (name === "empty" ? !Array.isArray(value) : !CHOICES[name]?.includes(value)) {
      const cure = name === "empty" ? "a list" : CHOICES[name]?.map(String).join(" or ");
      throw new TypeError(`lenient: ${name} ${cure ? `must be ${cure}` : "is not an option"}`);
    }
    checked[name] = Array.isArray(value) ? [...(value as unknown[])] : value;
  }
  return checked;
}

const merged = new WeakMap<Dialect, WeakMap<Dialect, Dialect>>();

/** An outer dialect overridden by an inner one. A pair always gives one object, a key for caches. */
export function mergeDialects(outer?: Dialect, inner?: Dialect): Dialect | undefined {
  if (!outer || !inner) return outer ?? inner;
  let known = merged.get(outer);
  if (!known) merged.set(outer, (known = new WeakMap()));
  let both = known.get(inner);
  if (!both) {
    const names = Object.keys(inner) as (keyof Dialect)[];
    both = names.every((name) => inner[name] === outer[name]) ? outer : { ...outer, ...inner };
    known.set(inner, both);
  }
  return both;
}
