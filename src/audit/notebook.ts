import { mergeDialects } from "../convert/dialect.js";
import type { Note, NoteCode } from "../core/issue.js";
import type { Key } from "../core/keys.js";
import { settings } from "../core/settings.js";
import { looseForm } from "../kinds/enum.js";
import { has } from "../node/node.js";
import type { Literal, Node, ObjectKind } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import { type Auditor, type Mark, Run } from "../run/run.js";
import { contradictsEpoch, contradictsMark, contradictsOrder } from "./contradictions.js";
import { noteDropped } from "./dropped.js";

/** The notes of one run or fork. Each is kept as an issue whose message is its code. */
export class Notebook implements Auditor {
  readonly notes = new Run();
  private readonly wanted: ReadonlySet<NoteCode>;

  constructor(wanted: ReadonlySet<NoteCode>) {
    this.wanted = wanted;
  }

  fork(): Notebook {
    return new Notebook(this.wanted);
  }

  note(code: NoteCode, value: unknown, path?: Key[]): void {
    if (!this.wanted.has(code)) return;
    const mark = this.notes.mark();
    this.notes.report("type", code, "kept", value);
    if (path) this.notes.prefixAll(mark, path);
  }

  sawObject(kind: ObjectKind, input: object, run: Run, start?: Mark): void {
    noteDropped(kind, input, run, start);
  }

  sawValue({ kind, dialect: own }: Node, value: unknown, result: unknown, run: Run): void {
    if (result === FAIL || result === null || result === undefined) return;
    const isNew =
      has(kind, "members") &&
      kind.isOpen &&
      looseForm(result) === looseForm(value) &&
      !kind.members.includes(result as Literal);
    if (isNew) this.note("unknown_member", value);

    const dialect = mergeDialects(run.dialect, own);
    if (!dialect || !kind.readsBy) return;
    const text = typeof value === "string" ? value : "";
    const isContradiction =
      kind.readsBy === "decimal"
        ? contradictsMark(text, dialect)
        : contradictsOrder(text, dialect) || contradictsEpoch(value, dialect);
    if (isContradiction) this.note("dialect", value);
  }

  /** Ends the audit, and gives the first `maxIssues` notes. */
  close(): Note[] {
    const listed = this.notes.close().slice(0, settings.maxIssues);
    return listed.map(({ message, path, received }) => {
      const code = message as NoteCode;
      return received === undefined ? { code, path } : { code, path, received };
    });
  }
}
