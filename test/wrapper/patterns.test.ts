import { describe, it } from "mocha";
import { DriftReport } from "../../src/features/stream/index.js";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";

const { SafeAny } = s;
const found = (value, pattern, options) =>
  new SafeAny(value, options).all(pattern).map((place) => place.error ?? place.native());

describe("a wrapper's all", () => {
  const pages = { 17: { title: "A" }, 4: { title: "B" } };
  for (const [pattern, value, expected] of [
    ["rows[].tags[]", { rows: [{ tags: [1, 2] }, { tags: [] }, { tags: [3] }] }, [1, 2, 3]],
    ["query.pages.*.title", { query: { pages } }, ["B", "A"]],
    ["[][]", [[1], [2, null]], [1, 2, null]],
    ["*.*", { a: { b: 1 }, c: { d: 2 } }, [1, 2]],
    ['*["a b"][0]', { k: { "a b": [1] } }, [1]],
    ["[*].a.[]", [{ a: [1] }], [1]],
    ["/a/0[]", { a: [[1]] }, [1]],
    ["a.*", { a: { "*": 1, b: 2 } }, [1, 2]],
    ['a["*"]', { a: { "*": 1, b: 2 } }, [1]],
    ['["x[].*.y"][]', { "x[].*.y": [1] }, [1]],
    ["a*.*b", { "a*": { "*b": 1, b: 2 } }, [1]],
    ["a.b", { a: { b: null } }, [null]],
    ["", 5, [5]],
    ["a.*", { a: [] }, []],
    ["*", JSON.parse('{"__proto__":1}'), [1]],
    [
      "[].a",
      [{}, { a: 1 }, null],
      [
        "[0].a: missing from the dictionary",
        1,
        "[2].a: expected dictionary to read it from, got null",
      ],
    ],
    [
      "[].a[].b",
      [{}, { a: 5 }],
      [
        "[0].a: missing from the dictionary",
        "[1].a[0]: expected array to read it from, got number",
      ],
    ],
    ["[].*", [[1]], ['[0]["*"]: expected dictionary to read it from, got array']],
    ["a[].b", {}, []],
    ["a.*", { a: [1] }, []],
    ["a.b", { a: {} }, []],
    ["a..b[]", {}, ['["a..b[]"]: not a path or a JSON Pointer']],
    ["a[].b", { a: '[{"b":1},"{\\"b\\":2}"]' }, [1, 2]],
    ["[]", JSON.stringify(JSON.stringify(["[1]"])), ["[1]"]],
    ["[].b", ["text"], ["[0].b: expected dictionary to read it from, got string"]],
  ]) {
    it(`reaches ${pattern} in ${JSON.stringify(value)}`, () => {
      assert.deepEqual(found(value, pattern), expected);
    });
  }

  it("says that JSON text is broken, and changes nothing that get gives", () => {
    assert.match(found(['{"b":'], "[].b")[0], /^\[0\]: invalid JSON/);
    const broken = new SafeAny('{"b":');
    broken.all("b");
    broken.at(["b"]);
    assert.equal(broken.get("b").error, "b: expected dictionary to read it from, got string");
  });

  it("leaves * and [] to mean nothing in a path", () => {
    const doc = new SafeAny({ a: { "*": 1, b: 2 }, c: '{"d":1}' });
    assert.deepEqual(
      [doc.at("a.*").native(), doc.at("a[]").exists(), doc.at("c.d").exists()],
      [1, false, false],
    );
  });

  it("keeps each value's path and digits", () => {
    const [sum] = SafeAny.parseJSON('{"a":["{\\"n\\":0.12345678901234567890}"]}').all("a[].n");
    assert.deepEqual([sum.path, sum.stringValue()], [["a", 0, "n"], "0.12345678901234567890"]);
  });

  it("follows the dialect, and tells onIssue when there is nothing to go through", () => {
    const dialect = { singletons: true, keys: "loose" };
    assert.deepEqual(found({ Rows: [{ a: 1 }] }, "rows.*", { dialect }), [1]);
    const paths = [];
    found({}, "data.rows[]", { onIssue: ({ path }) => paths.push(path) });
    assert.deepEqual(paths, [["data"]]);
  });

  it("takes the patterns that a drift report prints", () => {
    const Rows = s.array(s.object({ "unit price": s.dictionary(s.number()) }));
    const rows = [{ "unit price": { EUR: "x" } }];
    const report = new DriftReport({ resolver: Rows });
    report.add(Rows.resolve(rows));
    assert.deepEqual(found(rows, report.toJSON().rows[0].path), ["x"]);
  });
});

describe("a wrapper's at, with a list of keys", () => {
  it("leads from each issue to its value", () => {
    const Row = s
      .object({
        meta: s.json(s.object({ sizes: s.array(s.number()) })),
        gaps: s.array(s.number()),
        deep: s.number().from("wrapped.a[0]"),
        "a.b": s.number(),
      })
      .lenient();
    const doc = new SafeAny({
      meta: '{"sizes":[1,"w"]}',
      gaps: { 3: "x" },
      wrapped: '{"a":["y"]}',
      "a.b": "z",
    });
    assert.deepEqual(
      Row.resolve(doc).issues.map(({ path }) => doc.at(path).native()),
      ["w", "x", "y", "z"],
    );
  });

  it("gives the start for no keys, and says why a step failed", () => {
    const doc = new SafeAny({ a: "[1]" });
    assert.deepEqual(doc.at([]).native(), { a: "[1]" });
    assert.equal(doc.at(["a"]).native(), "[1]");
    assert.equal(doc.at(["a", 1, "b"]).error, "a[1]: missing from the array");
    assert.match(doc.at([Symbol()]).error, /a key must be/);
    const unreadable = Object.defineProperty([], 0, { get: assert.fail });
    assert.match(doc.at(unreadable).error, /not a path/);
  });
});

describe("a wrapper as text", () => {
  it("is its string, or else its JSON with every digit", () => {
    const doc = SafeAny.parseJSON(
      '{"s":"a\\"b","o":{"id":9007199254740993},"n":0.12345678901234567890}',
    );
    assert.deepEqual(
      ["s", "o", "n", "absent"].map((key) => `${doc.get(key)}`),
      ['a"b', '{"id":9007199254740993}', "0.12345678901234567890", "null"],
    );
  });

  it("does not throw on a cycle", () => {
    const ring = { name: "a" };
    ring.next = ring;
    assert.include(String(new SafeAny(ring)), "name");
  });
});
