import { safely } from "../core/keys.js";
import { isObject } from "../core/values.js";
import { call } from "../engine/tiers.js";
import { hasTypeOf, nodeOf } from "../node/node.js";
import { define, type Resolver } from "../resolver/resolver.js";
import type { AnyResolver, Infer, InferInput } from "../resolver/types.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { array } from "./array.js";
import { readCollection, reportRepeat } from "./helpers/collection.js";

const membersOf = (value: unknown): unknown[] | undefined =>
  isObject(value)
    ? safely(() => [...(Set.prototype.values.call(value) as Iterable<unknown>)])
    : undefined;

function toSet(items: unknown[], run: Run): Set<unknown> {
  const members = new Set();
  for (const [index, item] of items.entries()) {
    const { size } = members;
    if (members.add(item).size === size) reportRepeat(index, item, run);
  }
  return members;
}

/** A `Set`, or text such as `"a, b"`. An array is converted; an item that repeats is reported and dropped. */
export function setOf<Item extends AnyResolver>(
  item: Item,
  options: { readonly delimiter: string },
): Resolver<Set<Infer<Item>>, Set<InferInput<Item>> | string>;
/** A `Set`. An array is converted; an item that repeats is reported and dropped. */
export function setOf<Item extends AnyResolver>(
  item: Item,
): Resolver<Set<Infer<Item>>, Set<InferInput<Item>>>;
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
      if (!delimiter || typeof value !== "string")
        return readCollection(value, membersOf(value), list, toSet, node, run);
      const items = call(list, value, run);
      return items === FAIL ? FAIL : toSet(items as unknown[], run);
    },
    blank: () => new Set(),
    holds: (value) => !!membersOf(value)?.every((member) => hasTypeOf(nodeOf(item), member)),
    alwaysDefined: true,
  });
}
