import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { api, imported, json, record, ref } from "../../support/imported.js";

const text = { type: "string" };
const integer = { type: "integer" };
const NAMED = { Name: text, Maybe: { ...text, nullable: true } };

const rowOf = (Row, ...options) =>
  imported(api({ ...NAMED, Row }, { "/a": { get: {} } }), ...options);

/** The code for a schema, as a field of a response. */
async function printed(schema) {
  const { code } = await rowOf(record({ v: schema }));
  return /^ {2}v: ([^]*?),\n\}\)/m.exec(code)[1].replace(/\n */g, "");
}

describe("a schema in a description", () => {
  for (const [schema, expected] of [
    [{ type: ["string", "null"] }, "s.string().nullable()"],
    [{ type: ["integer", "number"] }, "s.number()"],
    [{ type: "number", allOf: [integer] }, "s.integer()"],
    [{ type: ["string", null] }, "s.string().nullable()"],
    [{ allOf: [integer, text] }, "s.union([s.integer(), s.string()])"],
    [{ anyOf: [integer, text, { type: "null" }] }, "s.union([s.integer(), s.string()]).nullable()"],
    [{ type: "null" }, "s.null()"],
    [{ ...text, enum: ["a", "b", null] }, 's.enum(["a", "b"], { open: true }).nullable()'],
    [{ ...text, enum: ["a", 1] }, "s.string()"],
    [{ enum: [true, "auto"] }, 's.enum([true, "auto"], { open: true })'],
    [{ anyOf: [{ const: "a" }, { const: "b" }] }, 's.enum(["a", "b"], { open: true })'],
    [
      {
        anyOf: [
          { ...text, format: "uuid" },
          { ...text, format: "email" },
        ],
      },
      "s.string()",
    ],
    [{ anyOf: [ref("Name"), ref("Name")] }, "Name"],
    [{ anyOf: [integer, { not: text }] }, "s.unknown()"],
    [{ ...text, anyOf: [] }, "s.string()"],
    [ref("Maybe"), "Maybe"],
    [{ ...integer, format: "uint64" }, "s.bigint()"],
    [{ allOf: [{ ...integer, format: "int64" }, { minimum: 0 }] }, "s.bigint()"],
    [{ ...integer, maximum: 2 ** 63 }, "s.bigint()"],
    [{ ...integer, maximum: Number.MAX_SAFE_INTEGER }, "s.integer()"],
    [{ ...integer, maximum: 2 ** 63, allOf: [{ maximum: 9 }] }, "s.integer()"],
    [{ type: "number", maximum: 1e300 }, "s.number()"],
    [{ items: integer }, "s.array(s.integer())"],
    [{ minLength: 1 }, "s.unknown()"],
    [{ type: "object" }, "s.dictionary(s.unknown())"],
    [{ additionalProperties: integer }, "s.dictionary(s.integer())"],
    [{ patternProperties: { "^x": integer } }, "s.dictionary(s.unknown())"],
  ]) {
    it(`is ${expected} for ${JSON.stringify(schema)}`, async () => {
      assert.strictEqual(await printed(schema), expected);
    });
  }

  it("holds a tuple to its length, and reads the items after it", async () => {
    const tuple = (more) => ({ type: "array", prefixItems: [text, integer], ...more });
    const values = [[], ["a"], ["a", 1], ["a", 1, true], ["a", 1, 1]];
    for (const [more, expected] of [
      [{ minItems: 1, maxItems: 2 }, [false, true, true]],
      [{ minItems: 2, items: { type: "boolean" } }, [false, false, true, true]],
    ]) {
      const { Row } = await rowOf(tuple(more));
      assert.deepEqual(values.slice(0, expected.length).map(Row.is), expected);
    }
    const { Row } = await rowOf(tuple({ items: { type: "boolean" } }));
    assert.deepEqual(Row.parse(["a", 1, 1]), ["a", 1, true]);
  });

  it("reads the keys of each part of an allOf, and drops those that it hides or forbids", async () => {
    const { Row } = await rowOf({
      allOf: [
        { ...record({ a: integer }), additionalProperties: false },
        record({ b: integer, c: { allOf: [ref("Name")], writeOnly: true }, d: false }, ["b", "e"]),
        { description: "Both." },
      ],
    });
    assert.deepEqual(Row.parse({ a: "1", b: "2", c: "x", d: 1, e: 1, f: 1 }), { a: 1, b: 2, e: 1 });
  });

  it("reads a required key that has no schema as it reads the other keys", async () => {
    const { Row } = await rowOf({ required: ["a"], additionalProperties: integer });
    assert.deepEqual(Row.parse({ a: "1", b: "2" }), { a: 1, b: 2 });
  });

  it("keeps other keys if any part may declare more", async () => {
    const { Row } = await rowOf({
      allOf: [record({ a: text }), { dependentSchemas: { a: record({ b: text }) } }],
    });
    assert.deepEqual(Row.parse({ a: "1", b: "2" }), { a: "1", b: "2" });
  });

  it("warns of a rule that it cannot follow only where rules are checked", async () => {
    for (const [schema, warning] of [
      [{ ...text, pattern: "\\Aa" }, /a pattern is not followed/],
      [{ ...text, enum: [1] }, /an enum is not followed/],
      [{ ...text, not: { const: "" } }, /"not" is not followed/],
      [{ ...text, pattern: "a", enum: ["a"] }, /^$/],
    ]) {
      assert.strictEqual((await rowOf(schema)).stderr, "");
      assert.match((await rowOf(schema, "--exact")).stderr, warning);
    }
  });

  it("takes a file in a request where a string stands for bytes", async () => {
    for (const [schema, isFile] of [
      [{ allOf: [text, { format: "binary" }] }, true],
      [{ ...text, contentMediaType: "image/png" }, true],
      [{ ...text, contentMediaType: "image/png", contentEncoding: "base64" }, false],
      [{ ...text, contentMediaType: "application/ld+json" }, false],
    ]) {
      const content = { "multipart/form-data": { schema: record({ v: schema }) } };
      const { main } = await imported(api({}, { "/a": { post: { requestBody: { content } } } }));
      assert.strictEqual(main["POST /a"].requestBody.is({ v: new Blob([]) }), isFile);
    }
  });

  it("names a shape that comes twice after its key, and an item in the singular", async () => {
    const point = record({ x: integer, y: integer });
    for (const [fields, name] of [
      [{ corner: point }, "Corner"],
      [{ points: { type: "array", items: point } }, "Point"],
      [{ cities: { additionalProperties: point } }, "City"],
    ]) {
      const { code } = await imported(
        api({ A: record(fields), B: record({ ...fields, n: text }) }),
      );
      assert.include(code, `const ${name} =`);
    }
  });

  it("gives a doc its paragraphs, and is deprecated if any part is", async () => {
    const v = { allOf: [text, { deprecated: true }], description: " Old. " };
    const get = { summary: "One.", description: "One.\n", responses: { 200: json(record({ v })) } };
    const { code } = await imported(api({}, { "/a": { get } }));
    assert.match(code, /\* Old\.\n +\*\n +\* @deprecated/);
    assert.include(code, "/** One. */");
  });
});

describe("a recursive schema in a description", () => {
  const next = ref("Row");

  for (const [title, schemas] of Object.entries({
    null: { Row: record({ v: { ...next, nullable: true } }) },
    "an empty list": { Row: record({ v: { type: "array", items: next } }) },
    "another option": { Row: record({ v: { anyOf: [next, text] } }) },
    "an optional key further on": {
      Row: record({ v: ref("B") }),
      B: record({ c: ref("C") }),
      C: record({ next }, []),
    },
    "a schema outside it": { Row: record({ v: ref("Name"), next }, ["v"]), Name: text },
  })) {
    it(`keeps its required keys if it can end in ${title}`, async () => {
      const { Row, code } = await imported(api(schemas), "--exact");
      assert.deepEqual([Row.is({}), code.includes("no end")], [false, false]);
    });
  }

  it("loosens only the key that has no end", async () => {
    const { Row } = await rowOf(record({ id: integer, next }));
    assert.deepEqual([{ id: 1 }, {}].map(Row.is), [true, false]);
    const either = await rowOf(record({ v: { anyOf: [next, record({ next })] } }));
    assert.deepEqual([{ v: {} }, {}].map(either.Row.is), [true, false]);
  });
});
