import { Fault } from "../../base/core/issue.js";
import { count, printable } from "../../base/core/text.js";
import { auditorFor, NEWS } from "../../features/audit/audit.js";
import { DriftReport, type DriftSummary } from "../../features/stream/drift-report.js";
import { asInput } from "../../features/stream/resolve-lines.js";
import { delegatesOf, fieldsOf, nodeOf } from "../../resolver/engine/node/node.js";
import { findGap } from "../../resolver/engine/node/stand-in.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import type { Resolver } from "../../resolver/resolver.js";
import { checkTraffic, readRecordings, type TrafficSummary } from "./check-traffic.js";
import { checkInputs, type InputOptions, readRecords } from "./input.js";
import { MendedFile } from "./mended-file.js";
import { loadExport } from "./module.js";
import { formatReport, formatTraffic } from "./table.js";
import { type Io, painter, UsageError, warn } from "./terminal.js";

interface CheckOptions extends InputOptions {
  readonly export?: string;
  readonly json?: boolean;
  readonly out?: string;
  readonly strict?: boolean;
}

/** Whether a node is for objects of known fields, so that a list can only be a list of them. */
function isForObjects({ kind }: Node, depth = 0): boolean {
  if (fieldsOf(kind)) return true;
  return depth < 8 && !!delegatesOf(kind)?.every((node) => isForObjects(node, depth + 1));
}

async function checkRecords(
  resolver: Resolver,
  files: readonly string[],
  options: CheckOptions,
  out: MendedFile | undefined,
  io: Io,
): Promise<DriftSummary> {
  const report = new DriftReport({ resolver });
  const resolve = auditorFor(nodeOf(resolver), NEWS);
  const spreads = isForObjects(nodeOf(resolver));
  await readRecords(files, { ...options, spreads }, io, (value, cursor) => {
    const resolved = resolve(asInput(value));
    report.add(resolved, cursor.where);
    // The stand-in for a line that could not be read is not a record.
    if (out && !(value instanceof Fault) && !out.write(resolved.result)) {
      cursor.complain("cannot be written as JSON; left out of --out");
    }
  });
  return report.toJSON();
}

/** `safeany check`: resolves every record, and prints the drift. */
export async function check(
  [module, ...given]: readonly string[],
  options: CheckOptions,
  io: Io,
): Promise<number> {
  if (module === undefined) throw new UsageError("name a module: safeany check MODULE FILE...");
  const loaded = await loadExport(module, options.export);
  const isContract = "schema" in loaded;
  const gap = !isContract && findGap(nodeOf(loaded.resolver));
  if (gap) throw new UsageError(`${module}: ${gap.message.replace(", or use parse or is", "")}`);
  if (isContract && options.at !== undefined) {
    throw new UsageError("--at is not for a contract, whose routes say what a response holds");
  }
  const files = checkInputs(given, options, io);
  const exchanges = isContract ? await readRecordings(files, options.encoding, io) : [];
  const out =
    options.out === undefined ? undefined : new MendedFile(options.out, [module, ...files], io);
  let summary: DriftSummary;
  try {
    summary = isContract
      ? checkTraffic(loaded, exchanges, out, io)
      : await checkRecords(loaded.resolver, files, options, out, io);
  } finally {
    out?.close();
  }

  const table = (): string =>
    isContract
      ? formatTraffic(summary as TrafficSummary, painter(io))
      : formatReport(summary, painter(io));
  const json = (): string =>
    JSON.stringify(summary, null, 2).split("\n").map(printable).join("\n") + "\n";
  io.stdout.write(options.json ? json() : table());
  if (isContract && !summary.records) {
    throw new UsageError(
      "no records: the recording has no saved response for a route of the contract",
    );
  }
  const { notes = [], recordsWithIssues } = summary;
  const leftOut = notes.reduce((sum, row) => sum + (row.code === "unknown_key" ? row.count : 0), 0);
  if (out && leftOut) {
    warn(io, `--out left out ${count(leftOut, "key")} that the resolver does not declare`);
  }
  const isDrift = options.strict && notes.length > 0;
  return recordsWithIssues || isDrift || out?.hasGaps ? 1 : 0;
}
