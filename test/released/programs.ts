// What each release's manual and type tests hold, run against today's build.
import { cpSync, readdirSync } from "node:fs";
import { describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { holdExamples, pagesIn } from "../support/manual.js";
import { scratch, tsc } from "../support/scratch.js";
import { builtAt, RELEASES } from "./releases.js";

for (const commit of RELEASES) {
  describe(`the programs of ${commit}`, () => {
    const folder = builtAt(commit);
    // Copied out of the release's package, so that `safeany` means today's.
    const write = scratch(`programs-${commit}`);
    cpSync(`${folder}/examples`, write("examples"), { recursive: true });
    cpSync(`${folder}/test/types`, write("types"), { recursive: true });

    holdExamples(pagesIn(folder), write, "./examples");

    it("has type tests that pass", () => {
      const files = readdirSync(write("types")).map((name) => write(`types/${name}`));
      assert.strictEqual(tsc("--noEmit", ...files), "");
    });
  });
}
