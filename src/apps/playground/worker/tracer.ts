// An audit notes what shows an API changing. To mark every value, the page also needs a note of each
// one that was read: a value with none is not in the result.
import type { NoteCode } from "../../../base/core/issue.js";
import { readKey } from "../../../base/core/keys.js";
import { isObject } from "../../../base/core/values.js";
import { losesDigits } from "../../../base/json/digits.js";
import { mayBeContainer } from "../../../base/json/read.js";
import { auditorWith, NEWS, type Noted } from "../../../features/audit/audit.js";
import { Notebook } from "../../../features/audit/notebook.js";
import { has, isLeaf } from "../../../resolver/engine/node/node.js";
import type { Kind, Node } from "../../../resolver/engine/node/structure.js";
import { FAIL } from "../../../resolver/engine/run/fail.js";
import type { Mark } from "../../../resolver/engine/run/log.js";
import type { Run } from "../../../resolver/engine/run/run.js";
import { UNKNOWN } from "../../../resolver/kinds/helpers/open.js";

type OwnCode = "read" | "read_whole" | "passed_on" | "rounded" | "failed";

export type Trace = NoteCode | OwnCode;
export type Traced = Noted<OwnCode>;

/** Such a kind has read a value only if the one that it chose has. */
const handsOn = (kind: Kind): boolean => !!kind.inner || has(kind, "options");

/** An open union keeps an object of an unknown tag whole, under `raw`. */
const takesWhole = (kind: Kind, result: unknown): boolean =>
  isLeaf(kind) ||
  (kind.name === "union" &&
    !!kind.open &&
    isObject(result) &&
    readKey(result, kind.open.key) === UNKNOWN);

/** Whether a container's values have gone on to a step that may keep any of them, or none. */
function isPassedOn({ kind, checks }: Node, input: unknown, run: Run, since?: Mark): boolean {
  if (kind.name === "custom" || (kind.name === "pipe" && isObject(input))) return true;
  return (
    !!checks?.some(({ repair }) => repair) &&
    run.listed(since).some(({ code, action }) => code === "constraint" && action === "defaulted")
  );
}

class Tracer extends Notebook<OwnCode> {
  override readonly needs = "everything";

  override sawRead(node: Node, input: unknown, result: unknown, run: Run, since?: Mark): unknown {
    const trace = (code: OwnCode): void => this.keep(run, { code, path: [] });
    const { kind } = node;
    super.sawRead(node, input, result, run);
    if (input === undefined || kind.ignoresInput) return result;
    const hasParts = isObject(input) || (typeof input === "string" && mayBeContainer(input));
    const digits = typeof result === "number" && run.context.digits?.of(input);
    if (result === FAIL) trace("failed");
    else if (digits && losesDigits(digits)) trace("rounded");
    else if (hasParts && takesWhole(kind, result)) trace("read_whole");
    else if (input === null || !handsOn(kind)) trace("read");
    if (hasParts && isPassedOn(node, input, run, since)) trace("passed_on");
    return result;
  }
}

const tracer = new Tracer([...NEWS, "converted", "default"]);

export const traced = (node: Node, input: unknown): Traced => auditorWith(node, tracer)(input);
