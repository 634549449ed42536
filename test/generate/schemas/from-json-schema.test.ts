import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { createRandom, forSeeds, scaled } from "../../support/random.js";
import { randomSchema, smallValue } from "../../support/schemas.js";

const DRAFT_7 = "http://json-schema.org/draft-07/schema#";
const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";

const verdicts = (schema, ...values) => values.map((value) => s.fromJSONSchema(schema).is(value));

describe("fromJSONSchema", () => {
  const tool = {
    type: "object",
    properties: { stars: { type: "integer", maximum: 10 }, note: { type: ["string", "null"] } },
    required: ["stars"],
  };

  it("is exact, keeps unknown keys, and takes a model's text for a number once it is lenient", () => {
    const Tool = s.fromJSONSchema(tool);
    assert.deepEqual(Tool.resolve({ stars: "8" }).error, ["stars: expected integer, got string"]);
    assert.deepEqual(Tool.lenient().parse({ stars: "8", more: 1 }), { stars: 8, more: 1 });
    assert.deepEqual(Tool.lenient().resolve({ stars: "11" }).error, ["stars: must be at most 10"]);
    assert.deepEqual(Tool.resolve({}).result, { stars: 0 });
    assert.deepEqual(s.toJSONSchema(Tool).required, ["stars"]);
  });

  it("reads as a response is read when it is not exact", () => {
    const schema = { ...tool, properties: { ...tool.properties, ok: { enum: [true] } } };
    const Tool = s.fromJSONSchema(schema, { exact: false });
    assert.deepEqual(Tool.parse({ stars: "11", ok: false, more: 1 }), { stars: 11, ok: false });
  });

  it("gives Ajv's verdict on seeded schemas, or refuses a check around a recursion", () => {
    const ajv = new Ajv2020({ strict: false, validateSchema: false });
    const counts = { valid: 0, invalid: 0, refused: 0 };
    forSeeds(1500, (seed) => {
      const random = createRandom(seed);
      const other = randomSchema(random, 1, []);
      const schema = { $schema: DRAFT_2020, ...randomSchema(random), $defs: { other } };
      let resolver;
      try {
        resolver = s.fromJSONSchema(schema);
      } catch (error) {
        assert.match(error.message, /around a recursion/);
        return counts.refused++;
      }
      const validate = ajv.compile(schema);
      for (let round = 0; round < 30; round++) {
        const value = smallValue(random);
        const shown = JSON.stringify([value, schema]);
        const { success, result } = resolver.resolve(value);
        assert.strictEqual(success, validate(value), shown);
        assert.strictEqual(resolver.is(value), success, shown);
        if (success) assert.deepEqual(result, value, shown);
        counts[success ? "valid" : "invalid"]++;
      }
    });
    assert.isAbove(Math.min(counts.valid, counts.invalid), scaled(10_000));
    assert.isBelow(counts.refused, scaled(200));
  });

  it("takes numbers of any size, in either form", () => {
    assert.deepEqual(verdicts({ type: "integer" }, 1e300, 2n ** 64n, 0.5), [true, true, false]);
    assert.deepEqual(verdicts({ const: 2 ** 60 }, 2n ** 60n, 2n ** 60n + 1n), [true, false]);
    const Id = s.fromJSONSchema({ type: "integer" }).lenient();
    assert.strictEqual(Id.parse("9007199254740993"), 9007199254740993n);
  });

  it("never converts a value to another type to escape a keyword", () => {
    const Loose = s.fromJSONSchema({ properties: { n: { type: "integer" } } }).lenient();
    assert.deepEqual(Loose.resolve({ n: "x" }).error, ["n: expected integer, got string"]);
    assert.strictEqual(Loose.parse("text"), "text");
  });

  it("follows the keywords of older drafts", () => {
    const pair = { $schema: DRAFT_7, items: [{ type: "string" }], additionalItems: false };
    assert.deepEqual(verdicts(pair, ["a"], ["a", 1], []), [true, false, true]);
    const below = { type: "number", maximum: 3, exclusiveMaximum: true, multipleOf: 0.1 };
    assert.deepEqual(verdicts(below, 2.9, 3, 2.95), [true, false, false]);
    const needs = { dependencies: { a: ["b"], c: { maxProperties: 1 } } };
    assert.deepEqual(verdicts(needs, { a: 1 }, { a: 1, b: 1 }, { c: 1, d: 1 }), [
      false,
      true,
      false,
    ]);
    const ignored = {
      $schema: DRAFT_7,
      $ref: "#/definitions/n",
      maximum: 1,
      definitions: { n: {} },
    };
    assert.deepEqual(verdicts(ignored, 2), [true]);
    assert.deepEqual(verdicts({ type: "string", nullable: true }, null, 1), [true, false]);
  });

  it("reads a pattern with a needless escape, and refuses one of another language", () => {
    assert.deepEqual(verdicts({ pattern: "^[\\p{L}\\_]+$" }, "Bö_b", "p{L}"), [true, false]);
    assert.throws(() => s.fromJSONSchema({ pattern: "\\Aa\\z" }), TypeError, /"pattern"/);
  });

  it("counts what a list contains, and checks the names of keys", () => {
    const some = { contains: { const: 1 }, minContains: 2, maxContains: 3 };
    assert.deepEqual(verdicts(some, [1], [1, 0, 1], [1, 1, 1, 1], "x"), [false, true, false, true]);
    assert.deepEqual(verdicts(some, [1, 1, 1]), [true]);
    assert.deepEqual(verdicts({ propertyNames: { maxLength: 1 } }, { a: 1 }, { ab: 1 }), [
      true,
      false,
    ]);
    assert.deepEqual(verdicts(false, 1, null), [false, false]);
    assert.deepEqual(verdicts(true, 1), [true]);
  });

  it("finds a schema by its $id or its anchor, and not inside an enum", () => {
    const schema = {
      $id: "https://example.com/root.json",
      prefixItems: [{ $ref: "part.json" }, { $ref: "#mark" }, { $ref: "#/$defs/a~1b%25" }],
      $defs: {
        data: { enum: [{ $id: "part.json", type: "null" }] },
        part: { $id: "part.json", type: "string" },
        marked: { $anchor: "mark", type: "integer" },
        "a/b%": { type: "boolean" },
      },
    };
    assert.deepEqual(verdicts(schema, ["a", 1, true], [null], ["a", "b"]), [true, false, false]);
  });

  it("reads a recursive tagged oneOf in linear time, and has a stand-in for an endless record", () => {
    const option = (type, more) => ({
      type: "object",
      properties: { type: { const: type }, ...more },
      required: ["type"],
    });
    const Tree = s.fromJSONSchema({
      oneOf: [option("leaf"), option("node", { kid: { $ref: "#" } })],
    });
    let tree = { type: "leaf" };
    for (let level = 0; level < 100; level++) tree = { type: "node", kid: tree };
    assert.isTrue(Tree.is(tree));
    const endless = { type: "object", properties: { next: { $ref: "#" } }, required: ["next"] };
    assert.isFalse(s.fromJSONSchema(endless).resolve({}).success);
  });

  it("takes a recursive oneOf whose options plainly share no value, and refuses one that may", () => {
    const closed = (properties) => ({
      type: "object",
      properties,
      required: Object.keys(properties),
      additionalProperties: false,
    });
    const options = [
      { type: ["boolean", "null"] },
      { anyOf: [{ enum: ["a", "b"] }, { type: "integer" }] },
      { enum: ["c", "d"] },
      { type: "array", items: { $ref: "#" } },
      closed({ all: { $ref: "#" } }),
      closed({ any: { $ref: "#" } }),
    ];
    const Filter = s.fromJSONSchema({ oneOf: options });
    assert.deepEqual(
      [{ all: [null, "a", 1, { any: "d" }] }, { all: ["e"] }, { all: 1, any: 1 }].map(Filter.is),
      [true, false, false],
    );
    for (const overlap of [{ type: "null" }, { enum: ["b", "e"] }, { type: "object" }]) {
      assert.throws(() => s.fromJSONSchema({ oneOf: [...options, overlap] }), TypeError, /oneOf/);
    }
  });

  it("does not tell the options of a oneOf apart by a key that may be absent", () => {
    const option = (kind) => ({ type: "object", properties: { kind: { const: kind } } });
    assert.deepEqual(verdicts({ oneOf: [option("a"), option("b")] }, { kind: "a" }, {}), [
      true,
      false,
    ]);
  });

  it("refuses what it cannot follow, by name and place", () => {
    const deep = Array.from({ length: 50 }).reduce((items) => ({ type: "array", items }), {});
    const wide = {
      allOf: Array.from({ length: 12 }, () => ({ anyOf: [1, 2, 3].map((n) => ({ minimum: n })) })),
    };
    for (const [schema, message] of [
      [{ items: { unevaluatedProperties: false } }, /"unevaluatedProperties" is not .* #\/items$/],
      [{ $ref: "https://example.com/a.json" }, /is to another document; put that under "\$defs"/],
      [{ $ref: "#/nowhere" }, /"#\/nowhere" points to nothing/],
      [{ $ref: "#/title", title: "a" }, /no schema/],
      [{ minimum: "5" }, /"minimum" has a value that it does not take/],
      [{ pattern: "(" }, /"pattern" has a value/],
      [{ $ref: "#/$defs/a", maximum: 1, $defs: { a: {} } }, /drafts differ on "maximum"/],
      [{ $schema: DRAFT_7, prefixItems: [{}] }, /"prefixItems" is not in the draft/],
      [{ $schema: DRAFT_2020, items: [{}] }, /"items" takes one schema/],
      [{ $schema: "https://example.com/mine" }, /"\$schema" names none/],
      [{ items: { not: { $ref: "#" } } }, /"not" is not supported around a recursion/],
      [{ oneOf: [{ items: { $ref: "#" } }, { maxItems: 1 }] }, /exclude each other; try "anyOf"/],
      [
        {
          $ref: "#/$defs/a",
          $defs: { a: { oneOf: [{ $ref: "#/$defs/b" }] }, b: { oneOf: [{ $ref: "#/$defs/a" }] } },
        },
        /leads back to itself/,
      ],
      [deep, /over 40 levels/],
      [wide, /too many combinations/],
      ["{}", /expected an object or a boolean, got string/],
    ]) {
      assert.throws(() => s.fromJSONSchema(schema), TypeError, message);
    }
  });
});
