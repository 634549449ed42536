import { type Dictionary, readKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { type Definition, type Plan, UNKNOWN } from "../plan/plan.js";
import { keysIn } from "./objects.js";

/** Records that hold more of their own kind. */
export interface Tree {
  /** The records of every level. */
  readonly nodes: readonly Dictionary[];
  /** The keys that lead to the next level. */
  readonly links: readonly string[];
  /** What the links refer to. Its plan is set once that is known. */
  readonly definition: Definition;
}

const MIN_LIKENESS = 0.6;
// Well within the depth that a resolver follows.
const MAX_LEVELS = 100;

const valuesAt = (objects: readonly Dictionary[], key: string): unknown[] =>
  objects
    .map((object) => readKey(object, key))
    .filter((item) => item !== undefined && item !== null);

/** The records under a key, if it holds only records, or only lists of them. */
function recordsAt(objects: readonly Dictionary[], key: string): Dictionary[] | undefined {
  const values = valuesAt(objects, key);
  const items: unknown[] = values.every(Array.isArray) ? values.flat() : values;
  return items.every(isDictionary) ? items : undefined;
}

/** The share of all their keys that two groups of records have in common. */
function likeness(keys: readonly string[], others: readonly Dictionary[]): number {
  const own = keysIn(others);
  const all = new Set([...keys, ...own]).size;
  return (keys.length + own.length - all) / all;
}

/** The tree that these records are the roots of, if a key comes again inside itself. */
export function findTree(roots: readonly Dictionary[]): Tree | undefined {
  const keys = keysIn(roots);
  const links = keys.filter((key) => {
    const branches = recordsAt(roots, key)?.filter((child) => Object.hasOwn(child, key));
    return branches?.length && likeness(keys, branches) >= MIN_LIKENESS;
  });
  if (!links.length) return undefined;

  const levels: (readonly Dictionary[])[] = [];
  for (let level = roots; level.length;) {
    if (levels.push(level) > MAX_LEVELS) return undefined;
    const parents = level;
    level = links.flatMap((key) => recordsAt(parents, key) ?? []);
  }
  const nodes = levels.flat();
  // Envelopes in envelopes end in a record that has nothing in common with them.
  const isKin = nodes.every((node) => keys.some((key) => Object.hasOwn(node, key)));
  const isTree = isKin && links.every((key) => recordsAt(nodes, key));
  return isTree ? { nodes, links, definition: { plan: UNKNOWN } } : undefined;
}

/** The plan for the values of one of a tree's links. */
export function linkPlan(tree: Tree, link: string, values: readonly unknown[]): Plan {
  const node: Plan = { kind: "ref", to: tree.definition };
  const holdsLists = valuesAt(tree.nodes, link).some(Array.isArray);
  return {
    ...(holdsLists ? { kind: "array", item: node } : node),
    nullable: values.includes(null),
    optional: values.includes(undefined),
  };
}
