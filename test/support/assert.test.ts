import { AssertionError } from "chai";
import { describe, it } from "mocha";
import { assert } from "./assert.js";
import { fail } from "./check.js";

const refuses = (check) => assert.throws(check, AssertionError);

describe("the tests' assertions", () => {
  it("compare single values as Object.is does", () => {
    for (const equal of [assert.strictEqual, assert.equal]) {
      equal(NaN, NaN);
      refuses(() => equal(0, -0));
      refuses(() => equal(1, "1"));
      refuses(() => equal({}, {}));
    }
    assert.notStrictEqual(0, -0);
    refuses(() => assert.notStrictEqual(NaN, NaN));
  });

  it("tell prototypes, holes, zeros and absent keys apart at every depth", () => {
    const nest = (value) => ({ list: [new Map([["key", value]])] });
    for (const [one, other] of [
      [Object.create(null), {}],
      [new (class Point {})(), {}],
      [Object.create({ a: 1 }), { a: 1 }],
      [Buffer.from([1]), new Uint8Array([1])],
      [new Array(1), [undefined]],
      [Object.assign([], { a: 1 }), []],
      [Object.assign(new Error("a"), { path: [] }), new Error("a")],
      [{ a: undefined }, {}],
      [-0, 0],
    ]) {
      assert.deepEqual(nest(one), nest(one));
      refuses(() => assert.deepEqual(nest(one), nest(other)));
    }
  });

  it("match patterns against text only", () => {
    assert.match("a", /a/);
    assert.notMatch("a", /b/);
    refuses(() => assert.match("a", /b/));
    refuses(() => assert.notMatch("a", /a/));
    refuses(() => assert.match(["a"], /a/));
    refuses(() => assert.notMatch(undefined, /a/));
  });

  it("check each named property of a thrown error", () => {
    assert.throwsWith(fail, { name: "Error", message: /^bo/ });
    refuses(() => assert.throwsWith(fail, { message: "boo" }));
    refuses(() => assert.throwsWith(fail, { message: "boom", name: "TypeError" }));
    refuses(() => assert.throwsWith(fail, /boom/));
    refuses(() => assert.throwsWith(() => {}, { name: "Error" }));
  });

  it("check that a promise rejects, and with what", async () => {
    const rejected = () => Promise.reject(new Error("boom"));
    await assert.rejectsWith(rejected(), { message: "boom" });
    for (const promise of [rejected, async () => {}]) {
      const error = await assert.rejectsWith(promise(), { message: /other/ }).catch((own) => own);
      assert.instanceOf(error, AssertionError);
    }
  });
});
