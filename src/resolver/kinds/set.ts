import { indexKeys } from "../../base/convert/list.js";
import { hasTypeOf, nodeOf } from "../engine/node/node.js";
import { FAIL } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { call } from "../engine/tiers.js";
import { define, type ResolverOf } from "../resolver.js";
import type { AnyResolver, Infer, InferInput } from "../types.js";
import { array } from "./array.js";
import { membersOf, readCollection, reportRepeat } from "./helpers/collection.js";
import { decoded, inOrder } from "./helpers/containers.js";

/** A list that came as an object has keys of its own for its items. */
function keysOfItems(value: unknown, run: Run): readonly string[] {
  const content = decoded(value, run);
  return inOrder(content as object, indexKeys(content) ?? [], run);
}

/** The set of the items that were read from `value`. */
function toSet(items: unknown[], value: unknown, run: Run): Set<unknown> {
  const members = new Set();
  let keys: readonly string[] | undefined;
  for (const [index, item] of items.entries()) {
    const { size } = members;
    if (members.add(item).size > size) continue;
    keys ??= keysOfItems(value, run.fork());
    reportRepeat(keys.at(index) ?? index, item, run);
  }
  return members;
}

/** A `Set`, or text such as `"a, b"`. An array is converted; an item that repeats is reported and dropped. */
export function setOf<Item extends AnyResolver>(
  item: Item,
  options: { readonly delimiter: string },
): ResolverOf<Set<Infer<Item>>, Set<InferInput<Item>> | string>;
/** A `Set`. An array is converted; an item that repeats is reported and dropped. */
export function setOf<Item extends AnyResolver>(
  item: Item,
): ResolverOf<Set<Infer<Item>>, Set<InferInput<Item>>>;
export function setOf(item: AnyResolver, options?: { readonly delimiter: string }): AnyResolver {
  const delimiter = options?.delimiter;
  if (delimiter !== undefined && (typeof delimiter !== "string" || !delimiter)) {
    throw new TypeError("setOf: the delimiter must be text that is not empty");
  }
  const list = nodeOf(array(item, { delimiter }));
  return define({
    name: "setOf",
    expected: "Set",
    mayReadList: true,
    item: nodeOf(item),
    delimiter,
    properties: { item },
    children: [{ node: list }],
    read(value, run, node) {
      if (!delimiter || typeof value !== "string") {
        const build = (items: unknown[], fork: Run): unknown => toSet(items, value, fork);
        return readCollection(value, membersOf(value), list, build, node, run);
      }
      const items = call(list, value, run);
      return items === FAIL ? FAIL : toSet(items as unknown[], value, run);
    },
    blank: () => new Set(),
    holds: (value) => !!membersOf(value)?.every((member) => hasTypeOf(nodeOf(item), member)),
    alwaysDefined: true,
  });
}
