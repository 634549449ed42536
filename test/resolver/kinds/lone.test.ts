import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const list = (item, options) => s.array(item, options).lenient();
const Loose = s.object({ id: s.number().optional(), name: s.string().optional() });

describe("a lone item", () => {
  it("is not read from text that may be several numbers", () => {
    const read = s.custom((value) => value.numberValue());
    const address = s.string().constraint(s.email());
    for (const item of [
      s.number(),
      s.decimal(),
      s.bigint().nullable(),
      read,
      read.map(String),
      address,
    ]) {
      for (const text of ["101,202,303", "101 202", "1,234"])
        gives(list(item), text, [], "ambiguous defaulted");
    }
    gives(list(s.number()), "1,2", [], "ambiguous defaulted");
    gives(list(s.number()).lenient({ decimal: "." }), "101,202", [], "ambiguous defaulted");
    gives(s.setOf(s.integer()).lenient(), "101,202,303", new Set(), "ambiguous defaulted");
  });

  it("is read from one number, with a declared decimal comma too, and from text that fits", () => {
    gives(list(s.number()), "12.5", [12.5]);
    gives(list(s.number()).lenient({ decimal: "," }), "12,5", [12.5]);
    gives(list(s.decimal()).lenient({ decimal: "." }), "1,234.50", ["1234.50"]);
    gives(list(s.date()), "2024-01-31 10:00", [new Date("2024-01-31T10:00Z")]);
    for (const text of [
      "1,2",
      "[urgent] call, then write",
      "[1] see below",
      '"Hi" he said',
      "{a} and {b}",
      "{3F2504E0-4F89-11D3-9A0C-0305E82C3301}",
    ]) {
      gives(list(s.string()), text, [text]);
    }
  });

  it("is not read, or split, from a broken list or another system's", () => {
    for (const text of [
      '["a","b"',
      "['a', 'b']",
      "[a, b]",
      "[1, [2]",
      "{a,b}",
      '{"a","b"}',
      '"a","b"',
      '[{"a":[1]},',
    ]) {
      gives(list(s.string()), text, [], "json defaulted");
      gives(list(s.string(), { delimiter: "," }), text, [], "json defaulted");
    }
    gives(list(s.string(), { delimiter: "," }), "[a],[b]", ["[a]", "[b]"]);
  });

  it("is whatever a form gives as one value, unless that is a JSON list", () => {
    const form = (text) => new URLSearchParams({ tag: text });
    for (const options of [{}, { delimiter: "," }]) {
      const Tags = s.object({ tag: list(s.string(), options) }).lenient();
      for (const text of ["[WIP]", "null", "{name}", '["a"'])
        gives(Tags, form(text), { tag: [text] });
      gives(Tags, form('["a","b"]'), { tag: ["a", "b"] });
    }
    gives(s.dictionary(s.setOf(s.string())).lenient(), form("[a, b]"), {
      tag: new Set(["[a, b]"]),
    });
    const refuses = (field, text, issue) =>
      gives(s.object({ tag: field }).lenient(), form(text), { tag: [] }, `tag ${issue} defaulted`);
    refuses(list(s.string(), { delimiter: "," }), "[a, b]", "json");
    refuses(list(s.integer()), "101,202", "ambiguous");
  });

  it("is not read from what may mean nothing", () => {
    for (const item of [s.integer(), s.unknown(), s.enum(["false"])])
      gives(list(item), false, [], "type defaulted");
    gives(list(s.string()), "null", [], "type defaulted");
    gives(list(s.string(), { delimiter: "," }), "null", [], "type defaulted");
    gives(list(s.boolean()), false, [false]);
  });

  it("is an object only if the item reads some of its keys", () => {
    const items = [
      Loose,
      Loose.passthrough(),
      Loose.map(String),
      s.lazy(() => Loose),
      s.union([s.string(), Loose]),
      s.intersection([Loose.lenient(), Loose]),
      s.unknown().pipe(Loose),
    ];
    for (const item of items) {
      gives(list(item), { error: "limit" }, [], "type defaulted");
      gives(list(item), { a1: { id: 1 }, b2: { id: 2 } }, [], "type defaulted");
    }
    gives(list(Loose), '{"error": "limit"}', [], "type defaulted");
    gives(list(Loose), { id: 1, extra: 2 }, [{ id: 1 }]);
    gives(list(Loose).lenient({ keys: "loose" }), { ID: 1 }, [{ id: 1 }]);
    gives(list(s.object({ id: s.number().from("at.id") })), { at: { id: 1 } }, [{ id: 1 }]);
    gives(list(s.dictionary(s.string())), { error: "limit" }, [{ error: "limit" }]);
  });
});

describe("text that encodes something else than a list", () => {
  const Names = s.array(s.string()).lenient();
  const Split = s.array(s.string(), { delimiter: "," });

  it("is no lone item if it is a JSON object that the item leaves shut", () => {
    for (const list of [Names, Split, s.array(s.unknown()).lenient()]) {
      gives(list, '{"error":"x"}', [], "type defaulted");
      gives(list, '{"error":"x","code":1}', [], "type defaulted");
    }
  });

  it("is one if the item opens it, or a form gave it", () => {
    const text = '{"a":1,"b":2}';
    const Row = s.object({ a: s.integer() });
    gives(s.array(s.string().map(JSON.parse).nullable()).lenient(), text, [{ a: 1, b: 2 }]);
    gives(s.array(s.json(Row), { delimiter: "," }), text, [{ a: 1 }]);
    gives(s.object({ q: Names }).lenient(), new URLSearchParams({ q: text }), { q: [text] });
  });

  it("is refused by name if it is PHP's serialize output", () => {
    for (const resolver of [Names, Split, s.object({}), s.json(s.unknown())]) {
      for (const text of ['a:2:{i:0;s:1:"a";i:1;s:1:"b";}', 'O:8:"stdClass":0:{}', 's:1:"a";']) {
        assert.match(resolver.resolve(text).error[0], /PHP's serialize/);
      }
    }
    for (const text of ["N;", "b:0;", "d:-0.5;", " a:0:{}\n"])
      gives(Names, text, [], "json defaulted");
    gives(Names, "a:1", ["a:1"]);
    gives(Names, "N; S", ["N; S"]);
  });
});
