import { descend } from "../engine/recursion.js";
import { call } from "../engine/tiers.js";
import { createNode, type Kind, type Node, nodeOf } from "../node/node.js";
import { standIn } from "../node/stand-in.js";
import { FAIL } from "../run/fail.js";
import { Run } from "../run/run.js";

type Callback = (value: never) => unknown;

/** A callback's result; `FAIL`, reported if there is a run, when it throws or is given `FAIL`. */
export function apply(name: string, callback: Callback, value: unknown, run?: Run): unknown {
  if (value === FAIL) return FAIL;
  try {
    return callback(value as never);
  } catch (error) {
    return run ? run.threw(name, error) : FAIL;
  }
}

/** A node around `inner`, which keeps the modifiers that speak of its place, not of its value. */
function around(inner: Node, kind: Pick<Kind, "name" | "read" | "blank"> & Partial<Kind>): Node {
  const { from, dialect, description } = inner;
  return createNode(
    {
      expected: inner.kind.expected,
      children: [{ node: inner }],
      inner: () => inner,
      fragile: true,
      ...kind,
    },
    { from, dialect, description },
  );
}

export const mapNode = (inner: Node, transform: Callback): Node =>
  around(inner, {
    name: "map",
    read: (value, run) => apply("map", transform, call(inner, value, run), run),
    blank: () => apply("map", transform, standIn(inner)),
  });

export function pipeNode(inner: Node, resolver: unknown): Node {
  const next = nodeOf(resolver, "pipe");
  return around(inner, {
    name: "pipe",
    details: { next: resolver },
    children: [{ node: inner }, { node: next }],
    read(value, run) {
      const middle = call(inner, value, run);
      return middle === FAIL ? FAIL : call(next, middle, run);
    },
    blank() {
      // A stand-in that the caller chose for the first resolver goes through the second.
      const chosen = inner.fallback || inner.nullable || inner.optional ? standIn(inner) : FAIL;
      const piped = chosen === FAIL ? FAIL : call(next, chosen, new Run());
      return piped === FAIL ? standIn(next) : piped;
    },
  });
}

export function flatMapNode(inner: Node, choose: Callback): Node {
  const nextFor = (value: unknown, run?: Run): Node | typeof FAIL =>
    apply("flatMap", (first) => nodeOf(choose(first), "flatMap"), value, run) as Node | typeof FAIL;
  return around(inner, {
    name: "flatMap",
    details: { choose },
    recursive: true,
    read(value, run, node) {
      const next = nextFor(call(inner, value, run), run);
      if (next === FAIL) return FAIL;
      const result = descend(next, value, run);
      // The chosen resolver knows the better stand-in, unless a modifier here has a say.
      return result === FAIL && node.plain && !node.fallback ? standIn(next, run) : result;
    },
    blank() {
      const next = nextFor(standIn(inner));
      return next === FAIL ? FAIL : standIn(next);
    },
  });
}
