// A project outside the checkout that depends on the package.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function createConsumer() {
  const folder = mkdtempSync(join(tmpdir(), "safeany-"));
  const run = (command, args, options) => {
    try {
      return execFileSync(command, args, {
        cwd: folder,
        encoding: "utf8",
        stdio: "pipe",
        ...options,
      });
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
    }
  };
  const write = (file, text) => (writeFileSync(join(folder, file), text), file);
  write("package.json", '{ "private": true }');
  return {
    run,
    write,
    path: (file) => join(folder, file),
    install: (...specs) => run("npm", ["install", "--no-audit", "--no-fund", ...specs]),
    pack: () =>
      join(
        folder,
        run("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: "." })
          .trim()
          .split("\n")
          .at(-1),
      ),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

export const firstExample = () =>
  /^```(?:js|ts)\n([^]*?)^```/m.exec(readFileSync("README.md", "utf8"))[1];
