import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { api, har, imported, json, record, ref } from "../../support/imported.js";

const text = { type: "string" };
const integer = { type: "integer" };
const listOf = (items, more) => ({ type: "array", items, ...more });
const tagged = (type, more) => record({ type: { enum: [type].flat() }, ...more });

/** Corrects `Row` by bodies. `places` are those that the command lists as corrected. */
async function corrected(schemas, bodies, ...options) {
  const paths = { "/a": { get: { responses: { 200: json(ref("Row")) } } } };
  const recording = har(...bodies.map((body) => ["GET /a", 200, body]));
  const module = await imported(api(schemas, paths), recording, ...options);
  return { ...module, places: module.stderr.match(/(?<=^ {2}).+?(?= {2})/gm) ?? [] };
}

describe("safeany import, with a recording: how far a schema widens", () => {
  for (const [title, schema, values, kind, refused] of [
    ["an integer to a number", integer, [1.5], "number", ["x", null, undefined]],
    ["an integer out of its bounds", { ...integer, maximum: 1 }, [2], "integer", [1.5]],
    [
      "a nullable one, which stays so",
      { ...integer, nullable: true },
      [1.5, null],
      "number",
      ["x"],
    ],
    ["an enum to an open one", { enum: ["a", "b"] }, ["c"], "enum", [1]],
    ["a constant to an open enum", { const: "a" }, ["c"], "enum", [1]],
    ["true to a boolean", { const: true }, [false], "boolean", ["x"]],
    ["a text out of its bounds", { ...text, maxLength: 1 }, ["long"], "string", [1]],
    ["a list out of its bounds", listOf(text, { maxItems: 1 }), [["a", "b"]], "array", [[1]]],
    ["an integer to several kinds", integer, [1, 1.5, "x", true], "union", [[]]],
    ["a text to a list as well", text, ["x", [1]], "union", [1]],
    ["an object to a list as well", record({ a: text }), [{ a: "x" }, [1]], "union", [{}]],
    [
      "a closed object that also came as false",
      { ...record({ a: text }), additionalProperties: false },
      [{ a: "x", b: 1 }, false],
      "union",
      [{}],
    ],
  ]) {
    it(`widens ${title}`, async () => {
      const bodies = values.map((v) => ({ v }));
      const { Row, places } = await corrected({ Row: record({ v: schema }) }, bodies, "--exact");
      assert.deepEqual([places, Row.shape.v.kind], [["Row.v"], kind]);
      assert.deepEqual(
        bodies.filter((body) => !Row.is(body)),
        [],
      );
      assert.deepEqual(refused.filter(Row.shape.v.is), []);
    });
  }

  it("corrects nothing that the description allows", async () => {
    const fields = {
      a: text,
      b: { ...text, nullable: true },
      c: { type: "null" },
      d: {},
      e: listOf(text, { maxItems: 1 }),
      f: { additionalProperties: text },
    };
    const Row = { ...record(fields, ["b", "c", "d"]), additionalProperties: true };
    const body = { b: null, c: null, d: null, e: ["x"], f: { k: "x" }, more: 1 };
    const { places, stderr } = await corrected({ Row }, [body], "--exact");
    assert.deepEqual(places, []);
    assert.notInclude(stderr, "lacks");
  });

  it("names the place of each correction, and counts the keys that are not declared", async () => {
    const schemas = {
      Base: record({ id: text, name: text }),
      Row: {
        allOf: [ref("Base"), record({ tags: listOf(text), by: { additionalProperties: text } })],
      },
    };
    const body = { name: "x", tags: [null], by: { k: null }, x: 1, y: 1 };
    const { places, stderr } = await corrected(schemas, [body]);
    assert.deepEqual(places, ["Base.id", "Row.by.*", "Row.tags[]"]);
    assert.include(stderr, "lacks 2 keys");
  });

  it("adds an option for a tag that a closed union lacks, and leaves the others as they are", async () => {
    const Row = { oneOf: [tagged("a", { x: text }), tagged(["b", "c"], { y: text })] };
    const bodies = [{ type: "d", x: "1", y: "1" }, { type: "c" }];
    const { main, places } = await corrected({ Row }, bodies, "--exact");
    const { responseBody } = main["GET /a"];
    assert.deepEqual(places, ["GET /a 200 body", "Row.y"]);
    assert.deepEqual([...bodies, { type: "a" }].map(responseBody.is), [true, true, false]);
  });

  it("adds an option for a value whose tag fits but whose second constant does not", async () => {
    const option = (type, more) => tagged(type, { version: { const: 1 }, ...more });
    const Row = { oneOf: [option("a", { x: text }), option("b")] };
    const { places } = await corrected({ Row }, [{ type: "a", version: 2 }], "--exact");
    assert.deepEqual(places, ["GET /a 200 body"]);
  });

  it("converts with --convert the text that the recording shows to be dates", async () => {
    const bodies = [{ at: "2024-01-31T10:00:00Z" }, { at: "2024-02-01T11:30:00Z" }];
    const { Row } = await corrected({ Row: record({ at: text }) }, bodies, "--convert");
    assert.instanceOf(Row.parse(bodies[0]).at, Date);
  });

  it("corrects the list among a union's options", async () => {
    const { places, Row } = await corrected(
      { Row: { oneOf: [text, listOf(integer)] } },
      [[1, null]],
      "--exact",
    );
    assert.deepEqual([places, Row.is([null])], [["Row[]"], true]);
  });

  it("keeps a union open whose tag is not first, has several values, or stands beside a text", async () => {
    const option = (...tags) => record({ n: integer, type: { enum: tags } });
    const { Row } = await corrected({ Row: { oneOf: [option("a"), option("b", "c"), text] } }, [
      { type: "b" },
    ]);
    assert.deepEqual(Row.parse({ type: "z" }), { type: "unknown", raw: { type: "z" } });
  });
});

