// The parts of an intersection each hold some of the keys, so none may forbid the others'.
import { sourcesOf } from "../../resolver/engine/interpreter/fields.js";
import { outcomesOf } from "../../resolver/engine/node/node.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { SchemaScope, Openness } from "./context.js";

/** The keys that a node's objects declare. Undefined if it may hold others, or is no object. */
function keysOf(
  node: Node,
  io: SchemaScope["io"],
  above: readonly Node[] = [],
): string[] | undefined {
  if (above.includes(node)) return undefined;
  const { kind } = node;
  const ofAll = (nodes: readonly Node[]): string[] | undefined => {
    const lists = nodes.map((child) => keysOf(child, io, [...above, node]));
    return lists.every((keys) => keys !== undefined) ? lists.flat() : undefined;
  };
  if (kind.name === "union") return ofAll(outcomesOf(kind));
  if (kind.name === "intersection") return ofAll(kind.parts);
  if (kind.name === "lazy" || kind.name === "model") return ofAll([kind.inner()]);
  if (kind.name !== "object" || typeof kind.others === "object") return undefined;
  return kind.fields.flatMap((field) => (io === "input" ? sourcesOf(field) : field.key));
}

/** How deep the parts may meet each other's keys: below the top only if they share a key. */
export function opennessOf(parts: readonly Node[], { io, openness }: SchemaScope): Openness {
  const lists = parts.map((part) => keysOf(part, io));
  if (openness === "deep" || lists.includes(undefined)) return "deep";
  const keys = lists.flatMap((own) => [...new Set(own)]);
  return new Set(keys).size < keys.length ? "deep" : "top";
}
