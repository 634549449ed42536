import { bareValueOf, viewOf } from "../core/view.js";
import type { Call, Engine, Entry } from "../node/caches.js";
import { findGap, noStandIn, standIn } from "../node/stand-in.js";
import type { Node } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { finish, insist, moveTo, type Resolved } from "../run/result.js";
import { Run } from "../run/run.js";
import { call, compile, warmUp } from "./tiers.js";

/** Reads a value, or a wrapper's value, as the root of a call. */
export function readRoot(node: Node, input: unknown, run: Run): unknown {
  const view = viewOf(input);
  const value = view ? run.enterWrapper(view) : input;
  const result = view?.fault ? FAIL : call(node, value, run);
  const mended = result === FAIL ? standIn(node, run) : result;
  if (view) run.leaveWrapper(view);
  return mended;
}

/** What a wrapper's bare value gave, with paths that start at the wrapper's root. */
const within = (wrapper: unknown, resolved: Resolved<unknown>): Resolved<unknown> =>
  resolved.success ? resolved : moveTo(viewOf(wrapper)?.path() ?? [], resolved);

/** An entry that interprets at first, and then hands over to its compiled form. */
function warming<T>(
  node: Node,
  restart: Entry<T>,
  call: Call,
  promote: (code: Entry<T>) => void,
): Entry<T> {
  let current = restart;
  let uses = 0;
  return (input) => {
    if (uses <= warmUp.root && uses++ === warmUp.root) {
      current = (compile(node, { entry: { call, restart } }) as Entry<T> | undefined) ?? restart;
      promote(current);
    }
    return current(input);
  };
}

/** A `resolve` that refuses every call while some place lacks a stand-in. */
function refusingGaps(node: Node, engine: Engine): Entry<Resolved<unknown>> {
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
    const bare = bareValueOf(input);
    if (bare !== undefined) return within(input, engine.outcome(bare));
    const run = new Run();
    return finish(run, readRoot(node, input, run));
  };
  const fits = (input: unknown): boolean => {
    const bare = bareValueOf(input);
    if (bare !== undefined) return engine.is(bare);
    const run = new Run();
    readRoot(node, input, run);
    return !run.hasIssues();
  };
  const parse = (input: unknown): unknown => insist(interpret(input));
  const outcome = warming(node, interpret, "resolve", (code) => {
    engine.outcome = code;
    if (!node.mayLackBlank) engine.resolve = code;
  });
  const engine: Engine = {
    outcome,
    resolve: outcome,
    is: warming(node, fits, "is", (code) => (engine.is = code)),
    parse: warming(node, parse, "parse", (code) => (engine.parse = code)),
  };
  if (node.mayLackBlank) engine.resolve = refusingGaps(node, engine);
  return engine;
}

export const engineOf = (node: Node): Engine => (node.engine ??= createEngine(node));
