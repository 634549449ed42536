// Runs Stryker on a file or a folder of src/, against the tests of that folder or of those named
// after it: `npm run test:mutants -- src/run kinds resolver`.
import { existsSync, statSync } from "node:fs";
import { Stryker } from "@stryker-mutator/core";

const [path, ...folders] = process.argv.slice(2);
const area = /^src\/([^/]+)/.exec(path ?? "")?.[1];
const tested = folders.length ? folders : [area];
const missing = [path ?? "PATH", ...tested.map((name) => `test/${name}`)].find(
  (each) => !existsSync(each),
);
if (!area || missing) {
  console.error(
    `usage: npm run test:mutants -- src/PATH [FOLDER of test/ …]; not found: ${missing ?? path}`,
  );
  process.exit(2);
}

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
