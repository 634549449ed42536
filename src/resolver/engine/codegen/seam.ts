// The one seam between generated code and the interpreter. Generated code takes the values that
// fit; all that it leaves to the interpreter, it reaches through this file.
import type { Dialect } from "../../../base/convert/dialect.js";
import {
  type Dictionary,
  isUnreadable,
  type Key,
  UNREADABLE,
  writeKey,
} from "../../../base/core/keys.js";
import { isDictionary, isList, isObject } from "../../../base/core/values.js";
import { isWrapper } from "../../../base/core/view.js";
import { failCheck, Thrown } from "../interpreter/checks.js";
import { holdsUndefined, readField } from "../interpreter/fields.js";
import { attempt, interpreterOf } from "../interpreter/interpret.js";
import { createNode } from "../node/node.js";
import { isRepeatable } from "../node/repeatable.js";
import { standIn } from "../node/stand-in.js";
import type { Field, Node, ObjectKind, Reader } from "../node/structure.js";
import { FAIL, isFail } from "../run/fail.js";
import { finish, insist, NONE } from "../run/result.js";
import { Run } from "../run/run.js";
import type { Act } from "./site.js";

export { sharesKeys } from "../interpreter/fields.js";
export { spellingsFor } from "../interpreter/loose-keys.js";

/** What generated code may call by name. */
export const RUNTIME = {
  FAIL,
  NONE,
  UNREADABLE,
  Run,
  Thrown,
  finish,
  holdsUndefined,
  insist,
  isDictionary,
  isFail,
  isList,
  isUnreadable,
  isWrapper,
  writeKey,
};

/** Finds the function that reads a value for a node. */
export type Finder = (node: Node, value: unknown, run: Run) => Reader;

/** A way out of generated code, from the place with this path. */
type Exit = (run: Run, value: unknown, extra: unknown, path: Key[]) => unknown;

/** Runs an act in a dialect, mends `mended`, and gives the issues their path. */
function createExit(
  dialect: Dialect | undefined,
  findAct: (value: unknown, run: Run) => Act,
  mended?: Node,
): Exit {
  return (run, value, extra, path) => {
    const mark = run.mark();
    const outer = run.dialect;
    run.dialect = dialect;
    run.context.digits?.moveTo();
    let result = findAct(value, run)(value, run, extra);
    run.dialect = outer;
    if (!run.hasNews(mark)) return result;

    if (isFail(result) && mended) result = standIn(mended, run);
    run.prefixAll(mark, path);
    return result;
  };
}

export const exitToAct = (dialect: Dialect | undefined, act: Act): Exit =>
  createExit(dialect, () => act);

/** An exit that reads a value with a node, which it must also be given as `extra`. */
export const exitToNode = (
  dialect: Dialect | undefined,
  node: Node,
  mends: boolean,
  find: Finder = interpreterOf,
): Exit =>
  createExit(dialect, (value, run) => find(node, value, run) as Act, mends ? node : undefined);

export const giveStandIn =
  (node: Node): Act =>
  (_, run) =>
    standIn(node, run);

/** Takes the test's verdict as `extra`. */
export const reportCheck =
  (node: Node, index: number): Act =>
  (value, run, verdict) =>
    failCheck(node, index, value, verdict, run);

export const findAndRead =
  (field: Field): Act =>
  (input, run) =>
    readField(field, input as Dictionary, run);

export const showObserver =
  (kind: ObjectKind): Act =>
  (input, run) =>
    run.context.observer?.sawObject?.(kind, input as Dictionary, run);

/** What a node makes of a constant, if that is nothing or its default, and raises no issue. */
export function foresee(
  node: Node,
  value: unknown,
  dialect: Dialect | undefined,
): { readonly result: unknown; readonly isExact: boolean } | undefined {
  // No constraint sees such a result.
  const unchecked = createNode(node.kind, { ...node, checks: undefined });
  if (node.kind.takesAll || !isRepeatable(unchecked)) return undefined;
  const run = new Run();
  run.dialect = dialect;
  const result = attempt(unchecked, value, run);
  const isDefault = value === undefined && node.optional && !isObject(result);
  const isKnown = (result === null || result === undefined || isDefault) && run.misfits < 2;
  return isKnown && !run.hasIssues() ? { result, isExact: run.isExact } : undefined;
}

/** Takes what was thrown as its value. */
export const reportThrow =
  (callback: string): Act =>
  (error, run) =>
    run.threw(callback, error);
