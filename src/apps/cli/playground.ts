import { mkdtempSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { printable } from "../../base/core/text.js";
import { checkInputs } from "./input.js";
import { checkOutput, writeOutput } from "./output.js";
import { type Io, UsageError } from "./terminal.js";
import { readWhole, shownName } from "./whole-file.js";

interface PlaygroundOptions {
  readonly out?: string;
  readonly encoding?: string;
}

const SLOT = /(?<=<script id="given" type="application\/json">)null/;

/** `safeany playground`: writes the page, with a file's text in it, and prints its path. */
export async function playground(
  given: readonly string[],
  options: PlaygroundOptions,
  io: Io,
): Promise<number> {
  const files = given.length ? checkInputs(given, options, io) : [];
  const [file, second] = files;
  if (second !== undefined) throw new UsageError("the playground takes one FILE at most");
  const text = file && (await readWhole(file, options.encoding, io, (whole) => whole));
  const data = file ? { name: basename(shownName(file)), text } : null;
  const root = dirname(createRequire(import.meta.url).resolve("safeany/package.json"));
  // With no "<" in it, the data cannot end the element that holds it.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  const page = readFileSync(join(root, "dist/playground.html"), "utf8").replace(SLOT, () => json);
  // The page may hold private data. Only its owner can read a new temporary folder, and none commits it.
  const { out = join(mkdtempSync(join(tmpdir(), "safeany-")), "playground.html") } = options;
  checkOutput(out, files, io);
  writeOutput(out, page, io);
  if (out !== "-") io.stdout.write(`${printable(resolve(out))}\n`);
  return 0;
}
