import { readInteger, readNumber } from "../../base/convert/number.js";
import { integerOf, nearestTo } from "../../base/convert/written.js";
import { define, type ResolverOf } from "../resolver.js";
import { scalar } from "./helpers/scalar.js";

export const numberKind = /* @__PURE__ */ scalar({
  name: "number",
  plainType: "number",
  blank: 0,
  readsBy: "decimal",
  fits: (value) => Number.isFinite(value),
  convert: readNumber,
  fromDigits: nearestTo,
});

const integerKind = /* @__PURE__ */ scalar({
  name: "integer",
  blank: 0,
  readsBy: "decimal",
  fits: (value) => Number.isSafeInteger(value),
  convert: readInteger,
  fromDigits: integerOf,
});

/** A finite number. Numerals such as `"1e3"` and `"2.480,75"`, and booleans, are converted. */
export const number = (): ResolverOf<number, number> => define(numberKind);

/** A whole number within ±(2^53 − 1). It converts as `number` does, and never rounds. */
export const integer = (): ResolverOf<number, number> => define(integerKind);