describe("safeany import, with a recording: which responses are compared", () => {
  const row = json(record({ a: text }));
  const page = { response: { content: { mimeType: "text/html", text: "<p>" } } };
  const empty = { response: { content: { text: "", size: 0 } } };
  const run = (responses, [method, ...rest]) =>
    imported(
      api({}, { "/a": { [method.toLowerCase()]: { responses } } }),
      har([`${method} /a`, ...rest]),
    );

  for (const [title, responses, call] of [
    ["a body that was not saved", { 200: row }, ["GET", 200]],
    ["an error whose body was not saved", { 200: row, 404: row }, ["GET", 404]],
    ["a page", { 200: row }, ["GET", 200, null, page]],
    ["an empty error", { 200: row, 404: row }, ["GET", 404, null, empty]],
    ["an error that is not declared", { 200: row }, ["GET", 404, {}]],
    ["a success that is read as text", { 200: { content: { "text/plain": {} } } }, ["GET", 200, 7]],
    ["the answer to a HEAD", { 200: row }, ["HEAD", 200, null, empty]],
    ["a success in a declared range", { "2XX": row }, ["GET", 201, { a: "x" }]],
    ["a body that is empty, as declared", { 200: row, 204: {} }, ["GET", 204]],
  ]) {
    it(`changes nothing for ${title}`, async () => {
      const { code, stderr } = await run(responses, call);
      const alone = await imported(api({}, { "/a": { [call[0].toLowerCase()]: { responses } } }));
      assert.strictEqual(code, alone.code);
      assert.notMatch(stderr, /^ {2}/m);
    });
  }

  it("corrects the body of the very status before that of its range", async () => {
    const responses = {
      200: row,
      404: json(record({ b: text })),
      "4XX": json(record({ c: text })),
    };
    for (const [status, expected] of [
      [404, [true, false]],
      [410, [false, true]],
    ]) {
      const { errors } = (await run(responses, ["GET", status, {}])).main["GET /a"];
      assert.deepEqual([errors[404].is({}), errors["4XX"].is({})], expected);
    }
  });

  it("gives a new success the body of another success", async () => {
    const responses = { 200: {}, 202: row, default: json(integer) };
    const { main, stderr } = await run(responses, ["POST", 201, { a: "x" }]);
    assert.deepEqual([{ a: "x" }, undefined].map(main["POST /a"].responses[201].is), [true, false]);
    assert.match(stderr, /^1 correction /);
  });

  it("does not give a new success the body of an error", async () => {
    const { main } = await run({ 200: {}, 404: row }, ["POST", 201, null, empty]);
    assert.hasAllKeys(main["POST /a"], ["errors"]);
  });

  it("makes optional a body that was declared to be empty", async () => {
    const { main } = await run({ 200: {}, 404: row }, ["POST", 200, { n: 1 }]);
    const { responseBody } = main["POST /a"];
    assert.deepEqual([responseBody.kind, responseBody.is(undefined)], ["object", true]);
  });
});
