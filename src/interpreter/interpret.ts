import { type Dialect, mergeDialects } from "../convert/dialect.js";
import { isDeclaredEmpty } from "../convert/empty.js";
import { isNothing } from "../convert/nothing.js";
import { isSingleton } from "../convert/singleton.js";
import { READ_THREW } from "../core/issue.js";
import { isUnreadable, type Key, readItem } from "../core/keys.js";
import { isLeaf } from "../node/node.js";
import { blankOf, defaultOf, standIn } from "../node/stand-in.js";
import type { Kind, Node, Reader } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { applyChecks, isSpared } from "./checks.js";

const NOTHING = Symbol();

/**
 * The function that reads a value for a node. Code on the path of a recursion calls it itself,
 * which takes one stack frame fewer than `attempt` at each level.
 */
export function interpreterOf(node: Node, value: unknown, run: Run): Reader {
  if (run.context.watcher) return readWatched;
  if (run.context.auditor && isLeaf(node.kind)) return readAudited;
  return node.plain && !isUnreadable(value) && !run.dialect?.singletons ? node.read : readModified;
}

function readAudited(value: unknown, run: Run, node: Node): unknown {
  const result = readModified(value, run, node);
  run.context.auditor?.sawValue(node, value, result, run);
  return result;
}

function readWatched(value: unknown, run: Run, node: Node): unknown {
  const mark = run.mark();
  const result = readModified(value, run, node);
  return run.context.watcher?.saw(node, value, result, run.hasIssues(mark));
}

/** A node's reading of a value, or `FAIL`. The stand-in is left to whoever holds the node. */
export const attempt = (node: Node, value: unknown, run: Run): unknown =>
  interpreterOf(node, value, run)(value, run, node);

function readModified(value: unknown, run: Run, node: Node): unknown {
  if (isUnreadable(value)) return run.report("threw", READ_THREW, "defaulted");
  if (value === null && node.nullable) return null;
  if (value === undefined && node.optional) return absent(node, run);

  const mark = run.mark();
  const outer = run.dialect;
  if (node.dialect) run.dialect = mergeDialects(outer, node.dialect);
  const allowsNothing = node.nullable || node.optional;
  const isDeclared = allowsNothing && isEmptyTo(node.kind, value, run.dialect);
  const isBoxed = !isDeclared && isSingleton(value, run.dialect);
  if (isBoxed && !node.kind.mayReadList) {
    const item = readOnlyItem(node, value, run);
    run.dialect = outer;
    return item;
  }
  const content = isBoxed ? readItem(value, 0) : value;
  const mayBeNothing =
    allowsNothing &&
    (isNothing(content) ||
      (node.kind.decodes && content === "null") ||
      (isBoxed && isEmptyTo(node.kind, content, run.dialect)));
  let result =
    isDeclared || mayBeNothing
      ? readOrNothing(node, value, !!isDeclared, run)
      : node.read(value, run, node);
  if (result === NOTHING) {
    run.convert(`${node.kind.expected} or ${node.nullable ? "null" : "undefined"}`, value);
    result = node.nullable ? null : absent(node, run);
  } else if (result === undefined && node.barsUndefined) {
    result = node.required ? run.refuse(node.kind.expected, value) : absent(node, run);
  } else if (node.checks && result !== FAIL && !isSpared(node.kind, value, result)) {
    if (run.mustSkipCallback(mark)) run.skipCallback(result);
    else result = applyChecks(node, run.handOver(result), run);
  }
  run.dialect = outer;
  return result;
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

const isEmptyTo = (kind: Kind, value: unknown, dialect: Dialect | undefined): boolean =>
  !!dialect?.empty && (isDeclaredEmpty(value, dialect) || !!kind.spellsEmpty?.(value, dialect));

/** The result for a value that is allowed to be absent. */
function absent(node: Node, run: Run): unknown {
  if (!node.fallback) return undefined;
  const chosen = defaultOf(node, run);
  if (chosen !== FAIL) run.note("default", undefined);
  return chosen === FAIL ? blankOf(node) : chosen;
}

/** Reads a value that may mean "nothing", for a node that allows nothing. */
function readOrNothing(node: Node, value: unknown, isDeclared: boolean, run: Run): unknown {
  if (isDeclared && typeof value !== "boolean") return NOTHING;
  const fork = run.fork();
  const result = node.read(value, fork, node);
  // A declared `false` still goes to a resolver that takes booleans as they are.
  if (result === FAIL || (isDeclared && !fork.isExact)) return NOTHING;
  run.absorb(fork);
  return result;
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
    result = DROPPED;
  } else if (result === FAIL) result = standIn(node, run);
  run.prefix(mark, key);
  return result;
}
