import { isId } from "../../base/core/ids.js";
import type { Key } from "../../base/core/keys.js";
import { formatKey } from "../../base/core/path.js";
import { shorten } from "../../base/core/text.js";
import { fieldsOf, has, readersOf } from "../../resolver/engine/node/node.js";
import type { Kind, Node } from "../../resolver/engine/node/structure.js";

const isList = ({ name }: Kind): boolean => name === "array" || name === "setOf";
const itemsOf = (kind: Kind): Node[] => (has(kind, "item") ? [kind.item] : []);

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
    // A list may have taken one object as its only item, so an index need not come first.
    const holders = readersOf(nodes, (kind) => (isList(kind) ? itemsOf(kind) : []));
    const named = holders
      .flatMap((kind) => fieldsOf(kind) ?? [])
      .filter(({ source }) => source === key);
    const keyed = holders.filter((kind) => !isList(kind)).flatMap(itemsOf);
    const step = !named.length && (keyed.length || isId(key)) ? "*" : formatKey(key);
    pattern += pattern && step[0] !== "[" ? "." + step : step;
    nodes = named.length ? named.map(({ node }) => node) : keyed;
  }
  return shorten(pattern, 200);
}
