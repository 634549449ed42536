// The dialect's `empty` values match by meaning, and not by identity or spelling.
import { keysOf, lengthOf, readKey } from "../core/keys.js";
import { once } from "../core/once.js";
import { isDictionary, isList, isObject } from "../core/values.js";
import type { Dialect } from "./dialect.js";
import { readNumeral } from "./numeral.js";
import { certain, type Doubt, doubt } from "./reading.js";
import { readShort } from "./short-numeral.js";

export const DECLARED_EMPTY: Doubt = /* @__PURE__ */ doubt(
  "type",
  "a value that the dialect declares empty",
);

/** One spelling for each number. Digits behind a zero are a code, and no number. */
function numeralOf(value: unknown, dialect: Dialect): string | undefined {
  if (typeof value === "number" || typeof value === "bigint") return `${value}`;
  if (typeof value !== "string" || /^\s*0\w/.test(value)) return undefined;
  return certain(readNumeral(value, dialect))?.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, "");
}

/** Whether a value holds the same as a declared one, which bounds the search. */
export function hasContentOf(declared: unknown, value: unknown): boolean {
  if (!isObject(declared) || !isObject(value)) return declared === value;
  const isAlike = isList(declared)
    ? lengthOf(value) === declared.length
    : isDictionary(declared) && isDictionary(value);
  const keys = Object.keys(declared);
  return (
    isAlike &&
    keysOf(value)?.length === keys.length &&
    keys.every((key) => hasContentOf(readKey(declared, key), readKey(value, key)))
  );
}

/** A test for the values that a dialect declares empty. */
export const emptyTest = /* @__PURE__ */ once((dialect: Dialect): ((value: unknown) => boolean) => {
  const { empty = [] } = dialect;
  const containers = empty.filter(isObject);
  const numerals = empty.flatMap((value) => numeralOf(value, dialect) ?? []);
  const numbers = numerals.map(Number);
  /** Most numerals are told from the declared ones by their size, with no need to respell them. */
  function isEmptyNumeral(value: unknown): boolean {
    const size = typeof value === "string" && dialect.decimal !== "," ? readShort(value) : value;
    if (Number.isFinite(size) && !numbers.includes(size as number)) return false;
    return numerals.includes(numeralOf(value, dialect) ?? "");
  }
  return (value) => {
    if (empty.includes(value)) return true;
    if (isObject(value)) return containers.some((declared) => hasContentOf(declared, value));
    return numerals.length > 0 && isEmptyNumeral(value);
  };
});

/** Whether a dialect's `empty` values each have one spelling, so that `===` finds them. */
export const hasPlainEmpties = (dialect: Dialect): boolean =>
  !dialect.empty?.some((value) => isObject(value) || numeralOf(value, dialect));

/** Whether a value is the number zero, in any spelling. */
export const isZero = (value: unknown, dialect: Dialect): boolean =>
  Number(numeralOf(value, dialect)) === 0;

/**
 * Whether a value must not be converted, because it stands for no value. A zero is the exception:
 * where nothing is not allowed, as in a count or a flag, it is an ordinary value.
 */
export const isPlaceholder = (value: unknown, dialect: Dialect | undefined): boolean =>
  !!dialect?.empty && emptyTest(dialect)(value) && !isZero(value, dialect);

export const isDeclaredEmpty = (value: unknown, dialect: Dialect | undefined): boolean =>
  !!dialect?.empty && emptyTest(dialect)(value);
