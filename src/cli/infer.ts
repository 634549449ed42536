import { Fault } from "../core/issue.js";
import { inferModule } from "../infer/module.js";
import { isUsableName } from "../infer/names.js";
import type { PrintOptions } from "../infer/print.js";
import { SafeAny } from "../wrapper/safe-any.js";
import { checkInputs, type InputOptions, readRecords } from "./input.js";
import { type Io, UsageError } from "./terminal.js";

/** `safeany infer`: prints a resolver for the samples. */
export async function infer(
  given: readonly string[],
  options: InputOptions & Partial<PrintOptions>,
  io: Io,
): Promise<number> {
  const { name = "Payload" } = options;
  if (!isUsableName(name)) {
    throw new UsageError(`--name ${name} cannot name a constant and a type; try one like Order`);
  }
  const samples: unknown[] = [];
  await readRecords(checkInputs(given, options, io), options, io, (value) => {
    if (!(value instanceof Fault)) samples.push(new SafeAny(value).native());
  });
  if (!samples.length) throw new UsageError("no sample could be read");
  io.stdout.write(inferModule(samples, { ...options, name }));
  return 0;
}
