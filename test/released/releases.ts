import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

/** The released commits, oldest first. */
export const RELEASES = ["301adf6", "5e23037", "e0eecbf"];

/** Stands for a commit in what is not released yet. */
export const TODAY = "today";

/** The folder of a commit, which is built there once, with today's dev dependencies. */
export function builtAt(commit) {
  const folder = resolve(".scratch/releases", commit);
  if (existsSync(`${folder}/.built`)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", commit], { maxBuffer: Infinity });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
  symlinkSync(resolve("node_modules"), `${folder}/node_modules`);
  execFileSync("npm", ["run", "build"], { cwd: folder });
  writeFileSync(`${folder}/.built`, "");
  return folder;
}

/** The built library in a folder, with three of its layers. */
function libraryIn(folder, release) {
  const load = createRequire(resolve(folder, "package.json"));
  const layers = ["guards", "safetify", "http"].map((name) => [name, load(`safeany/${name}`)]);
  return { ...load("safeany"), ...Object.fromEntries(layers), folder, release };
}

let builds;

/** The library of each release from one on, and then today's. */
export function buildsFrom(first) {
  builds ??= [
    ...RELEASES.map((commit) => libraryIn(builtAt(commit), commit)),
    libraryIn(".", TODAY),
  ];
  return builds.slice(RELEASES.indexOf(first));
}
