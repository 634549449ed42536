import { isDeclaredEmpty } from "../../base/convert/empty.js";
import { isNothing } from "../../base/convert/nothing.js";
import { define, type ResolverOf } from "../resolver.js";
import { scalar } from "./helpers/scalar.js";

const nothing = <T extends null | undefined>(only: T): ResolverOf<T, T> => {
  const name = only === null ? "null" : "undefined";
  return define({
    name,
    expected: name,
    fits: (value) => value === only,
    read(value, run) {
      if (value === only) return only;
      if (!isNothing(value) && !isDeclaredEmpty(value, run.dialect)) return run.refuse(name, value);
      run.convert(name, value);
      return only;
    },
    blank: () => only,
    holds: (value) => value === only,
  });
};

/** Null. Absence, blank text, a zero date and NaN are converted. */
const nullResolver = (): ResolverOf<null, null> => nothing(null);

/** Undefined, or an absent key. Null, blank text, a zero date and NaN are converted. */
const undefinedResolver = (): ResolverOf<undefined, undefined> => nothing(undefined);

export { nullResolver as null, undefinedResolver as undefined };

/** Any symbol. */
export const symbol = (): ResolverOf<symbol, symbol> =>
  define(
    scalar({
      name: "symbol",
      blank: Symbol.for(""),
      fits: (value) => typeof value === "symbol",
    }),
  );
