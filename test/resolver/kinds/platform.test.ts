import * as namespace from "node:path";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

describe("the platform's objects", () => {
  const file = new File(["abc"], "a.txt");

  for (const [name, value] of Object.entries({
    Response: new Response("{}"),
    Request: new Request("http://localhost/"),
    Blob: new Blob([]),
    File: file,
    URL: new URL("a:b"),
    Error: new TypeError("no"),
    ReadableStream: new ReadableStream(),
    "Map Iterator": new Map([["id", 1]]).entries(),
    Generator: (function* () {})(),
    BigInt: Object(1n),
    DataView: new DataView(new ArrayBuffer(1)),
    "Intl.Locale": new Intl.Locale("en"),
  })) {
    it(`does not take ${name} for an empty container`, () => {
      const Items = s.dictionary(s.unknown());
      gives(Items, value, {}, "type defaulted");
      assert.deepEqual(Items.resolve(value).error, [`expected object, got ${name}`]);
      gives(s.object({ id: s.number().optional() }), value, {}, "type defaulted");
      gives(s.array(s.number()).lenient(), value, [], "type defaulted");
      gives(s.mapOf(s.string(), s.number()).lenient(), value, new Map(), "type defaulted");
    });
  }

  it("reads the keys that an object declares", () => {
    gives(s.object({ name: s.string(), size: s.number() }), file, { name: "a.txt", size: 3 });
    gives(s.object({ message: s.string() }), new Error("no"), { message: "no" });
    gives(s.object({ size: s.number().from("file.size") }), { file }, { size: 3 });
    const Failure = s.union([
      s.object({ name: s.literal("RangeError") }),
      s.object({ name: s.literal("TypeError") }),
    ]);
    gives(Failure, new TypeError("no"), { name: "TypeError" });
  });

  it("still takes what holds its data in keys, whatever its tag", () => {
    class Bag {
      get [Symbol.toStringTag]() {
        return "Bag";
      }
    }
    const Items = s.dictionary(s.unknown());
    for (const empty of [new Bag(), Object.create(null)]) gives(Items, empty, {});
    gives(Items, Object.assign(new Error(), { code: 7 }), { code: 7 });
    for (const value of [process.env, namespace]) assert.strictEqual(Items.is(value), true);
  });
});
