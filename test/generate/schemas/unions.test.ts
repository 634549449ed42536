import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { api, imported, record, ref } from "../../support/imported.js";

const text = { type: "string" };
const integer = { type: "integer" };
const among = (...values) => ({ enum: values });
const tagged = (...values) => record({ type: among(...values) });
const unionOf = async (Union, schemas, ...options) =>
  (await imported(api({ ...schemas, Union }), ...options)).Union;

describe("a union in a description: its tag", () => {
  /** The key under which a union says that it does not know a value, if it is open. */
  function openKeyOf(union) {
    const { result } = union.resolve({ type: "?", kind: "?", raw: "?" });
    return typeof result.raw === "object" ? Object.keys(result)[0] : undefined;
  }
  const two = (kind, type) => record({ kind: among(kind), type: among(type) });

  for (const [title, oneOf, key] of [
    ["a key with other values in each option", [tagged("a"), tagged("b", "c")], "type"],
    [
      "the key that tells most options apart",
      [two("x", "a"), two("x", "b"), two("y", "c")],
      "type",
    ],
    ["a key that two options share a value of", [tagged("a"), two("x", "a"), tagged("b")], "type"],
    [
      "a key of the options of an inner union",
      [{ oneOf: [tagged("a"), tagged("b")] }, tagged("c")],
      "type",
    ],
    ["a key with one value in all", [tagged("a"), two("x", "a")]],
    ["a key whose values overlap", [tagged("a", "b"), tagged("b", "c")]],
    ["a key that is any text in one option", [tagged("a"), record({ type: text })]],
    ["a key that may be absent", [tagged("a"), record({ type: among("b") }, [])]],
    ["a key that may be null", [tagged("a"), tagged("b", null)]],
    ["a key that already has the value unknown", [tagged("a"), tagged("unknown")]],
    ["a key of booleans", [tagged(true), tagged(false)]],
    ["a key named raw", [record({ raw: among("a") }), record({ raw: among("b") })]],
    ["a key beside a list", [tagged("a"), tagged("b"), { type: "array" }]],
  ]) {
    it(`${key ? "opens" : "does not open"} on ${title}`, async () => {
      assert.strictEqual(openKeyOf(await unionOf({ oneOf })), key);
    });
  }

  it("stays closed with --exact", async () => {
    assert.isFalse(
      (await unionOf({ oneOf: [tagged("a"), tagged("b")] }, {}, "--exact")).is({ type: "c" }),
    );
  });

  it("takes null only if an option does", async () => {
    for (const nullable of [true, false]) {
      const schemas = { A: tagged("a"), B: { ...tagged("b"), nullable } };
      assert.strictEqual(
        (await unionOf({ oneOf: [ref("A"), ref("B")] }, schemas)).is(null),
        nullable,
      );
    }
  });

  it("takes null if a named union among its options does", async () => {
    const schemas = { Inner: { oneOf: [tagged("a"), tagged("b")], nullable: true } };
    assert.isTrue((await unionOf({ oneOf: [ref("Inner"), tagged("c")] }, schemas)).is(null));
  });

  it("adds a discriminator's key to options that lack it, and not to the schemas themselves", async () => {
    const mapping = { cat: "Cat", kitten: "Cat", gone: "Gone" };
    const { Pet, Cat } = await imported(
      api({
        Cat: record({ lives: integer }),
        Dog: record({ bark: text }),
        Pet: { oneOf: [ref("Cat"), ref("Dog")], discriminator: { propertyName: "type", mapping } },
      }),
    );
    const pets = [
      { type: "cat", lives: 9 },
      { type: "kitten", lives: 9 },
      { type: "Dog", bark: "x" },
    ];
    assert.deepEqual(pets.map(Pet.parse), pets);
    assert.deepEqual(Cat.parse(pets[0]), { lives: 9 });
  });

  it("uses the named options themselves if they have their tags", async () => {
    const { code } = await imported(
      api({ A: tagged("a"), B: tagged("b"), Union: { oneOf: [ref("A"), ref("B")] } }),
    );
    assert.match(code, /Union = s\.\w+\(\[A, B\]/);
    assert.include(code, 'type: s.literal("a")');
  });

  it("keeps a named union among its options by its name", async () => {
    const { code } = await imported(
      api({ Id: { oneOf: [text, integer] }, Union: { oneOf: [ref("Id"), { type: "boolean" }] } }),
    );
    assert.match(code, /Union = s\.\w+\(\[Id, /);
  });
});

describe("a union in a description: keys that an option does not declare", () => {
  const [a, ab] = [record({ a: text }), record({ a: text, b: text })];
  const loose = (key) => record({ [key]: text }, []);
  const table = { additionalProperties: text };
  const value = { a: "1", b: "2" };

  for (const [title, union] of [
    ["a later dictionary", { oneOf: [loose("a"), table] }],
    ["a later object with other keys", { oneOf: [a, { ...a, ...table }] }],
    ["a later object, if its own may be anything", { oneOf: [record({ a: text, c: {} }), ab] }],
    ["an earlier option of an anyOf", { anyOf: [record({ b: text, c: text }), a] }],
  ]) {
    it(`are kept if they may be those of ${title}`, async () => {
      assert.deepEqual((await unionOf(union)).parse(value), value);
    });
  }

  it("are dropped if a tag tells the options apart", async () => {
    const oneOf = [tagged("a"), record({ type: among("b"), b: text })];
    assert.deepEqual((await unionOf({ oneOf })).parse({ type: "a", b: "1" }), { type: "a" });
  });

  it("are kept in the union, and still dropped by the named schema", async () => {
    const { A, Union } = await imported(api({ A: a, Union: { oneOf: [ref("A"), ab] } }));
    assert.deepEqual(
      [Union.parse({ a: "1", z: 1 }), A.parse(value)],
      [{ a: "1", z: 1 }, { a: "1" }],
    );
  });

  it("are still refused by a closed option with --exact", async () => {
    const union = await unionOf(
      { oneOf: [{ ...a, additionalProperties: false }, ab] },
      {},
      "--exact",
    );
    assert.deepEqual([value, { a: "1", z: 1 }].map(union.is), [true, false]);
  });
});
