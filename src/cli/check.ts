import { auditorFor } from "../audit/audit.js";
import { Fault, type NoteCode } from "../core/issue.js";
import { printable } from "../core/text.js";
import { delegatesOf, fieldsOf, nodeOf } from "../node/node.js";
import { findGap } from "../node/stand-in.js";
import type { Node } from "../node/structure.js";
import { DriftReport } from "../stream/drift-report.js";
import { asInput } from "../stream/resolve-lines.js";
import { checkInputs, type InputOptions, readRecords } from "./input.js";
import { MendedFile } from "./mended-file.js";
import { loadResolver } from "./module.js";
import { formatReport } from "./table.js";
import { count, type Io, painter, UsageError, warn } from "./terminal.js";

interface CheckOptions extends InputOptions {
  readonly export?: string;
  readonly json?: boolean;
  readonly out?: string;
  readonly strict?: boolean;
}

/** The notes that show an API moving. Conversions and defaults are what the resolver asked for. */
const DRIFT: readonly NoteCode[] = ["unknown_key", "unknown_member", "dialect"];

/** Whether a node is for objects of known fields, so that a list can only be a list of them. */
function isForObjects({ kind }: Node, depth = 0): boolean {
  if (fieldsOf(kind)) return true;
  return depth < 8 && !!delegatesOf(kind)?.every((node) => isForObjects(node, depth + 1));
}

/** `safeany check`: resolves every record, and prints the drift. */
export async function check(
  [module, ...given]: readonly string[],
  options: CheckOptions,
  io: Io,
): Promise<number> {
  if (module === undefined) throw new UsageError("name a module: safeany check MODULE FILE...");
  const resolver = await loadResolver(module, options.export);
  const gap = findGap(nodeOf(resolver));
  if (gap) throw new UsageError(`${module}: ${gap.message.replace(", or use parse or is", "")}`);
  const files = checkInputs(given, options, io);
  const out =
    options.out === undefined ? undefined : new MendedFile(options.out, [module, ...files], io);
  const report = new DriftReport({ resolver });
  const resolve = auditorFor(nodeOf(resolver), DRIFT);
  let isWritten = true;

  try {
    await readRecords(
      files,
      { ...options, spreads: isForObjects(nodeOf(resolver)) },
      io,
      (value, cursor) => {
        const resolved = resolve(asInput(value));
        report.add(resolved, cursor.where);
        // The stand-in for a line that could not be read is not a record.
        if (out && !(value instanceof Fault) && !out.write(resolved.result)) {
          isWritten = false;
          cursor.complain("cannot be written as JSON; left out of --out");
        }
      },
    );
  } finally {
    out?.close();
  }

  const summary = report.toJSON();
  const json = (): string =>
    JSON.stringify(summary, null, 2).split("\n").map(printable).join("\n") + "\n";
  io.stdout.write(options.json ? json() : formatReport(summary, painter(io)));
  const { notes } = report;
  const leftOut = notes.reduce((sum, row) => sum + (row.code === "unknown_key" ? row.count : 0), 0);
  if (out && leftOut) {
    warn(io, `--out left out ${count(leftOut, "key")} that the resolver does not declare`);
  }
  const isDrift = options.strict && notes.length > 0;
  return report.recordsWithIssues || isDrift || !isWritten ? 1 : 0;
}
