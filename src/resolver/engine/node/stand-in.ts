import { type Key, safely } from "../../../base/core/keys.js";
import { formatPath } from "../../../base/core/path.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { hasTypeOf } from "./node.js";
import type { Kind, Node } from "./structure.js";

// The recursive kinds whose blank is being made. Meeting one again means a recursion with no end.
const making = new Set<Kind>();

/** Reports a default or a repair that lacks the type that the node declares. */
export function refuseChosen(what: string, node: Node, value: unknown, run?: Run): typeof FAIL {
  const message = `${what} does not have the declared type, ${node.kind.expected}`;
  return run?.report("type", message, "defaulted", value) ?? FAIL;
}

/** A node's default; `FAIL`, reported if there is a run, if it throws or has the wrong type. */
export function defaultOf(node: Node, run?: Run): unknown {
  try {
    const value = node.fallback?.();
    return hasTypeOf(node, value) ? value : refuseChosen("the default", node, value, run);
  } catch (error) {
    return run?.threw("the default", error) ?? FAIL;
  }
}

/** The stand-in of a node that has no default, or none that serves. */
export function blankOf(node: Node, mustBeDefined = false): unknown {
  const { kind } = node;
  const isBarred = mustBeDefined || !!(node.fallback ?? node.required);
  if (node.nullable) return null;
  if (node.optional && !isBarred) return undefined;
  // The bound is for a function that builds a new resolver at each level.
  if (node.recursive && (making.has(kind) || making.size > 200)) return FAIL;
  if (node.recursive) making.add(kind);
  try {
    const blank = kind.blank(isBarred);
    return blank === undefined && isBarred ? FAIL : blank;
  } finally {
    if (node.recursive) making.delete(kind);
  }
}

/** The value that takes the place of one that could not be read, or `FAIL` if there is none. */
export function standIn(node: Node, run?: Run, mustBeDefined?: boolean): unknown {
  const chosen = node.fallback ? defaultOf(node, run) : FAIL;
  if (chosen !== FAIL) return chosen;
  // Such a blank may come out of a callback, which is not to be shown a stand-in in a trial.
  const isRisky = node.mayLackBlank && !node.allowsNothing;
  return isRisky && run?.isTrial ? run.skipCallback(null) : blankOf(node, mustBeDefined);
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
    if (!node.mayLackBlank) return undefined;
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
