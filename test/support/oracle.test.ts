import { describe, it } from "mocha";
import { assert } from "./assert.js";
import { readText } from "./oracle/given.js";
import { untraced } from "./oracle/trace.js";
import { hasType } from "./oracle/types.js";

const plan = (kind, members, ...modifiers) => ({ kind, ...members, modifiers });
const number = plan("number");
const numbers = plan("array", { item: number, options: {} });
const lenient = (dialect) => ({ name: "lenient", dialect });
const defaulted = plan("number", {}, { name: "optional" }, { name: "defaultsTo", make: () => 3 });

describe("the oracle", () => {
  for (const [described, given, result, finding] of [
    [number, "", 0, "an invented number at []"],
    [defaulted, undefined, 4, "an invented number at []"],
    [plan("number", {}, lenient({ empty: [-1] })), "-1", -1, "an invented number at []"],
    [
      plan("decimal"),
      readText("99999999999999.99"),
      "99999999999999.98",
      "an invented decimal at []",
    ],
    [numbers, [1, 2], [2, 2], "an invented number at [0]"],
    [numbers, [1, 2], [1], "a lost item at [1]"],
    [numbers, "101,202,303", [101202303], "a doubtful lone item at []"],
    [numbers, false, [0], "a doubtful lone item at []"],
  ]) {
    it(`finds ${finding} in ${JSON.stringify(result)}`, () =>
      assert.deepEqual(untraced(described, given, { result, issues: [] }), [finding]));
  }

  it("takes as an excuse only a stand-in's issue at the value's own place", () => {
    const count = (path, action) =>
      untraced(numbers, [1, "x"], { result: [1, 0], issues: [{ path, action }] }).length;
    assert.deepEqual(
      [count([1], "defaulted"), count([0], "defaulted"), count([1], "converted")],
      [0, 1, 1],
    );
  });

  it("takes undefined out of a type that has a default", () =>
    assert.deepEqual([hasType(defaulted, 3), hasType(defaulted, undefined)], [true, false]));
});
