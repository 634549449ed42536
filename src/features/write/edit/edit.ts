// How an edit works.
//
// 1. The input is resolved. `Origins` notes where each object of the result came from, and each gap:
//    a place where the result has a stand-in or a default, or lacks an item that was dropped.
// 2. The caller changes the result. `Changes` finds what was changed by comparing it with a snapshot.
//    Around a gap, `Session` also watches reads, through getters and proxies. A stand-in's 0 looks like
//    any other 0, so only a read shows that the caller may have copied one to another place.
//    If the caller gave a whole new value, `whole/` makes the changes that lead to it.
// 3. The writer of `encode` goes down the changed objects only, and takes all else from the input.
// 4. The outcome is resolved again, and must give what the caller made.
//
// What cannot be followed is refused.
import { Digits } from "../../../base/core/digits.js";
import { markEdited } from "../../../base/core/edited.js";
import type { Issue, IssueCode } from "../../../base/core/issue.js";
import type { Key } from "../../../base/core/keys.js";
import { settings } from "../../../base/core/settings.js";
import { isDictionary, isList, nameOf } from "../../../base/core/values.js";
import { isWrapper, viewOf } from "../../../base/core/view.js";
import { everySpelling, withOrder } from "../../../base/json/digits.js";
import { readRoot } from "../../../resolver/engine/engine.js";
import { nodeOf } from "../../../resolver/engine/node/node.js";
import { findGap } from "../../../resolver/engine/node/stand-in.js";
import { finish, type Resolved, ResolveError } from "../../../resolver/engine/run/result.js";
import type { AnyResolver, Infer } from "../../../resolver/types.js";
import { writeKind } from "../kinds.js";
import { isSame } from "../same.js";
import { Writer } from "../writer.js";
import { ClientResults } from "./client-result.js";
import type { Copies } from "./copies.js";
import { InputEditor } from "./editor.js";
import { Origins } from "./origins.js";
import { FROM_CLIENT, fullRun, Session } from "./session.js";
import { findLostChange, LOST, newIssues } from "./verify.js";
import { Assigner } from "./whole/assign.js";
import { HiddenData } from "./whole/hidden.js";

/** Mutates a result. `issues` are those of the input: a value that one is about is a stand-in. */
export type Change<T> = (value: T, issues: readonly Issue[]) => unknown;

const BARE_NUMBER = "a number on its own cannot keep its digits; edit the record that holds it";

const refusal = (code: IssueCode, path: readonly Key[], message: string): ResolveError =>
  new ResolveError([{ code, path, message, action: "kept" }]);

/**
 * Runs the caller's function. It throws if that was async, or returned a changed copy and left its
 * argument as it was.
 */
function run(
  method: string,
  change: Change<unknown>,
  { result, issues }: Resolved<unknown>,
  session: Session,
): unknown {
  const returned = session.observe(result, () => change(result, issues), true);
  if (returned instanceof Promise) throw new TypeError(`${method}: the change must be synchronous`);
  const isCopy =
    !session.changes.isChanged(result) &&
    isDictionary(result) &&
    isDictionary(returned) &&
    !isSame(returned, result) &&
    Object.keys(result).every((key) => Object.hasOwn(returned, key));
  if (!isCopy) return result;
  throw new TypeError(
    `${method}: the change must mutate its argument; what it returns is not used`,
  );
}

/**
 * Changes the result to equal a new value. It gives the result, or that value if they have nothing
 * in common.
 */
function assign(
  method: string,
  value: unknown,
  result: unknown,
  session: Session,
  origins: HiddenData,
): unknown {
  if (
    (value === undefined && result !== undefined) ||
    value instanceof Promise ||
    isWrapper(value)
  ) {
    throw new TypeError(`${method}: expected a function or the new value, got ${nameOf(value)}`);
  }
  return session.observe(result, () => new Assigner(origins).assign(result, value), false);
}

