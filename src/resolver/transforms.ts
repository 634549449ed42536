import { mend } from "./engine/interpreter/interpret.js";
import { createNode, nodeOf } from "./engine/node/node.js";
import { standIn } from "./engine/node/stand-in.js";
import type { Kind, Node, Traits, TransformKind } from "./engine/node/structure.js";
import { descend } from "./engine/recursion.js";
import { FAIL, isFail } from "./engine/run/fail.js";
import { START } from "./engine/run/log.js";
import type { Run } from "./engine/run/run.js";
import { call } from "./engine/tiers.js";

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

type Around = Omit<Traits, "read" | "blank"> & { readonly inner: () => Node };

/** The traits of every kind that works on the result of `inner`. */
export const around = (inner: Node): Around => ({
  expected: inner.kind.expected,
  children: [{ node: inner }],
  inner: () => inner,
  mayLackBlank: true,
  computes: true,
  mayReadList: true,
  spellsEmpty: inner.kind.spellsEmpty,
});

/** A node that keeps those modifiers of `inner` that speak of its place, not of its value. */
export const inPlaceOf = ({ from, dialect, description }: Node, kind: Kind): Node =>
  createNode(kind, { from, dialect, description });

export const mapKind = (inner: Node, transform: Callback, inverse?: Callback): TransformKind => ({
  ...around(inner),
  name: "map",
  transform,
  inverse,
  read(value, run) {
    const mark = run.mark();
    const first = call(inner, value, run);
    if (first !== FAIL && run.mustSkipCallback(mark)) return run.skipCallback(first);
    return apply("map", transform, run.handOver(first), run);
  },
  blank: (mustBeDefined) => apply("map", transform, standIn(inner, undefined, mustBeDefined)),
});

export const mapNode = (inner: Node, transform: Callback, inverse?: Callback): Node =>
  inPlaceOf(inner, mapKind(inner, transform, inverse));

export function flatMapNode(inner: Node, choose: Callback): Node {
  const chooseNode = (first: never): Node => nodeOf(choose(first), "flatMap");
  const nextFor = (first: unknown, run?: Run): Node | typeof FAIL =>
    apply("flatMap", chooseNode, first, run) as Node | typeof FAIL;

  function readChosen(value: unknown, next: Node | typeof FAIL, run: Run, node: Node): unknown {
    if (isFail(next)) return FAIL;
    const mark = run.mark();
    const result = descend(next, value, run);
    // The chosen resolver knows the better stand-in, unless a modifier here has a say.
    const hasSay = node.allowsNothing || node.barsUndefined || node.checks;
    return isFail(result) && !hasSay ? mend(next, value, result, mark, run) : result;
  }

  return inPlaceOf(inner, {
    ...around(inner),
    name: "flatMap",
    choose,
    readChosen,
    properties: { choose },
    recursive: true,
    read(value, run, node) {
      if (inner.recursive) run.memory.expectRepeats();
      const fork = run.fork();
      // The function sees the value too, so it counts as taken whole.
      fork.taken = undefined;
      const first = call(inner, value, fork);
      // The chosen resolver reads it all again, and knows which keys are dropped.
      fork.forgetNotes(START);
      const mayRepeat = fork.hasIssues();
      const result =
        first !== FAIL && fork.mustSkipCallback(START)
          ? fork.skipCallback(first)
          : readChosen(value, nextFor(fork.handOver(first), fork), fork, node);
      run.absorb(fork, mayRepeat);
      return result;
    },
    blank(mustBeDefined) {
      const next = nextFor(standIn(inner));
      return next === FAIL ? FAIL : standIn(next, undefined, mustBeDefined);
    },
  });
}
