import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { api, imported, json, record, ref, saved } from "../../support/imported.js";

const text = { type: "string" };

describe("safeany import: schemas", () => {
  it("prints a module as a person would", async () => {
    const pet = record(
      {
        id: { type: "integer", format: "int64", readOnly: true },
        pet_name: { type: "string", minLength: 1, description: "What it answers to." },
        status: { type: "string", enum: ["free", "sold"], nullable: true, deprecated: true },
        secret: { type: "string", writeOnly: true },
      },
      ["id", "pet_name"],
    );
    const put = {
      summary: "Saves a pet",
      parameters: [{ name: "id", in: "path", schema: { type: "integer" } }],
      requestBody: { required: true, ...json(ref("Pet")) },
      responses: { 200: json(ref("Pet")), 404: json(text), 500: {} },
    };
    const file = saved(
      api({ Pet: { ...pet, description: "An animal." } }, { "/pets/{id}": { put } }),
    );
    const { stdout, stderr } = await command(["import", file, "--camel"]);
    assert.strictEqual(stderr, "");
    assert.strictEqual(
      stdout,
      `import * as s from "safeany";
import { createHttpSchema } from "safeany/http";

/** An animal. */
export const Pet = s.object({
  id: s.bigint(),
  /** What it answers to. */
  petName: s.string().from("pet_name"),
  /** @deprecated */
  status: s.enum(["free", "sold"], { open: true }).nullish(),
}).lenient();

export type Pet = s.Infer<typeof Pet>;

/** An animal. */
export const PetInput = s.object({
  /** What it answers to. */
  petName: s.string().constraint(s.minLength(1)).from("pet_name"),
  /** @deprecated */
  status: s.enum(["free", "sold"]).nullish(),
  secret: s.string().optional(),
});

export type PetInput = s.Infer<typeof PetInput>;

export const baseURL = "https://api.example.com/v1";

export default createHttpSchema({
  /** Saves a pet */
  "PUT /pets/{id}": {
    params: {
      id: s.integer(),
    },
    requestBody: PetInput,
    responseBody: Pet,
    errors: {
      404: s.string().lenient(),
    },
  },
});
`,
    );
  });

  it("reads responses tolerantly, and to the letter with --exact", async () => {
    const Reply = {
      ...record({
        ok: { type: "boolean", enum: [true] },
        kind: { enum: ["a"] },
        at: { type: "string", format: "date-time" },
        size: { type: "number", minimum: 0, exclusiveMinimum: true },
        tags: { type: "array", items: { type: "string", pattern: "^\\p{L}/$" }, maxItems: 1 },
      }),
      additionalProperties: false,
    };
    const odd = { ok: false, kind: "b", at: "soon", size: "0", tags: ["x", "é/"] };
    const tolerant = await imported(api({ Reply }));
    assert.deepEqual(tolerant.Reply.parse({ ...odd, more: 1 }), { ...odd, size: 0 });
    const exact = await imported(api({ Reply }), "--exact");
    const { issues } = exact.Reply.resolve({ ...odd, size: 0, more: 1 });
    assert.sameMembers(
      issues.map(({ path }) => path.join(".")),
      ["ok", "kind", "at", "size", "tags.0", "tags", "more"],
    );
  });

  it("keeps every digit of an int64, unless its bounds say that it is short", async () => {
    const long = { type: "integer", format: "int64" };
    const { Ids } = await imported(api({ Ids: record({ a: long, b: { ...long, maximum: 99 } }) }));
    const read = Ids.parse(s.SafeAny.parseJSON('{"a":9007199254740993,"b":5}'));
    assert.deepEqual(read, { a: 9007199254740993n, b: 5 });
  });

  it("takes the sloppiness of real descriptions", async () => {
    const Row = {
      properties: {
        a: { type: "string", "x-nullable": true },
        b: { ...ref("Name"), nullable: true },
        c: { oneOf: [{ type: "null" }, ref("Name")] },
        d: { type: "String", required: true },
        e: { type: "string", enum: [1, 2] },
        f: { items: { type: "integer" } },
        g: { allOf: [{ type: "integer" }, { type: "string" }] },
        h: false,
        i: { enum: [null] },
      },
    };
    const schemas = { Name: text, Row, Unused: record({ x: ref("Gone") }) };
    const { Row: R, Unused, code, stderr } = await imported(api(schemas, {}, { openapi: "3.1.0" }));
    const row = { a: null, b: null, c: null, d: "x", e: "1", f: [1], g: "x", i: null };
    assert.deepEqual(R.parse(row), row);
    assert.deepEqual(Unused.parse({ x: [1] }), { x: [1] });
    assert.include(
      code,
      '  // The reference "#/components/schemas/Gone" points to nothing.\n  x: s.unknown(),',
    );
    assert.match(
      stderr,
      /json#\/components\/schemas\/Unused\/properties\/x: the reference .* points to nothing/,
    );
  });

  it("comments on what it cannot express, and drops no data for it", async () => {
    const { Not, Branch, Listed, Keyed, Never, stderr, code } = await imported(
      api({
        Not: { not: text },
        Branch: { ...record({ a: text }), if: { required: ["a"] }, then: record({ b: text }) },
        Listed: { items: [record({ a: text }), text] },
        Keyed: { patternProperties: { "^x-": { type: "integer" } }, additionalProperties: false },
        Never: { allOf: [{ enum: ["a"] }, { enum: ["b"] }] },
      }),
    );
    assert.deepEqual([Not.kind, Listed.kind, Never.kind], ["unknown", "unknown", "unknown"]);
    assert.deepEqual(Branch.parse({ a: "1", b: "2" }), { a: "1", b: "2" });
    assert.deepEqual(Keyed.parse({ "x-a": "1" }), { "x-a": 1 });
    assert.include(code, '// The keyword "not" is not followed.\nexport const Not');
    for (const part of ['"not"', '"if"', '"items" lists', "no value fits"])
      assert.include(stderr, part);
  });

  it("writes allOf as an extension, and a tuple and a table as such", async () => {
    const { Dog, Pair, Counts, code } = await imported(
      api({
        Pet: record({ name: text }),
        Dog: { allOf: [ref("Pet"), record({ bark: { type: "boolean" } })] },
        Pair: { type: "array", prefixItems: [text, { type: "integer" }], minItems: 1, maxItems: 2 },
        Counts: {
          ...record({ total: { type: "number" } }),
          additionalProperties: { type: "integer" },
        },
      }),
    );
    assert.include(code, "export const Dog = Pet.extend({\n  bark: s.boolean(),\n});");
    assert.deepEqual(Dog.parse({ name: "a", bark: "1" }), { name: "a", bark: true });
    assert.deepEqual([Pair.parse(["a"]), Pair.parse(["a", "2"])], [["a"], ["a", 2]]);
    assert.deepEqual(Counts.parse({ total: 1.5, a: "2" }), { total: 1.5, a: 2 });
  });

  it("opens a tagged union, with tags from enums, a mapping or the schemas' names", async () => {
    const { Pet, Cat, Shape, Base } = await imported(
      api({
        Pet: {
          ...record({ type: text }),
          oneOf: [ref("Cat"), ref("Dog")],
          discriminator: { propertyName: "type", mapping: { cat: "#/components/schemas/Cat" } },
        },
        Cat: { allOf: [ref("Pet"), record({ lives: { type: "integer" } }, [])] },
        Dog: { allOf: [ref("Pet"), record({ bark: text }, [])] },
        Shape: {
          anyOf: [record({ n: { const: 1 }, r: text }), record({ n: { enum: [2, 3] } }), text],
        },
        Base: { ...record({ type: text }), discriminator: { propertyName: "type" } },
      }),
    );
    assert.deepEqual(Cat.parse({ type: "tabby" }), { type: "tabby" });
    assert.deepEqual(Pet.parse({ type: "cat", lives: "9" }), { type: "cat", lives: 9 });
    assert.deepEqual(Pet.parse({ type: "Dog", bark: "x" }), { type: "Dog", bark: "x" });
    assert.deepEqual(Pet.parse({ type: "fish" }), { type: "unknown", raw: { type: "fish" } });
    assert.deepEqual([Shape.parse({ n: 3 }), Shape.parse("a")], [{ n: 3 }, "a"]);
    assert.deepEqual(Base.parse({ type: "Sub", own: 1 }), { type: "Sub", own: 1 });
  });

  it("loses no key to an earlier option of a union that has no tag", async () => {
    const { Either, Nested, Both, Deep } = await imported(
      api({
        Named: record({ name: text }),
        Both: { anyOf: [record({ a: text }, []), record({ b: text }, [])] },
        Deep: {
          oneOf: [{ a: text }, { a: text, b: text }].map((own) => ({
            items: record({ d: record(own) }),
          })),
        },
        Either: { anyOf: [ref("Named"), record({ name: text, size: { type: "integer" } })] },
        Nested: {
          oneOf: [record({ id: text, kid: ref("Nested") }, []), record({ id: text, x: text })],
        },
      }),
    );
    assert.deepEqual(Either.parse({ name: "a", size: 2 }), { name: "a", size: 2 });
    assert.deepEqual(Both.parse({ a: "1", b: "2" }), { a: "1", b: "2" });
    assert.deepEqual(Deep.parse([{ d: { a: "1", b: "2" } }]), [{ d: { a: "1", b: "2" } }]);
    assert.deepEqual(Nested.parse({ kid: { id: "1", x: "y" } }), { kid: { id: "1", x: "y" } });
  });

  it("follows cycles, and ends one that has no end", async () => {
    const { A, Loop, Chain, Alias } = await imported(
      api({
        A: record({ b: ref("B") }, []),
        B: record({ as: { type: "array", items: ref("A") } }),
        Loop: record({ next: ref("Loop") }),
        Chain: {
          allOf: [
            record({ more: ref("Chain") }, []),
            record({ more: record({ n: text }, []) }, []),
          ],
        },
        Alias: ref("Other"),
        Other: ref("Alias"),
      }),
    );
    assert.deepEqual(A.parse({ b: { as: [{}] } }), { b: { as: [{}] } });
    assert.deepEqual(Loop.resolve({ next: {} }).result, { next: {} });
    assert.deepEqual(Chain.parse({ more: { n: 1, more: { n: 2 } } }), {
      more: { n: "1", more: { n: "2" } },
    });
    assert.strictEqual(Alias.parse(5), 5);
  });

  it("gives each schema a name that compiles, and keeps those that do", async () => {
    const names = [
      "io.k8s.v1.Pod",
      "a.v1.Job",
      "b.v1.Job",
      "simple-user",
      "SimpleUser",
      "Error",
      "2fa",
      "宠物",
      "s",
      "Blob",
    ];
    const { code } = await imported(api(Object.fromEntries(names.map((name) => [name, text]))));
    assert.deepEqual(
      [...code.matchAll(/const (\S+) = s\./g)].map(([, name]) => name),
      [
        "Pod",
        "AV1Job",
        "BV1Job",
        "SimpleUser2",
        "SimpleUser",
        "ApiError",
        "Schema2fa",
        "宠物",
        "S",
        "ApiBlob",
      ],
    );
  });

  it("keeps someone else's text as text", async () => {
    const evil = '*/ globalThis.escaped = 1; /* "`${1}\u2028\u001b[2J\n// @ts-nocheck';
    const field = { type: "string", description: evil, enum: [evil, "b"] };
    const schemas = {
      [evil]: record({
        [evil]: field,
        ["__proto__"]: { $ref: evil },
        p: { type: "string", pattern: "/\u2028" },
      }),
    };
    const get = { summary: evil, responses: { [evil]: {} } };
    const { code, stderr } = await imported(
      api(schemas, { '/a"*/': { get }, [evil]: { get } }, { info: { title: evil } }),
      "--exact",
    );
    assert.isUndefined(globalThis.escaped);
    assert.notMatch(code + stderr, /(?!\n)[\p{Cc}\u2028]/u);
    assert.notMatch(code, /^ +\* \/\/ @ts-nocheck/m);
    assert.include(code, String.raw`"GET /a\"\\*/": {}`);
  });

  it("makes a bare schema the default export, beside those that it names", async () => {
    const { main, Order, Line } = await imported({
      title: "order",
      ...record({ lines: { type: "array", items: { $ref: "#/$defs/line" } } }),
      $defs: { line: record({ n: { type: "integer" } }) },
    });
    assert.strictEqual(main, Order);
    assert.deepEqual(Order.parse({ lines: [{ n: "1" }] }), { lines: [Line.parse({ n: 1 })] });
  });
});
