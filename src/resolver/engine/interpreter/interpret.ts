import { mergeDialects } from "../../../base/convert/dialect.js";
import { READ_THREW } from "../../../base/core/issue.js";
import { isUnreadable, type Key, readItem } from "../../../base/core/keys.js";
import { type Approach, approachOf } from "../node/approach.js";
import { isLeaf } from "../node/node.js";
import { blankOf, defaultOf, standIn } from "../node/stand-in.js";
import type { Node, Reader } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Mark } from "../run/log.js";
import type { Run } from "../run/run.js";
import { applyChecks, isSpared } from "./checks.js";

/**
 * The function that reads a value for a node. Code on the path of a recursion calls it itself,
 * which takes one stack frame fewer than `attempt` at each level.
 */
export function interpreterOf(node: Node, value: unknown, run: Run): Reader {
  const { observer } = run.context;
  if (observer && (observer.needs !== "doubts" || isLeaf(node.kind))) return readObserved;
  return node.plain && !isUnreadable(value) && !run.dialect?.singletons ? node.read : readModified;
}

function readObserved(value: unknown, run: Run, node: Node): unknown {
  const { observer } = run.context;
  const start = observer?.willRead?.(node, value, run) ?? 0;
  const since = run.mark();
  return observer?.sawRead(node, value, readModified(value, run, node), run, since, start);
}

/** A node's reading of a value, or `FAIL`. The stand-in is left to whoever holds the node. */
export const attempt = (node: Node, value: unknown, run: Run): unknown =>
  interpreterOf(node, value, run)(value, run, node);

/** Reads a value as the node's modifiers and dialect say. */
function readModified(value: unknown, run: Run, node: Node): unknown {
  if (isUnreadable(value)) return run.report("threw", READ_THREW, "defaulted");
  const outer = run.dialect;
  const dialect = node.dialect ? mergeDialects(outer, node.dialect) : outer;
  const approach = approachOf(node, value, dialect);
  if (approach === "as it is") return value;
  if (approach === "default") return absent(node, run);

  const mark = run.mark();
  run.dialect = dialect;
  let result: unknown;
  if (approach === "its item") result = readOnlyItem(node, value as unknown[], run);
  else if (approach === "by its kind") {
    result = complete(node, value, node.read(value, run, node), mark, run);
  } else result = readOrNothing(node, value, approach, run);
  run.dialect = outer;
  return result;
}

/** Holds what a kind has given, since a mark, to the node's modifiers and constraints. */
function complete(node: Node, value: unknown, result: unknown, since: Mark, run: Run): unknown {
  if (result === undefined && node.barsUndefined) {
    return node.required ? run.refuse(node.kind.expected, value) : absent(node, run);
  }
  if (!node.checks || result === FAIL || isSpared(node.kind, value, result)) return result;
  if (run.mustSkipCallback(since)) return run.skipCallback(result);
  return applyChecks(node, run.handOver(result), run);
}

/** Reads the item of a list of one in the list's stead. */
export function readOnlyItem(node: Node, list: unknown[], run: Run): unknown {
  run.noteConversion(list);
  const [mark, { taken }, item] = [run.mark(), run, readItem(list, 0)];
  taken?.reshape(list);
  run.moveTo(list, 0, item);
  const result = attempt(node, item, run);
  run.taken = taken;
  run.prefix(mark, 0);
  return result;
}

/** The result for a value that is allowed to be absent. */
function absent(node: Node, run: Run): unknown {
  if (!node.fallback) return undefined;
  const chosen = defaultOf(node, run);
  if (chosen !== FAIL) run.note("default", undefined);
  return chosen === FAIL ? blankOf(node) : chosen;
}

/** Reads a value that may mean "nothing", for a node that allows nothing. */
function readOrNothing(node: Node, value: unknown, approach: Approach, run: Run): unknown {
  if (approach !== "nothing") {
    const [mark, fork] = [run.mark(), run.fork()];
    const result = node.read(value, fork, node);
    if (approach === "nothing unless it fits" ? fork.isExact : result !== FAIL) {
      run.absorb(fork);
      return complete(node, value, result, mark, run);
    }
  }
  run.convert(`${node.kind.expected} or ${node.nullable ? "null" : "undefined"}`, value);
  return node.nullable ? null : absent(node, run);
}

/** How a container reads its members. */
export interface Manner {
  /** Finds the function that reads a value for a node. */
  readonly find: typeof interpreterOf;
  /** Whether a member that needs a stand-in, or fails a constraint, is left out. */
  readonly drops: boolean;
}

const MENDING: Manner = { find: interpreterOf, drops: false };

/** What `visit` gives for a member that is left out. */
export const DROPPED = Symbol();

/**
 * Reads the value that a container holds under a key, and puts the key on its issues. It gives the
 * result or else the stand-in; `FAIL` if there is none.
 */
export function visit(
  node: Node,
  value: unknown,
  holder: unknown,
  key: Key,
  run: Run,
  { find, drops } = MENDING,
): unknown {
  const { taken } = run;
  const mark = run.mark();
  run.moveTo(holder, key, value);
  let result = find(node, value, run)(value, run, node);
  run.taken = taken;
  if (!run.hasNews(mark)) return result;
  if (drops && run.isDamaged(mark)) {
    run.drop(mark);
    run.context.observer?.sawDrop?.(key);
    result = DROPPED;
  } else result = mend(node, value, result, mark, run);
  run.prefix(mark, key);
  return result;
}

/** A member's result, or its stand-in if it has none. */
export function mend(node: Node, value: unknown, result: unknown, since: Mark, run: Run): unknown {
  const mended = result === FAIL ? standIn(node, run) : result;
  run.context.observer?.sawMend?.(value, mended, result === FAIL, run, since);
  return mended;
}
