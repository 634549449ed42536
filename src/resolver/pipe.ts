// `first.pipe(next)`. A dialect says how the API spells things, so `next` reads by it only what came
// from the input. `decimal()` makes "1.234" of the API's "1,234", and that point is not the API's.
import { type Dialect, mergeDialects } from "../base/convert/dialect.js";
import { type View, viewOf } from "../base/core/view.js";
import { hasTypeOf, nodeOf } from "./engine/node/node.js";
import { standIn } from "./engine/node/stand-in.js";
import type { Kind, Node } from "./engine/node/structure.js";
import { FAIL } from "./engine/run/fail.js";
import { Run } from "./engine/run/run.js";
import { call } from "./engine/tiers.js";
import { isMixed, leavesOf, makesNumerals, readKeepingNumerals } from "./own-numerals.js";
import { around, inPlaceOf } from "./transforms.js";

const isDate = ({ name }: Kind): boolean => name === "date" || name === "day";

const OUR_NUMERALS: Dialect = { decimal: "." };
const OUR_DATES: Dialect = { epoch: undefined, dateOrder: undefined };

/** The dialect in which a node's result is read again. */
function dialectAfter(first: Node, dialect: Dialect | undefined): Dialect | undefined {
  if (dialect?.decimal === "," && makesNumerals(first)) return mergeDialects(dialect, OUR_NUMERALS);
  const spellsDates = (dialect?.epoch ?? dialect?.dateOrder) && leavesOf(first).length;
  return spellsDates && leavesOf(first).every(isDate) ? mergeDialects(dialect, OUR_DATES) : dialect;
}

/** Whether a kind would pass a wrapper on as it is, to a callback or to the result. */
const takesWrapper = (kind: Kind): boolean =>
  kind.computes && kind.inner
    ? takesWrapper(kind.inner().kind)
    : !!kind.takesAll || kind.name === "instanceOf";

/** Reads what a wrapper holds, as `resolve` would. */
function readWrapped(node: Node, view: View, run: Run): unknown {
  const [fork, { digits }] = [run.fork(), run.context];
  const value = fork.enterWrapper(view);
  const result = view.fault ? FAIL : call(node, value, fork);
  fork.leaveWrapper(view);
  fork.ownContext().digits = digits;
  run.absorb(fork);
  return result;
}

export function pipeNode(inner: Node, resolver: unknown): Node {
  const next = nodeOf(resolver, "pipe");

  function readNext(first: unknown, run: Run): unknown {
    const view = viewOf(first);
    return view && !takesWrapper(next.kind) ? readWrapped(next, view, run) : call(next, first, run);
  }

  return inPlaceOf(inner, {
    ...around(inner),
    name: "pipe",
    next,
    properties: { next: resolver },
    children: [{ node: inner }, { node: next }],
    readNext,
    keepsDialect: (dialect) => dialectAfter(inner, dialect) === dialect && !isMixed(inner, dialect),
    dialectOfNext: (dialect) => dialectAfter(inner, dialect),
    read(value, run) {
      const { dialect, taken } = run;
      const mark = run.mark();
      const first = (isMixed(inner, dialect) ? readKeepingNumerals : call)(inner, value, run);
      if (first === FAIL) return FAIL;
      if (run.mustSkipCallback(mark)) return run.skipCallback(first);
      // What `next` takes of some other value says nothing of the input.
      if (first !== value) run.taken = undefined;
      run.dialect = dialectAfter(inner, dialect);
      const result = readNext(run.handOver(first), run);
      Object.assign(run, { dialect, taken });
      return result;
    },
    holds: (value) => hasTypeOf(next, value),
    blank(mustBeDefined) {
      // A stand-in that the caller chose for the first resolver goes through the second.
      const chosen = inner.fallback || inner.allowsNothing ? standIn(inner) : FAIL;
      const piped = chosen === FAIL ? FAIL : readNext(chosen, new Run());
      const serves = piped !== FAIL && !(mustBeDefined && piped === undefined);
      return serves ? piped : standIn(next, undefined, mustBeDefined);
    },
  });
}
