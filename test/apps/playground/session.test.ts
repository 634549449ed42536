import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { Session } from "../../../src/apps/playground/worker/session.js";
import { assert } from "../../support/assert.js";
import { har } from "../../support/imported.js";

function open(text, route = 0) {
  const session = new Session();
  return { session, loaded: session.load(text, route) };
}

/** Every row below some steps, at any depth. */
const allRows = (session, steps = []) =>
  session
    .rows(steps, 0)
    .rows.flatMap((row) => [row, ...(row.hasChildren ? allRows(session, row.steps) : [])]);

const module = (resolver) => `import * as s from "safeany";\nexport default ${resolver};`;

describe("the playground's worker", () => {
  it("gives for each value a chain that reaches it", () => {
    const text = String.raw`{"data":{"items":[0,{"options":"{\"size\":\"S\"}"}],"a.b":{"0":true},"":null},"id":9007199254740993,"sum":99999999999999.99}`;
    const rows = allRows(open(text).session).filter(({ hasChildren }) => !hasChildren);
    const doc = s.SafeAny.parseJSON(text);
    assert.deepEqual(
      rows.map(({ chain }) => [chain, new Function("doc", `return ${chain}`)(doc)]),
      [
        ['doc.at("data.items[0]").numberValue()', 0],
        ['doc.at("data.items[1].options").parsed().get("size").stringValue()', "S"],
        ['doc.get("data").get("a.b").get("0").booleanValue()', true],
        ['doc.get("data").get("").stringOrNull()', null],
        ['doc.get("id").bigintValue()', 9007199254740993n],
        ['doc.get("sum").stringValue()', "99999999999999.99"],
      ],
    );
  });

  it("gives a long list a page at a time", () => {
    const { session } = open(JSON.stringify(Array.from({ length: 250 }, (_, index) => index)));
    const { rows, total } = session.rows([0], 200);
    assert.deepEqual([total, rows.length, rows[0].preview], [250, 50, "200"]);
  });

  it("marks each value by what happened to it", () => {
    const { session } = open(
      String.raw`{"a":1,"b":"2","c":{"x":1},"d":{"y":1},"e":-1,"f":"{\"n\":\"x\"}","g":"new"}`,
    );
    session.run(
      module(`s.object({ a: s.number(), b: s.number(), c: s.number(), e: s.number().constraint(s.min(0)),
        f: s.json(s.object({ n: s.number() })), g: s.enum(["old"], { open: true }), h: s.string() }).lenient()`),
    );
    const rows = allRows(session);
    const marks = session.marks(rows.map(({ steps }) => steps));
    assert.strictEqual(
      rows.map(({ label }, index) => `${label} ${marks[index].fate}`).join(", "),
      "doc fits, a fits, b converted, c replaced, x dropped, d dropped, y dropped, e kept, f fits, n replaced, g fits",
    );
    assert.deepEqual(marks[0].missing, [["h", "missing, expected string"]]);
    assert.deepEqual(
      [marks[0].issuesInside, marks[3].messages],
      [4, ["expected number, got object"]],
    );
  });

  it("marks no value as fitting that the result lacks, or has in another amount", () => {
    const row = "s.object({ n: s.number(), name: s.string() })";
    const option = (type) => `s.object({ type: s.literal("${type}"), v: s.number() })`;
    for (const [text, resolver, expected] of [
      [
        '[{"n":"x","name":"a"},{"n":1,"name":"b"}]',
        `s.array(${row}, { dropInvalid: true })`,
        "doc fits, 0 dropped, n dropped, name dropped, 1 fits, n fits, name fits",
      ],
      [
        '{"k":{"a":{"n":"x","name":"a"}}}',
        `s.dictionary(s.object({ a: ${row} }), { dropInvalid: true })`,
        "doc fits, k dropped, a dropped, n dropped, name dropped",
      ],
      [
        '{"type":"x","v":1}',
        `s.union([${option("a")}, ${option("b")}])`,
        "doc replaced, type dropped, v dropped",
      ],
      [
        '{"a":1,"b":2}',
        's.object({ x: s.number().from("a", "b") })',
        "doc fits, a fits, b dropped",
      ],
      [
        '{"a":1,"b":{"c":2},"d":3}',
        's.object({ a: s.ignore(), b: s.succeed(5), d: s.succeed(5), e: s.number().from("d") })',
        "doc fits, a dropped, b dropped, c dropped, d fits",
      ],
      [
        '[{"v":1},2]',
        "s.array(s.union([s.number(), s.succeed(0)]))",
        "doc fits, 0 dropped, v dropped, 1 fits",
      ],
      [
        '{"a":["x","y"]}',
        's.object({ x: s.string().from("a[0]") })',
        "doc fits, a fits, 0 fits, 1 dropped",
      ],
      [
        '{"a_b":1,"AB":2}',
        's.object({ aB: s.number() }).lenient({ keys: "loose" })',
        "doc fits, a_b dropped, AB dropped",
      ],
      [
        '{"n":"x","name":"a"}',
        `s.array(${row}, { dropInvalid: true }).lenient()`,
        "doc converted, n dropped, name dropped",
      ],
      [
        '{"nil":true}',
        "s.string().nullable().lenient({ empty: [{ nil: true }] })",
        "doc converted, nil converted",
      ],
      [
        '{"x":1,"y":2}',
        's.custom((value) => value.get("x").numberValue())',
        "doc fits, x passed on, y passed on",
      ],
      [
        '["a","a"]',
        "s.array(s.string()).constraint(s.unique(), (all) => [...new Set(all)])",
        "doc replaced, 0 passed on, 1 passed on",
      ],
      [
        '{"a":1,"b":2}',
        's.object({ x: s.number().from("a") }).pipe(s.object({}))',
        "doc fits, a passed on, b dropped",
      ],
      [
        "[99999999999999.99,9007199254740993,0.30000000000000004]",
        "s.array(s.number()).lenient()",
        "doc fits, 0 converted, 1 replaced, 2 fits",
      ],
    ]) {
      const { session } = open(text);
      session.run(module(resolver));
      const rows = allRows(session);
      const marks = session.marks(rows.map(({ steps }) => steps));
      assert.strictEqual(
        rows.map(({ label }, at) => `${label} ${marks[at].fate}`).join(", "),
        expected,
      );
    }
  });

  it("marks as fitting what is kept unread", () => {
    for (const resolver of [
      "s.unknown()",
      "s.object({}).passthrough()",
      "s.object({ type: s.string(), a: s.any(), b: s.string() })",
      "s.dictionary(s.unknown())",
      's.union([s.object({ type: s.literal("a") }), s.object({ type: s.literal("b") })], { open: "type" })',
    ]) {
      const { session } = open(String.raw`{"type":"x","a":[{"n":null}],"b":"{\"c\":1}"}`);
      session.run(module(resolver));
      const marks = session.marks(allRows(session).map(({ steps }) => steps));
      assert.deepEqual([...new Set(marks.map(({ fate }) => fate))], ["fits"], resolver);
    }
  });

  it("lists as missing only a key that is absent, and says where the first issue is", () => {
    const { session } = open('{"a":null,"list":[1,"x"]}');
    const field = "s.number().optional().defaultsTo(7)";
    session.run(
      module(`s.object({ a: ${field}, b: ${field}, list: s.array(s.number()) }).lenient()`),
    );
    const [{ missing, firstInside }] = session.marks([[0]]);
    assert.deepEqual(missing, [["b", "the default is used"]]);
    assert.strictEqual(firstInside, "list[1]: expected number, got string");
  });

  it("shows a result as code, and only the start of a long one", () => {
    const { session } = open('{"at":0,"id":1,"set":[],"list":[1]}');
    session.run(
      module(
        "s.object({ at: s.date(), id: s.bigint(), set: s.setOf(s.number()), list: s.array(s.number()) })",
      ),
    );
    assert.strictEqual(
      session.result(0),
      '{\n  at: new Date("1970-01-01T00:00:00.000Z"),\n  id: 1n,\n  set: Set [],\n  list: [\n    1,\n  ],\n}',
    );
    session.run(module("s.unknown().map(() => Array(9999).fill(0))"));
    assert.match(session.result(0), /^\[(\n {2}0,){400}\n {2}…\n\]$/);
  });

  it("reads JSON Lines, bytes and a recording, and names what is broken", () => {
    const lines = open(Buffer.from('\ufeff{"a":1.0}\r\n\r\n{"a":,}\r\n{"a":2.0}', "utf16le"));
    assert.include(lines.loaded, { summary: "JSON Lines, 2 records" });
    assert.match(lines.loaded.problems[0], /^invalid JSON at line 3, column 6: /);
    assert.include(lines.session.infer({}), "a: s.number()");
    assert.deepEqual(open('[\n{"a":1},\n{"a":2}\n').loaded.records, 0);
    assert.deepEqual(open("[1,]").loaded.problems, [
      "invalid JSON at line 1, column 4: a trailing comma",
    ]);
    assert.match(open(Buffer.from([0x22, 0xe9, 0x22, 0x20])).loaded.problems[0], /not UTF-8/);
    const recording = JSON.stringify(
      har(["GET /a/1", 200, {}], ["GET /a/2", 200, {}], ["GET /b", 404, {}]),
    );
    assert.deepEqual(open(recording).loaded.routes, ["GET /a/{aId} (200)", "GET /b (404)"]);
    assert.deepEqual(
      [0, 1].map((route) => open(recording, route).loaded.records),
      [2, 1],
    );
    const cut = { response: { content: { mimeType: "application/json", text: '{"id":' } } };
    const { loaded } = open(JSON.stringify(har(["GET /a/1", 200, {}], ["GET /a/2", 200, {}, cut])));
    assert.match(`${loaded.records} ${loaded.problems}`, /^1 entry 2: invalid JSON at line 1/);
    assert.match(open(JSON.stringify(har())).loaded.problems[0], /no JSON response/);
  });

  it("reads records as the command does", () => {
    const pretty = (value) => JSON.stringify(value, null, 2);
    for (const text of [
      `${pretty({ a: 1 })}\n${pretty({ a: 2 })}`,
      '{"a":1}{"a":2}',
      'HTTP/2 200\nvary: a\n\n{"a":1}\nHTTP/2 200\n\n{"a":2}',
    ]) {
      const { loaded, session } = open(text);
      assert.deepEqual([loaded.records, loaded.problems], [2, []], text);
      assert.include(session.infer({}), "a: s.integer()");
    }
    const { loaded } = open('[{"a":1},\n{"a":2},\n{"a":3}\n{"a":4}]');
    assert.equal(loaded.records, 0);
    assert.match(loaded.problems.join(), /^invalid JSON at line 4, column 1: [^,]*comma[^,]*$/);
    assert.match(open("HTTP/2 500\n\n{}").loaded.problems[0], /^line 1: .* status 500/);
  });

  it("counts the issues and the new keys of all records", () => {
    const { session } = open('{"n":"1"}\n{"n":"x"}\n{"n":2,"extra":true}');
    const { records, rows, notes } = session.run(module("s.object({ n: s.number() }).lenient()"));
    assert.deepEqual(
      [records, ...[...rows, ...notes].map(({ path, count }) => `${path} ${count}`)],
      [3, "n 1", "extra 1"],
    );
    assert.deepEqual(
      session.marks([0, 1, 2].map((record) => [record, "n"])).map(({ fate }) => fate),
      ["converted", "replaced", "fits"],
    );
  });

  it("says what is wrong with the code, and where", () => {
    const { session } = open("1");
    for (const [code, message] of [
      ["\nconst a: = 1", /^Line 2, column \d+: /],
      [module("s.strng()"), /^Line 2: .*strng is not a function/],
      ['import z from "zod"; z', /only "safeany"/],
      ['throw "not now"', /not now$/],
      ["const a = 1", /export default Payload/],
      [module("s.never()"), /stand-in/],
    ]) {
      assert.throws(() => session.run(code), message);
    }
  });
});
