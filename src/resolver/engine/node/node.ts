import { safely } from "../../../base/core/keys.js";
import { nameOf } from "../../../base/core/values.js";
import type {
  Field,
  Kind,
  LeafKind,
  Modifiers,
  Node,
  PrimitiveKind,
  UnionKind,
} from "./structure.js";

/** The key under which a resolver keeps its node, the same in the ESM and CommonJS builds. */
export const NODE: unique symbol = Symbol.for("safeany.node");

export function createNode(kind: Kind, modifiers: Modifiers = {}): Node {
  const { nullable, optional, required, fallback, checks, from, dialect, description } = modifiers;
  let { recursive = false, mayLackBlank = false } = kind;
  let checksContainers = !!(checks && kind.children);
  for (const { node } of kind.children ?? []) {
    checksContainers ||= node.checksContainers;
    recursive ||= node.recursive;
    mayLackBlank ||= node.mayLackBlank;
  }
  // The type of a kind that takes anything has no undefined to lose.
  const hasUndefined = !(kind.alwaysDefined || kind.takesAll || kind.ignoresInput);
  const barsUndefined = hasUndefined && !!(fallback ?? required);
  return {
    kind,
    allowsNothing: !!(nullable || optional),
    barsUndefined,
    checksContainers,
    read: kind.read,
    plain: !(nullable || optional || checks || dialect || barsUndefined),
    recursive,
    // A default may fail, and `undefined()` then has nothing else to give.
    mayLackBlank: mayLackBlank || (barsUndefined && (!fallback || isLeaf(kind))),
    compilable: undefined,
    nullable,
    optional,
    required,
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

/** Whether a kind has a member, which narrows it. Unlike `in`, it sees nothing of `Object.prototype`. */
export const has = <Name extends string>(
  kind: Kind,
  name: Name,
): kind is Extract<Kind, Record<Name, unknown>> => Object.hasOwn(kind, name);

export const isPrimitive = (kind: Kind): kind is PrimitiveKind => has(kind, "fits");

/** True for `string()`, `date()`, `unknown()` and their like. A walker then has the rest to switch on. */
export const isLeaf = (kind: Kind): kind is LeafKind => !(kind.children ?? kind.inner);

/** True for a kind that has members, and false for one that hands its whole value on. */
export const isContainer = (kind: Kind): boolean =>
  has(kind, "fields") || has(kind, "item") || has(kind, "items");

/** The nodes that a kind hands its whole value to, if it reads none of it itself. It may throw. */
export function delegatesOf(kind: Kind): readonly Node[] | undefined {
  if (has(kind, "options")) return kind.options;
  return kind.inner && [kind.inner()];
}

/** Ends the search in a recursion that makes a new resolver at each turn. */
const MAX_READERS = 1000;

/** The kinds of some nodes, and of all to which they may hand their whole value or its conversion. */
export function readersOf(nodes: readonly Node[], more?: (kind: Kind) => Node[]): Kind[] {
  // A set's iterator also yields what is added while it runs.
  const kinds = new Set(nodes.map(({ kind }) => kind));
  for (const kind of kinds) {
    if (kinds.size > MAX_READERS) break;
    const others = has(kind, "parts") ? kind.parts : (safely(() => delegatesOf(kind)) ?? []);
    for (const node of [...others, ...(more?.(kind) ?? [])]) kinds.add(node.kind);
    if (kind.name === "pipe") kinds.add(kind.next.kind);
  }
  return [...kinds];
}

/** A kind's fields; undefined unless it is an object. */
export const fieldsOf = (kind: Kind): readonly Field[] | undefined =>
  has(kind, "fields") ? kind.fields : undefined;

/** Whether a value has the JavaScript type of a node's results, as a default or a repair must. */
export function hasTypeOf(node: Node, value: unknown): boolean {
  if (node.kind.takesAll || (value === null && node.nullable)) return true;
  if (value === undefined && (node.fallback ?? node.required)) return false;
  return (value === undefined && !!node.optional) || (node.kind.holds?.(value) ?? true);
}

/** Whether a node's result is never undefined, whatever its input. */
export const isAlwaysDefined = ({ kind, optional, fallback, barsUndefined }: Node): boolean =>
  optional && !fallback ? false : barsUndefined || !!kind.alwaysDefined;

/** The nodes of all that a union may give. */
export const outcomesOf = ({ options, open }: UnionKind): readonly Node[] =>
  open ? [...options, open.unknown] : options;
