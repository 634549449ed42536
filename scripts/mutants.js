// Runs Stryker on a file or a folder of src/, against the tests of that folder or of those named
// after it: `npm run test:mutants -- src/resolver/engine/run resolver`.
import { existsSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { Stryker } from "@stryker-mutator/core";

/** The nearest folder around a path that has tests of its own. */
const testedPart = (part) => (existsSync(`test/${part}`) ? part : testedPart(dirname(part)));

const [path = "PATH", ...folders] = process.argv.slice(2);
const tested = folders.length ? folders : [testedPart(path.replace(/^src\//, ""))];
const missing = [path, ...tested.map((name) => `test/${name}`)].find((each) => !existsSync(each));
if (missing || !path.startsWith("src/")) {
  console.error(
    `usage: npm run test:mutants -- src/PATH [FOLDER of test/ …]; not found: ${missing ?? path}`,
  );
  process.exit(2);
}
const area = basename(path, ".ts");

await new Stryker({
  mutate: [statSync(path).isDirectory() ? `${path.replace(/\/$/, "")}/**/*.ts` : path],
  testRunner: "mocha",
  mochaOptions: {
    // What `.mocharc` loads first would be loaded before a mutant is switched on.
    "no-config": true,
    spec: ["test/support/compile-at-once.ts", ...tested.map((name) => `test/${name}/**/*.test.ts`)],
    // Stryker does not pass `invert` on.
    grep: "^(?!.*#(build|long))",
  },
  testRunnerNodeArgs: ["--import", "tsx"],
  ignorePatterns: [".scratch", ".build", ".nyc_output", "bench", "dist"],
  tempDirName: `.scratch/stryker-${area}`,
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: `.scratch/mutants-${area}.json` },
}).runMutationTest();
