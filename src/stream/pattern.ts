import { type Key, safely } from "../core/keys.js";
import { formatKey } from "../core/path.js";
import { shorten } from "../core/text.js";
import type { ObjectKind } from "../kinds/object-kind.js";
import { type Node, nodeOf } from "../node/node.js";

/** The containers that a node may read a value with. */
function containersOf(node: Node, seen: Set<Node>): Node[] {
  if (seen.has(node) || seen.size > 1000) return [];
  seen.add(node);
  const { name, inner, children = [], details } = node.kind;
  if (name === "object" || name === "dictionary" || name === "tuple") return [node];
  // An array may read a lone item, which adds no key to the path.
  if (name === "array") return containersOf(nodeOf((details as { item: unknown }).item), seen);
  const wrapped = name === "lazy" ? safely(() => inner?.()) : undefined;
  return (wrapped ? [wrapped] : children.map((child) => child.node)).flatMap((child) =>
    containersOf(child, seen),
  );
}

// Without a resolver to ask, these are taken for a dictionary's keys.
const ID = /^(\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/i;

/** A path with `[]` for each index and `*` for each dictionary's key: `orders[].prices.*`. */
export function patternOf(path: readonly Key[], root: Node | undefined): string {
  let nodes = root ? [root] : [];
  let pattern = "";
  for (const key of path) {
    if (pattern.length > 200) break;
    if (typeof key === "number") {
      pattern += "[]";
      continue;
    }
    const seen = new Set<Node>();
    const kinds = nodes.flatMap((node) => containersOf(node, seen)).map(({ kind }) => kind);
    const named = kinds.flatMap(
      (kind) => (kind as Partial<ObjectKind>).fields?.filter(({ source }) => source === key) ?? [],
    );
    const keyed = kinds.filter((kind) => kind.name === "dictionary");
    const step = !named.length && (keyed.length || ID.test(key)) ? "*" : formatKey(key);
    pattern += pattern && step[0] !== "[" ? "." + step : step;
    nodes = named.length
      ? named.map(({ node }) => node)
      : keyed.map(({ details }) => nodeOf((details as { item: unknown }).item));
  }
  return shorten(pattern, 200);
}
