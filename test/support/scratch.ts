import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";

/** An empty folder inside the package, where `safeany` imports the build. It gives a file writer. */
export function scratch(name) {
  // The parts of `npm test` run side by side, and each loads every test file.
  const folder = `.scratch/${name}-${process.pid}`;
  process.setMaxListeners(process.getMaxListeners() + 1);
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  mkdirSync(folder, { recursive: true });
  return (file, content) => {
    if (content !== undefined) writeFileSync(`${folder}/${file}`, content);
    return `${folder}/${file}`;
  };
}

/** Runs Node without the coverage hooks that this process has. */
export const node = (args, options) =>
  spawnSync(process.execPath, args, {
    encoding: "utf8",
    env: { ...process.env, NODE_OPTIONS: "" },
    ...options,
  });

/** What `tsc` prints for these arguments, under `strict`: nothing if they compile. */
export const tsc = (...args) =>
  node([
    "node_modules/typescript/bin/tsc",
    ..."--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022 --types node".split(
      " ",
    ),
    ...args,
  ]).stdout;
