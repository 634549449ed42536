import { runInNewContext } from "node:vm";
import { describe, it } from "mocha";
import { SafeAny, stringifyJSON } from "../../src/index.js";
import { assert } from "../support/assert.js";
import { revoked } from "../support/check.js";

const bytes = Uint8Array.of(7, 8);
const FORMS = [
  ["a Set", new Set([1, new Set(["a"])]), '[1,["a"]]'],
  ["a Map", new Map([[{ k: 1 }, new Map([[2, 3]])]]), '[[{"k":1},[[2,3]]]]'],
  ["a Set of another realm", runInNewContext("new Set([1])"), "[1]"],
  ["a URLSearchParams", new URLSearchParams("a=1&a=2"), '[["a","1"],["a","2"]]'],
  ["Headers", new Headers({ a: "1" }), '[["a","1"]]'],
  ["a Uint8Array", bytes, '{"0":7,"1":8}'],
  ["an ArrayBuffer", bytes.buffer, '{"0":7,"1":8}'],
  ["a DataView", new DataView(bytes.buffer, 1), '{"0":8}'],
  ["a Buffer", Buffer.from(bytes), '{"type":"Buffer","data":[7,8]}'],
  ["boxed values", [Object(0), Object("ab"), Object(false)], '[0,"ab",false]'],
  ["a wrapper", new SafeAny({ a: new SafeAny(new Set([1])) }), '{"a":[1]}'],
  ["a date in a Set", new Set([new Date(0)]), '["1970-01-01T00:00:00.000Z"]'],
  ["holes at an array's end", new Array(2), "[null,null]"],
];

describe("a wrapper's toJSON", () => {
  for (const [name, value, text] of FORMS) {
    it(`writes ${name} as stringifyJSON does`, () => {
      assert.strictEqual(stringifyJSON(value), text);
      assert.strictEqual(JSON.stringify(new SafeAny(value)), text);
      assert.strictEqual(JSON.stringify(new SafeAny({ in: value })), `{"in":${text}}`);
    });
  }

  it("gives digits for a bigint in a collection, a box or the result of a toJSON", () => {
    assert.deepEqual(new SafeAny([new Map([[1n, Object(2n)]])]).toJSON(), [[["1", "2"]]]);
    assert.deepEqual(new SafeAny({ toJSON: () => new Set([3n]) }).toJSON(), ["3"]);
  });

  it("ends on a Set that holds itself, and on what cannot be read", () => {
    const set = new Set();
    const copy = new SafeAny(set.add(set).add(new SafeAny(set))).toJSON();
    assert.deepEqual([copy[0] === copy, copy[1] === copy], [true, true]);
    assert.deepEqual(new SafeAny([revoked(), Object.create(Set.prototype)]).toJSON(), [{}, {}]);
  });
});
