import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

function written(resolver, options = {}) {
  const schema = s.toJSONSchema(resolver, options);
  delete schema.$schema;
  return schema;
}
const [string, number] = [{ type: "string" }, { type: "number" }];

describe("toJSONSchema", () => {
  it("describes the wire's keys for input, and the result's for output", () => {
    const User = s.object({
      id: s.string().from("user_id").describe("key"),
      n: s.number().optional().defaultsTo(1),
      x: s.ignore(),
    });
    assert.deepEqual(s.toJSONSchema(User), {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      properties: {
        user_id: { type: "string", description: "key" },
        n: { type: "number", default: 1 },
        x: {},
      },
      required: ["user_id"],
    });
    assert.deepEqual(written(User, { io: "output" }), {
      type: "object",
      properties: { id: { type: "string", description: "key" }, n: number },
      required: ["id", "n"],
      additionalProperties: false,
    });
  });

  it("writes recursion once", () => {
    const Tree = s.array(s.lazy(() => Tree).describe("kid"));
    const body = (home) => ({
      type: "array",
      items: { allOf: [{ $ref: `#/${home}/schema0` }], description: "kid" },
    });
    assert.deepEqual(written(Tree), {
      allOf: [{ $ref: "#/$defs/schema0" }],
      $defs: { schema0: body("$defs") },
    });
    assert.deepEqual(written(Tree, { target: "draft-07" }).definitions, {
      schema0: body("definitions"),
    });
    const fresh = () => s.array(s.lazy(() => fresh()));
    assert.throws(() => s.toJSONSchema(fresh()), /built anew at each level/);
  });

  for (const [resolver, input, output = input] of [
    [s.date(), { type: "string", format: "date-time" }],
    [
      s.bigint(),
      { anyOf: [{ type: "integer" }, { type: "string", pattern: "^-?\\d+$" }] },
      { type: "integer" },
    ],
    [s.base64(), { type: "string", contentEncoding: "base64" }, {}],
    [
      s.json(s.number()),
      { type: "string", contentMediaType: "application/json", contentSchema: number },
      number,
    ],
    [s.string().map(Number), string, {}],
    [s.string().pipe(s.number()), string, number],
    [s.string().flatMap(() => s.number()), string, {}],
    [
      s.array(s.string(), { delimiter: "," }),
      { anyOf: [{ type: "array", items: string }, string] },
      { type: "array", items: string },
    ],
    [
      s.dictionary(s.string(), { keys: s.integer() }),
      {
        type: "object",
        propertyNames: { pattern: "^(0|-?[1-9]\\d*)$" },
        additionalProperties: string,
      },
    ],
    [
      s.intersection([s.string(), s.literal("a")]),
      { allOf: [string, { type: "string", const: "a" }] },
    ],
    [
      s
        .string()
        .constraint((text) => text > "a")
        .constraint(s.matches(/a/i)),
      string,
    ],
    [s.enum({ A: "a", Alias: "a", B: "b" }), { type: "string", enum: ["a", "b"] }],
    [s.enum([1, Infinity]), { type: "number", const: 1 }],
    [s.number().constraint(s.between(0, Infinity)), { type: "number", minimum: 0 }],
    [s.number().constraint(s.gt(-Infinity)), number],
    [s.number().constraint(s.min(Infinity)), { type: "number", not: {} }],
    [s.string().constraint(s.maxLength(2.5)), { type: "string", maxLength: 2 }],
    [
      s.array(s.string(), { delimiter: "," }).constraint(s.not(s.maxLength(1))),
      { anyOf: [{ type: "array", items: string, not: { maxItems: 1 } }, string] },
      { type: "array", items: string, not: { maxItems: 1 } },
    ],
    [s.never(), { not: {} }],
    [s.undefined(), { not: {} }],
    [s.literal(1n), { not: {} }],
    [s.instanceOf(URL), {}],
    [s.custom(String), {}],
    [s.succeed(1), {}],
  ]) {
    it(`describes ${resolver}`, () =>
      assert.deepEqual([written(resolver), written(resolver, { io: "output" })], [input, output]));
  }

  it("requires exactly the keys that cannot be absent", () => {
    const text = s.string();
    const Row = s.object({
      a: s.json(text),
      b: text.pipe(text.optional()),
      c: text.optional().map(String),
      d: s.succeed(1),
      e: s.literal(undefined),
      f: s.intersection([text, text.optional()]),
      g: s.lazy(() => text.optional()),
    });
    assert.deepEqual(written(Row).required, ["a", "b", "f"]);
  });

  it("keeps __proto__ an ordinary property", () => {
    assert.deepEqual(
      Object.keys(
        written(s.object({ ["__proto__"]: s.string() }), { target: "draft-07" }).properties,
      ),
      ["__proto__"],
    );
  });

  it("names formats that Ajv checks as the rules do", () => {
    const ajv = addFormats(new Ajv2020({ strictTypes: false }));
    const values = [
      "a@example.com",
      "https://example.com/",
      "192.0.2.1",
      "::1",
      "2024-02-29",
      "2023-02-29",
      "2024-01-31T10:15:00Z",
      "x",
    ];
    for (const rule of [s.email(), s.url(), s.ip(), s.ip(6), s.isoDate(), s.isoDateTime()]) {
      const resolver = s.string().constraint(rule);
      const validate = ajv.compile(s.toJSONSchema(resolver));
      assert.deepEqual(
        values.filter((value) => validate(value)),
        values.filter(resolver.is),
      );
    }
  });

  it("writes OpenAPI 3.0 in its own words", () => {
    const openApi = (resolver) => s.toJSONSchema(resolver, { target: "openapi-3.0" });
    assert.deepEqual(openApi(s.number().constraint(s.gt(0)).constraint(s.lt(5)).nullable()), {
      type: "number",
      nullable: true,
      minimum: 0,
      exclusiveMinimum: true,
      maximum: 5,
      exclusiveMaximum: true,
    });
    assert.deepEqual(openApi(s.literal("a").nullable()), {
      anyOf: [
        { type: "string", enum: ["a"] },
        { type: "string", enum: [null], nullable: true },
      ],
    });
    assert.deepEqual(openApi(s.tuple([s.string(), s.number()])), {
      type: "array",
      items: { anyOf: [string, number] },
      minItems: 2,
      maxItems: 2,
    });
    assert.deepEqual(openApi(s.tuple([s.base64()], s.number())).items, {
      anyOf: [{ type: "string", format: "byte" }, number],
    });
    assert.deepEqual(openApi(s.tuple([])), { type: "array", items: {}, maxItems: 0 });
  });

  it("refuses an unknown target or side", () => {
    assert.throws(() => s.toJSONSchema(s.string(), { target: "draft-04" }), /target must be/);
    assert.throws(() => s.toJSONSchema(s.string(), { io: "both" }), /io must be/);
  });

  it("confines a dictionary's keys to an enum only if it is closed", () => {
    const namesOf = (keys) => written(s.dictionary(s.number(), { keys })).propertyNames;
    assert.deepEqual(namesOf(s.enum(["a", 1])), { enum: ["a", "1"] });
    assert.deepEqual(namesOf(s.enum(["a"], { open: true })), {});
  });

  it("lets the parts of an intersection's result hold each other's keys", () => {
    const Both = s.intersection([
      s.object({ a: s.number() }).constraint(({ a }) => a > 0),
      s.object({ b: s.string() }),
    ]);
    assert.deepEqual(written(Both, { io: "output" }), {
      allOf: [
        { type: "object", properties: { a: number }, required: ["a"] },
        { type: "object", properties: { b: string }, required: ["b"] },
      ],
    });
  });

  for (const io of ["input", "output"] as const) {
    const [A, B] = [s.object({ a: s.number() }).strict(), s.object({ b: s.number() }).strict()];
    const passes = (resolver, value) =>
      new Ajv2020().validate(s.toJSONSchema(resolver, { io }), value);

    it(`lets an intersection's ${io} hold each part's keys, however the part is wrapped`, () => {
      const ab = { a: 1, b: 2 };
      const inner = (field) => s.lazy(() => s.object({ in: field }));
      const Chain = s.intersection([A, s.lazy(() => s.object({ next: Chain.optional() }))]);
      for (const [resolver, value] of [
        [s.intersection([A, s.lazy(() => B)]), ab],
        [s.intersection([A, s.union([B, s.object({ c: s.null() })])]), ab],
        [s.intersection([A, s.intersection([s.lazy(() => B), s.object({})])]), ab],
        [s.intersection([s.array(A), s.array(B)]), [ab]],
        [
          s.intersection([s.dictionary(s.object(A.shape)), s.dictionary(s.object(B.shape))]),
          { in: ab },
        ],
        [s.intersection([inner(A), inner(B)]), { in: ab }],
        [Chain, { a: 1, next: { a: 2 } }],
      ]) {
        assert.deepEqual(resolver.parse(value), value);
        assert.equal(passes(resolver, value), true);
      }
      assert.equal(passes(Chain, { a: 1, next: { a: "2" } }), false);
    });

    it(`keeps a part's ${io} closed where no other part reaches`, () => {
      const Tree = s.object({ kids: s.array(s.lazy(() => Tree)) }).strict();
      const Root = s.intersection([A, s.lazy(() => Tree)]);
      assert.equal(passes(Root, { a: 1, kids: [{ kids: [] }] }), true);
      assert.equal(passes(Root, { a: 1, kids: [{ a: 1, kids: [] }] }), false);
    });
  }

  it("forbids a further key that has the name of a renamed field", () => {
    const Row = s.object({ id: s.number().from("ID") }).rest(s.string());
    assert.deepEqual(written(Row).properties, { ID: number, id: { not: {} } });
  });

  it("does not require of the input a key that a rule needs and a default gives", () => {
    const Page = s
      .object({ size: s.number().optional().defaultsTo(10) })
      .constraint(s.requiredKeys(["size"]));
    assert.deepEqual(written(Page), {
      type: "object",
      properties: { size: { type: "number", default: 10 } },
    });
  });
});

