import { indexKeys } from "../../base/convert/list.js";
import type { Dictionary } from "../../base/core/keys.js";
import { isDictionary, isObject } from "../../base/core/values.js";
import { typeOf } from "../../wrapper/type.js";
import { keysIn } from "./objects.js";

const MAJOR = "USD[TC]?|EUR|GBP|JPY|CHF|CAD|AUD|CNY|BTC|XBT|ETH|LTC|XRP";
// BTC, BTC_DASH, ADA/EUR or XXBTZUSD, but not PRICE_USD.
const MARKET = new RegExp(
  `^((${MAJOR})([-_/][A-Z\\d]{2,4})?|[A-Z\\d]{3,5}[-/]?(${MAJOR})|[A-Z]{3}_(${MAJOR}))$`,
);
const TICKER = /^[A-Z][A-Z\d]{1,11}([-_/.:][A-Za-z\d]{1,6})?$/;
const SHORT_TICKER = /^[A-Z]{1,5}(\.[A-Z]{1,2})?$/;
const LOCALE = /^[a-z]{2}([-_][A-Za-z]{2,4})?$/;
const HEADER = /^(content-(type|length)|user-agent|cache-control|accept-encoding|x-[a-z-]+)$/i;
const TEXT_TABLE = /(headers|dependencies)$/i;
const TICKER_TABLE = /(rates|prices|quotes|tickers|symbols|stocks|balances|holdings|countries)$/i;
// Fewer records of one shape, such as the sizes of a thumbnail, are often fields.
const MANY_RECORDS = 12;
const MANY_TICKERS = 3;
const MIN_PAIR_LENGTH = 6;

let currencies: Set<string> | undefined;

const isCurrency = (key: string): boolean =>
  (currencies ??= new Set(Intl.supportedValuesOf("currency"))).has(key) || MARKET.test(key);

/** Whether these are all records with much the same keys. */
function areAlike(values: readonly unknown[]): boolean {
  if (!values.every(isDictionary)) return false;
  const size = keysIn(values).length;
  return size > 0 && values.every((value) => Object.keys(value).length > size / 2);
}

function areCurrencies(keys: readonly string[]): boolean {
  if (keys.every((key) => TICKER.test(key))) {
    return keys.filter(isCurrency).length >= keys.length / 2;
  }
  return keys.length > 2 && keys.every((key) => key.length === 3 && isCurrency(key.toUpperCase()));
}

const areLocales = (keys: readonly string[]): boolean =>
  keys.length > 1 && keys.every((key) => LOCALE.test(key)) && keys.some((key) => /^en/.test(key));

const isPair = (key: string): boolean => key.length >= MIN_PAIR_LENGTH && MARKET.test(key);

/** Whether these hold rows by currency pair, and one scalar besides, such as a cursor. */
function arePairsWithCursor(objects: readonly Dictionary[], keys: readonly string[]): boolean {
  if (keys.length < 2 || keys.filter((key) => !isPair(key)).length !== 1) return false;
  return objects
    .flatMap((object) => Object.entries(object))
    .every(([key, value]) =>
      isPair(key) ? Array.isArray(value) && value.every(isObject) : !isObject(value),
    );
}

/** Whether some of these values, seen beside lists of these items, are maps and not lone items. */
export function holdsMaps(values: readonly unknown[], items: readonly unknown[]): boolean {
  const fields = new Set(keysIn(items.filter(isDictionary)));
  const isItem = (value: unknown): boolean =>
    isDictionary(value) && Object.keys(value).some((key) => fields.has(key));
  return values.filter(isDictionary).some((object) => {
    if (indexKeys(object)) return true;
    const entries = Object.values(object);
    return !isItem(object) && entries.length > 0 && entries.every(isItem);
  });
}

/** Whether objects under this name are maps, by signs that one sample is enough to show. */
export function looksLikeMap(objects: readonly Dictionary[], name: string): boolean {
  const keys = keysIn(objects);
  if (arePairsWithCursor(objects, keys)) return true;
  const values = objects.flatMap((object) => Object.values(object)).filter((item) => item !== null);
  const [type, otherType] = new Set(values.map(typeOf));
  if (!type || otherType) return false;
  if (areCurrencies(keys) || areLocales(keys)) return true;
  if (type === "string") {
    const headers = keys.filter((key) => HEADER.test(key));
    if (TEXT_TABLE.test(name) || headers.length >= Math.max(2, keys.length / 3)) return true;
  }
  if (TICKER_TABLE.test(name) && keys.every((key) => SHORT_TICKER.test(key))) return true;
  const enough = keys.every((key) => TICKER.test(key)) ? MANY_TICKERS : MANY_RECORDS;
  return keys.length >= enough && areAlike(values);
}
