import { printable } from "../core/text.js";
import { TooComplex } from "../json-schema/from/converter.js";
import { planDescriptions } from "../openapi/description.js";
import { isPicked } from "../openapi/operations.js";
import type { PlannedModule } from "../plan/module.js";
import { type PrintOptions, printModule } from "../plan/print-module.js";
import { shareShapes } from "../plan/share.js";
import { correct, type Corrections } from "../traffic/correct.js";
import type { Exchange } from "../traffic/har.js";
import { matchExchanges } from "../traffic/match.js";
import { type Inputs, readInputs, whereIs } from "./descriptions.js";
import { checkInputs } from "./input.js";
import { checkOutput, writeOutput } from "./output.js";
import { count, type Io, UsageError, warn } from "./terminal.js";

interface ImportOptions extends PrintOptions {
  readonly out?: string;
  readonly only?: string[];
  readonly exact?: boolean;
  readonly encoding?: string;
}

const MAX_WARNINGS = 30;

/** Says each kind of fault once, with the first place that has it. */
function showWarnings(faults: ReadonlyMap<string, Set<object>>, inputs: Inputs, io: Io): void {
  for (const [message, [first = {}, ...others]] of [...faults].slice(0, MAX_WARNINGS)) {
    const more = others.length ? ` and ${count(others.length, "more place")}` : "";
    warn(io, `${whereIs(first, inputs.documents)}${more}: ${message}`);
  }
  if (faults.size > MAX_WARNINGS) warn(io, `and ${faults.size - MAX_WARNINGS} more like these`);
}

function describe(inputs: Inputs, { only, exact }: ImportOptions, io: Io): PlannedModule {
  const faults = new Map<string, Set<object>>();
  const unused = new Set(only);
  const picks = (route: string, labels: readonly string[]): boolean => {
    const picking = (only ?? []).filter((pattern) => isPicked(pattern, route, labels));
    for (const pattern of picking) unused.delete(pattern);
    return picking.length > 0;
  };
  let module: PlannedModule;
  try {
    module = planDescriptions(inputs.roots, inputs.documents, {
      exact,
      picks: only && picks,
      warn: (message, at) => faults.set(message, (faults.get(message) ?? new Set()).add(at)),
    });
  } catch (error) {
    throw error instanceof TooComplex ? new UsageError(`${error.message}; try --only`) : error;
  }
  for (const pattern of unused) {
    throw new UsageError(`--only ${pattern} matches no route, path, tag or operationId`);
  }
  if (!module.contract && !module.definitions.length) throw new UsageError("there is no schema");
  if (module.contract?.routes.length === 0) warn(io, "the description has no routes");
  showWarnings(faults, inputs, io);
  return module;
}

function formatCorrections({ responses, list, newKeys }: Corrections): string {
  const width = Math.min(
    list.reduce((most, [place]) => Math.max(most, place.length), 0),
    48,
  );
  const lines = [
    `${count(list.length, "correction")} from ${count(responses, "recorded response")}`,
    ...list.map(([place, evidence]) => `  ${place.padEnd(width)}  ${evidence}`),
    newKeys
      ? `The description lacks ${count(newKeys, "key")} that came; safeany check lists them.`
      : "",
  ];
  return lines
    .filter(Boolean)
    .map((line) => `${printable(line)}\n`)
    .join("");
}

/** Corrects a module by a recording, and gives the list of what it changed. */
function correctBy(
  exchanges: readonly Exchange[],
  module: PlannedModule,
  { exact }: ImportOptions,
  io: Io,
): string {
  const { contract } = module;
  if (!contract) {
    throw new UsageError("a recording needs a description with routes, not a bare schema");
  }
  const addresses = contract.routes.map(({ name, settings }) => ({
    name,
    baseURL: settings.baseURL,
  }));
  const { routes, guessedBase } = matchExchanges(exchanges, addresses, contract.baseURL);
  if (guessedBase) warn(io, `the recording has this API at ${guessedBase}`);
  if (routes.size < exchanges.length) {
    warn(
      io,
      `${exchanges.length - routes.size} of ${count(exchanges.length, "request")} matched no route`,
    );
  }
  return formatCorrections(correct(module, routes, !exact));
}

/** `safeany import`: prints a module for API descriptions or schemas, corrected by any recordings. */
export async function importFiles(
  given: readonly string[],
  options: ImportOptions,
  io: Io,
): Promise<number> {
  const { out = "-" } = options;
  const files = checkInputs(given, options, io);
  checkOutput(out, files, io);
  const inputs = await readInputs(files, options.encoding, io);
  const module = describe(inputs, options, io);
  const report = inputs.exchanges ? correctBy(inputs.exchanges, module, options, io) : "";
  shareShapes(module, false);
  checkOutput(out, inputs.referred, io);
  writeOutput(out, printModule(module, options), io);
  (out === "-" ? io.stderr : io.stdout).write(report);
  return 0;
}