/** The input's value and the new wire value. `copies` knows how their numbers are written. */
interface Rewritten {
  readonly old: unknown;
  readonly wire: unknown;
  readonly copies: Copies;
}

/** Runs a change through those four steps. `method` is the public name, for messages. */
export function rewrite(
  method: string,
  resolver: AnyResolver,
  input: unknown,
  change: unknown,
): Rewritten {
  const node = nodeOf(resolver, method);
  const gap = findGap(node);
  if (gap) throw gap;
  const view = viewOf(input);
  const old = view ? view.value : input;
  const session = new Session(
    view?.digits(everySpelling),
    new ClientResults(),
    typeof change === "function" ? Origins : HiddenData,
  );
  const { changes, copies, origins } = session;
  const read = session.read(node, input);
  const { issues } = read;
  if (view?.fault) throw new ResolveError(issues);

  const writer = new Writer(writeKind, new InputEditor(session));
  const result =
    origins instanceof HiddenData
      ? writer.complete(method, () => assign(method, change, read.result, session, origins))
      : run(method, change as Change<unknown>, read, session);
  const isReplaced = !Object.is(result, read.result);
  if (!isReplaced && !changes.isChanged(result)) {
    const digits = view?.digits()?.of(old);
    if (digits && digits !== String(old)) throw refusal("precision", [], BARE_NUMBER);
    return { old, wire: copies.publish(old), copies };
  }
  if (!isReplaced && issues.length && !origins.of(result, node.kind)) {
    // There is no record to change, and to write one would send nothing but stand-ins.
    if (!isList(result)) throw new ResolveError(issues);
    origins.hiding.set(result, { input: old, isStandIn: true });
  }

  const second = fullRun();
  writer.dialect = second.dialect = view?.dialect;
  const exact = new Digits(view?.digits(withOrder()));
  const written = writer.complete(method, () => {
    const whole = writer.write(node, result, old);
    session.checkTakenOut(writer);
    return whole;
  });
  // The origins take most of the memory in use, and two more copies of the data are about to be made.
  origins.all.clear();
  const wire = copies.publish(written, exact);
  second.ownContext().digits = exact;
  const outcome = finish(second, readRoot(node, wire, second));
  const added = newIssues(issues, outcome.issues);
  if (added.length) throw new ResolveError(added.slice(0, settings.maxIssues));
  const lost = findLostChange(result, outcome.result, changes, session.inexact);
  if (lost) throw refusal("ambiguous", lost, LOST);
  return { old, wire, copies };
}

/** Gives the caller a wire value, unless it holds a stand-in that the HTTP client put into the input. */
export function handOut({ old, wire, copies }: Rewritten): unknown {
  const isWhole = copies.client?.sourceOf(old) && isSame(old, wire);
  const [path] = isWhole ? [[]] : copies.findStandIns(wire);
  if (path) throw refusal("ambiguous", path, FROM_CLIENT);
  return markEdited(wire);
}

/**
 * Resolves a value or a wrapper, lets `change` mutate the result, and gives a new wire value with
 * only those changes. All else stays as it came: unknown keys, spellings, and bad values.
 *
 * It throws a `ResolveError` for a change that breaks the resolver, or text that was not parsed.
 *
 * @example edit(Product, response, (product) => { product.tags.push("sale"); })
 */
export function edit<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  change: Change<Infer<R>>,
): unknown;
/**
 * Takes a whole new value, such as a form's. Whatever equals what was read stays as it came, and the
 * rest is written as if it had been assigned.
 *
 * @example edit(Product, response, form.getValues())
 */
export function edit<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  value: Infer<R> | Change<Infer<R>>,
): unknown;
// `Parameters<typeof edit>` goes by the last signature.
export function edit<R extends AnyResolver>(
  resolver: R,
  input: unknown,
  change: Change<Infer<R>>,
): unknown;
export function edit(resolver: AnyResolver, input: unknown, change: unknown): unknown {
  return handOut(rewrite("edit", resolver, input, change));
}
