import { readString } from "../../base/convert/number.js";
import { define, type ResolverOf } from "../resolver.js";
import { scalar } from "./helpers/scalar.js";

const kind = /* @__PURE__ */ scalar({
  name: "string",
  plainType: "string",
  blank: "",
  fits: (value) => typeof value === "string",
  convert: readString,
  fromDigits: (digits) => digits,
});

/** Any string. A number or a bigint is converted to its digits. */
export const string = (): ResolverOf<string, string> => define(kind);
