import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const says = (resolver, input, got) =>
  assert.deepEqual(resolver.resolve(input).error, [`expected duration, got ${got}`]);

describe("a duration's text", () => {
  it("may have spaces around it", () => gives(s.duration(), " 1h 30m ", 5_400_000));

  it("has at most 100 characters", () => {
    gives(s.duration(), "1s".padStart(100, "0"), 1000);
    gives(s.duration(), "1s".padStart(101, "0"), 0, "type defaulted");
  });

  it("has an amount before each unit", () => {
    for (const text of ["", "h", "xh", "1hxm", "1mxs", "xs"])
      gives(s.duration(), text, 0, "type defaulted");
  });

  it("may use either micro sign, with a minus for the whole", () => {
    for (const unit of ["us", "µs", "μs"]) gives(s.duration(), `-1ms500${unit}`, -1.5);
  });

  it("may count ISO weeks", () => gives(s.duration(), "P2W", 1_209_600_000));

  it("is never minus zero", () => {
    for (const input of ["-0s", -0]) gives(s.duration({ unit: "s" }), input, 0);
  });

  it("is ambiguous where a minus may or may not reach a later amount", () => {
    says(s.duration(), "-1 day 2 hours", "a minus that may apply to the first amount or to all");
  });
});

describe("a number of milliseconds", () => {
  it("is kept to its last digit", () =>
    gives(s.duration(), 0.30000000000000004, 0.30000000000000004));
});

describe("months and years", () => {
  const REASON = /months or years, which have no fixed length/;

  it("are refused for their length", () => {
    for (const text of [
      "P1M",
      "12 months",
      "1 month",
      "1.5y",
      "1 yr",
      "1y 2d",
      "10-11",
      "1-10",
      "+1-2 +30 +4:05:06",
    ])
      assert.match(s.duration().resolve(text).error[0], REASON, text);
  });

  it("are not blamed for other text", () => {
    for (const text of ["UP1M", "in 3 months", "5 yards", "1-12", "x1-2", "1-2x"])
      assert.notMatch(s.duration().resolve(text).error[0], REASON, text);
  });
});

describe("a duration with a decimal mark", () => {
  const German = s.duration().lenient({ decimal: "," });

  it("is ambiguous under a decimal comma if its point may mark thousands", () => {
    for (const text of ["1.500 ms", "123.500 ms", "1 s 1.500 ms"])
      says(German, text, "a point that may mark thousands under the dialect's decimal");
    gives(German, "1234.500 ms", 1234.5);
    gives(German, "01.500 ms", 1.5);
    gives(s.duration(), "1.500 ms", 1.5);
  });

  it("follows the dialect as a bare numeral", () => {
    gives(German, "1,500", 1.5);
    gives(German, "1.500", 1500);
  });
});

describe("a duration that a number cannot hold", () => {
  const TOO_LONG = "more milliseconds than a number holds exactly";

  it("loses a fraction sooner than a whole millisecond", () => {
    gives(s.duration(), "2000000000000000ms", 2e15);
    says(s.duration(), "2000000000000000.1ms", TOO_LONG);
  });

  it("is too long once scaled, as a numeral of too many digits", () => {
    says(s.duration({ unit: "s" }), "9007199254740993", TOO_LONG);
  });

  it("may be too short", () =>
    says(s.duration({ unit: "ns" }), 5e-324, "less time than a number holds"));
});
