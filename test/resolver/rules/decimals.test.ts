import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const TINY = `0.${"0".repeat(400)}1`;
const HUGE = "9".repeat(400);

/** Each rule, with the decimals that pass it and those that do not. */
const CASES = {
  "min(0.1)": [s.min(0.1), ["0.1", "0.10000000000000000001"], ["0.09999999999999999999", "-1"]],
  "max(100)": [s.max(100), ["100.00", "99.9999999999999999999"], ["100.0000000000000000001"]],
  "gt(2n ** 53n)": [s.gt(2n ** 53n), ["9007199254740993"], ["9007199254740992.0"]],
  "lt(1e21)": [s.lt(1e21), ["999999999999999999999"], ["1000000000000000000000"]],
  "lt(Infinity)": [s.lt(Infinity), [HUGE], []],
  "min(Infinity)": [s.min(Infinity), [], [HUGE]],
  "a bound as text": [s.max("0.30000000000000000001"), ["0.3"], ["0.30000000000000000002"]],
  "between(-1, 1)": [s.between(-1, 1), ["-1.0", "1"], ["-1.00000000000000000001", "10"]],
  positive: [s.positive(), [TINY], ["0.00", "-0", `-${TINY}`]],
  negative: [s.negative(), [`-${TINY}`], ["-0.00", "0"]],
  nonNegative: [s.nonNegative(), ["-0.0", "0"], [`-${TINY}`]],
  "multipleOf(0.01)": [
    s.multipleOf(0.01),
    ["99999999999999999.99", "-1.500", "0"],
    ["0.001", TINY],
  ],
  "a step as text": [s.multipleOf("0.05"), ["1.15"], ["1.16"]],
};

describe("the rules for numbers, on a decimal", () => {
  for (const [name, [rule, passing, failing]] of Object.entries(CASES)) {
    it(`judge ${name} by every digit`, () => {
      const resolver = s.decimal().constraint(rule);
      for (const text of passing) gives(resolver, text, text);
      for (const text of failing) gives(resolver, text, text, "constraint kept");
    });
  }

  it("see a converted decimal, and name the bound", () => {
    const Price = s.decimal().lenient({ decimal: "," }).constraint(s.min("0.50"), "0.50");
    gives(Price, "1.000,25", "1000.25");
    assert.deepEqual(Price.resolve("0,49").error, ["must be at least 0.50"]);
  });

  it("refuse a bound or a step that is no decimal", () => {
    assert.throws(() => s.min("1,5"), TypeError, /a decimal such as/);
    assert.throws(() => s.multipleOf("0.00"), TypeError, /above zero/);
    assert.throws(() => s.multipleOf("x"), TypeError, /above zero/);
  });

  it("take a day as the bound of a day", () => {
    const July = s.day().constraint(s.between("2024-07-01", "2024-07-31")).lenient();
    const days = ["2024-06-30", "2024-07-01", "31 July 2024", "2024-08-01"];
    assert.deepEqual(days.map(July.is), [false, true, true, false]);
    assert.deepEqual(July.resolve("2025-07-15").error, [
      "must be between 2024-07-01 and 2024-07-31",
    ]);
    assert.isFalse(s.decimal().constraint(s.min("2024-07-01")).is("3000"));
    assert.throws(() => s.min("2024-7-1"), /a bound must be/);
    assert.throws(() => s.min("2024-02-30"), /a bound must be/);
  });

  it("take a bigint for a multiple too", () => {
    const Even = s.bigint().constraint(s.multipleOf(2));
    gives(Even, "9007199254740993", 9007199254740993n, "constraint kept");
    gives(Even, "9007199254740994", 9007199254740994n);
  });
});
