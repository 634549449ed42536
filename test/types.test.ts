import { describe, it } from "mocha";
import { assert } from "./support/assert.js";
import { scratch, tsc } from "./support/scratch.js";

describe("the published types", () => {
  it("are exact, and refuse misuse", () => {
    assert.strictEqual(tsc("--noEmit", "test/types/resolvers.ts", "test/types/layers.ts"), "");
  });

  it("narrow by guards, their options and resolvers", () => {
    assert.strictEqual(tsc("--noEmit", "test/types/guards.ts"), "");
  });

  it("hold a model's fields to their resolvers, with either kind of decorator", () => {
    assert.strictEqual(tsc("--noEmit", "test/types/models.ts"), "");
    assert.strictEqual(tsc("--noEmit", "--experimentalDecorators", "test/types/models.ts"), "");
  });

  it("take a response's body as a source of lines, with or without the DOM", () => {
    for (const lib of ["es2022", "es2022,dom"]) {
      assert.strictEqual(tsc("--noEmit", "--lib", lib, "test/types/streams.ts"), "");
    }
  });

  it("take 50 extend calls that each replace a field", () => {
    const write = scratch("types");
    const chain = Array.from(
      { length: 50 },
      (_, n) => `.extend({ f${n}: s.string(), f: s.literal(${n}) })`,
    );
    const file = write(
      "chain.ts",
      `import * as s from "safeany";
      const R = s.object({ f: s.string() })${chain.join("")};
      export const use = (value: s.Infer<typeof R>): [49, string, string] => [value.f, value.f0, value.f49];`,
    );
    assert.strictEqual(tsc("--noEmit", file), "");
  });
});
