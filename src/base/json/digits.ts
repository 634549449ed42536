// Finds what parsing a JSON text has lost: digits beyond a double, and the order of numbers as keys.
import { Digits, type DigitSource, orderWanted, type Search } from "../core/digits.js";
import { type Dictionary, readKey } from "../core/keys.js";
import { isObject } from "../core/values.js";
import { replaceBare } from "./bare.js";
import { parseExact } from "./exact.js";

/** Told of a JSON text that was read, and of its value. `isPlain` if the text has no `HIDDEN_LOSS`. */
export type TextListener = (text: string, value: unknown, isPlain?: boolean) => void;

// Sixteen digits are written out, and an exponent has no lookaround, so that V8 skips through a text.
const LONG = /* @__PURE__ */ "[\\d.]".repeat(16);
/**
 * A numeral whose loss may not show in its value: a long one, or one so small that it is parsed as 0.
 * Any other that a double cannot hold is beyond 2^53, and takes twice as long to search for.
 */
export const HIDDEN_LOSS = /* @__PURE__ */ new RegExp(`${LONG}|\\d[eE]-\\d\\d\\d`);
const LONG_HINT = /* @__PURE__ */ new RegExp(`${LONG}|\\d[eE][-+\\d]\\d*[ \\t\\r\\n,\\]}]`);
/** A number with a fraction or an exponent. A long integer is a bigint, and loses nothing. */
export const FLOAT = /(?<![\w.+-])-?\d+(?=[.eE])[\d.]*(?:[eE][-+]?\d+)?/g;
const FLOAT_OR_WORD = /* @__PURE__ */ new RegExp(`${FLOAT.source}|NaN|-?Infinity`);

/** A numeral's digits, without the zeros around them. */
export const significant = (numeral: string): string =>
  /[1-9](\d*[1-9])?/.exec(numeral.replace(/\.|e.*/gi, ""))?.[0] ?? "";

export function losesDigits(token: string): boolean {
  const shortest = `${+token}`;
  return shortest !== token && significant(shortest) !== significant(token);
}

/** The start of a key that is a number, perhaps written in escapes. */
const NUMBER_KEY = /[{,]\s*"(?=(?:\d|\\u003\d){1,15}"\s*:)/;

const mayLoseOrder = (text: string): boolean => orderWanted.by > 0 && NUMBER_KEY.test(text);

/** Whether a text may hold a number of over 15 digits or with an exponent. */
const mayLoseDigits = (text: string): boolean =>
  // A number that is the whole text has nothing after it.
  LONG_HINT.test(/\d/.test(text.slice(-1)) ? `${text} ` : text);

export const mayLose = (text: string): boolean => mayLoseDigits(text) || mayLoseOrder(text);

/** Parses a text again with the lossy numbers in quotes, and walks the two values together. */
function locateLost(text: string, box: unknown[], digits: Digits, isLost = losesDigits): void {
  const quoted = replaceBare(text, FLOAT_OR_WORD, (token) => (isLost(token) ? `"${token}"` : "0"));
  const pending: [twin: object, holder: unknown][] = [[[JSON.parse(quoted)], box]];
  // An array's iterator also yields the items added while it runs.
  for (const [twin, holder] of pending) {
    if (!isObject(holder)) continue;
    for (const [key, written] of Object.entries<unknown>(twin as Dictionary)) {
      const value = readKey(holder, key);
      if (isObject(written)) pending.push([written, value]);
      else if (typeof written === "string" && typeof value === "number") {
        digits.keepLost(holder, key, written);
      }
    }
  }
}

/** Parses a text again with a mark before each number as a key, which keeps it in its place. */
function locateOrder(text: string, box: unknown[], digits: Digits): void {
  const mark = `${Math.random()}:`;
  const unmarked = (key: string): string => key.replace(mark, "");
  const marked = text.replace(new RegExp(NUMBER_KEY, "g"), `$&${mark}`);
  const pending: [twin: unknown, holder: unknown][] = [[[parseExact(marked, true)], box]];
  for (const [twin, holder] of pending) {
    if (!isObject(twin) || !isObject(holder)) continue;
    const keys = Object.keys(twin);
    if (keys.some((key) => key.startsWith(mark))) digits.keepOrder(holder, keys.map(unmarked));
    for (const key of keys) pending.push([readKey(twin, key), readKey(holder, unmarked(key))]);
  }
}

function findNumbers(text: string, root: unknown, digits: Digits): Digits {
  let isLossy = false;
  for (const [token] of text.matchAll(FLOAT)) {
    if (token.length < 16 && !/e/i.test(token)) continue;
    if (losesDigits(token)) isLossy = true;
    else digits.keepWhole(+token);
  }
  const box = [root];
  if (isLossy) locateLost(text, box, digits);
  return digits.moveTo(box, 0);
}

/** Adds what a text has lost to `digits`, where the text's value is then the one at hand. */
export function findDigits(text: string, root: unknown, digits: Digits): Digits {
  if (mayLoseOrder(text)) locateOrder(text, [root], digits);
  return findNumbers(text, root, digits);
}

/** JSON has no word for NaN or the infinities, so they are written back only as they came. */
const isRespelt = (token: string): boolean => !/\d/.test(token) || `${+token}` !== token;

function hasRespelt(text: string): boolean {
  for (const [token] of text.matchAll(FLOAT)) if (isRespelt(token)) return true;
  return /NaN|Infinity/.test(text);
}

/** As `findDigits`, for every number that `JSON.stringify` would write otherwise than the text does. */
export function findSpellings(text: string, root: unknown, digits: Digits): Digits {
  const box = [root];
  if (hasRespelt(text)) locateLost(text, box, digits, isRespelt);
  if (mayLoseOrder(text)) locateOrder(text, box, digits);
  return digits.moveTo(box, 0);
}

const lostNumbers: Search = (text, root) =>
  mayLoseDigits(text) ? findNumbers(text, root, new Digits()) : undefined;

const allThatIsLost: Search = (text, root) =>
  mayLose(text) ? findDigits(text, root, new Digits()) : undefined;

export const everySpelling: Search = (text, root) => findSpellings(text, root, new Digits());

/** The search for a value that a resolver will read, if the order of keys is wanted too. */
export const withOrder = (): Search | undefined => (orderWanted.by ? allThatIsLost : undefined);

/** The digits of a text. It searches only when first asked, since most never are. */
export function digitsIn(text: string, root: unknown, isPlain?: boolean): DigitSource {
  let found: Map<Search, Digits | undefined> | undefined;
  return (search = lostNumbers, onlyHidden) => {
    if (onlyHidden && isPlain) return undefined;
    found ??= new Map();
    if (!found.has(search)) found.set(search, search(text, root));
    return found.get(search);
  };
}
