import { Readable } from "node:stream";
import { check } from "../../src/apps/cli/check.js";
import { importFiles } from "../../src/apps/cli/import.js";
import { infer } from "../../src/apps/cli/infer.js";
import { main } from "../../src/apps/cli/main.js";
import { playground } from "../../src/apps/cli/playground.js";

// Under tsx, the command's own `import()` would load a second copy of the source.
const verbs = {
  infer: async () => infer,
  import: async () => importFiles,
  playground: async () => playground,
  check: async () => check,
};

/** Runs the command in this process. */
export async function command(
  args,
  { input = "", stdin = Readable.from([Buffer.from(input)]), isTTY = false, env = {} } = {},
) {
  const written = { stdout: "", stderr: "" };
  const output = (name) => ({ isTTY, write: (text) => (written[name] += text) });
  const code = await main(
    args,
    { stdin, stdout: output("stdout"), stderr: output("stderr"), env },
    verbs,
  );
  return { code, ...written };
}
