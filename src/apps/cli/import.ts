import { count, printable } from "../../base/core/text.js";
import { type WriteOptions, writeModule } from "../../generate/infer/module.js";
import { planDescriptions } from "../../generate/openapi/description.js";
import { isPicked } from "../../generate/openapi/operations.js";
import type { PlannedModule } from "../../generate/plan/module.js";
import { TooComplex } from "../../generate/schemas/converter.js";
import { planTraffic } from "../../generate/traffic/contract.js";
import { correct, type Corrections } from "../../generate/traffic/correct.js";
import type { Exchange } from "../../generate/traffic/har.js";
import { matchExchanges } from "../../generate/traffic/match.js";
import { Secrets } from "../../generate/traffic/secrets.js";
import { type Inputs, readInputs, whereIs } from "./descriptions.js";
import { checkInputs } from "./input.js";
import { checkOutput, suggestConvert, writeOutput } from "./output.js";
import { type Io, UsageError, warn } from "./terminal.js";

interface ImportOptions extends WriteOptions {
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

type Picks = (route: string, labels?: readonly string[]) => boolean;

/** Plans a module with the routes that `--only` keeps. Each of its patterns must keep some. */
function keeping(
  only: readonly string[] | undefined,
  plan: (picks?: Picks) => PlannedModule,
): PlannedModule {
  const unused = new Set(only);
  const picks: Picks = (route, labels) => {
    const picking = (only ?? []).filter((pattern) => isPicked(pattern, route, labels));
    for (const pattern of picking) unused.delete(pattern);
    return picking.length > 0;
  };
  const module = plan(only && picks);
  for (const pattern of unused) {
    throw new UsageError(`--only ${pattern} matches no route, path, tag or operationId`);
  }
  return module;
}

function fromDescriptions(inputs: Inputs, { only, exact }: ImportOptions, io: Io): PlannedModule {
  const faults = new Map<string, Set<object>>();
  const note = (message: string, at: object): void =>
    void faults.set(message, (faults.get(message) ?? new Set()).add(at));
  let module: PlannedModule;
  try {
    module = keeping(only, (picks) =>
      planDescriptions(inputs.roots, inputs.documents, { exact, picks, warn: note }),
    );
  } catch (error) {
    throw error instanceof TooComplex ? new UsageError(`${error.message}; try --only`) : error;
  }
  if (!module.contract && !module.definitions.length) throw new UsageError("there is no schema");
  if (module.contract?.routes.length === 0) warn(io, "the description has no routes");
  showWarnings(faults, inputs, io);
  return module;
}

function fromRecording(
  exchanges: readonly Exchange[],
  { only, exact }: ImportOptions,
  io: Io,
): PlannedModule {
  if (exact) throw new UsageError("--exact needs a description; a recording states no bounds");
  return keeping(only, (picks) => {
    const { module, otherHosts } = planTraffic(exchanges, picks) ?? {};
    if (!module) throw new UsageError("the recording has no JSON call; save it with its content");
    const hosts = otherHosts?.map(([host, calls]) => `${host} (${count(calls, "request")})`);
    if (hosts?.length) warn(io, `left out other hosts: ${hosts.join(", ")}`);
    return module;
  });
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
  if (guessedBase) warn(io, `the recording has this API on ${new URL(guessedBase).host}`);
  if (routes.size < exchanges.length) {
    warn(
      io,
      `${exchanges.length - routes.size} of ${count(exchanges.length, "request")} matched no route`,
    );
  }
  return formatCorrections(correct(module, routes, !exact, new Secrets(exchanges)));
}

/** `safeany import`: prints a module for API descriptions, for recordings, or for both. */
export async function importFiles(
  given: readonly string[],
  options: ImportOptions,
  io: Io,
): Promise<number> {
  const { out = "-" } = options;
  const files = checkInputs(given, options, io);
  checkOutput(out, files, io);
  const inputs = await readInputs(files, options.encoding, io);
  const { roots, exchanges } = inputs;
  const isInferred = !roots.length;
  const module = isInferred
    ? fromRecording(exchanges ?? [], options, io)
    : fromDescriptions(inputs, options, io);
  const report = exchanges && !isInferred ? correctBy(exchanges, module, options, io) : "";
  if (options.convert && !exchanges) warn(io, "--convert goes by samples, so it needs a recording");
  checkOutput(out, inputs.referred, io);
  writeOutput(
    out,
    writeModule(module, { ...options, onConvertible: suggestConvert(io) }, isInferred),
    io,
  );
  (out === "-" ? io.stderr : io.stdout).write(report);
  return 0;
}
