import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const DRAFT_4 = "http://json-schema.org/draft-04/schema#";
const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const DRAFT_2019 = "https://json-schema.org/draft/2019-09/schema";
const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";

const text = { type: "string" };
const integer = { type: "integer" };
const object = (properties, more) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});
const self = { $ref: "#" };

const VALUES = [
  ...[null, true, 0, 1, 2, 2.5, "", "a", "ab", "😀"],
  ...[[], [1], [1, 1], [1, 2], ["a"], ["a", 1], ["a", 1, 1], ["a", "a"], [[1]]],
  ...[{}, { a: 1 }, { a: "a" }, { a: null }, { b: 1 }, { c: "a" }, { ab: 1 }, { ab: 2 }],
  ...[
    { a: 1, b: 1 },
    { a: 1, b: "a" },
    { a: "a", b: 1 },
    { a: 1, c: "a" },
    { a: 1, b: 1, c: 1 },
  ],
];

describe("fromJSONSchema: the verdict on each keyword", () => {
  const ajv = new Ajv2020({ strict: false, validateFormats: false });

  for (const [title, schemas] of Object.entries({
    types: [
      { type: "number" },
      { type: ["integer", "number"] },
      { type: "number", allOf: [integer] },
      { type: "number", allOf: [{ type: ["string", "null", "number"] }] },
      { type: "string", allOf: [integer] },
      { type: "string", enum: ["a", null] },
      { type: "string", format: "email" },
      { pattern: "^.$" },
    ],
    "listed values": [
      { enum: [null, 1] },
      { type: ["null", "integer"], enum: [null, 1, 2.5, "a"] },
      { type: "number", enum: [1, 2.5, "a"] },
      { enum: [1, 2, "a", "ab"], minimum: 2, maxLength: 1 },
      { enum: [[1], { a: 1 }, null] },
      { const: { b: 1, a: 1 } },
    ],
    lists: [
      { uniqueItems: true, allOf: [{ type: "array" }] },
      { prefixItems: [text], items: integer },
      { prefixItems: [text, integer], minItems: 1, maxItems: 2 },
      { prefixItems: [text], maxItems: 2 },
      { contains: text, maxContains: 1 },
    ],
    objects: [
      { minProperties: 2 },
      { maxProperties: 1 },
      { required: ["a"], properties: { b: {} } },
      { required: ["a"], properties: { a: { minimum: 1 }, b: { not: text } } },
      { properties: { a: false, b: { writeOnly: true, ...integer } } },
      {
        properties: { a: integer },
        allOf: [{ properties: { b: {} }, additionalProperties: false }],
      },
      { patternProperties: { "^a": integer, b$: { minimum: 2 } } },
      {
        properties: { c: text },
        patternProperties: { "^a": integer },
        additionalProperties: false,
      },
      { patternProperties: { "^a": integer }, additionalProperties: text },
      { dependentSchemas: { a: { maxProperties: 1 } } },
    ],
    conditions: [
      { not: text },
      { not: { type: "null" } },
      { if: integer, then: { minimum: 2 }, else: text },
      { if: integer, then: { minimum: 2 } },
      { if: integer, else: text },
      { $ref: "#/$defs/no", $defs: { no: false } },
    ],
    choices: [
      { anyOf: [{ const: 1 }, { const: "a" }, { type: "null" }] },
      {
        anyOf: [
          { ...text, minLength: 2 },
          { ...text, maxLength: 0 },
        ],
      },
      { type: "boolean", anyOf: [text, integer] },
      { oneOf: [{}, text] },
      { oneOf: [text, integer] },
      { oneOf: [integer, { type: "number" }] },
      { oneOf: [integer, { enum: [1, "a"] }] },
      { oneOf: [{ enum: [1, "a"] }, text] },
      { oneOf: [text, { minLength: 2 }] },
      { oneOf: [{ ...text, not: { const: "" } }, text] },
      { oneOf: [{ type: ["string", "null"] }, { type: ["integer", "null"] }] },
      { oneOf: [object({ a: integer }), object({ b: integer })] },
      { oneOf: [object({ a: integer }), object({ a: { type: "number" } })] },
    ],
  })) {
    it(`is Ajv's on ${title}`, () => {
      for (const schema of schemas) {
        const resolver = s.fromJSONSchema(schema);
        const valid = VALUES.filter((value) => ajv.validate(schema, value));
        assert.deepEqual(VALUES.filter(resolver.is), valid, JSON.stringify(schema));
        assert.deepEqual(valid.map(resolver.parse), valid);
      }
    });
  }

  it("tells a long integer from the double that is nearest to it", () => {
    const { is } = s.fromJSONSchema({ type: "integer", enum: [2n ** 53n + 1n] });
    assert.deepEqual([2n ** 53n + 1n, 2 ** 53].map(is), [true, false]);
  });

  it("reads a fraction from text only for a number", () => {
    const read = (type) => s.fromJSONSchema({ type }).lenient().resolve("2.5");
    assert.deepEqual([read("number").result, read("integer").success], [2.5, false]);
  });

  it("reads a pattern that is only valid without the u flag", () => {
    assert.deepEqual(["a-", "+"].map(s.fromJSONSchema({ pattern: "^[\\w-.]+$" }).is), [
      true,
      false,
    ]);
  });
});

