import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { resolveLines } from "../../src/features/stream/index.js";
import { assert } from "../support/assert.js";
import { brief, gives } from "../support/check.js";

const { SafeAny } = s;

describe("a wrapper with a dialect", () => {
  const dialect = { empty: [false, "1900-01-01"], timeZone: "Europe/Berlin", decimal: "," };
  const row = {
    image: false,
    at: "2024-07-01 12:00",
    sum: "1.234",
    meta: '{"n":"2,5"}',
    gone: "1900-01-01 00:00",
  };
  const doc = new SafeAny({ row }, { dialect }).get("row");

  it("reads by it at every step", () => {
    assert.deepEqual(
      [
        doc.get("image").stringOrNull(),
        doc.get("image").numberOrNull(),
        doc.get("image").booleanOrNull(),
        doc.get("gone").dateOrNull(),
      ],
      [null, null, false, null],
    );
    assert.deepEqual(doc.at("at").dateValue(), new Date("2024-07-01T10:00Z"));
    assert.strictEqual(doc.dictionaryValue().sum.integerValue(), 1234);
    assert.strictEqual(doc.get("meta").parsed().get("n").numberValue(), 2.5);
    assert.strictEqual(doc.get("image").or("1.500").numberValue(), 1500);
    assert.strictEqual(
      SafeAny.parseJSON("[1.5e21]", { dialect }).get(0).bigintValue(),
      1500000000000000000000n,
    );
  });

  it("finds keys loosely, and steps through a list of one", () => {
    const xml = new SafeAny(
      { User_Name: ["a"], at: [{ zip: ["7"] }], ab: 1, AB: 2 },
      { dialect: { keys: "loose", singletons: true } },
    );
    assert.deepEqual([xml.get("userName").stringValue(), xml.at("at.zip").numberValue()], ["a", 7]);
    assert.deepEqual(
      [xml.at("at.zip").path, xml.get("at").keys(), xml.get("at").arrayValue().length],
      [["at", 0, "zip"], ["zip"], 1],
    );
    assert.strictEqual(xml.get("a_b").error, 'a_b: two keys match under keys: "loose"');
  });

  it("makes a resolver lenient in it, beneath the resolver's own", () => {
    const Row = s.object({ image: s.string().nullable(), sum: s.number() });
    gives(Row, doc, { image: null, sum: 1234 });
    gives(Row.lenient({ decimal: "." }), doc, { image: null, sum: 1.234 });
    gives(
      s.custom((sum) => sum.numberValue()),
      doc.get("sum"),
      1234,
    );
  });

  it("takes further options when it is wrapped again", () => {
    const again = new SafeAny(doc, { dialect: { decimal: "." } });
    assert.deepEqual(
      [again.get("sum").numberValue(), again.get("image").stringOrNull(), again.path],
      [1.234, null, ["row"]],
    );
  });

  it("sees a dialect object that was changed since", () => {
    const habits = { decimal: "." };
    const read = () => new SafeAny("1.234", { dialect: habits }).numberValue();
    assert.strictEqual(read(), 1.234);
    habits.decimal = ",";
    assert.strictEqual(read(), 1234);
  });

  it("refuses a wrong option where it is given, but not an index", () => {
    for (const options of [{ dialect: { decimal: ";" } }, { dialect: "php" }, { onIssue: true }]) {
      assert.throws(() => new SafeAny(1, options), TypeError);
    }
    assert.throws(() => SafeAny.parseJSON("1", { duplicateKeys: "first" }), TypeError);
    assert.strictEqual(["1", "2"].map(SafeAny.parseJSON)[1].numberValue(), 2);
  });
});

