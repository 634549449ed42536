import { isId } from "../../base/core/ids.js";
import { type Key, safely } from "../../base/core/keys.js";
import { formatKey } from "../../base/core/path.js";
import { shorten } from "../../base/core/text.js";
import { fieldsOf, has, isLeaf } from "../../resolver/engine/node/node.js";
import type {
  DictionaryKind,
  MapKind,
  Node,
  ObjectKind,
} from "../../resolver/engine/node/structure.js";

const MAX_NODES = 1000;

/** The kinds that read text keys, among those that a node may read a value, or its items, with. */
function holdersOf(
  node: Node | undefined,
  seen: Set<Node>,
): (ObjectKind | DictionaryKind | MapKind)[] {
  if (!node || seen.has(node) || seen.size > MAX_NODES) return [];
  seen.add(node);
  const { kind } = node;
  if (isLeaf(kind)) return [];
  const among = (...nodes: (Node | undefined)[]) => nodes.flatMap((each) => holdersOf(each, seen));
  switch (kind.name) {
    case "object":
    case "dictionary":
    case "mapOf":
      return [kind];
    case "array":
    case "setOf":
      return among(kind.item);
    case "union":
      return among(...kind.options);
    case "intersection":
      return among(...kind.parts);
    case "pipe":
      return among(kind.inner(), kind.next);
    case "lazy":
    case "json":
    case "map":
    case "flatMap":
    case "model":
      return among(safely(kind.inner));
    case "tuple":
      return [];
  }
}

/** A path with `[]` for each index and `*` for each dictionary's key: `orders[].prices.*`. An undeclared id is `*` too. */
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
    const holders = nodes.flatMap((node) => holdersOf(node, seen));
    const named = holders
      .flatMap((kind) => fieldsOf(kind) ?? [])
      .filter(({ source }) => source === key);
    const keyed = holders.flatMap((kind) => (has(kind, "item") ? kind.item : []));
    const step = !named.length && (keyed.length || isId(key)) ? "*" : formatKey(key);
    pattern += pattern && step[0] !== "[" ? "." + step : step;
    nodes = named.length ? named.map(({ node }) => node) : keyed;
  }
  return shorten(pattern, 200);
}
