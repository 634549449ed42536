import { readBoolean } from "../../base/convert/boolean.js";
import { define, type ResolverOf } from "../resolver.js";
import { scalar } from "./helpers/scalar.js";

const kind = /* @__PURE__ */ scalar({
  name: "boolean",
  plainType: "boolean",
  blank: false,
  fits: (value) => typeof value === "boolean",
  convert: readBoolean,
});

/** A boolean. 0 and 1, and words such as `"yes"`, `"N"` and `"off"`, are converted. */
export const boolean = (): ResolverOf<boolean, boolean> => define(kind);
