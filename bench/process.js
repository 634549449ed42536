import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A folder for generated files, inside bench/ so that they can import the peers. */
export function scratch(name) {
  mkdirSync(here(".scratch"), { recursive: true });
  return here(`.scratch/${name}`);
}

/** Runs Node in bench/, or in a folder relative to it, and gives what it printed. */
export const node = (args, folder = ".") =>
  execFileSync(process.execPath, args, { cwd: here(folder), encoding: "utf8", maxBuffer: 2 ** 28 });
