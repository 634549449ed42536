// Patterns such as `rows[].tags[]` and `pages.*.title`: paths that may lead to many values.
import { type Key, lengthOf } from "../base/core/keys.js";
import { keyFor, parsePath } from "../base/core/path.js";
import { mayBeContainer } from "../base/json/read.js";

/** `[]` and `*`. */
export const EACH_ITEM = Symbol();
export const EACH_VALUE = Symbol();

export type Pattern = readonly (Key | typeof EACH_ITEM | typeof EACH_VALUE)[];

/** What a pattern needs of a wrapper. */
interface Walkable<Self> {
  readonly type: string;
  get(key: Key): Self;
  keys(): string[];
  native(): unknown;
  parsed(): Self;
  arrayValue(): Self[];
  dictionaryValue(): Record<string, Self>;
}

/**
 * `[]`, which jq also writes `.[]` and JSONPath `[*]`, or a `*` that is a whole key. Neither is in
 * quotes.
 */
const WILDCARD = /(\.?\[\*?\]|(?:^|\.)\*(?![^.[]))(?!')(?=(?:[^"]|"(?:[^"\\]|\\.)*")*$)/;

/** Undefined if the text is no pattern. */
export function parsePattern(text: string): Pattern | undefined {
  const steps = text.split(WILDCARD).flatMap((part, index): Pattern | undefined => {
    if (index % 2) return [part.endsWith("*") ? EACH_VALUE : EACH_ITEM];
    return parsePath(part.replace(/^\./, ""));
  });
  return steps.includes(undefined) ? undefined : (steps as Pattern);
}

/** The container in a wrapper's JSON text; else the wrapper. */
function opened<W extends Walkable<W>>(place: W): W {
  const text = place.native();
  return typeof text === "string" && mayBeContainer(text) ? place.parsed() : place;
}

/** As `get`, but it goes into JSON text, and takes an index in the form that the holder has. */
export function stepFrom<W extends Walkable<W>>(place: W, key: Key): W {
  const holder = opened(place);
  const isIndexKey = typeof key === "number" && holder.type === "dictionary";
  return holder.get(isIndexKey ? `${key}` : keyFor(holder.native(), key));
}

/** What one step of a pattern reaches. Where a wildcard finds no container, that is a miss or nothing. */
export function reach<W extends Walkable<W>>(
  place: W,
  step: Pattern[number],
  givesMiss: boolean,
): W[] {
  if (typeof step !== "symbol") return [stepFrom(place, step)];
  const holder = opened(place);
  // PHP writes an empty dictionary as an empty list.
  if (lengthOf(holder.native()) === 0) return [];
  const isList = step === EACH_ITEM;
  const fits = isList
    ? holder.type === "array"
    : holder.type === "dictionary" || holder.keys().length;
  if (!fits && givesMiss) return [holder.get(isList ? 0 : "*")];
  return isList ? holder.arrayValue() : Object.values(holder.dictionaryValue());
}
