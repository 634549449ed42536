import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";
import { scaled } from "../../support/random.js";

const EPOCH = new Date(0);

describe("reading dates", () => {
  const FORMS = {
    "2023-11-14T22:13:20Z": [
      "2023-11-14t22:13:20z",
      "20231114T221320Z",
      "20231114221320",
      "2023-11-15T03:43:20+05:30",
      "2023-11-14 17:13:20-05",
      "2023-11-14 22:13:20 UTC",
      "2023-11-14 23:13:20 +0100 CET",
      "2023-11-14 23:13:20 +01:00",
      "2023/11/14 22:13:20",
      "2023-11-14T23:13:20+01:00[Europe/Paris]",
      "Tuesday, 14-Nov-23 22:13:20 GMT",
      "Tue Nov 14 22:13:20 2023",
      "Tue Nov 14 22:13:20 +0000 2023",
      "Tue Nov 14 17:13:20 EST 2023",
      "14 Nov 2023 14:13:20 -0800",
      "Tue Nov 14 2023 23:13:20 GMT+0100 (Central European Standard Time)",
      "11/14/2023 10:13:20 PM",
      "November 14th, 2023 at 10:13:20 p.m.",
      "14.11.2023, 22:13:20",
      "\\/Date(1700000000000)\\/",
      " 1700000000 ",
      1700000000000n,
      "20231115T034320+0530",
      "2023-11-14T22:13:20,000Z",
      "2023-11-14T22:13:20Z+00:00",
      "20231114T221320.000Z",
      "2023-11-15 03:43:20 GMT+530",
      "2023-11-14T23:13:20+01:00[!Europe/Paris][u-ca=hebrew]",
      "2023-11-14T23:13:20+01:00[!+01:00][!u-ca=iso8601]",
      "2023-11-14T23:13:20+01:00[Mars/Olympus][key=value]",
      "2023-11-14T22:13:20Z[!Europe/Paris]",
      "2023-11-14T22:13:20-00:00[Europe/Paris]",
      "2023-11-15 06:13:20 +0800 [CST]",
      "2023-11-15 03:43:20 GMT+5:30",
    ],
    "2024-03-05T00:00:00Z": [
      "5 March 2024",
      "5th of March, 2024",
      "05-MAR-2024",
      "05Mar2024",
      "2024-Mar-05",
      "Mar. 5, 2024 12:00 AM",
      "2024-3-5",
      "2024-065",
      "2024-W10-2",
      "2024-03-04T24:00:00Z",
      "Tues, 5 Mar 2024",
    ],
    "2024-03-05T15:00:00Z": [
      "March 5, 2024 3 PM",
      "Mar  5 2024  3:00PM",
      "2024-03-05T15",
      "2024-03-05T15Z",
    ],
    "2024-09-01T00:00:00Z": ["Sept 1, 2024", "2024-09"],
    "2024-03-03T12:30:00Z": ["03/03/2024 12:30 pm"],
    "2021-01-03T00:00:00Z": ["2020-W53-7"],
    "1994-11-06T08:49:37Z": ["Sunday, 06-Nov-94 08:49:37 GMT", "Sun Nov  6 08:49:37 1994"],
    "0001-01-01T00:00:00Z": ["0001-01-01T00:00:00", "/Date(-62135596800000)/"],
    "2023-11-14T22:13:20.123Z": [1700000000.123, "1700000000.1239"],
    "1966-10-31T14:13:20Z": [-1e8],
  };
  for (const [iso, inputs] of Object.entries(FORMS)) {
    for (const input of inputs) it(`reads ${input}`, () => gives(s.date(), input, new Date(iso)));
  }

  for (const input of [
    "2023-02-29T00:00:00Z",
    "2023-13-01T00:00:00Z",
    "2023-04-31T00:00:00.000Z",
    "2023-01-01T24:00:01Z",
    "2023-01-01T10:60:00Z",
    "2023-01-01T10:00:00.a00Z",
    "2023-01-01T10:00:00.0a0Z",
    "2023-01-01 10:00 IST",
    "2023-01-01 10:00 EST+1",
    "2023-01-01 13:00 PM",
    "2023-01-01T10:00+25:00",
    "13/13/2024",
    "03/04/24",
    "Mon, 14 Nov 2023",
    "Marching 5, 2024",
    "March 2024",
    "10:30",
    "2024-01-31T10,5Z",
    "2024-01-31T10.5",
    "20240131T1015.5Z",
    "2024-01-31T10:15,5Z",
    "2024-01-31T10:15Z+1",
    "2024-01-31T10:15+130",
    "2024-01 10:15",
    "2024-01T10",
    "2023-366",
    "2023-W53-1",
    "20230230",
    "1 1",
    "x".repeat(200),
    NaN,
    new Date(NaN),
    {},
  ]) {
    it(`refuses ${String(input).slice(0, 30)}`, () =>
      gives(s.date().lenient(), input, EPOCH, "type defaulted"));
  }

  it("names the option that settles an ambiguity", () => {
    for (const input of [0, 99999999, 1e13, "2024"])
      assert.match(s.date().resolve(input).error[0], /set epoch/);
    assert.match(s.date().resolve("1.2.2024").error[0], /set dateOrder/);
  });

  function isAmbiguous(input, message) {
    gives(s.date(), input, EPOCH, "ambiguous defaulted");
    assert.deepEqual(s.date().resolve(input).error, [`expected date, got ${message}`]);
    assert.strictEqual(new s.SafeAny(input).dateOrNull(), null);
  }

  it("takes digits that spell a date for a count only if the dialect says so", () => {
    for (const input of ["202403051400", 202403051400, 199912312359n, 20240305, 20240305140000])
      isAmbiguous(input, "digits that may spell a date rather than count from 1970");
    gives(s.date(), 202413051400, new Date("1976-05-31T17:50:51.400Z"));
    gives(s.date().lenient({ epoch: "ms" }), 202403051400, new Date("1976-05-31T15:04:11.400Z"));
  });

  it("does not take the seconds of a placeholder for milliseconds", () => {
    for (const input of [-62135596800, "-62135600400", -62167219200, -11644473600, 253402300799])
      isAmbiguous(input, "a number that in seconds is a placeholder for no date");
    gives(s.date().lenient({ epoch: "s" }), -62135596800, new Date("0001-01-01"));
    gives(s.date(), -6847804800, new Date("1753-01-01"));
    gives(s.date(), -2208988800000, new Date("1900-01-01"));
    gives(s.date(), -62121600000, new Date("1968-01-13"));
  });

  it("minds a tag that contradicts the offset, or is critical", () => {
    for (const tags of [
      "[!Europe/Paris]",
      "[Europe/Paris]",
      "[UTC]",
      "[+01:00]",
      "[!Mars/Olympus]",
      "[!key=value]",
      "[Asia/Karachi][!u-ca=hebrew]",
      "[!u-ca=iso8601][u-ca=hebrew]",
    ]) {
      const message = "a tag that contradicts the offset, or is critical and unknown";
      isAmbiguous(`2024-01-31T10:15:00+05:00${tags}`, message);
    }
    gives(s.date(), "1900-01-01T00:09+00:09[Europe/Paris]", new Date("1900-01-01"));
  });

  it("reads an abbreviation as the declared zone's own, and else as the American one", () => {
    const inZone = (timeZone) => s.date().lenient({ timeZone });
    for (const [zone, text, instant] of [
      ["Asia/Shanghai", "2024-03-05 14:00 CST", "2024-03-05T06:00Z"],
      ["PRC", "2024-03-05 14:00 CST", "2024-03-05T06:00Z"],
      ["Asia/Taipei", "2024-03-05 14:00 CST", "2024-03-05T06:00Z"],
      ["Asia/Shanghai", "1988-06-01 14:00 CDT", "1988-06-01T05:00Z"],
      ["Asia/Shanghai", "2024-06-01 14:00 CDT", "2024-06-01T19:00Z"],
      ["Asia/Shanghai", "2024-03-05 14:00 PST", "2024-03-05T22:00Z"],
      ["Asia/Shanghai", "2024-03-05 14:00 GMT", "2024-03-05T14:00Z"],
      ["Asia/Manila", "2024-03-05 14:00 PST", "2024-03-05T06:00Z"],
      ["Asia/Manila", "2024-03-05 14:00 CST", "2024-03-05T20:00Z"],
      ["America/Havana", "2024-03-05 14:00 CST", "2024-03-05T19:00Z"],
      ["America/Havana", "2024-11-03 00:30 CDT", "2024-11-03T04:30Z"],
      ["America/Havana", "2024-11-03 00:30 CST", "2024-11-03T05:30Z"],
      ["America/Havana", "2024-07-15 12:00 CST", "2024-07-15T17:00Z"],
      ["Asia/Shanghai", "1988-07-15 12:00 CST", "1988-07-15T04:00Z"],
      ["Asia/Tokyo", "Wed, 31 Jan 2024 10:15:00 PST", "2024-01-31T18:15Z"],
      ["Australia/Sydney", "2024-03-05 14:00 EST", "2024-03-05T19:00Z"],
    ]) {
      gives(inZone(zone), text, new Date(instant));
    }
    for (const zone of ["America/Chicago", "America/Los_Angeles", "UTC"])
      gives(inZone(zone), "2024-03-05 14:00 CST", new Date("2024-03-05T20:00Z"));
    gives(inZone("America/Hermosillo"), "2024-03-05 14:00 MST", new Date("2024-03-05T21:00Z"));
  });

  it("follows the dialect's order and unit", () => {
    gives(s.date().lenient({ dateOrder: "mdy" }), "03/04/2024", new Date("2024-03-04"));
    gives(s.date().lenient({ epoch: "s" }), 0, EPOCH);
    gives(s.date().lenient({ epoch: "s" }), 1.001, new Date(1001));
    gives(s.date().lenient({ epoch: "ms" }), "20240131", new Date(20240131));
    gives(s.date().lenient({ epoch: "ns" }), 1700000000999999999n, new Date(1700000000999));
    gives(s.date().lenient({ epoch: "ns" }), 5, EPOCH);
    for (const input of [1e15, 1e30])
      gives(s.date().lenient({ epoch: "s" }), input, EPOCH, "type defaulted");
  });

  it("reads wall time in the dialect's zone, and does not guess when the clocks change", () => {
    const berlin = s.date().lenient({ timeZone: "Europe/Berlin" });
    gives(berlin, "2024-01-15", new Date("2024-01-14T23:00Z"));
    gives(berlin, "2024-01-15T10:00:00+00:00", new Date("2024-01-15T10:00Z"));
    gives(berlin, "2024-03-31 03:00", new Date("2024-03-31T01:00Z"));
    gives(berlin, "2024-03-31 02:30", EPOCH, "type defaulted");
    gives(berlin, "2024-10-27 02:30", EPOCH, "ambiguous defaulted");
    gives(berlin, "+275760-09-13", EPOCH, "type defaulted");
    gives(
      s.date().lenient({ timeZone: "America/Sao_Paulo" }),
      "2018-11-04",
      new Date("2018-11-04T03:00Z"),
    );
    gives(s.date().lenient({ timeZone: "UTC" }), "2024-01-15", new Date("2024-01-15"));
  });

  it("reads back every date that JavaScript writes", () => {
    const common = fc.date({
      min: new Date("0001-01-01"),
      max: new Date("9999-12-31"),
      noInvalidDate: true,
    });
    const property = fc.property(fc.oneof(common, fc.date({ noInvalidDate: true })), (date) => {
      gives(s.date(), date.toISOString(), date);
      assert.deepEqual(new s.SafeAny(date.toISOString()).dateOrNull(), date);
    });
    fc.assert(property, { seed: 2, numRuns: scaled(2000) });
  });

  it("copies a Date, from any realm", () => {
    const given = new Date(5);
    assert.notStrictEqual(s.date().parse(given), given);
    gives(s.date(), runInNewContext("new Date(5)"), given);
  });
});

describe("a North American abbreviation under a European zone", () => {
  it("has no rival meaning, and is read", () => {
    const London = s.date().lenient({ timeZone: "Europe/London" });
    gives(London, "Wed, 31 Jan 2024 10:15:00 EST", new Date("2024-01-31T15:15Z"));
  });
});
