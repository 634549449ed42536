import { type Key, safely } from "../core/keys.js";
import { formatPath } from "../core/path.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import type { Kind, Node } from "./structure.js";

// The recursive kinds whose blank is being made. Meeting one again means a recursion with no end.
const making = new Set<Kind>();

/** The value that takes the place of one that could not be read, or `FAIL` if there is none. */
export function standIn(node: Node, run?: Run): unknown {
  if (node.fallback) {
    try {
      return node.fallback();
    } catch (error) {
      run?.threw("the default", error);
    }
  }
  if (node.nullable) return null;
  if (node.optional) return undefined;
  const { kind } = node;
  if (!node.recursive) return kind.blank();
  // The bound is for a function that builds a new resolver at each level.
  if (making.has(kind) || making.size > 200) return FAIL;
  making.add(kind);
  try {
    return kind.blank();
  } finally {
    making.delete(kind);
  }
}

export const noStandIn = (node: Node, path: readonly Key[]): TypeError =>
  new TypeError(
    `resolve has no stand-in for ${node.kind.name} at ${path.length ? formatPath(path).replaceAll('["*"]', "[]") : "the root"}; ` +
      "add .defaultsTo(), .nullable() or .optional() there, or use parse or is",
  );

/** The first place where `resolve` could be left without a value, as an error to throw. */
export function findGap(root: Node): TypeError | undefined {
  const seen = new Set<Kind>();
  const search = (node: Node, path: Key[], needed: boolean): TypeError | undefined => {
    if (!node.fragile) return undefined;
    const { kind } = node;
    if (!seen.has(kind) && seen.size < 1000) {
      seen.add(kind);
      const inner = kind.children ? undefined : safely(() => kind.inner?.());
      for (const { node: child, key } of kind.children ??
        (inner ? [{ node: inner, key: undefined }] : [])) {
        const gap = search(child, key === undefined ? path : [...path, key], key !== undefined);
        if (gap) return gap;
      }
    }
    return needed && !node.fallback && standIn(node) === FAIL ? noStandIn(node, path) : undefined;
  };
  return search(root, [], true);
}