describe("fromJSONSchema: recursion and references", () => {
  it("takes a recursive oneOf whose options are apart in just one way", () => {
    const list = { type: "array", items: self };
    const node = object({ a: text, b: list });
    for (const other of [
      object({ a: integer }),
      object({ a: text }, { additionalProperties: false }),
      { ...text, not: { const: "" } },
      { enum: [1, 2n ** 64n + 1n] },
    ]) {
      for (const oneOf of [
        [node, other],
        [other, node],
      ]) {
        assert.isTrue(s.fromJSONSchema({ oneOf }).is({ a: "x", b: [{ a: "y", b: [] }] }));
      }
    }
  });

  it("takes a check beside a recursion, which does not go through it", () => {
    const schema = {
      type: "array",
      items: self,
      not: { $ref: "#/$defs/long" },
      $defs: { long: { minItems: 2 } },
    };
    assert.deepEqual([[[]], [[[], []]]].map(s.fromJSONSchema(schema).is), [true, false]);
  });

  it("finds an $id under a name that is also a keyword", () => {
    for (const name of ["default", "enum", "properties"]) {
      const { is } = s.fromJSONSchema({
        items: { $ref: "n.json" },
        $defs: { [name]: { $id: "n.json", ...integer } },
      });
      assert.deepEqual([[1], ["a"]].map(is), [true, false]);
    }
  });

  it("lets an $id beside a $ref move the base only from 2019 on", () => {
    for (const [$schema, expected] of [
      [DRAFT_7, [true, false]],
      [DRAFT_2020, [false, true]],
    ]) {
      const { is } = s.fromJSONSchema({
        $schema,
        $id: "https://example.com/root.json",
        allOf: [{ $id: "in/it.json", $ref: "n.json" }],
        definitions: { outer: { $id: "n.json", ...integer }, inner: { $id: "in/n.json", ...text } },
      });
      assert.deepEqual([1, "a"].map(is), expected);
    }
  });
});

describe("fromJSONSchema: schemas that are not valid", () => {
  it("refuses a keyword with a value of the wrong form", () => {
    for (const schema of [
      { required: "a" },
      { required: ["a", 1] },
      { properties: [] },
      { properties: { a: {}, b: 1 } },
      { patternProperties: { a: {}, "(": {} } },
      { patternProperties: { a: 1 } },
      { uniqueItems: "yes" },
      { minLength: -1 },
      { minLength: 1.5 },
      { multipleOf: 0 },
      { multipleOf: "2" },
      { pattern: 1 },
    ]) {
      assert.throws(
        () => s.fromJSONSchema(schema),
        TypeError,
        `"${Object.keys(schema)}" has a value`,
      );
    }
    assert.isTrue(s.fromJSONSchema({ minLength: 0, maxLength: undefined }).is(""));
  });

  it("knows the first and the last draft of a keyword", () => {
    for (const [schema, known, unknown] of [
      [{ if: {} }, DRAFT_7, DRAFT_4],
      [{ additionalItems: {} }, DRAFT_2019, DRAFT_2020],
      [{ items: { id: "a" } }, DRAFT_7, DRAFT_4],
    ]) {
      assert.isTrue(s.fromJSONSchema({ $schema: known, ...schema }).is(1));
      assert.throws(() => s.fromJSONSchema({ $schema: unknown, ...schema }), TypeError);
    }
    assert.isTrue(s.fromJSONSchema({ $schema: DRAFT_4, id: "a", items: {} }).is(1));
  });

  it("refuses an anyOf that is its own option, and a reference that is no URL", () => {
    const $defs = { a: { anyOf: [text, { anyOf: [integer, { $ref: "#/$defs/a", minimum: 1 }] }] } };
    assert.throws(
      () => s.fromJSONSchema({ $schema: DRAFT_2020, $ref: "#/$defs/a", $defs }),
      TypeError,
      /itself/,
    );
    assert.throws(() => s.fromJSONSchema({ $ref: "https://" }), TypeError, /not a URL/);
  });
});
