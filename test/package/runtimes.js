import { readFileSync } from "node:fs";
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