describe("onIssue", () => {
  const text = '{"user": {"age": "x", "none": null, "blank": "", "meta": "{\\"a\\":"}}';
  function heard(use, json = text) {
    const issues = [];
    use(SafeAny.parseJSON(json, { onIssue: (issue) => issues.push(issue) }).get("user"));
    return issues;
  }
  const TYPES = ["string", "number", "integer", "bigint", "boolean", "date", "array", "dictionary"];

  it("is told once, at the first step that failed, when any accessor falls back", () => {
    for (const accessor of TYPES.flatMap((type) => [`${type}Value`, `${type}OrDefault`])) {
      assert.deepEqual(brief({ issues: heard((user) => user.at("address.city")[accessor]()) }), [
        "user.address missing defaulted",
      ]);
      assert.deepEqual(brief({ issues: heard((user) => user.get("none")[accessor]()) }), [
        "user.none type defaulted",
      ]);
    }
  });

  it("is given an ordinary issue", () => {
    assert.deepEqual(
      heard((user) => user.get("age").numberValue()),
      [
        {
          code: "type",
          path: ["user", "age"],
          message: "expected number, got string",
          action: "defaulted",
          expected: "number",
          received: '"x"',
        },
      ],
    );
    assert.deepEqual(brief({ issues: heard((user) => user.at("age.years").numberValue()) }), [
      "user.age.years type defaulted",
    ]);
    assert.deepEqual(brief({ issues: heard((user) => user.stringValue(), "<html>") }), [
      "json defaulted",
    ]);
  });

  it("is told by OrNull only of a value that is there and has no reading", () => {
    const issues = heard((user) =>
      ["age", "none", "blank", "absent"].map((key) => user.get(key).numberOrNull()),
    );
    assert.deepEqual(brief({ issues }), ["user.age type defaulted"]);
  });

  it("is not told of a reading, a step, or a resolver's issues", () => {
    const issues = heard((user) => [
      user.get("age").stringValue(),
      user.at("a.b").error,
      [...user.get("absent")],
      user.resolve(s.number()),
    ]);
    assert.deepEqual(issues, []);
  });

  it("is told of the JSON failure behind a miss after parsed", () => {
    const issues = heard((user) => {
      const miss = user.get("meta").parsed().at("a.b");
      miss.numberValue();
      assert.strictEqual(
        miss.error,
        "user.meta: invalid JSON at line 1, column 6: the text is cut short",
      );
      gives(s.number().optional(), miss, undefined, "user.meta json defaulted");
    });
    assert.deepEqual(brief({ issues }), ["user.meta json defaulted"]);
  });
});

describe("a key that repeats", () => {
  const refusing = { duplicateKeys: "refuse" };

  it("gives the last value by default", () =>
    assert.deepEqual(SafeAny.parseJSON('{"a":1,"a":2}').native(), { a: 2 }));

  it("fails the text under duplicateKeys, at any depth and in any spelling", () => {
    assert.strictEqual(
      SafeAny.parseJSON('f({"x":[{"a":1,\n"\\u0061" :2}]})', refusing).error,
      "invalid JSON at line 2, column 1: a key that its object already has",
    );
    assert.match(
      SafeAny.parseJSON(JSON.stringify(['{"a":1,"a":2}']), refusing)
        .get(0)
        .parsed()
        .get("a").error,
      /already has/,
    );
  });

  it("is not one in another object, or in a string", () => {
    const text = '{"a":{"a":"a","b":"\\"a\\":}"},"b":[{"a":1},{"a":"a"}]}';
    assert.isNull(SafeAny.parseJSON(text, refusing).error);
  });

  it("fails its line in a stream", async () => {
    const codes = [];
    for await (const line of resolveLines('{"a":1,"a":2}\n{}', s.unknown(), refusing))
      codes.push(brief(line));
    assert.deepEqual(codes, [["json defaulted"], []]);
  });
});

describe("a wrapper under singletons", () => {
  const dialect = { singletons: true, empty: [""] };
  const doc = new SafeAny({ none: [""], meta: ['{"n":1}'], cut: ['{"n":'] }, { dialect });

  it("takes a list of one empty value for nothing in or()", () => {
    assert.strictEqual(doc.get("none").or("other").stringValue(), "other");
  });

  it("parses the text in a list of one", () => {
    assert.strictEqual(doc.get("meta").parsed().get("n").numberValue(), 1);
    assert.strictEqual(doc.get("cut").parsed().type, "array");
    assert.match(doc.get("cut").parsed().get("n").error, /^cut: invalid JSON/);
  });
});

describe("a wrapper with an unknown time zone", () => {
  it("is a TypeError where it is made", () => {
    assert.throws(() => new SafeAny(1, { dialect: { timeZone: "Mars/Base" } }), TypeError);
  });
});
