import type { Site } from "../codegen/site.js";
import type { Dialect } from "../convert/dialect.js";
import type { Key } from "../core/keys.js";
import { nameOf } from "../core/values.js";
import type { Engine } from "../engine/engine.js";
import type { Tier } from "../engine/tiers.js";
import type { Resolver } from "../resolver/resolver.js";
import type { Run } from "../run/run.js";

/** The key under which a resolver keeps its node, the same in the ESM and CommonJS builds. */
export const NODE: unique symbol = Symbol.for("safeany.node");

/** Gives the value as a node reads it, or `FAIL`. */
export type Reader = (value: unknown, run: Run, node: Node) => unknown;

/** A resolver beneath another. With a `key`, it is mended in place and so needs a stand-in. */
export interface Child {
  readonly node: Node;
  readonly key?: Key;
}

/** All that sets one kind of resolver apart. The modifiers are the node's business. */
export interface Kind {
  readonly name: string;
  /** Completes "expected …". */
  readonly expected: string;
  readonly read: Reader;
  /** A new blank, or `FAIL` if there is none. */
  readonly blank: () => unknown;
  /** Code for the "it fits" path. Without any, compiled code calls `read`. */
  readonly emit?: (site: Site) => string | undefined;
  /** A condition, in code, that holds exactly when a value fits and is used as it is. */
  readonly test?: (value: string, site: Site) => string;
  /** The JSON Schemas of a kind without children. */
  readonly schema?: (io: "input" | "output") => Record<string, unknown>;
  /** Public properties of the resolver. The first one is shown when it is printed. */
  readonly details?: object;
  /** The resolver's class, for a kind with methods of its own. */
  readonly facade?: new (node: Node) => Resolver;
  readonly children?: readonly Child[];
  /** The one resolver that this kind wraps. */
  readonly inner?: () => Node;
  /** Whether reading can come back to this kind. Its ancestors inherit it. */
  readonly recursive?: boolean;
  /** Whether a blank may be lacking. Its ancestors inherit it. */
  readonly fragile?: boolean;
}

export interface Check {
  readonly test: (value: never) => unknown;
  readonly repair?: (value: never) => unknown;
}

export interface Modifiers {
  readonly nullable?: boolean;
  readonly optional?: boolean;
  readonly fallback?: () => unknown;
  readonly checks?: readonly Check[];
  readonly from?: readonly string[];
  readonly dialect?: Dialect;
  readonly description?: string;
}

/** A kind with its modifiers. Every node has one shape, which keeps the interpreter quick. */
export interface Node extends Modifiers {
  readonly kind: Kind;
  readonly read: Reader;
  /** Whether no modifier bears on reading. */
  readonly plain: boolean;
  readonly recursive: boolean;
  readonly fragile: boolean;
  /** Whether it has children and an emitter, so that compiling it alone pays. */
  readonly compilable: boolean;
  engine: Engine | undefined;
  tier: Tier | undefined;
  tiersByDialect: WeakMap<Dialect, Tier> | undefined;
}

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
    compilable: !!(kind.emit && kind.children),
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
