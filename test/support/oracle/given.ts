// What an input holds, read without the library. Nothing in this folder imports from `src`.
import { isDeepStrictEqual, types } from "node:util";

/** A number in JSON text, with all its digits. */
export class Written {
  constructor(digits) {
    this.digits = digits;
  }
}

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi;
const MARK = "\0";

/** The value of JSON text, or undefined if it is broken. */
export function readText(text) {
  const mark = (token) => (token[0] === '"' ? token : JSON.stringify(MARK + token));
  const revive = (_, value) => (value?.[0] === MARK ? new Written(value.slice(1)) : value);
  try {
    JSON.parse(text);
  } catch {
    return undefined;
  }
  return JSON.parse(text.replace(STRING_OR_NUMBER, mark), revive);
}

export const isList = (value) => !types.isProxy(value) && Array.isArray(value);

export const isRecord = (value) =>
  typeof value === "object" &&
  value !== null &&
  !types.isProxy(value) &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** An own property. A getter is not run, and counts as a value that means nothing else. */
export function own(holder, key) {
  const property = Object.getOwnPropertyDescriptor(holder, key);
  return property?.get ?? property?.value;
}

/** The container that text encodes, even twice over; else the value. */
export function contentOf(given) {
  if (typeof given !== "string") return given;
  const content = contentOf(readText(given));
  return isList(content) || isRecord(content) ? content : given;
}

/** The record that a value is or stands for, if any. */
export function recordIn(given) {
  const content = contentOf(given);
  if (isRecord(content)) return content;
  if (isList(content)) return content.length ? undefined : {};
  if (types.isProxy(content) || !(content instanceof URLSearchParams)) return undefined;
  const valueOf = (all) => (all.length > 1 ? all : all[0]);
  return Object.fromEntries([...content.keys()].map((key) => [key, valueOf(content.getAll(key))]));
}

export const entriesOf = (record) => Object.keys(record).map((key) => [key, own(record, key)]);

/** The keys and items of the list that a value is or stands for, if any. */
export function itemsIn(given) {
  const content = contentOf(given);
  if (isList(content)) return Array.from(content.keys(), (index) => [index, own(content, index)]);
  const isIndexed = isRecord(content) && Object.keys(content).every((key) => /^\d+$/.test(key));
  return isIndexed ? entriesOf(content) : undefined;
}

/** Whether a result is the given value, as `unknown()` passes it on. */
export function isSame(given, result) {
  if (Object.is(given, result)) return true;
  if (types.isProxy(given)) return false;
  if (given instanceof Written) {
    const { digits } = given;
    const isBig = /^-?\d+$/.test(digits) && !Number.isSafeInteger(+digits);
    return result === (isBig ? BigInt(digits) : +digits);
  }
  const isAlike = (isList(given) && isList(result)) || (isRecord(given) && isRecord(result));
  return (
    isAlike &&
    isDeepStrictEqual(Object.keys(given), Object.keys(result)) &&
    entriesOf(given).every(([key, item]) => isSame(item, own(result, key)))
  );
}

export const routesOf = ({ key, routes }) => routes ?? [[key]];

/** Follows a route, into JSON text too. `spell` gives the key that a record has for a step. */
function follow(record, route, spell) {
  let given = record;
  const path = route.map((step) => {
    const holder = contentOf(given);
    const key = isRecord(holder) ? spell(holder, `${step}`) : step;
    const isHolder = isRecord(holder) || (isList(holder) && typeof step === "number");
    given = isHolder ? own(holder, key) : undefined;
    return key;
  });
  return { path, given };
}

/** The first place of a field that holds a value, if any. `declared` keys never match loosely. */
export function locate(field, record, declared, dialect) {
  const exactly = (_, key) => key;
  const loosely = (holder, key) => {
    const alike = Object.keys(holder).filter(
      (other) => other.toLowerCase() === key.toLowerCase() && !declared.includes(other),
    );
    return own(holder, key) === undefined && alike.length === 1 ? alike[0] : key;
  };
  return (dialect.keys ? [exactly, loosely] : [exactly])
    .flatMap((spell) => routesOf(field).map((route) => follow(record, route, spell)))
    .find(({ given }) => given !== undefined);
}
