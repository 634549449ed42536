import { isObject as isObjectValue, tagOf } from "../../base/core/values.js";
import { assertion, branded, createTypeGuard, type Guard, type StockAssertion } from "./guard.js";

/** Whether the engine, and not a `Symbol.toStringTag`, gives an object this tag. */
const hasOwnTag = (value: unknown, tag: string): boolean =>
  isObjectValue(value) && !(Symbol.toStringTag in value) && tagOf(value) === tag;

function isPlain(value: unknown): boolean {
  if (tagOf(value) !== "Object") return false;
  // Every realm's Object.prototype ends a chain, and has this method as its own.
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    !prototype || (!Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, "isPrototypeOf"))
  );
}

/** Any object, arrays too, but not null or a function. */
export const isObject: Guard<object> = /* @__PURE__ */ createTypeGuard(isObjectValue);
/** Throws unless `isObject` holds. */
export const assertIsObject: StockAssertion<object> = /* @__PURE__ */ assertion(isObject, "object");

/** An object literal, or an object without a prototype. */
export const isPlainObject: Guard<Record<string, unknown>> =
  /* @__PURE__ */ createTypeGuard(isPlain);
/** Throws unless `isPlainObject` holds. */
export const assertIsPlainObject: StockAssertion<Record<string, unknown>> =
  /* @__PURE__ */ assertion(isPlainObject, "plain object");

/** A `Date`, valid or not. */
export const isDate: Guard<Date> = /* @__PURE__ */ branded(Date, "getTime");
/** Throws unless `isDate` holds. */
export const assertIsDate: StockAssertion<Date> = /* @__PURE__ */ assertion(isDate, "Date");

/** A `Date` that holds a time. */
export const isValidDate: Guard<Date> = /* @__PURE__ */ createTypeGuard(
  (value) => isDate(value) && !Number.isNaN(Date.prototype.getTime.call(value)),
);
/** Throws unless `isValidDate` holds. */
export const assertIsValidDate: StockAssertion<Date> = /* @__PURE__ */ assertion(
  isValidDate,
  "valid Date",
);

/** A regular expression. */
export const isRegExp: Guard<RegExp> = /* @__PURE__ */ branded(RegExp, "source");
/** Throws unless `isRegExp` holds. */
export const assertIsRegExp: StockAssertion<RegExp> = /* @__PURE__ */ assertion(isRegExp, "RegExp");

/** A promise, and not just any object with a `then`. */
export const isPromise: Guard<Promise<unknown>> = /* @__PURE__ */ createTypeGuard(
  (value) => tagOf(value) === "Promise" && typeof (value as Promise<unknown>).then === "function",
);
/** Throws unless `isPromise` holds. */
export const assertIsPromise: StockAssertion<Promise<unknown>> = /* @__PURE__ */ assertion(
  isPromise,
  "Promise",
);

/** A `WeakMap`. */
export const isWeakMap: Guard<WeakMap<object, unknown>> = /* @__PURE__ */ branded(WeakMap, "has");
/** Throws unless `isWeakMap` holds. */
export const assertIsWeakMap: StockAssertion<WeakMap<object, unknown>> = /* @__PURE__ */ assertion(
  isWeakMap,
  "WeakMap",
);

/** A `WeakSet`. */
export const isWeakSet: Guard<WeakSet<object>> = /* @__PURE__ */ branded(WeakSet, "has");
/** Throws unless `isWeakSet` holds. */
export const assertIsWeakSet: StockAssertion<WeakSet<object>> = /* @__PURE__ */ assertion(
  isWeakSet,
  "WeakSet",
);

/** A `WeakRef`. */
export const isWeakRef: Guard<{ deref(): object | undefined }> = /* @__PURE__ */ branded(
  WeakRef,
  "deref",
);
/** Throws unless `isWeakRef` holds. */
export const assertIsWeakRef: StockAssertion<{ deref(): object | undefined }> =
  /* @__PURE__ */ assertion(isWeakRef, "WeakRef");

/** An error of any class. */
export const isError: Guard<Error> = /* @__PURE__ */ createTypeGuard(
  (value) => value instanceof Error || hasOwnTag(value, "Error"),
);
/** Throws unless `isError` holds. */
export const assertIsError: StockAssertion<Error> = /* @__PURE__ */ assertion(isError, "Error");

/** Another name for `isError`. */
export const isNativeError: Guard<Error> = isError;
/** Throws unless `isNativeError` holds. */
export const assertIsNativeError: StockAssertion<Error> = assertIsError;

/** A function's `arguments`. */
export const isArguments: Guard<IArguments> = /* @__PURE__ */ createTypeGuard((value) =>
  hasOwnTag(value, "Arguments"),
);
/** Throws unless `isArguments` holds. */
export const assertIsArguments: StockAssertion<IArguments> = /* @__PURE__ */ assertion(
  isArguments,
  "arguments",
);

/** Another name for `isArguments`. */
export const isArgumentsObject: Guard<IArguments> = isArguments;
/** Throws unless `isArgumentsObject` holds. */
export const assertIsArgumentsObject: StockAssertion<IArguments> = assertIsArguments;

/** A boxed string. */
export const isStringObject: Guard<{ valueOf(): string } & object> = /* @__PURE__ */ branded(
  String,
  "valueOf",
);
/** Throws unless `isStringObject` holds. */
export const assertIsStringObject: StockAssertion<{ valueOf(): string } & object> =
  /* @__PURE__ */ assertion(isStringObject, "boxed string");

/** A boxed number. */
export const isNumberObject: Guard<{ valueOf(): number } & object> = /* @__PURE__ */ branded(
  Number,
  "valueOf",
);
/** Throws unless `isNumberObject` holds. */
export const assertIsNumberObject: StockAssertion<{ valueOf(): number } & object> =
  /* @__PURE__ */ assertion(isNumberObject, "boxed number");

/** A boxed boolean. */
export const isBooleanObject: Guard<{ valueOf(): boolean } & object> = /* @__PURE__ */ branded(
  Boolean,
  "valueOf",
);
/** Throws unless `isBooleanObject` holds. */
export const assertIsBooleanObject: StockAssertion<{ valueOf(): boolean } & object> =
  /* @__PURE__ */ assertion(isBooleanObject, "boxed boolean");

/** A boxed bigint. */
export const isBigIntObject: Guard<{ valueOf(): bigint } & object> = /* @__PURE__ */ branded(
  BigInt,
  "valueOf",
);
/** Throws unless `isBigIntObject` holds. */
export const assertIsBigIntObject: StockAssertion<{ valueOf(): bigint } & object> =
  /* @__PURE__ */ assertion(isBigIntObject, "boxed bigint");

/** A boxed symbol. */
export const isSymbolObject: Guard<{ valueOf(): symbol } & object> = /* @__PURE__ */ branded(
  Symbol,
  "valueOf",
);
/** Throws unless `isSymbolObject` holds. */
export const assertIsSymbolObject: StockAssertion<{ valueOf(): symbol } & object> =
  /* @__PURE__ */ assertion(isSymbolObject, "boxed symbol");

/** Any boxed primitive. */
export const isBoxedPrimitive: Guard<object> = /* @__PURE__ */ createTypeGuard((value) =>
  [isStringObject, isNumberObject, isBooleanObject, isBigIntObject, isSymbolObject].some((guard) =>
    guard(value),
  ),
);
/** Throws unless `isBoxedPrimitive` holds. */
export const assertIsBoxedPrimitive: StockAssertion<object> = /* @__PURE__ */ assertion(
  isBoxedPrimitive,
  "boxed primitive",
);
