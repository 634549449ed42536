import { nameOf } from "../core/values.js";
import type { Field, Kind, Modifiers, Node, PrimitiveKind } from "./structure.js";

/** The key under which a resolver keeps its node, the same in the ESM and CommonJS builds. */
export const NODE: unique symbol = Symbol.for("safeany.node");

export function createNode(kind: Kind, modifiers: Modifiers = {}): Node {
  const { nullable, optional, fallback, checks, from, dialect, description } = modifiers;
  let { recursive = false, fragile = false } = kind;
  for (const { node } of kind.children ?? []) {
    recursive ||= node.recursive;
    fragile ||= node.fragile;
  }
  return {
    kind,
    read: kind.read,
    plain: !(nullable || optional || checks || dialect),
    recursive,
    fragile,
    compilable: undefined,
    nullable,
    optional,
    fallback,
    checks,
    from,
    dialect,
    description,
    engine: undefined,
    tier: undefined,
    tiersByDialect: undefined,
  };
}

export const isResolver = (value: unknown): boolean =>
  !!(value as { [NODE]?: Node } | null)?.[NODE];

/** A resolver's node. Anything else is a mistake in the caller's code, and throws. */
export function nodeOf(resolver: unknown, place = "argument"): Node {
  const node = (resolver as { [NODE]?: Node } | null)?.[NODE];
  if (node) return node;
  const cure = typeof resolver === "function" ? "; call it, or wrap it in lazy()" : "";
  throw new TypeError(`${place}: expected a resolver, got ${nameOf(resolver)}${cure}`);
}

export const isPrimitive = (kind: Kind): kind is PrimitiveKind => "fits" in kind;

/** The nodes that a kind hands its whole value to, if it reads none of it itself. It may throw. */
export function delegatesOf(kind: Kind): readonly Node[] | undefined {
  if ("options" in kind) return kind.options;
  return kind.inner && [kind.inner()];
}

/** A kind's fields; undefined unless it is an object. */
export const fieldsOf = (kind: Kind): readonly Field[] | undefined =>
  "fields" in kind ? kind.fields : undefined;
