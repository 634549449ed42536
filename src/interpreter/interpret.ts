import { type Dialect, mergeDialects } from "../convert/dialect.js";
import { isDeclaredEmpty } from "../convert/empty.js";
import { isNothing } from "../convert/nothing.js";
import { isSingleton } from "../convert/singleton.js";
import { READ_THREW } from "../core/issue.js";
import { isUnreadable, type Key, readItem } from "../core/keys.js";
import { blankOf, defaultOf, standIn } from "../node/stand-in.js";
import type { Kind, Node, Reader } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Mark } from "../run/log.js";
import type { Run } from "../run/run.js";
import { applyChecks, isSpared } from "./checks.js";

const NOTHING = Symbol();

/**
 * The function that reads a value for a node. Code on the path of a recursion calls it itself,
 * which takes one stack frame fewer than `attempt` at each level.
 */
export function interpreterOf(node: Node, value: unknown, run: Run): Reader {
  if (run.context.watcher) return readWatched;
  if (run.context.auditor && !node.kind.children && !node.kind.inner) return readAudited;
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
  const mark = run.mark();
  run.context.digits?.moveTo(list, 0);
  const result = attempt(node, readItem(list, 0), run);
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

/** Reads the value that a container holds under a key, mends it, and puts the key on its issues. */
export function visit(node: Node, value: unknown, holder: unknown, key: Key, run: Run): unknown {
  run.context.digits?.moveTo(holder, key);
  const mark = run.mark();
  const result = interpreterOf(node, value, run)(value, run, node);
  return run.hasNews(mark) ? mend(node, result, key, mark, run) : result;
}

/** Finishes a child that has raised issues since a mark. */
export function mend(node: Node, result: unknown, key: Key, mark: Mark, run: Run): unknown {
  const mended = result === FAIL ? standIn(node, run) : result;
  run.prefix(mark, key);
  return mended;
}
