import { mergeDialects } from "../../base/convert/dialect.js";
import type { Note, NoteCode } from "../../base/core/issue.js";
import type { Key } from "../../base/core/keys.js";
import { settings } from "../../base/core/settings.js";
import { has } from "../../resolver/engine/node/node.js";
import type { Literal, Node, ObjectKind } from "../../resolver/engine/node/structure.js";
import type { Auditor } from "../../resolver/engine/run/context.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import type { Log, Mark } from "../../resolver/engine/run/log.js";
import type { Run } from "../../resolver/engine/run/run.js";
import { readingsOf } from "../../resolver/kinds/enum.js";
import { contradictsEpoch, contradictsMark, contradictsOrder } from "./contradictions.js";
import { noteDropped } from "./dropped.js";

/** Takes the notes of one audit. Each is kept as an issue whose message is its code. */
export class Notebook implements Auditor<Run> {
  private readonly wanted: ReadonlySet<NoteCode>;

  constructor(wanted: ReadonlySet<NoteCode>) {
    this.wanted = wanted;
  }

  note({ notes }: Log, code: NoteCode, value: unknown, path?: Key[]): void {
    if (!notes || !this.wanted.has(code)) return;
    const mark = notes.mark();
    notes.report("type", code, "kept", value);
    if (path) notes.prefixAll(mark, path);
  }

  sawObject(kind: ObjectKind, input: object, run: Run, start?: Mark): void {
    noteDropped(kind, input, run, start);
  }

  sawValue({ kind, dialect: own }: Node, value: unknown, result: unknown, run: Run): void {
    if (result === FAIL || result === null || result === undefined) return;
    const dialect = mergeDialects(run.dialect, own);
    // A default or a repair is no member that the API sent.
    const isNew =
      has(kind, "members") &&
      kind.isOpen &&
      readingsOf(value, dialect).includes(result as Literal) &&
      !kind.members.includes(result as Literal);
    if (isNew) run.note("unknown_member", value);

    if (!dialect || !kind.readsBy) return;
    const text = typeof value === "string" ? value : "";
    const isContradiction =
      kind.readsBy === "decimal"
        ? contradictsMark(text, dialect)
        : contradictsOrder(text, dialect) || contradictsEpoch(value, dialect);
    if (isContradiction) run.note("dialect", value);
  }
}

/** Ends an audit, and gives the first `maxIssues` of its notes. */
export function closeNotes(notes: Log): Note[] {
  const listed = notes.close().slice(0, settings.maxIssues);
  return listed.map(({ message, path, received }) => {
    const code = message as NoteCode;
    return received === undefined ? { code, path } : { code, path, received };
  });
}
