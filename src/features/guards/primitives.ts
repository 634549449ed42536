import { assertion, createTypeGuard, type Guard, insist, type StockAssertion } from "./guard.js";
import type { Message } from "./options.js";

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** A string. */
export const isString: Guard<string> = /* @__PURE__ */ createTypeGuard(
  (value) => typeof value === "string",
);
/** Throws unless `isString` holds. */
export const assertIsString: StockAssertion<string> = /* @__PURE__ */ assertion(isString, "string");

/** The string `""`. */
export const isEmptyString: Guard<""> = /* @__PURE__ */ createTypeGuard((value) => value === "");
/** Throws unless `isEmptyString` holds. */
export const assertIsEmptyString: StockAssertion<""> = /* @__PURE__ */ assertion(
  isEmptyString,
  "empty string",
);

/** A string other than `""`, even one of spaces. */
export const isNonEmptyString: Guard<string> = /* @__PURE__ */ createTypeGuard(
  (value) => isString(value) && value !== "",
);
/** Throws unless `isNonEmptyString` holds. */
export const assertIsNonEmptyString: StockAssertion<string> = /* @__PURE__ */ assertion(
  isNonEmptyString,
  "non-empty string",
);

/** Any number, NaN and the infinities too. */
export const isNumber: Guard<number> = /* @__PURE__ */ createTypeGuard(
  (value) => typeof value === "number",
);
/** Throws unless `isNumber` holds. */
export const assertIsNumber: StockAssertion<number> = /* @__PURE__ */ assertion(isNumber, "number");

/** A boolean. */
export const isBoolean: Guard<boolean> = /* @__PURE__ */ createTypeGuard(
  (value) => typeof value === "boolean",
);
/** Throws unless `isBoolean` holds. */
export const assertIsBoolean: StockAssertion<boolean> = /* @__PURE__ */ assertion(
  isBoolean,
  "boolean",
);

/** A bigint. */
export const isBigInt: Guard<bigint> = /* @__PURE__ */ createTypeGuard(
  (value) => typeof value === "bigint",
);
/** Throws unless `isBigInt` holds. */
export const assertIsBigInt: StockAssertion<bigint> = /* @__PURE__ */ assertion(isBigInt, "bigint");

/** A symbol. */
export const isSymbol: Guard<symbol> = /* @__PURE__ */ createTypeGuard(
  (value) => typeof value === "symbol",
);
/** Throws unless `isSymbol` holds. */
export const assertIsSymbol: StockAssertion<symbol> = /* @__PURE__ */ assertion(isSymbol, "symbol");

/** Null. */
export const isNull: Guard<null> = /* @__PURE__ */ createTypeGuard((value) => value === null);
/** Throws unless `isNull` holds. */
export const assertIsNull: StockAssertion<null> = /* @__PURE__ */ assertion(isNull, "null");

/** Undefined. */
export const isUndefined: Guard<undefined> = /* @__PURE__ */ createTypeGuard(
  (value) => value === undefined,
);
/** Throws unless `isUndefined` holds. */
export const assertIsUndefined: StockAssertion<undefined> = /* @__PURE__ */ assertion(
  isUndefined,
  "undefined",
);

/** Null or undefined. */
export const isNullish: Guard<null | undefined> = /* @__PURE__ */ createTypeGuard(
  (value) => value === null || value === undefined,
);
/** Throws unless `isNullish` holds. */
export const assertIsNullish: StockAssertion<null | undefined> = /* @__PURE__ */ assertion(
  isNullish,
  "null or undefined",
);

/** Anything but an object or a function. */
export const isPrimitive: Guard<Primitive> = /* @__PURE__ */ createTypeGuard(
  (value) => Object(value) !== value,
);
/** Throws unless `isPrimitive` holds. */
export const assertIsPrimitive: StockAssertion<Primitive> = /* @__PURE__ */ assertion(
  isPrimitive,
  "primitive",
);

/** A number other than NaN and the infinities. */
export const isFinite: Guard<number> = /* @__PURE__ */ createTypeGuard(Number.isFinite);
/** Throws unless `isFinite` holds. */
export const assertIsFinite: StockAssertion<number> = /* @__PURE__ */ assertion(
  isFinite,
  "finite number",
);

/** A whole number. */
export const isInteger: Guard<number> = /* @__PURE__ */ createTypeGuard(Number.isInteger);
/** Throws unless `isInteger` holds. */
export const assertIsInteger: StockAssertion<number> = /* @__PURE__ */ assertion(
  isInteger,
  "integer",
);

/** A whole number within ±(2^53 − 1). */
export const isSafeInteger: Guard<number> = /* @__PURE__ */ createTypeGuard(Number.isSafeInteger);
/** Throws unless `isSafeInteger` holds. */
export const assertIsSafeInteger: StockAssertion<number> = /* @__PURE__ */ assertion(
  isSafeInteger,
  "safe integer",
);

/** NaN itself, and not what would convert to it. */
export const isNaN: Guard<number> = /* @__PURE__ */ createTypeGuard(Number.isNaN);
/** Throws unless `isNaN` holds. */
export const assertIsNaN: StockAssertion<number> = /* @__PURE__ */ assertion(isNaN, "NaN");

/** Anything but undefined. */
export const isDefined = <T>(value: T): value is Exclude<T, undefined> => value !== undefined;
/** Throws unless `isDefined` holds. */
export function assertIsDefined<T>(
  value: T,
  ...rest: [message?: Message]
): asserts value is Exclude<T, undefined> {
  insist(isDefined(value), "a defined value", value, rest);
}

/** Anything but null. */
export const isNotNull = <T>(value: T): value is Exclude<T, null> => value !== null;
/** Throws unless `isNotNull` holds. */
export function assertIsNotNull<T>(
  value: T,
  ...rest: [message?: Message]
): asserts value is Exclude<T, null> {
  insist(isNotNull(value), "a value other than null", value, rest);
}

/** Anything but null and undefined. */
export const isNotNullish = <T>(value: T): value is NonNullable<T> =>
  value !== null && value !== undefined;
/** Throws unless `isNotNullish` holds. */
export function assertIsNotNullish<T>(
  value: T,
  ...rest: [message?: Message]
): asserts value is NonNullable<T> {
  insist(isNotNullish(value), "a value", value, rest);
}
