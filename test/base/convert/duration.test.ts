import Ajv from "ajv/dist/2020.js";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const WRITTEN = {
  Python: {
    "1 day, 2:00:00": 93_600_000,
    "-1 day, 23:00:00": -3_600_000,
    "-1 day, 23:59:59.999999": -0.001,
    "-2 days, 0:00:00": -172_800_000,
    "0:00:01.005000": 1005,
    "99999 days, 0:00:00.001000": 8_639_913_600_001,
  },
  Django: {
    "1 02:00:00": 93_600_000,
    "-1 23:00:00": -3_600_000,
    "-1 00:00:00.500000": -86_399_500,
  },
  Postgres: {
    "1 day 02:00:00": 93_600_000,
    "-1 days +02:00:00": -79_200_000,
    "1 day -02:30:00": 77_400_000,
    "-1 days -00:30:00": -88_200_000,
    "-3 days": -259_200_000,
    "-100:00:00": -360_000_000,
    "@ 1 day ago": -86_400_000,
    "@ 1 day -2 hours ago": -79_200_000,
    "@ 1 hour 2 mins 3.5 secs": 3_723_500,
    "@ 0": 0,
    "1 2:00:00": 93_600_000,
    "+0-0 -1 +2:00:00": -79_200_000,
    "P-1DT2H": -79_200_000,
    "0 years 0 mons -1 days 2 hours 0 mins 0.0 secs": -79_200_000,
  },
  Java: {
    "PT-1H-30M": -5_400_000,
    "-PT6H": -21_600_000,
    "-PT-6H+3M": 21_420_000,
    "PT-0.5S": -500,
    "PT0,5S": 500,
    "-PT0S": 0,
    "PT0.000000001S": 0.000001,
    P0Y0M1DT0H0M0S: 86_400_000,
  },
  Go: { "250µs": 0.25, "1.1μs": 0.0011, "3us": 0.003, "7ns": 0.000007, "-1h30m0.5s": -5_400_500 },
  people: {
    "3 days": 259_200_000,
    "90 min": 5_400_000,
    "1.5 Hours": 5_400_000,
    "1 week, 2 days and 5 seconds": 777_605_000,
    "1hr30min": 5_400_000,
    "5 milliseconds": 5,
    "-1h 30m": -5_400_000,
  },
};
const MONTHS = [
  "1 mon",
  "-1 years -2 mons +3 days",
  "@ 1 year ago",
  "P-1M",
  "1-2",
  "+1-2 +3 +4:05:06",
];
const LOOSE_MINUS = ["-1 day 2 hours", "-1 days 02:00:00", "-1 2:00:00", "-01 02:00:00"];
const NONSENSE = [
  "1:30",
  "3 days ago",
  "@ ago",
  "1h-90m",
  "1 day and ",
  "1 day 1 day",
  "--1h",
  "1M",
  "1,500 days",
  "1 day, 2:60:00",
];

describe("reading durations", () => {
  for (const [writer, cases] of Object.entries(WRITTEN)) {
    it(`reads those written by ${writer}`, () => {
      for (const [text, result] of Object.entries(cases)) gives(s.duration(), text, result);
    });
  }

  it("says why it refuses months and years", () => {
    for (const text of MONTHS) {
      assert.deepEqual(s.duration().resolve(text).error, [
        "expected duration, got months or years, which have no fixed length",
      ]);
    }
  });

  it("does not guess how far a minus extends", () => {
    for (const text of LOOSE_MINUS) gives(s.duration().lenient(), text, 0, "ambiguous defaulted");
  });

  it("refuses text in no known form", () => {
    for (const text of NONSENSE) gives(s.duration().lenient(), text, 0, "type defaulted");
  });

  it("has a JSON Schema that takes just those forms", () => {
    const validate = new Ajv().compile(s.toJSONSchema(s.duration(), { io: "input" }));
    for (const text of Object.values(WRITTEN).flatMap(Object.keys))
      assert.isTrue(validate(text), text);
    for (const text of [...MONTHS, ...LOOSE_MINUS, ...NONSENSE])
      assert.isFalse(validate(text), text);
  });
});

describe("a duration's unit", () => {
  const seconds = s.duration({ unit: "s" });

  it("scales a bare number, and leaves no dust", () => {
    for (const [unit, count, result] of [
      ["w", 1, 604_800_000],
      ["d", -0.7, -60_480_000],
      ["h", 1 / 3, 1_200_000],
      ["m", 1.1, 66_000],
      ["s", 3600, 3_600_000],
      ["s", 1.005, 1005],
      ["s", 0.1 + 0.2, 300],
      ["s", 1e-7, 0.0001],
      ["ms", 1.5, 1.5],
      ["us", 9, 0.009],
      ["ns", 1e21, 1e15],
    ])
      gives(s.duration({ unit }), count, result);
  });

  it("scales a numeral, and not text with its own unit", () => {
    gives(seconds, "1.005", 1005, "type converted");
    gives(seconds.lenient({ decimal: "," }), "1,5", 1500);
    gives(seconds, "250ms", 250);
    gives(seconds.lenient({ units: ["h"] }), "1,5 h", 0, "type defaulted");
  });

  it("reports what a number cannot hold", () => {
    gives(seconds, 1e15, 1e18, "precision converted");
    gives(seconds, 1e308, 0, "precision defaulted");
    gives(s.duration({ unit: "ns" }), 5e-324, 0, "precision converted");
    gives(s.duration({ unit: "us" }), "9007199254740993", 9007199254740.992, "precision converted");
  });

  it("is that of a default in the input's schema", () => {
    assert.strictEqual(
      s.toJSONSchema(seconds.optional().defaultsTo(5000), { io: "input" }).default,
      5,
    );
  });

  it("must be known, and given by name", () => {
    for (const options of [
      { unit: "y" },
      { unit: "toString" },
      { unit: null },
      { units: "s" },
      "s",
    ])
      assert.throws(() => s.duration(options), TypeError, /^duration: /);
  });

  it("may be left out", () => {
    gives(s.lazy(s.duration), 5, 5);
    gives(s.duration({ unit: undefined }), 5, 5);
  });
});
