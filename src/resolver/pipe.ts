// `first.pipe(next)`. A dialect says how the API spells things, so `next` reads by it only what came
// from the input. `decimal()` makes "1.234" of the API's "1,234", and that point is not the API's.
import { type Dialect, mergeDialects } from "../convert/dialect.js";
import { Digits } from "../core/digits.js";
import { safely } from "../core/keys.js";
import { once } from "../core/once.js";
import { type View, viewOf } from "../core/view.js";
import { call } from "../engine/tiers.js";
import { has, hasTypeOf, nodeOf } from "../node/node.js";
import { standIn } from "../node/stand-in.js";
import type { Kind, Node } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { Run } from "../run/run.js";
import { around, inPlaceOf } from "./transforms.js";

/** The kinds that give a node's result its single values. */
const leavesOf = /* @__PURE__ */ once((root: Node): Kind[] => {
  const leaves: Kind[] = [];
  // A set's iterator also yields what is added while it runs.
  const nodes = new Set([root]);
  for (const { kind } of nodes) {
    const inner = has(kind, "next") ? kind.next : has(kind, "item") ? kind.item : undefined;
    const only = inner ?? (kind.defers ? safely(() => kind.inner?.()) : undefined);
    const children = only ? [only] : kind.children?.map(({ node }) => node);
    if (!children || has(kind, "choose")) leaves.push(kind);
    for (const child of children ?? []) nodes.add(child);
  }
  return leaves;
});

const isDate = ({ name }: Kind): boolean => name === "date" || name === "day";
const isNumeric = ({ readsBy, name }: Kind): boolean =>
  readsBy === "decimal" || name === "duration";

/** Whether a kind may give text just as the API spelt it. */
const passesText = (kind: Kind): boolean =>
  has(kind, "members")
    ? kind.isOpen || kind.members.some((member) => /\d[.,]\d/.test(`${member}`))
    : !!(kind.takesAll ?? kind.computes) || kind.name === "string";

const makesNumerals = (node: Node): boolean =>
  leavesOf(node).some(isNumeric) && !leavesOf(node).some(passesText);

const OUR_NUMERALS: Dialect = { decimal: "." };
const OUR_DATES: Dialect = { epoch: undefined, dateOrder: undefined };

/** The dialect in which a node's result is read again. */
function dialectAfter(first: Node, dialect: Dialect | undefined): Dialect | undefined {
  if (dialect?.decimal === "," && makesNumerals(first)) return mergeDialects(dialect, OUR_NUMERALS);
  const spellsDates = (dialect?.epoch ?? dialect?.dateOrder) && leavesOf(first).length;
  return spellsDates && leavesOf(first).every(isDate) ? mergeDialects(dialect, OUR_DATES) : dialect;
}

/** Whether a node's result may hold both numerals of ours and text in the API's spelling. */
const isMixed = (first: Node, dialect: Dialect | undefined): boolean =>
  dialect?.decimal === "," && leavesOf(first).some(isNumeric) && leavesOf(first).some(passesText);

/** Reads a value, and keeps each numeral that a kind has made as the exact digits of its place. */
function readKeepingNumerals(first: Node, value: unknown, run: Run): unknown {
  const context = run.ownContext();
  const outer = context.watcher;
  context.digits ??= new Digits();
  context.watcher = {
    onText: (...text) => outer?.onText(...text),
    mark: () => outer?.mark() ?? 0,
    sawPart: (...part) => outer?.sawPart(...part),
    sawDrop: (key) => outer?.sawDrop(key),
    saw(node, input, result, ...rest) {
      const isNumeral = typeof result === "string" && /^-?\d+\.\d+$/.test(result);
      if (isNumeral && makesNumerals(node as Node)) context.digits?.keepAtHand(result);
      return outer ? outer.saw(node, input, result, ...rest) : result;
    },
  };
  try {
    return call(first, value, run);
  } finally {
    context.watcher = outer;
  }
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
