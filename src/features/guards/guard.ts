import { safely } from "../../base/core/keys.js";
import { isObject, nameOf } from "../../base/core/values.js";
import type { AnyResolver } from "../../resolver/types.js";
import {
  isCollection,
  type Message,
  ownArguments,
  readMessage,
  type Rest,
  refuseItemGuards,
  type Test,
  testOf,
} from "./options.js";

/** A test that narrows. */
export type Guard<T> = (value: unknown) => value is T;

/** A test that narrows, or throws a `TypeError`. */
export type Assertion<T> = (value: unknown, message?: string) => asserts value is T;

/** An `Assertion` that also takes `{ message }`, which one written by a user need not. */
export type StockAssertion<T> = (value: unknown, message?: Message) => asserts value is T;

/** A guard, or a resolver, which stands for its `is`. */
export type GuardLike<T> = Guard<T> | (AnyResolver & { readonly is: Guard<T> });

/** The type that a guard or a resolver narrows to. */
type Guarded<G> = G extends GuardLike<infer T> ? T : never;

/** Turns any test into a guard for `T`. A test that throws counts as false. */
export function createTypeGuard<T>(test: (value: unknown) => boolean): Guard<T>;
/** Turns any test into a guard for `T`. The test is given `options` after each value. */
export function createTypeGuard<T, Options = unknown>(
  test: (value: unknown, options: Options) => boolean,
  options: Options,
): Guard<T>;
export function createTypeGuard(
  test: (value: unknown, ...options: unknown[]) => boolean,
  ...options: unknown[]
): Test {
  if (typeof test !== "function") {
    // Not `nameOf`, which would double the bundle of a lone guard.
    throw new TypeError(`createTypeGuard: expected a function, got ${typeof test}`);
  }
  return (value, extra?: unknown, last?: unknown) => {
    if (extra !== undefined && !isCollection(last)) refuseItemGuards(extra);
    return !!safely(() => test(value, ...options));
  };
}

/** A guard that passes what any of these guards or resolvers does. */
export function isUnion<Guards extends readonly GuardLike<unknown>[]>(
  ...guards: Guards
): Guard<Guarded<Guards[number]>> {
  const tests = guards.map((guard, index) => testOf(guard, `isUnion[${index}]`));
  return createTypeGuard((value) => tests.some((test) => test(value)));
}

/** Throws unless a test held. `rest` are the assertion's arguments from its message on. */
export function insist(holds: boolean, expected: string, value: unknown, rest: Rest): void {
  const text = readMessage(ownArguments(rest)[0]);
  if (!holds) throw new TypeError(text ?? `expected ${expected}, got ${nameOf(value)}`);
}

export const assertion =
  <T>(guard: Guard<T>, expected: string): StockAssertion<T> =>
  (value, ...rest) =>
    insist(guard(value), expected, value, rest);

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
