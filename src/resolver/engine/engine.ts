import { viewOf } from "../../base/core/view.js";
import type { Engine, EntryPoint } from "./node/caches.js";
import { findGap, noStandIn, standIn } from "./node/stand-in.js";
import type { Node } from "./node/structure.js";
import { FAIL } from "./run/fail.js";
import { finish, insist, type Resolved } from "./run/result.js";
import { Run } from "./run/run.js";
import { call, compiler } from "./tiers.js";

/** Reads a value, or a wrapper's value, as the root of a call. */
export function readRoot(node: Node, input: unknown, run: Run): unknown {
  const view = viewOf(input);
  const value = view ? run.enterWrapper(view) : input;
  const result = view?.fault ? FAIL : call(node, value, run);
  const mended = result === FAIL ? standIn(node, run) : result;
  if (view) run.leaveWrapper(view);
  return mended;
}

/** A `resolve` that refuses every call while some place lacks a stand-in. */
function refusingGaps(node: Node, engine: Engine): EntryPoint<Resolved<unknown>> {
  let isSound = false;
  return (input) => {
    if (!isSound) {
      const gap = findGap(node);
      if (gap) throw gap;
      isSound = true;
    }
    const resolved = engine.outcome(input);
    // Only an impure callback can take a stand-in away after the search found it.
    if (resolved.result === FAIL) throw noStandIn(node, []);
    return resolved;
  };
}

function createEngine(node: Node): Engine {
  const interpret = (input: unknown): Resolved<unknown> => {
    const run = new Run();
    return finish(run, readRoot(node, input, run));
  };
  const fits = (input: unknown): boolean => {
    const run = new Run();
    readRoot(node, input, run);
    return !run.hasIssues();
  };
  const parse = (input: unknown): unknown => insist(interpret(input));
  const engine: Engine = { outcome: interpret, resolve: interpret, is: fits, parse };
  compiler?.warmUpCalls(node, engine);
  if (node.mayLackBlank) engine.resolve = refusingGaps(node, engine);
  return engine;
}

export const engineOf = (node: Node): Engine => (node.engine ??= createEngine(node));
