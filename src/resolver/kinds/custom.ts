import { safely } from "../../base/core/keys.js";
import { isObject } from "../../base/core/values.js";
import { SafeAny, wrapAtHand } from "../../wrapper/safe-any.js";
import type { InstanceKind } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import { define, type ResolverOf } from "../resolver.js";
import { apply } from "../transforms.js";

/**
 * Reads a value with your own function, which throws to refuse it. The blank is what the function
 * makes of a missing value.
 *
 * @example custom((point) => ({ x: point.get(0).numberValue(), y: point.get(1).numberValue() }))
 */
export const custom = <T>(read: (value: SafeAny) => T): ResolverOf<T, unknown> =>
  define({
    name: "custom",
    expected: "a value",
    computes: true,
    mayReadList: true,
    mayLackBlank: true,
    read: (value, run) =>
      apply("custom", read, wrapAtHand(value, run.context.digits, run.dialect), run),
    call: (value, dialect) => read(wrapAtHand(value, undefined, dialect)),
    blank: () => apply("custom", read, new SafeAny()),
  });

export function instanceKind(type: InstanceKind["type"]): InstanceKind {
  const expected = `instance of ${type.name}`;
  function fit(value: unknown): unknown {
    try {
      return value instanceof type ? value : undefined;
    } catch {
      return undefined;
    }
  }
  return {
    name: "instanceOf",
    expected,
    type,
    properties: { type },
    mayReadList: true,
    mayLackBlank: true,
    fit,
    read: (value, run) =>
      safely(() => value instanceof type) ? value : run.refuse(expected, value),
    blank: () => FAIL,
    // The compiler takes any object of the class's shape for an instance.
    holds: (value) => isObject(value) || typeof value === "function",
    alwaysDefined: true,
  };
}

/** An instance of a class, passed on as it is. It has no blank. */
export function instanceOf<T>(type: abstract new (...args: never) => T): ResolverOf<T, T> {
  if (typeof type !== "function") throw new TypeError("instanceOf: expected a class");
  return define(instanceKind(type));
}
