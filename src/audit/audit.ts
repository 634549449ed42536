import { mergeDialects } from "../convert/dialect.js";
import type { Note, NoteCode } from "../core/issue.js";
import { once } from "../core/once.js";
import { readRoot } from "../engine/engine.js";
import { looseForm } from "../kinds/enum.js";
import { has, nodeOf } from "../node/node.js";
import { findGap, noStandIn } from "../node/stand-in.js";
import type { Literal, Node } from "../node/structure.js";
import type { AnyResolver, Infer } from "../resolver/types.js";
import { FAIL } from "../run/fail.js";
import { finish, type Resolved } from "../run/result.js";
import { type Auditor, Run } from "../run/run.js";
import { contradictsEpoch, contradictsMark, contradictsOrder } from "./contradictions.js";
import { noteDropped } from "./dropped.js";

/** What `audit` gives: all that `resolve` does, and what was let pass with no issue. */
export interface Audited<T> extends Resolved<T> {
  /** The first `maxIssues` of them. */
  readonly notes: readonly Note[];
}

function sawValue({ kind, dialect: own }: Node, value: unknown, result: unknown, run: Run): void {
  if (result === FAIL || result === null || result === undefined) return;
  const isNew =
    has(kind, "members") &&
    kind.isOpen &&
    looseForm(result) === looseForm(value) &&
    !kind.members.includes(result as Literal);
  if (isNew) run.note("unknown_member", value);

  const dialect = mergeDialects(run.dialect, own);
  if (!dialect || !kind.readsBy) return;
  const text = typeof value === "string" ? value : "";
  const isContradiction =
    kind.readsBy === "decimal"
      ? contradictsMark(text, dialect)
      : contradictsOrder(text, dialect) || contradictsEpoch(value, dialect);
  if (isContradiction) run.note("dialect", value);
}

/** A function that audits for some codes only. It throws, as `resolve` does, if a stand-in is lacking. */
export function auditorFor(
  node: Node,
  wanted: readonly NoteCode[],
): (input: unknown) => Audited<unknown> {
  const gap = findGap(node);
  if (gap) throw gap;
  const auditor: Auditor = { codes: new Set(wanted), sawObject: noteDropped, sawValue };
  return (input) => {
    const run = new Run().startAudit(auditor);
    const { success, result, error, issues } = finish(run, readRoot(node, input, run));
    if (result === FAIL) throw noStandIn(node, []);
    const notes = run.closeNotes().map(({ message, path, received }): Note => {
      const code = message as NoteCode;
      return received === undefined ? { code, path } : { code, path, received };
    });
    return { success, result, error, issues, notes };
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
