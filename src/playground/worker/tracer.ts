// An audit notes what shows an API changing. To mark every value, the page needs a few notes more.
import { NEWS } from "../../audit/audit.js";
import { Notebook } from "../../audit/notebook.js";
import { placesRead, startsWith } from "../../audit/shared-keys.js";
import type { NoteCode } from "../../core/issue.js";
import type { Dictionary } from "../../core/keys.js";
import { findField } from "../../interpreter/fields.js";
import { losesDigits } from "../../json/digits.js";
import { isLeaf } from "../../node/node.js";
import type { Node, ObjectKind } from "../../node/structure.js";
import type { Watcher } from "../../run/context.js";
import { FAIL } from "../../run/fail.js";
import type { Mark } from "../../run/log.js";
import type { Run } from "../../run/run.js";

const OWN = ["failed", "left_out", "rounded"] as const;

export type Trace = NoteCode | (typeof OWN)[number];

const trace = (run: Run, code: Trace): void => run.note(code as NoteCode, undefined);

export class Tracer extends Notebook implements Watcher<Run> {
  /** The run of the latest reading, which is the one that a container may go on to leave out. */
  private latest?: Run;

  constructor() {
    super(new Set([...NEWS, "converted", "default", ...OWN] as NoteCode[]));
  }

  saw(node: Node, input: unknown, result: unknown, run: Run): unknown {
    this.latest = run;
    if (isLeaf(node.kind)) this.sawValue(node, input, result, run);
    if (input === undefined) return result;
    const digits = typeof result === "number" && run.context.digits?.of(input);
    if (result === FAIL) trace(run, "failed");
    else if (node.kind.ignoresInput) trace(run, "unknown_key");
    else if (digits && losesDigits(digits)) trace(run, "rounded");
    return result;
  }

  sawDrop(): void {
    if (this.latest) trace(this.latest, "left_out");
  }

  /** A field reads at most one of its places, and `ignore` and `succeed` read none. */
  override sawObject(kind: ObjectKind, input: Dictionary, run: Run, start?: Mark): void {
    super.sawObject(kind, input, run, start);
    const fields = kind.fields.filter(({ node }) => !node.kind.ignoresInput);
    const others = kind.fields
      .filter(({ routes, node }) => routes ?? node.kind.ignoresInput)
      .flatMap((field) =>
        (field.routes ?? [[field.source]]).map((route) =>
          findField({ ...field, routes: [route] }, input),
        ),
      );
    const read = others.length ? placesRead({ ...kind, fields }, input, run) : [];
    for (const { path, value } of others) {
      const isRead = read.some((place) => startsWith(place, path) || startsWith(path, place));
      if (value !== undefined && !isRead) run.note("unknown_key", value, path);
    }
  }

  readonly mark = (): number => 0;
  readonly sawPart = (): void => undefined;
  readonly onText = (): void => undefined;
}
