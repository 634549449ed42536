import type { Note, NoteCode } from "../core/issue.js";
import { once } from "../core/once.js";
import { readRoot } from "../engine/engine.js";
import { nodeOf } from "../node/node.js";
import { findGap, noStandIn } from "../node/stand-in.js";
import type { Node } from "../node/structure.js";
import type { AnyResolver, Infer } from "../resolver/types.js";
import { FAIL } from "../run/fail.js";
import { Log } from "../run/log.js";
import { finish, type Resolved } from "../run/result.js";
import { Run } from "../run/run.js";
import { closeNotes, Notebook } from "./notebook.js";

/** What `audit` gives: all that `resolve` does, and what was let pass with no issue. */
export interface Audited<T> extends Resolved<T> {
  /** The first `maxIssues` of them. */
  readonly notes: readonly Note[];
}

/** A function that audits for some codes only. It throws, as `resolve` does, if a stand-in is lacking. */
export function auditorFor(
  node: Node,
  wanted: readonly NoteCode[],
): (input: unknown) => Audited<unknown> {
  const gap = findGap(node);
  if (gap) throw gap;
  const notebook = new Notebook(new Set(wanted));
  return (input) => {
    const run = new Run();
    const notes = (run.notes = new Log());
    run.ownContext().auditor = notebook;
    const { success, result, error, issues } = finish(run, readRoot(node, input, run));
    if (result === FAIL) throw noStandIn(node, []);
    return { success, result, error, issues, notes: closeNotes(notes) };
  };
}

const fullAuditorFor = /* @__PURE__ */ once((node: Node) =>
  auditorFor(node, ["unknown_key", "unknown_member", "converted", "default", "dialect"]),
);

/**
 * Resolves a value or a wrapper, and also tells what was let pass with no issue: dropped keys, unknown
 * members, lenient readings, defaults, and values that contradict the dialect.
 *
 * @example audit(User, response).notes.filter((note) => note.code === "unknown_key")
 */
export function audit<R extends AnyResolver>(resolver: R, input: unknown): Audited<Infer<R>> {
  return fullAuditorFor(nodeOf(resolver, "audit"))(input);
}
