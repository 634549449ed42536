import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

/** The released commits, oldest first. */
export const RELEASES = ["301adf6", "5e23037"];

/** The folder of a commit, which is built there once, with today's dev dependencies. */
export function builtAt(commit) {
  const folder = resolve(".scratch/releases", commit);
  if (existsSync(`${folder}/.built`)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", commit], { maxBuffer: Infinity });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  execFileSync("npm", ["run", "build"], { cwd: folder });
  writeFileSync(`${folder}/.built`, "");
  return folder;
}

/** The built library in a folder, with two of its layers. */
export function libraryIn(folder) {
  const load = createRequire(resolve(folder, "package.json"));
  return { ...load("safeany"), guards: load("safeany/guards"), safetify: load("safeany/safetify") };
}
