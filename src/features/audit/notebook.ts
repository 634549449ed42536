import { mergeDialects } from "../../base/convert/dialect.js";
import type { NoteCode } from "../../base/core/issue.js";
import type { Key } from "../../base/core/keys.js";
import { preview } from "../../base/core/preview.js";
import { has, isLeaf } from "../../resolver/engine/node/node.js";
import type { Literal, Node, ObjectKind } from "../../resolver/engine/node/structure.js";
import type { Remark } from "../../resolver/engine/run/batch.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import type { Mark } from "../../resolver/engine/run/log.js";
import type { Observer } from "../../resolver/engine/run/observer.js";
import type { Run } from "../../resolver/engine/run/run.js";
import { readingsOf } from "../../resolver/kinds/enum.js";
import { Collector } from "./collector.js";
import { contradictsEpoch, contradictsMark, contradictsOrder } from "./contradictions.js";
import { noteDropped } from "./dropped.js";

/** A note with one of an audit's codes, or one of `More`. */
export interface Jotting<More extends string = never> extends Remark {
  readonly code: NoteCode | More;
  readonly received?: string;
}

/** Takes the notes of an audit that have some codes. */
export class Notebook<More extends string = never> extends Collector<Jotting<More>> {
  readonly needs: Observer<Run>["needs"] = "doubts";
  private readonly wanted: ReadonlySet<NoteCode>;

  constructor(wanted: readonly NoteCode[]) {
    super();
    this.wanted = new Set(wanted);
  }

  sawPass(code: NoteCode, value: unknown, run: Run, path: Key[] = []): void {
    if (!this.wanted.has(code) || !run.notes) return;
    const isShown = value !== undefined && run.notes.count < run.notes.limit;
    this.keep(run, isShown ? { code, path, received: preview(value) } : { code, path });
  }

  sawObject(kind: ObjectKind, input: object, run: Run, since?: Mark): void {
    noteDropped(kind, input, run, since);
  }

  sawRead(node: Node, value: unknown, result: unknown, run: Run): unknown {
    if (isLeaf(node.kind)) this.checkValue(node, value, result, run);
    return result;
  }

  private checkValue(
    { kind, dialect: own }: Node,
    value: unknown,
    result: unknown,
    run: Run,
  ): void {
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
    // A numeral that an earlier step of a `pipe` has made is not the API's.
    const text = typeof value === "string" && !run.context.digits?.of(value) ? value : "";
    const isContradiction =
      kind.readsBy === "decimal"
        ? contradictsMark(text, dialect)
        : contradictsOrder(text, dialect) || contradictsEpoch(value, dialect);
    if (isContradiction) run.note("dialect", value);
  }
}
