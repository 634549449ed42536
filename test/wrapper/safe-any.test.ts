import { inspect } from "node:util";
import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { gives, revoked, throwing } from "../support/check.js";

const { SafeAny, Type } = s;

describe("SafeAny", () => {
  const data = { a: { b: [{ "x.y": 1, "m~/n": 2 }], none: null }, 0: "zero", meta: '{"page":"2"}' };
  const doc = new SafeAny(data);

  it("wraps without copying, and wraps a wrapper as the same view", () => {
    assert.strictEqual(doc.native(), data);
    const again = new SafeAny(doc.get("a").get("gone"));
    assert.deepEqual(
      [again.path, again.error],
      [["a", "gone"], "a.gone: missing from the dictionary"],
    );
  });

  it("names types", () => {
    const values = [
      "",
      1,
      1n,
      true,
      {},
      new URL("a:b"),
      [],
      null,
      undefined,
      NaN,
      () => 1,
      revoked(),
    ];
    assert.strictEqual(
      values.map((value) => new SafeAny(value).type).join(),
      "string,number,number,boolean,dictionary,dictionary,array,null,null,null,null,null",
    );
    assert.strictEqual(Type.dictionary, "dictionary");
  });

  it("reads dictionaries by strings and arrays by numbers, and nothing else", () => {
    const list = doc.at("a.b");
    const misses = [
      doc.get(0),
      list.get("0"),
      list.get("length"),
      list.get(-1),
      list.get(0.5),
      doc.get(null),
      doc.get("toString"),
      doc.get("__proto__"),
      doc.get("0").get(0),
    ];
    for (const miss of misses) assert.deepEqual([miss.type, miss.exists()], ["null", false]);
    assert.strictEqual(
      SafeAny.parseJSON('{"__proto__":{"constructor":1}}').at("__proto__.constructor").native(),
      1,
    );
    assert.strictEqual(new SafeAny(new URL("http://a/b")).get("pathname").native(), "/b");
  });

  it("keeps the first failure down a chain", () => {
    const errors = [
      doc.at("a.c.d[0]"),
      doc.at("a.b[3].x"),
      doc.at("a.none.x"),
      doc.get(-1),
      doc.get(Symbol()),
      doc.at("a..b"),
      new SafeAny(throwing("k")).at("k.j"),
      new SafeAny().get("a"),
      SafeAny.parseJSON("").at("a.b"),
    ];
    assert.deepEqual(
      errors.map((miss) => miss.error),
      [
        "a.c: missing from the dictionary",
        "a.b[3]: missing from the array",
        "a.none.x: expected dictionary to read it from, got null",
        "[-1]: a key must be a string or an index from 0",
        '["(symbol)"]: a key must be a string or an index from 0',
        '["a..b"]: not a path or a JSON Pointer',
        "k: reading it threw",
        "a: expected dictionary to read it from, got null",
        "invalid JSON at line 1, column 1: the text is empty",
      ],
    );
    assert.deepEqual(errors[0].path, ["a", "c", "d", 0]);
    assert.deepEqual(
      [doc.at("a.none").exists(), doc.at("a.none").error, new SafeAny().error],
      [true, null, null],
    );
  });

  it("follows paths and JSON Pointers", () => {
    for (const path of ['a.b[0]["x.y"]', "a.b.0['x.y']", "/a/b/0/x.y"])
      assert.strictEqual(doc.at(path).native(), 1);
    assert.deepEqual(
      [doc.at("/a/b/0/m~0~1n").native(), doc.at("/0").native(), doc.at("").native()],
      [2, "zero", data],
    );
    assert.deepEqual(doc.at("/a/b/0").path, ["a", "b", 0]);
    for (const path of [".a", "a[", 'a["\\x"]', "a[0]b", "/a/b/00"])
      assert.strictEqual(doc.at(path).exists(), false);
  });

  it("parses JSON in a string, through repeated encodings of a container only", () => {
    const page = doc.get("meta").parsed().get("page");
    assert.deepEqual([page.numberValue(), page.path], [2, ["meta", "page"]]);
    const twice = (value) => new SafeAny(JSON.stringify(JSON.stringify(value))).parsed().native();
    assert.deepEqual([twice([1]), twice(5), twice("[")], [[1], "5", '"["']);
    for (const wrapper of [doc, doc.get("0")]) assert.strictEqual(wrapper.parsed(), wrapper);
  });

  it("falls back with or", () => {
    assert.deepEqual(
      [
        doc.get("x").or(doc.get("0")).native(),
        doc.at("a.none").or(5).native(),
        new SafeAny(0).or(5).native(),
      ],
      ["zero", 5, 0],
    );
  });

  for (const [name, blank, read, refused] of [
    [
      "string",
      "",
      [
        ["a", "a"],
        [1.5, "1.5"],
        [false, "false"],
        [10n ** 20n, "100000000000000000000"],
      ],
      [null, [], 2 ** 60],
    ],
    [
      "number",
      0,
      [
        ["1e3", 1000],
        [true, 1],
        [2n ** 53n + 1n, 2 ** 53],
      ],
      ["", "1,234", Infinity],
    ],
    ["integer", 0, [["12.0", 12]], [1.5, 2n ** 53n]],
    ["bigint", 0n, [["9007199254740993", 9007199254740993n]], [1.5, 2 ** 60]],
    [
      "boolean",
      false,
      [
        ["no", false],
        [-2, true],
        [0n, false],
      ],
      ["maybe", NaN],
    ],
    ["date", new Date(0), [[1e9, new Date(1e12)]], ["03/04/2024"]],
    ["array", [], [[[], []]], [{}, "[1]"]],
    ["dictionary", {}, [[{}, {}]], [[], "{}"]],
  ]) {
    it(`reads ${name} through its three accessors`, () => {
      const all = (input) =>
        ["OrNull", "OrDefault", "Value"].map((suffix) =>
          new SafeAny(input)[name + suffix]("fallback"),
        );
      for (const [input, value] of read) assert.deepEqual(all(input), [value, value, value]);
      for (const input of refused) assert.deepEqual(all(input), [null, "fallback", blank]);
    });
  }

  it("lists children as wrappers, and none on the wrong type", () => {
    assert.deepEqual(
      [...doc.at("a.b")].map((item) => item.path),
      [["a", "b", 0]],
    );
    assert.deepEqual(
      doc
        .get("a")
        .entries()
        .map(([key, item]) => [key, item.type]),
      [
        ["b", "array"],
        ["none", "null"],
      ],
    );
    assert.deepEqual([[...doc], doc.at("a.b").keys(), doc.get("0").entries()], [[], [], []]);
    assert.deepEqual(Object.keys(SafeAny.parseJSON('{"__proto__":1}').dictionaryValue()), [
      "__proto__",
    ]);
  });

  it("serialises with big integers as digit strings", () => {
    assert.strictEqual(
      JSON.stringify(new SafeAny({ ids: [10n ** 20n], at: new Date(0) })),
      '{"ids":["100000000000000000000"],"at":"1970-01-01T00:00:00.000Z"}',
    );
  });

  it("resolves with paths from its root, and a failed parse as one issue", () => {
    const Page = s.object({ page: s.number() });
    assert.deepEqual(doc.get("meta").parsed().resolve(Page).error, [
      "meta.page: expected number, got string",
    ]);
    gives(Page, doc.at("x.y"), { page: 0 }, "x.y missing defaulted");
    gives(Page.optional(), SafeAny.parseJSON("<html>").get("user"), undefined, "json defaulted");
    gives(s.unknown(), doc.get("0"), "zero");
    gives(s.object({ doc: Page }), { doc }, { doc: { page: 0 } }, "doc type defaulted");
  });

  it("prints its place and value, or its error", () => {
    assert.strictEqual(
      inspect([doc.at("a.none"), doc.get("x")]),
      "[ SafeAny(a.none: null), SafeAny(x: missing from the dictionary) ]",
    );
  });
});

describe("a long chain of steps", () => {
  it("is not walked again to resolve each step", () => {
    let walks = 0;
    const Anything = s.unknown();
    let step = new SafeAny({ a: { a: null } }).get("a");
    // Only a walk back up the chain reads a step's parent.
    const { parent } = step;
    Object.defineProperty(step, "parent", { get: () => (walks++, parent) });
    for (let depth = 0; depth < 1000; depth++) {
      step = step.get("a");
      assert.isTrue(step.resolve(Anything).success);
    }
    assert.isBelow(walks, 5);
  });
});
