import { describe, it } from "mocha";
import ts from "typescript";
import { assert } from "./support/assert.js";
import { scratch, tsc } from "./support/scratch.js";

describe("the published types #build", () => {
  it("are exact, and refuse misuse", () => {
    assert.strictEqual(tsc("--noEmit", "test/types/resolvers.ts", "test/types/layers.ts"), "");
  });

  it("can be implemented, extended and read", () => {
    assert.strictEqual(tsc("--noEmit", "test/types/clients.ts"), "");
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

  it("show only the output and the input on hover, unless there is more to carry", () => {
    const code = `import * as s from "safeany";
      const plain = s.string().nullable().map(Boolean).lenient();
      const record = s.object({ at: s.day().optional() });
      const renamed = s.number().from("n").nullable();`;
    const file = scratch("hover")("hover.ts", code);
    const program = ts.createProgram([file], {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      types: [],
    });
    const checker = program.getTypeChecker();
    const shown = program
      .getSourceFile(file)
      .statements.slice(1)
      .map(({ declarationList }) => checker.getTypeAtLocation(declarationList.declarations[0].name))
      .map((type) => checker.typeToString(type));
    assert.deepEqual(shown, [
      "ResolverOf<boolean, unknown>",
      "ObjectResolver<{ at: ResolverOf<string | undefined, string | undefined>; }, unknown, false>",
      'Resolver<number | null, number | null, "n", undefined>',
    ]);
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
