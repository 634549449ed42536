// Where `infer` and `import` put the module that they write.
import { writeFileSync } from "node:fs";
import { count } from "../../base/core/text.js";
import { isAnInput } from "./files.js";
import { causeOf, type Io, UsageError, warn } from "./terminal.js";

export function checkOutput(out: string, inputs: readonly string[], io: Io): void {
  if (out !== "-" && isAnInput(out, inputs, io)) {
    throw new UsageError(`--out ${out} is also an input; choose another file`);
  }
}

/** Writes to a file, or for `-` to standard output. */
export function writeOutput(out: string, text: string, io: Io): void {
  if (out === "-") return void io.stdout.write(text);
  try {
    writeFileSync(out, text);
  } catch (error) {
    throw new UsageError(`cannot write ${out}: ${causeOf(error)}`);
  }
}

export const suggestConvert =
  (io: Io) =>
  (fields: number): void =>
    warn(io, `--convert would give ${count(fields, "field")} a better type`);
