import { assertion, createTypeGuard, type Guard, type StockAssertion } from "./guard.js";
import { isError } from "./objects.js";

// By name along the prototype chain, since each realm has its own classes.
const errorNamed = <T>(name: string): Guard<T> =>
  createTypeGuard((value) => {
    for (let link: unknown = isError(value) && value; link; link = Object.getPrototypeOf(link)) {
      if (link !== value && Object.getOwnPropertyDescriptor(link, "name")?.value === name) {
        return true;
      }
    }
    return false;
  });

/** A `TypeError`. */
export const isTypeError: Guard<TypeError> = /* @__PURE__ */ errorNamed("TypeError");
/** Throws unless `isTypeError` holds. */
export const assertIsTypeError: StockAssertion<TypeError> = /* @__PURE__ */ assertion(
  isTypeError,
  "TypeError",
);

/** A `RangeError`. */
export const isRangeError: Guard<RangeError> = /* @__PURE__ */ errorNamed("RangeError");
/** Throws unless `isRangeError` holds. */
export const assertIsRangeError: StockAssertion<RangeError> = /* @__PURE__ */ assertion(
  isRangeError,
  "RangeError",
);

/** A `SyntaxError`. */
export const isSyntaxError: Guard<SyntaxError> = /* @__PURE__ */ errorNamed("SyntaxError");
/** Throws unless `isSyntaxError` holds. */
export const assertIsSyntaxError: StockAssertion<SyntaxError> = /* @__PURE__ */ assertion(
  isSyntaxError,
  "SyntaxError",
);

/** A `ReferenceError`. */
export const isReferenceError: Guard<ReferenceError> = /* @__PURE__ */ errorNamed("ReferenceError");
/** Throws unless `isReferenceError` holds. */
export const assertIsReferenceError: StockAssertion<ReferenceError> = /* @__PURE__ */ assertion(
  isReferenceError,
  "ReferenceError",
);

/** An `EvalError`. */
export const isEvalError: Guard<EvalError> = /* @__PURE__ */ errorNamed("EvalError");
/** Throws unless `isEvalError` holds. */
export const assertIsEvalError: StockAssertion<EvalError> = /* @__PURE__ */ assertion(
  isEvalError,
  "EvalError",
);

/** A `URIError`. */
export const isURIError: Guard<URIError> = /* @__PURE__ */ errorNamed("URIError");
/** Throws unless `isURIError` holds. */
export const assertIsURIError: StockAssertion<URIError> = /* @__PURE__ */ assertion(
  isURIError,
  "URIError",
);
