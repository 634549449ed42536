import { Readable } from "node:stream";
import { main } from "../../src/cli/main.js";

/** Runs the command in this process. */
export async function command(
  args,
  { input = "", stdin = Readable.from([Buffer.from(input)]), isTTY = false, env = {} } = {},
) {
  const written = { stdout: "", stderr: "" };
  const output = (name) => ({ isTTY, write: (text) => (written[name] += text) });
  const code = await main(args, { stdin, stdout: output("stdout"), stderr: output("stderr"), env });
  return { code, ...written };
}
