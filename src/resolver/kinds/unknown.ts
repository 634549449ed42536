import type { Kind } from "../engine/node/structure.js";
import { define, type ResolverOf } from "../resolver.js";

const anything = (name: "unknown" | "any"): Kind => ({
  name,
  expected: "any value",
  takesAll: true,
  mayReadList: true,
  read: (value) => value,
  blank: (mustBeDefined) => (mustBeDefined ? null : undefined),
});

/** Any value, passed on as it is, without a copy. Its key may be absent. */
export const unknown = (): ResolverOf<unknown, unknown> => define(anything("unknown"));

/** As `unknown`, typed as `any`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type is the point
export const any = (): ResolverOf<any, any> => define(anything("any"));

/** Allows a key in a strict object, whatever it holds, and leaves it out of the result. */
export const ignore = (): ResolverOf<undefined, unknown> =>
  define({
    name: "ignore",
    expected: "any value",
    ignoresInput: true,
    leavesNoKey: true,
    read: () => undefined,
    blank: () => undefined,
  });
