import { isFault } from "../core/issue.js";
import { keysOf, readKey, safely } from "../core/keys.js";
import { isDictionary, isObject } from "../core/values.js";
import { call } from "../engine/tiers.js";
import { nodeOf } from "../node/node.js";
import type { Node, Traits } from "../node/structure.js";
import { define, type Resolver } from "../resolver/resolver.js";
import type { AnyResolver, Infer, InferInput } from "../resolver/types.js";
import { FAIL } from "../run/fail.js";
import { Run } from "../run/run.js";
import { array } from "./array.js";
import { close, decoded, open } from "./helpers/containers.js";
import { tuple } from "./tuple.js";

/** A collection that is read as a list: its own members if it is one, else by conversion. */
function collection(
  expected: string,
  list: Node,
  hooks: {
    readonly members: (value: unknown) => unknown[];
    readonly convert?: (value: unknown) => { items: unknown; names?: string[] };
    readonly build: (items: unknown[], run: Run) => unknown;
  },
): Traits {
  return {
    expected,
    children: [{ node: list }],
    read(value, run, node) {
      const members = isObject(value) ? safely(() => hooks.members(value)) : undefined;
      if (members && !open(node, value as object, run)) return FAIL;
      const { items, names } = members
        ? { items: members, names: undefined }
        : (hooks.convert?.(value) ?? { items: value });
      const fork = run.fork();
      const result = call(list, items, fork);
      if (members) close(node, run);
      if (result === FAIL && !members && fork.listed().every(({ path }) => !path.length)) {
        return run.refuse(expected, value);
      }
      const built = result === FAIL ? FAIL : hooks.build(result as unknown[], fork);
      // An object's entries were read as pairs, and its issues belong under its own keys.
      if (names) {
        for (const { path } of fork.listed()) path.splice(0, 2, names[path[0] as number] as string);
      }
      if (!members) run.convert(expected, value);
      run.absorb(fork);
      return built;
    },
    blank: () => hooks.build([], new Run()),
  };
}

function reportRepeat(index: number, value: unknown, run: Run): void {
  run.discard(index, "ambiguous", "repeats an earlier one", value);
}

/** A `Set`. An array is converted; an item that repeats is reported and dropped. */
export function setOf<Item extends AnyResolver>(
  item: Item,
): Resolver<Set<Infer<Item>>, Set<InferInput<Item>>> {
  const traits = collection("Set", nodeOf(array(item)), {
    members: (value) => [...(Set.prototype.values.call(value) as Iterable<unknown>)],
    build(items, run) {
      const set = new Set();
      items.forEach((member, index) =>
        set.has(member) ? reportRepeat(index, member, run) : set.add(member),
      );
      return set;
    },
  });
  return define({ ...traits, name: "setOf", item: nodeOf(item), properties: { item } });
}

/** A `Map`. An array of pairs and an object are converted; a key that repeats is dropped. */
export function mapOf<Keys extends AnyResolver, Item extends AnyResolver>(
  keys: Keys,
  item: Item,
): Resolver<Map<Infer<Keys>, Infer<Item>>, Map<InferInput<Keys>, InferInput<Item>>> {
  const pairs = nodeOf(array(tuple([keys, item])));
  const traits = collection("Map", pairs, {
    members: (value) => [...(Map.prototype.entries.call(value) as Iterable<unknown>)],
    convert(value) {
      const content = decoded(value);
      const names = !isFault(content) && isDictionary(content) ? keysOf(content) : undefined;
      return {
        items: names?.map((name) => [name, readKey(content as object, name)]) ?? value,
        names,
      };
    },
    build(entries, run) {
      const map = new Map();
      (entries as unknown[][]).forEach(([key, member], index) =>
        map.has(key) ? reportRepeat(index, key, run) : map.set(key, member),
      );
      return map;
    },
  });
  return define({
    ...traits,
    name: "mapOf",
    keys: nodeOf(keys),
    item: nodeOf(item),
    pairs,
    properties: { item, keys },
  });
}
