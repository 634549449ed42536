import { isLeaf, isPrimitive } from "../../resolver/engine/node/node.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { Schema } from "../../resolver/rules/rule.js";
import type { Target } from "./targets.js";

/** Which of a node's objects allow the keys of an intersection's other parts. */
export type Openness = "none" | "top" | "deep";

/** What a kind needs to describe itself. Every schema here is draft 2020-12. */
export interface SchemaScope {
  readonly io: "input" | "output";
  readonly target: Target;
  readonly openness: Openness;
  readonly opened: (openness: Openness) => SchemaScope;
  /** The schema of a node, with its modifiers. */
  readonly describe: (node: Node) => Schema;
  /** A reference to the schema of a node, which is written once among the definitions. */
  readonly refer: (node: Node) => Schema;
}

/** The schema that nothing passes. OpenAPI 3.0 has no `false`. */
export const nothing = (): Schema => ({ not: {} });

/** Both schemas at once, in one object where no keyword changes its meaning by that. */
export function both(first: Schema, second: Schema): Schema {
  // Before draft 2019, keywords beside a reference are ignored.
  if ("$ref" in first) return { allOf: [first, second] };
  if (Object.keys(second).every((keyword) => !(keyword in first) && keyword !== "properties")) {
    return { ...first, ...second };
  }
  return { ...first, allOf: [...((first.allOf as Schema[] | undefined) ?? []), second] };
}

/** Whether a node takes undefined as input, or can give it as output. */
export function mayBeAbsent(node: Node, io: SchemaScope["io"], seen = new Set<Node>()): boolean {
  if (node.optional) return io === "input" || !node.fallback;
  if (seen.has(node) || (node.barsUndefined && (node.required || io === "output"))) return false;
  seen.add(node);
  const { kind } = node;
  const within = (child: Node): boolean => mayBeAbsent(child, io, new Set(seen));
  if (kind.name === "succeed") return io === "input" || kind.value === undefined;
  if (kind.name === "enum") return false;
  if (isPrimitive(kind)) return kind.fits(undefined);
  if (isLeaf(kind)) return !!(kind.takesAll ?? kind.ignoresInput ?? kind.computes);
  switch (kind.name) {
    case "union":
      return kind.options.some(within);
    case "intersection":
      return kind.parts.every(within);
    case "pipe":
      return within(io === "input" ? kind.inner() : kind.next);
    case "lazy":
    case "map":
    case "flatMap":
    case "model":
      return within(kind.inner());
    case "object":
    case "array":
    case "tuple":
    case "dictionary":
    case "setOf":
    case "mapOf":
    case "json":
      return false;
  }
}
