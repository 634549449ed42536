// The one seam between generated code and the interpreter. Generated code takes the values that
// fit; all that it leaves to the interpreter, it reaches through this file.
import type { Dialect } from "../convert/dialect.js";
import { type Dictionary, type Key, UNREADABLE, writeKey } from "../core/keys.js";
import { isDictionary, isList } from "../core/values.js";
import { failCheck, Thrown } from "../interpreter/checks.js";
import { holdsUndefined, readField } from "../interpreter/fields.js";
import { interpreterOf } from "../interpreter/interpret.js";
import { standIn } from "../node/stand-in.js";
import type { Field, Node, ObjectKind, Reader } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { finish, NONE } from "../run/result.js";
import { Run } from "../run/run.js";
import type { Act, Slot } from "./site.js";

export { sharesKeys } from "../interpreter/fields.js";

/** What generated code may call by name. */
export const RUNTIME = {
  FAIL,
  NONE,
  UNREADABLE,
  Run,
  Thrown,
  finish,
  holdsUndefined,
  isDictionary,
  isList,
  writeKey,
};

/** Finds the function that reads a value for a node. */
export type Finder = (node: Node, value: unknown, run: Run) => Reader;

/** Where in the input a piece of generated code stands. */
export interface Place {
  readonly path: readonly (Key | Slot)[];
  readonly dialect: Dialect | undefined;
}

/** The keys of a path that `Exit` can take. They are arguments, since a list would be garbage. */
export const MAX_SLOTS = 3;

/** A way out of generated code. The last arguments are the values of the place's slots. */
type Exit = (
  run: Run,
  value: unknown,
  extra: unknown,
  first?: Key,
  second?: Key,
  third?: Key,
) => unknown;

/** Runs an act in a place's dialect, mends `mended`, and gives the issues their path. */
function createExit(
  { path, dialect }: Place,
  findAct: (value: unknown, run: Run) => Act,
  mended?: Node,
): Exit {
  const [firstAt, secondAt, thirdAt] = path.flatMap((key, at) =>
    typeof key === "object" ? at : [],
  );
  return (run, value, extra, first, second, third) => {
    const mark = run.mark();
    const outer = run.dialect;
    run.dialect = dialect;
    run.digits?.moveTo();
    let result = findAct(value, run)(value, run, extra);
    run.dialect = outer;
    if (!run.hasNews(mark)) return result;

    if (result === FAIL && mended) result = standIn(mended, run);
    const keys: unknown[] = path.slice();
    if (firstAt !== undefined) keys[firstAt] = first;
    if (secondAt !== undefined) keys[secondAt] = second;
    if (thirdAt !== undefined) keys[thirdAt] = third;
    // Every slot has just been filled.
    run.prefixAll(mark, keys as Key[]);
    return result;
  };
}

export const exitToAct = (place: Place, act: Act): Exit => createExit(place, () => act);

/** An exit that reads a value with a node, which it must also be given as `extra`. */
export const exitToNode = (
  place: Place,
  node: Node,
  mends: boolean,
  find: Finder = interpreterOf,
): Exit =>
  createExit(place, (value, run) => find(node, value, run) as Act, mends ? node : undefined);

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

export const showAuditor =
  (kind: ObjectKind): Act =>
  (input, run) =>
    run.auditor?.sawObject(kind, input as Dictionary, run);
