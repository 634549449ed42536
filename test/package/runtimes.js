import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { after, before, describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { createConsumer } from "./consumer.js";
import { EXPECTED } from "./smoke.js";

describe("the packed package on other runtimes", () => {
  const consumer = createConsumer();
  before(() => {
    consumer.install(consumer.pack(), "bun@1", "deno@2");
    consumer.write(
      "smoke.mjs",
      `${readFileSync("test/package/smoke.js", "utf8")}\nconsole.log(await smoke());`,
    );
  });
  after(consumer.remove);

  for (const runtime of ["bun", "deno"]) {
    it(`passes the smoke test on ${runtime}`, () => {
      const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
      assert.strictEqual(
        consumer
          .run(consumer.path(`node_modules/.bin/${runtime}`), ["run", "smoke.mjs"], { env })
          .trim(),
        EXPECTED,
      );
    });
  }
});

const RESOLVER = 'import * as s from "safeany"; import "node:fs"; export default s.number();';

/** What follows the resolver in a module that tsx runs, and type stripping does not. */
const NEEDS_TSX = {
  "enum.mts": "enum Color { Red }",
  "decorator.mts": "const mark = (..._: unknown[]) => {}; @mark class Marked {}",
  "type-import.mts": 'import { Infer } from "safeany"; type N = Infer<any>;',
  "js-ending.mts": 'import "./parts/index.js";',
  "no-ending.mts": 'import "./parts/index";',
  "folder.mts": 'import "./parts";',
  "alias.mts": 'import "@parts/index";',
  "json.mts": 'import data from "./package.json"; void data;',
  "through.mjs": 'import "./enum.mts";',
  "common.cts": "",
  "view.tsx": "",
};

/** The same for a module that nothing runs, with the cause to show. */
const BROKEN = {
  "syntax.mts": ["const = 1;", /Unexpected token/],
  "lost.mts": ['import "./nowhere.js";', /Cannot find module .*nowhere/],
  "throws.mts": ['JSON.parse("{");', /JSON/],
};

for (const version of [22, 24]) {
  describe(`the command on Node ${version}, which strips types`, () => {
    const consumer = createConsumer();
    before(() => {
      consumer.install(consumer.pack(), `node@${version}`, "tsx@4");
      mkdirSync(consumer.path("parts"));
      consumer.write("parts/index.ts", "export {};");
      consumer.write("tsconfig.json", '{"compilerOptions":{"paths":{"@parts/*":["./parts/*"]}}}');
    });
    after(consumer.remove);

    const check = (file, rest, NODE_OPTIONS = "") =>
      spawnSync(
        consumer.path("node_modules/.bin/node"),
        [
          "node_modules/safeany/dist/esm/cli/bin.js",
          "check",
          consumer.write(file, RESOLVER + rest),
        ],
        {
          cwd: consumer.path("."),
          env: { ...process.env, NODE_OPTIONS },
          input: "1",
          encoding: "utf8",
        },
      );

    it("loads a module that only has types", () => {
      assert.strictEqual(check("plain.mts", "let n: number;").stdout, "1 record, no issues\n");
    });

    for (const [file, rest] of Object.entries(NEEDS_TSX)) {
      it(`advises tsx for ${file}, and that cures it`, () => {
        assert.match(check(file, rest).stderr, /NODE_OPTIONS="--import tsx"/);
        assert.strictEqual(check(file, rest, "--import tsx").stdout, "1 record, no issues\n");
      });
    }

    for (const [file, [rest, cause]] of Object.entries(BROKEN)) {
      it(`gives only the cause for ${file}`, () => {
        const { stderr } = check(file, rest);
        assert.match(stderr, cause);
        assert.notMatch(stderr, /tsx/);
      });
    }
  });
}
