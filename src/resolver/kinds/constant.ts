import { copy } from "../../base/core/copy.js";
import type { Kind, Reader } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import { define, type ResolverOf } from "../resolver.js";

/** Gives this value, or a copy of it, whatever the input. */
export function succeed<const T>(value: T): ResolverOf<T, unknown> {
  const kept = copy(value);
  const make = (): T => copy(kept);
  return define({
    name: "succeed",
    expected: "any value",
    value,
    properties: { value },
    ignoresInput: true,
    read: make,
    blank: make,
  });
}

const refusing = (name: "fail" | "never", read: Reader): Kind => ({
  name,
  expected: "nothing",
  read,
  blank: () => FAIL,
  mayLackBlank: true,
});

/** Refuses every input with this message. It has no blank. */
export const fail = (message: string): ResolverOf<never, never> =>
  define(refusing("fail", (value, run) => run.report("type", message, "defaulted", value)));

/** Refuses every input. `never().optional()` forbids a key. It has no blank. */
export const never = (): ResolverOf<never, never> =>
  define(refusing("never", (value, run) => run.refuse("nothing", value)));
