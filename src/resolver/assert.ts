import { preview } from "../base/core/preview.js";
import { engineOf } from "./engine/engine.js";
import { nodeOf } from "./engine/node/node.js";
import type { AnyResolver, InferInput, WithWrapper, Wrapper } from "./types.js";

/** Throws a `ResolveError` unless a wrapper's content fits. */
export function assert<R extends AnyResolver>(resolver: R, wrapper: Wrapper): void;
/** Throws a `ResolveError` unless an input that may be a wrapper fits. */
export function assert<R extends AnyResolver, T>(resolver: R, input: WithWrapper<T>): void;
/** Throws a `ResolveError` unless the input fits, and narrows the input's type. */
export function assert<R extends AnyResolver>(
  resolver: R,
  input: unknown,
): asserts input is InferInput<R>;
export function assert(resolver: AnyResolver, input: unknown): void {
  engineOf(nodeOf(resolver, "assert")).parse(input);
}

/** Ends an exhaustive `switch`: it compiles only when every case is handled, and throws if reached. */
export function assertNever(value: never): never {
  throw new TypeError(`no case handles ${preview(value)}`);
}
