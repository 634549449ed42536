import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { after, before, describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { createConsumer, firstExample } from "./consumer.js";

function runsFirstExample({ run, write }) {
  const example = `${firstExample()}\nconsole.log(JSON.stringify([result.id, error.length]));`;
  const required = example.replace(
    'import * as s from "safeany";',
    'const s = require("safeany");',
  );
  assert.notStrictEqual(required, example);
  for (const file of [write("first.mjs", example), write("first.cjs", required)]) {
    assert.strictEqual(
      run(process.execPath, ["--no-experimental-require-module", file]),
      '["9007199254740993",1]\n',
    );
  }
}

describe("the packed package", () => {
  const consumer = createConsumer();
  const { run, write, install } = consumer;
  let tarball;
  before(() => install((tarball = consumer.pack())));
  after(consumer.remove);

  it("runs the README's first example by import and by require", () => runsFirstExample(consumer));

  it("is clean under publint and arethetypeswrong", () => {
    assert.match(run("npx", ["publint", "run", tarball, "--strict"], { cwd: "." }), /All good/);
    assert.match(run("npx", ["attw", tarball], { cwd: "." }), /No problems found/);
  });

  it("has a command, and brings no dependency", () => {
    assert.match(
      run("npx", ["--no-install", "safeany", "infer"], { input: "[1]" }),
      /s\.array\(s\.integer\(\)\)/,
    );
    assert.strictEqual(run("npm", ["ls", "--all", "--parseable"]).trim().split("\n").length, 2);
  });

  it("lets its two builds use each other's wrappers, resolvers, errors and settings", () => {
    const script = `import * as esm from "safeany";
      import { createRequire } from "node:module";
      const cjs = createRequire(import.meta.url)("safeany");
      const User = esm.object({ id: cjs.number(), tags: cjs.array(esm.string()) });
      const doc = cjs.SafeAny.parseJSON('{"user":{"id":"x","tags":[1]}}').get("user");
      cjs.configure({ maxIssues: 1 });
      let last, thrown;
      for (let i = 0; i < 300; i++) last = User.resolve(new esm.SafeAny(doc));
      try { User.parse(1); } catch (error) { thrown = error; }
      console.log(JSON.stringify([esm.object !== cjs.object, last.result, last.issues.map((issue) => issue.path), thrown instanceof cjs.ResolveError]));`;
    assert.deepEqual(JSON.parse(run(process.execPath, [write("both.mjs", script)])), [
      true,
      { id: 0, tags: ["1"] },
      [["user", "id"], []],
      true,
    ]);
  });

  it("reads bytes under Jest's jsdom, which has no TextDecoder", () => {
    install("jest@30", "jest-environment-jsdom@30");
    const file = write(
      "bytes.test.js",
      `const { SafeAny } = require("safeany");
      test("bytes", () => {
        expect(typeof TextDecoder).toBe("undefined");
        expect(SafeAny.parseJSON(Buffer.from('["é"]')).get(0).stringValue()).toBe("é");
      });`,
    );
    const report = run("npx", ["--no-install", "jest", "--env=jsdom", "--json", file]);
    assert.strictEqual(JSON.parse(report).numPassedTests, 1);
  });

  for (const version of ["5.4", "latest"]) {
    it(`has declarations that work with TypeScript ${version}`, () => {
      install(
        `typescript@${version}`,
        "expect-type@1",
        "@standard-schema/spec@1",
        "@types/express@5",
        "@types/node@20",
      );
      const files = ["resolvers", "layers", "clients"].map((name) =>
        write(`${name}.mts`, readFileSync(`test/types/${name}.ts`, "utf8")),
      );
      // A library's own declarations must be able to name what its exports are inferred as.
      const exports = `import * as s from "safeany";
        import { createHttpClient, createHttpSchema } from "safeany/http";
        import { decorateExpressRouter } from "safeany/express";
        export const A = s.object({ a: s.string().from("b"), d: s.dictionary(s.date()), t: s.tuple([s.enum(["x"], { open: true })]) }).partial().extend({ a: s.number().brand<"A">() });
        export const B = [A.nullable(), A.passthrough(), s.schema({ a: [String] }), s.intersection([A, A]), s.min(1), s.decimal().from("a").nullable().constraint(s.min(0)), s.string().map(Number), A.is, s.requiredKeys(["a"])] as const;
        export const read = (input: unknown) => [A.parse(input), A.resolve(input), A["~standard"], A.shape.t.parse(input), s.literal(1), s.union([A]).parse(input)] as const;
        export const router = decorateExpressRouter({ schema: createHttpSchema({ "GET /a/:b": { query: { a: A } } }) });
        export const client = createHttpClient(createHttpSchema({ "GET /a": { responseBody: A } }), { baseURL: "/" });`;
      const flags =
        "--strict --declaration --emitDeclarationOnly --outDir out --module nodenext --target es2022 --types node".split(
          " ",
        );
      assert.strictEqual(
        run("npx", [
          "--no-install",
          "tsc",
          ...flags,
          ...files,
          write("exports.mts", exports),
          write("exports.cts", exports),
        ]),
        "",
      );
    });
  }
});

describe("the package from a git URL", () => {
  const consumer = createConsumer();
  after(consumer.remove);

  it("builds itself, and runs the README's first example by import and by require", () => {
    consumer.install(`git+${pathToFileURL(".").href.replace(/\/$/, "")}`);
    runsFirstExample(consumer);
  });
});
