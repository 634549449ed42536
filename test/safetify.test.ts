import { describe, it } from "mocha";
import { object, toJSONSchema } from "../src/index.js";
import * as S from "../src/safetify.js";
import { assert } from "./support/assert.js";
import { gives, revoked } from "./support/check.js";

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

  describe("Partial", () => {
    const role = S.String().defaultsTo("guest");
    const Account = S.Partial({ role });

    it("leaves an absent key absent, even if it has a default", () => {
      gives(Account, {}, {});
      gives(Account, { role: undefined }, { role: undefined });
      gives(Account, null, {}, "type defaulted");
      gives(S.Partial({ role: role.optional() }), {}, {});
      gives(S.Partial({ role: role.map((text) => text.length) }), {}, {});
      gives(S.Partial({ tags: S.Array(S.String()).defaultsTo(["a"]) }), {}, {});
    });

    it("leaves out a bad value that has no default", () =>
      gives(S.Partial({ role: S.String() }), { role: {} }, {}, "role type defaulted"));

    it("gives a bad value its default", () => {
      gives(Account, { role: "admin" }, { role: "admin" });
      gives(Account, { role: {} }, { role: "guest" }, "role type defaulted");
      gives(Account, { role: null }, { role: "guest" }, "role type converted");
    });

    it("keeps a field's other modifiers", () => {
      const short = role.constraint((text) => text.length < 6 || "too long", "cut");
      const Renamed = S.Partial({ role: short.nullable().lenient().from("r") });
      gives(Renamed, {}, {});
      gives(Renamed, { r: null }, { role: null });
      gives(Renamed, { r: 7 }, { role: "7" });
      gives(Renamed, { r: "manager" }, { role: "cut" }, "r constraint defaulted");
    });

    it("has a JSON Schema that promises no default", () => {
      for (const io of ["input", "output"]) {
        const { properties, required } = toJSONSchema(Account, { target: "openapi-3.0", io });
        assert.deepEqual([properties, required], [{ role: { type: "string" } }, undefined]);
      }
    });

    it("differs from partial(), which fills the key", () => {
      gives(object({ role }).partial(), {}, { role: "guest" });
    });
  });

  it("tells what reads as a date from what has a date's methods", () => {
    const cases = [
      ["Jan 31, 2024", true, false],
      [1706696100000, true, false],
      ["2024-02-30", false, false],
      ["03/04/2024", false, false],
      [null, false, false],
      [new Date(8.64e15), true, true],
      [new Date(NaN), false, true],
      [{ getFullYear: () => 2024 }, false, true],
      [{ getFullYear: 2024 }, false, false],
      [revoked(), false, false],
    ];
    for (const [value, ...expected] of cases) {
      assert.deepEqual([S.util.isValidDate(value), S.util.isDateLike(value)], expected);
    }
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
      isDateLike: "date",
      isValidDate: "date iso",
      isFunction: "fn",
      isDict: "like",
    });
  });
});
