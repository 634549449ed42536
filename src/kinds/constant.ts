import { copy } from "../core/copy.js";
import type { Kind } from "../node/node.js";
import { define, type Resolver } from "../resolver/resolver.js";
import { FAIL } from "../run/fail.js";

/** Gives this value, or a copy of it, whatever the input. */
export function succeed<const T>(value: T): Resolver<T> {
  const kept = copy(value);
  const make = (): T => copy(kept);
  return define({
    name: "succeed",
    expected: "any value",
    details: { value },
    read: make,
    blank: make,
    schema: () => ({}),
  });
}

const refusing = (name: string, read: Kind["read"]): Kind => ({
  name,
  expected: "nothing",
  read,
  blank: () => FAIL,
  fragile: true,
  schema: () => ({ not: {} }),
});

/** Refuses every input with this message. It has no blank. */
export const fail = (message: string): Resolver<never, never> =>
  define(refusing("fail", (value, run) => run.report("type", message, "defaulted", value)));

/** Refuses every input. `never().optional()` forbids a key. It has no blank. */
export const never = (): Resolver<never, never> =>
  define(refusing("never", (value, run) => run.refuse("nothing", value)));
