import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { api, har, imported, json, record, ref } from "../../support/imported.js";

const text = { type: "string" };
const integer = { type: "integer" };
const get = (schema) => ({ get: { responses: { 200: json(schema) } } });

describe("safeany import, with a recording", () => {
  it("makes a field optional, nullable or wider in the shared schema, and gives the evidence", async () => {
    const description = api(
      {
        Pet: record({ name: text, tag: text, age: integer, id: integer, owner: ref("Owner") }),
        Dog: { allOf: [ref("Pet"), record({ bark: text })] },
        Owner: record({ name: text }),
      },
      { "/pets": get({ type: "array", items: ref("Pet") }), "/dogs/{id}": get(ref("Dog")) },
    );
    const pet = { name: "a", tag: "t", age: 1, id: 1, owner: { name: "o" } };
    const long = {
      content: { text: JSON.stringify([pet]).replace('"id":1', '"id":9007199254740993') },
    };
    const { Pet, Dog, Owner, code, stderr } = await imported(
      description,
      har(
        [
          "GET /pets",
          200,
          [
            { ...pet, tag: undefined },
            { ...pet, tag: undefined, age: 1.5 },
          ],
        ],
        ["GET /pets", 200, [], { response: long }],
        ["GET /dogs/1", 200, { ...pet, name: null, owner: false, bark: "b", colour: "red" }],
        ["GET https://ads.example.net/v1/pets", 200, [{}]],
      ),
    );
    assert.strictEqual(
      stderr,
      `safeany: 1 of 4 requests matched no route
5 corrections from 3 recorded responses
  Pet.age    an unexpected number in 1 of 3 responses
  Pet.id     an unexpected bigint in 1 of 3 responses
  Pet.name   null in 1 of 3 responses
  Pet.owner  an unexpected boolean in 1 of 3 responses
  Pet.tag    absent in 1 of 3 responses
The description lacks 1 key that came; safeany check lists them.
`,
    );
    assert.include(
      code,
      "  // Corrected: absent in 1 of 3 responses.\n  tag: s.string().optional(),",
    );
    assert.include(code, "Dog = Pet.extend({\n  bark: s.string(),\n});");
    const odd = { name: null, age: 0.5, id: 2n, owner: false };
    assert.deepEqual([Pet.parse(odd), Dog.parse({ ...odd, bark: "b" }).owner], [odd, false]);
    assert.isFalse(Owner.is(false));
  });

  it("corrects the option of a union that a value is for, and keeps the union open", async () => {
    const option = (type, more) => record({ type: { enum: [type] }, ...more });
    const description = api(
      { Event: { oneOf: [option("a", { x: text }), option("b", { y: text })] } },
      { "/events": get({ additionalProperties: ref("Event") }) },
    );
    const { Event } = await imported(
      description,
      har(["GET /events", 200, { 1: { type: "b" }, 2: { type: "c" } }]),
    );
    assert.deepEqual([{ type: "a" }, { type: "b" }, { type: "c" }].map(Event.is), [
      false,
      true,
      true,
    ]);
  });

  it("corrects the option that has a value's keys, though another fits by dropping one", async () => {
    const options = [record({ a: integer, d: text }), record({ a: integer })];
    const description = api({ Row: { oneOf: options } }, { "/row": get(ref("Row")) });
    const { Row } = await imported(description, har(["GET /row", 200, { a: 1, d: [1] }]));
    assert.deepEqual(Row.parse({ a: 1, d: [1] }), { a: 1, d: [1] });
  });

  it("closes a union whose tag turns out to be absent, and still loads", async () => {
    const description = api(
      {
        A: record({ type: { enum: ["a"] } }),
        B: record({ type: { enum: ["b"] } }),
        Both: { oneOf: [ref("A"), ref("B")] },
      },
      { "/a": get(ref("A")) },
    );
    const { A, Both } = await imported(description, har(["GET /a", 200, {}]));
    assert.deepEqual([A.parse({}), Both.parse({ type: "b" })], [{}, { type: "b" }]);
  });

  it("adds a status or a body that is not declared, and corrects errors too", async () => {
    const responses = { 201: json(record({ id: integer })), default: json(record({ why: text })) };
    const { main, stderr } = await imported(
      api({}, { "/a": { post: { responses }, delete: { responses: { 200: {} } } } }),
      har(
        ["POST /a", 200, { id: 1 }],
        ["POST /a", 204],
        ["POST /a", 400, {}],
        ["DELETE /a", 200, { gone: 1 }],
      ),
    );
    assert.hasAllKeys(main["POST /a"].responses, ["200", "201", "204"]);
    assert.deepEqual(main["POST /a"].errors.default.parse({}), {});
    assert.deepEqual(main["DELETE /a"].responseBody.parse({ gone: 2 }), { gone: 2 });
    assert.include(stderr, "answers 200, which is not declared");
  });

  it("under --exact, drops only the rules that were broken", async () => {
    const fields = {
      a: { enum: ["x", "y"] },
      b: { const: true },
      c: { ...text, maxLength: 1 },
      d: { type: "array", maxItems: 0 },
      e: { ...integer, minimum: 0 },
      f: { const: "x" },
    };
    const row = { a: "z", b: false, c: "long", d: [1], e: 1, f: "y" };
    const { Row } = await imported(
      api({ Row: { ...record(fields), additionalProperties: false } }, { "/row": get(ref("Row")) }),
      har(["GET /row", 200, { ...row, more: 1 }]),
      "--exact",
    );
    assert.deepEqual(Row.parse(row), row);
    assert.deepEqual(s.audit(Row, { ...row, e: -1 }).error, ["e: must be at least 0"]);
  });
});
