import type { Node } from "../node/node.js";
import type { Schema } from "../rules/rule.js";

/** What a kind needs to describe itself. Every schema here is draft 2020-12. */
export interface Context {
  readonly io: "input" | "output";
  /** The schema of a node, with its modifiers. */
  readonly describe: (node: Node) => Schema;
  /** A reference to the schema of a node, which is written once under `$defs`. */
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
export function mayBeAbsent(node: Node, io: Context["io"], seen = new Set<Node>()): boolean {
  if (node.optional) return io === "input" || !node.fallback;
  if (seen.has(node)) return false;
  seen.add(node);
  const { name, children = [], inner, details } = node.kind;
  const within = (child: Node): boolean => mayBeAbsent(child, io, new Set(seen));
  const { value } = (details ?? {}) as { value?: unknown };
  switch (name) {
    case "union":
      return children.some((child) => within(child.node));
    case "intersection":
      return children.every((child) => within(child.node));
    case "pipe":
      return within((children[io === "input" ? 0 : 1] as { node: Node }).node);
    case "succeed":
      return io === "input" || value === undefined;
    case "literal":
      return value === undefined;
    case "json":
      return false;
    default:
      return inner ? within(inner()) : /^(unknown|any|ignore|undefined|custom)$/.test(name);
  }
}
