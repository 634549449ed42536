import { Fault } from "../../base/core/issue.js";
import { isObject } from "../../base/core/values.js";
import { inferModule, type InferOptions } from "../../generate/infer/module.js";
import { Samples } from "../../generate/infer/samples.js";
import { isUsableName } from "../../generate/plan/names.js";
import { checkInputs, type InputOptions, readRecords } from "./input.js";
import { checkOutput, suggestConvert, writeOutput } from "./output.js";
import { type Io, UsageError } from "./terminal.js";

interface InferFlags extends InputOptions, Partial<InferOptions> {
  readonly out?: string;
}

async function readSamples(
  files: readonly string[],
  options: InputOptions,
  io: Io,
): Promise<readonly unknown[]> {
  const samples = new Samples();
  let read = 0;
  let broken = 0;
  await readRecords(
    files,
    { ...options, lists: samples, refusesScraps: true, keepsSpellings: true },
    io,
    (value) => {
      if (!(value instanceof Fault)) {
        read++;
        samples.add(value);
      } else if (value.code !== "missing") broken++;
    },
  );
  const values = samples.values();
  if (!values.length) throw new UsageError("no sample could be read");
  // Any text may have a line that is a number or in quotes.
  if (broken > read && !values.some(isObject)) {
    throw new UsageError("no sample could be read: most of the input is not JSON");
  }
  return values;
}

/** `safeany infer`: prints a resolver for the samples. */
export async function infer(
  given: readonly string[],
  options: InferFlags,
  io: Io,
): Promise<number> {
  const { name = "Payload", out = "-" } = options;
  if (!isUsableName(name)) {
    throw new UsageError(`--name ${name} cannot name a constant and a type; try one like Order`);
  }
  const files = checkInputs(given, options, io);
  checkOutput(out, files, io);
  const samples = await readSamples(files, options, io);
  const module = inferModule(samples, { ...options, name, onConvertible: suggestConvert(io) });
  writeOutput(out, module, io);
  return 0;
}
