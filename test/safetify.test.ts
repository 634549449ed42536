import { describe, it } from "mocha";
import * as S from "../src/safetify.js";
import { assert } from "./support/assert.js";
import { gives } from "./support/check.js";

describe("safeany/safetify", () => {
  it("has each resolver under both names", () => {
    for (const name of "Any String Number Boolean Array Object Dictionary Partial Enum Date Tuple OneOf".split(
      " ",
    )) {
      assert.strictEqual(typeof S[name], "function");
      assert.strictEqual(S[name], S[`${name}Resolver`]);
    }
  });

  it("always gives the type, with NaN for a number", () => {
    const All = S.Object({
      any: S.Any(),
      text: S.String(),
      n: S.Number(),
      maybe: S.Number().nullable(),
      flag: S.Boolean(),
      list: S.Array(S.String()),
      table: S.Dictionary(S.Number()),
      part: S.Partial({ a: S.String() }),
      kind: S.Enum(["x"]),
      at: S.Date(),
      pair: S.Tuple([S.String(), S.Number()]),
      either: S.OneOf([S.Boolean(), S.String()]),
    });
    const blank = {
      text: "",
      n: NaN,
      maybe: null,
      flag: false,
      list: [],
      table: {},
      part: {},
      kind: "x",
      at: new Date(0),
      pair: ["", NaN],
      either: false,
    };
    gives(All, null, blank, "type defaulted");
    gives(S.Number(), NaN, NaN, "type defaulted");
  });

  it("has the type helpers", () => {
    const values = {
      undefined,
      null: null,
      text: "a",
      flag: true,
      n: 1,
      list: [],
      like: { length: 0 },
      date: new Date(0),
      iso: "2024-01-01",
      fn: () => 1,
    };
    const passing = Object.entries(S.util).map(([name, test]) => [
      name,
      Object.keys(values)
        .filter((key) => test(values[key]))
        .join(" "),
    ]);
    assert.deepEqual(Object.fromEntries(passing), {
      isDef: "null text flag n list like date iso fn",
      isDefAndNotNull: "text flag n list like date iso fn",
      isNull: "null",
      isString: "text iso",
      isBoolean: "flag",
      isNumber: "n",
      isPrimitive: "undefined null text flag n iso",
      isArray: "list",
      isArrayLike: "list like",
      isObject: "list like date",
      isDateLike: "date iso",
      isValidDate: "date",
      isFunction: "fn",
      isDict: "like",
    });
  });
});
