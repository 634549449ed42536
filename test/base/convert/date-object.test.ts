import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const reads = (input, instant) => gives(s.date().lenient(), input, new Date(instant));
const refuses = (input) => gives(s.date().lenient(), input, new Date(0), "type defaulted");

describe("a timestamp of seconds and nanoseconds", () => {
  it("spans the years 1 to 9999", () => {
    reads({ seconds: -62135596800, nanos: 0 }, "0001-01-01T00:00:00Z");
    reads({ seconds: "253402300799", nanos: 999999999n }, "9999-12-31T23:59:59.999Z");
    refuses({ seconds: -62135596801, nanos: 0 });
    refuses({ seconds: 253402300800, nanos: 0 });
  });

  it("has less than a second of nanoseconds, and no negative ones", () => {
    for (const nanos of [-1, 1e9]) refuses({ seconds: 1700000000, nanos });
  });

  it("holds whole numbers only", () => {
    for (const seconds of [1.5, "1.5", "1e3", " 5", "5 ", [5], true, null])
      refuses({ seconds, nanos: 0 });
  });
});

describe("MongoDB's date", () => {
  it("holds a $numberLong with no other key", () => {
    reads({ $date: { $numberLong: "-1000" } }, "1969-12-31T23:59:59Z");
    for (const $date of [{ $numberLong: "5", unit: "s" }, { $numberInt: "5" }, {}, null])
      refuses({ $date });
  });
});

describe("PHP's date", () => {
  const php = (date, timezone) => ({ date, timezone_type: 3, timezone });

  it("needs its day and its zone as text", () => {
    reads(php("2024-01-31 10:15:00.000000", "Europe/Berlin"), "2024-01-31T09:15Z");
    for (const zone of ["", ["UTC"], null]) refuses(php("2024-01-31 10:15:00", zone));
    refuses(php(["2024-01-31 10:15:00"], "UTC"));
  });

  it("follows the dialect's overlap in an hour that occurs twice", () => {
    const twice = php("2024-10-27 02:30:00.000000", "Europe/Berlin");
    gives(s.date().lenient(), twice, new Date(0), "ambiguous defaulted");
    gives(s.date().lenient({ overlap: "earlier" }), twice, new Date("2024-10-27T00:30Z"));
    gives(s.date().lenient({ overlap: "later" }), twice, new Date("2024-10-27T01:30Z"));
  });
});

describe("a value that is no date object", () => {
  it("is refused, though it has the keys of one", () => refuses(Object.assign([], { $date: 5 })));

  it("is refused if it will not list its keys", () => {
    const unlisted = new Proxy({}, { ownKeys: () => assert.fail("unreadable") });
    refuses(unlisted);
    refuses({ $date: unlisted });
  });
});
