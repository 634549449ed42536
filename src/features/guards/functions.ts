import { isObject, tagOf } from "../../base/core/values.js";
import { assertion, createTypeGuard, type Guard, type StockAssertion } from "./guard.js";

type Returning<T> = (...args: unknown[]) => T;

const isFunctionOf = (value: unknown, tag: string): boolean =>
  typeof value === "function" && tagOf(value) === tag;
const hasMethod = (value: unknown, key: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === "function";

/** A function of any kind. */
export const isFunction: Guard<Returning<unknown>> = /* @__PURE__ */ createTypeGuard(
  (value) => typeof value === "function",
);
/** Throws unless `isFunction` holds. */
export const assertIsFunction: StockAssertion<Returning<unknown>> = /* @__PURE__ */ assertion(
  isFunction,
  "function",
);

/** An `async function`. */
export const isAsyncFunction: Guard<Returning<Promise<unknown>>> = /* @__PURE__ */ createTypeGuard(
  (value) => isFunctionOf(value, "AsyncFunction"),
);
/** Throws unless `isAsyncFunction` holds. */
export const assertIsAsyncFunction: StockAssertion<Returning<Promise<unknown>>> =
  /* @__PURE__ */ assertion(isAsyncFunction, "async function");

/** A `function*`. */
export const isGeneratorFunction: Guard<Returning<Generator>> = /* @__PURE__ */ createTypeGuard(
  (value) => isFunctionOf(value, "GeneratorFunction"),
);
/** Throws unless `isGeneratorFunction` holds. */
export const assertIsGeneratorFunction: StockAssertion<Returning<Generator>> =
  /* @__PURE__ */ assertion(isGeneratorFunction, "generator function");

/** An `async function*`. */
export const isAsyncGeneratorFunction: Guard<Returning<AsyncGenerator>> =
  /* @__PURE__ */ createTypeGuard((value) => isFunctionOf(value, "AsyncGeneratorFunction"));
/** Throws unless `isAsyncGeneratorFunction` holds. */
export const assertIsAsyncGeneratorFunction: StockAssertion<Returning<AsyncGenerator>> =
  /* @__PURE__ */ assertion(isAsyncGeneratorFunction, "async generator function");

/** Anything that `for…of` takes, strings too. */
export const isIterable: Guard<Iterable<unknown>> = /* @__PURE__ */ createTypeGuard((value) =>
  hasMethod(value, Symbol.iterator),
);
/** Throws unless `isIterable` holds. */
export const assertIsIterable: StockAssertion<Iterable<unknown>> = /* @__PURE__ */ assertion(
  isIterable,
  "iterable",
);

/** Anything with a `Symbol.asyncIterator`. */
export const isAsyncIterable: Guard<AsyncIterable<unknown>> = /* @__PURE__ */ createTypeGuard(
  (value) => hasMethod(value, Symbol.asyncIterator),
);
/** Throws unless `isAsyncIterable` holds. */
export const assertIsAsyncIterable: StockAssertion<AsyncIterable<unknown>> =
  /* @__PURE__ */ assertion(isAsyncIterable, "async iterable");

/** An object with a `next` method. */
export const isIterator: Guard<Iterator<unknown>> = /* @__PURE__ */ createTypeGuard(
  (value) => isObject(value) && hasMethod(value, "next"),
);
/** Throws unless `isIterator` holds. */
export const assertIsIterator: StockAssertion<Iterator<unknown>> = /* @__PURE__ */ assertion(
  isIterator,
  "iterator",
);

// Only `next` could prove an iterator's class, and it would use up an item. So the tag is
// trusted, but only where the engine keeps it: on the prototype.
const isIteratorOf = (value: unknown, tag: string): boolean =>
  isIterator(value) &&
  isIterable(value) &&
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value), Symbol.toStringTag)?.value === tag;

/** What a `Map`'s `keys`, `values` or `entries` returns. */
export const isMapIterator: Guard<IterableIterator<unknown>> = /* @__PURE__ */ createTypeGuard(
  (value) => isIteratorOf(value, "Map Iterator"),
);
/** Throws unless `isMapIterator` holds. */
export const assertIsMapIterator: StockAssertion<IterableIterator<unknown>> =
  /* @__PURE__ */ assertion(isMapIterator, "Map iterator");

/** What a `Set`'s `keys`, `values` or `entries` returns. */
export const isSetIterator: Guard<IterableIterator<unknown>> = /* @__PURE__ */ createTypeGuard(
  (value) => isIteratorOf(value, "Set Iterator"),
);
/** Throws unless `isSetIterator` holds. */
export const assertIsSetIterator: StockAssertion<IterableIterator<unknown>> =
  /* @__PURE__ */ assertion(isSetIterator, "Set iterator");

/** What a `function*` returns. */
export const isGenerator: Guard<Generator> = /* @__PURE__ */ createTypeGuard(
  (value) => isIterator(value) && tagOf(value) === "Generator",
);
/** Throws unless `isGenerator` holds. */
export const assertIsGenerator: StockAssertion<Generator> = /* @__PURE__ */ assertion(
  isGenerator,
  "generator",
);

/** What an `async function*` returns. */
export const isAsyncGenerator: Guard<AsyncGenerator> = /* @__PURE__ */ createTypeGuard(
  (value) => isIterator(value) && tagOf(value) === "AsyncGenerator",
);
/** Throws unless `isAsyncGenerator` holds. */
export const assertIsAsyncGenerator: StockAssertion<AsyncGenerator> = /* @__PURE__ */ assertion(
  isAsyncGenerator,
  "async generator",
);
