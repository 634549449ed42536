import { safely } from "../core/keys.js";
import { isObject, nameOf } from "../core/values.js";

/** A test that narrows. */
export type Guard<T> = (value: unknown) => value is T;

/** A test that narrows, or throws a `TypeError`. */
export type Assertion<T> = (value: unknown, message?: string) => asserts value is T;

/** The type that a guard narrows to. */
export type Guarded<G> = G extends Guard<infer T> ? T : never;

/** Turns any test into a guard for `T`. A test that throws counts as false. */
export const createTypeGuard =
  <T>(test: (value: unknown) => boolean): Guard<T> =>
  (value): value is T =>
    !!safely(() => test(value));

/** A guard that passes what any of these does. */
export const isUnion =
  <Guards extends readonly Guard<unknown>[]>(...guards: Guards): Guard<Guarded<Guards[number]>> =>
  (value): value is Guarded<Guards[number]> =>
    guards.some((guard) => guard(value));

export function insist(holds: boolean, expected: string, value: unknown, message?: unknown): void {
  if (holds) return;
  throw new TypeError(
    typeof message === "string" ? message : `expected ${expected}, got ${nameOf(value)}`,
  );
}

export const assertion =
  <T>(guard: Guard<T>, expected: string): Assertion<T> =>
  (value, message) =>
    insist(guard(value), expected, value, message);

/**
 * A guard that asks the engine: a built-in's own method or getter throws on any other object.
 * That holds across realms, and `Symbol.toStringTag` cannot fake it.
 */
export const branded = <T>(
  type: { readonly prototype: object } | undefined,
  member: string,
): Guard<T> =>
  createTypeGuard((value) => {
    const own = Object.getOwnPropertyDescriptor(type?.prototype, member) as {
      get?: () => unknown;
      value: () => unknown;
    };
    return isObject(value) && ((own.get ?? own.value).call(value), true);
  });