describe("definitions in a larger document", () => {
  const Tree = s.array(s.lazy(() => Tree));
  const Table = s.dictionary(s.lazy(() => Table));
  const at = "#/components/schemas";
  const ref = (name) => ({ $ref: `${at}/${name}` });

  it("take names that are free, and are written once for each side", () => {
    const definitions = { into: { schema0: string }, at };
    assert.deepEqual(
      [
        s.toJSONSchema(Tree, { definitions }),
        s.toJSONSchema(Table, { definitions }),
        s.toJSONSchema(Tree, { definitions: { ...definitions, at: `${at}/` } }),
        s.toJSONSchema(Tree, { definitions, io: "output" }),
        s.toJSONSchema(s.string(), { definitions }),
      ],
      [ref("schema1"), ref("schema2"), ref("schema1"), ref("schema3"), string],
    );
    assert.deepEqual(definitions.into, {
      schema0: string,
      schema1: { type: "array", items: ref("schema1") },
      schema2: { type: "object", additionalProperties: ref("schema2") },
      schema3: { type: "array", items: ref("schema3") },
    });
  });

  it("are written again once they are gone, though another has taken the name", () => {
    const definitions = { into: {}, at };
    s.toJSONSchema(Tree, { definitions });
    delete definitions.into.schema0;
    s.toJSONSchema(Table, { definitions });
    assert.deepEqual(s.toJSONSchema(Tree, { definitions }), ref("schema1"));
  });

  it("are not written by a call that throws", () => {
    const definitions = { into: {}, at };
    const Broken = s.tuple([Tree, s.lazy(() => s.lazy(() => undefined))]);
    assert.throws(() => s.toJSONSchema(Broken, { definitions }), /expected a resolver/);
    assert.deepEqual(definitions.into, {});
  });

  it("need an object and its address", () => {
    for (const definitions of [{}, { at }, { into: {}, at: "components/schemas" }, at]) {
      assert.throws(() => s.toJSONSchema(Tree, { definitions }), /definitions must be/);
    }
  });

  it("are a library option of Standard JSON Schema", () => {
    const { input } = s.withJSONSchema(Tree)["~standard"].jsonSchema;
    const libraryOptions = { definitions: { into: {}, at } };
    assert.deepEqual(input({ target: "draft-07", libraryOptions }), ref("schema0"));
  });
});

describe("Standard Schema", () => {
  it("validates as parse does, with no need of stand-ins", () => {
    const { version, vendor, validate } = s.object({ url: s.instanceOf(URL) })["~standard"];
    const url = new URL("a:b");
    assert.deepEqual([version, vendor, validate({ url })], [1, "safeany", { value: { url } }]);
    assert.deepEqual(
      validate({}).issues.map(({ path, message }) => [path, message]),
      [[["url"], "missing, expected instance of URL"]],
    );
  });

  it("gains JSON Schema through withJSONSchema, on a copy", () => {
    const plain = s.string().pipe(s.number().lenient());
    const { jsonSchema, validate } = s.withJSONSchema(plain)["~standard"];
    const target = { target: "openapi-3.0" };
    assert.deepEqual(
      [jsonSchema.input(target), jsonSchema.output(target), validate("1")],
      [string, number, { value: 1 }],
    );
    assert.strictEqual(plain["~standard"].jsonSchema, undefined);
  });
});
