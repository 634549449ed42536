import { isFault, READ_THREW } from "../../base/core/issue.js";
import { type Dictionary, keysOf, readKey } from "../../base/core/keys.js";
import { isDictionary, isList } from "../../base/core/values.js";
import type { OpenIssue } from "../../base/issues/open-issue.js";
import { DROPPED, visit } from "../engine/interpreter/interpret.js";
import { createNode, hasTypeOf, nodeOf } from "../engine/node/node.js";
import type { MapKind, Node } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { call } from "../engine/tiers.js";
import { define, type ResolverOf, resolverFor } from "../resolver.js";
import type { AnyResolver, Infer, InferInput } from "../types.js";
import { array } from "./array.js";
import { entriesOf, readCollection, reportRepeat } from "./helpers/collection.js";
import { close, decoded, inOrder, meansNoItems, open } from "./helpers/containers.js";
import { tuple } from "./tuple.js";

/** Whether an issue says that a stand-in was used. A repair is the caller's own choice. */
const isStandIn = ({ action, code }: OpenIssue): boolean =>
  action === "defaulted" && code !== "constraint";

/** Whether a pair's issue is a stand-in for its key, or for all of it. */
const lacksKey = (issue: OpenIssue): boolean =>
  isStandIn(issue) && Number(issue.path.at(0) ?? 0) === 0;

/** A node that reads a pair. It refuses one whose key it cannot read, with `DROPPED` as stand-in. */
const keyedPair = (pair: Node): Node =>
  createNode({
    name: "custom",
    expected: pair.kind.expected,
    children: [{ node: pair }],
    mayReadList: true,
    blank: () => DROPPED,
    read(value, run) {
      const mark = run.mark();
      // In a fork, the issues are listed even when the run has no room left for them.
      const fork = run.fork();
      const result = call(pair, value, fork);
      // An entry's key is no data of its own, here as in an object.
      fork.taken?.parts.delete("0");
      run.absorb(fork);
      if (!fork.hasFaults || !fork.listed().some(lacksKey)) return result;
      run.drop(mark);
      return FAIL;
    },
  });

function toMap(pairs: unknown[], run: Run): Map<unknown, unknown> {
  const map = new Map();
  for (const [index, pair] of pairs.entries()) {
    if (!isList(pair)) continue;
    const [key, item] = pair;
    if (map.has(key)) reportRepeat(index, key, run);
    else map.set(key, item);
  }
  return map;
}

/** Reads an object's entries. */
function readEntries(input: Dictionary, keys: Node, item: Node, run: Run): unknown {
  const names = keysOf(input);
  if (!names) return run.report("threw", READ_THREW, "defaulted");
  const map = new Map();
  let isWhole = true;
  for (const name of inOrder(input, names, run)) {
    const mark = run.mark();
    const fork = run.fork();
    const key = call(keys, name, fork);
    run.absorb(fork);
    run.prefix(mark, name);
    if (key === FAIL || fork.listed().some(isStandIn)) run.drop(mark);
    else if (map.has(key)) reportRepeat(name, key, run);
    else {
      const member = visit(item, readKey(input, name), input, name, run);
      isWhole &&= member !== FAIL;
      map.set(key, member);
    }
  }
  return isWhole ? map : FAIL;
}

/**
 * A `Map`. An array of pairs and an object are converted. An entry whose key repeats, or cannot be
 * read, is reported and dropped.
 */
export function mapOf<Keys extends AnyResolver, Item extends AnyResolver>(
  keys: Keys,
  item: Item,
): ResolverOf<Map<Infer<Keys>, Infer<Item>>, Map<InferInput<Keys>, InferInput<Item>>> {
  const pair = tuple([keys, item]);
  const list = nodeOf(array(resolverFor(keyedPair(nodeOf(pair)))));
  const kind: MapKind = {
    name: "mapOf",
    expected: "Map",
    mayReadList: true,
    keys: nodeOf(keys),
    item: nodeOf(item),
    pair: nodeOf(pair),
    pairs: nodeOf(array(pair)),
    properties: { item, keys },
    children: [{ node: list }],
    read(value, run, node) {
      if (meansNoItems(value, "Map", run)) return new Map();
      const content = decoded(value, run);
      if (isFault(content) || !isDictionary(content)) {
        return readCollection(value, entriesOf(value), list, toMap, node, run);
      }
      if (!open(node, content, run)) return FAIL;
      run.convert("Map", value);
      run.taken?.reshape(content);
      const result = readEntries(content, kind.keys, kind.item, run);
      close(node, run);
      return result;
    },
    blank: () => new Map(),
    holds: (value) => hasTypeOf(kind.pairs, entriesOf(value)),
    alwaysDefined: true,
  };
  return define(kind);
}
