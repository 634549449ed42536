import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives, revoked, throwing } from "../../support/check.js";

const EPOCH = new Date(0);
const AT_TWO = new Date("2024-03-05T14:00Z");
const under = (dialect) => s.date().lenient(dialect);
const BERLIN = { timeZone: "Europe/Berlin" };

describe("the dates of legacy systems", () => {
  for (const input of [
    "2024-03-05 15:00:00 +0100 CET m=+0.004",
    "2024-03-05 15:00:00 +01:00 CET",
    "2024-03-05T15:00+01:00 CET",
    "2024-03-05 09:00:00.000 -05:00 EST",
    "2024-03-05 11:00:00 -0300 -03",
    "2024-03-05 19:45:00 +0545 +0545 m=-1.5",
    "Mar 5, 2024, 2:00:00\u202fPM",
    "Tue Mar 05 15:00:00 GMT+01:00 2024",
    "2024-03-05 15:00:00 Europe/Berlin",
    "2024-03-05T15:00[Europe/Berlin]",
    "2024-03-05 15:00 +01:00 Europe/Berlin",
    "2024-03-05 09:00 America/Port-au-Prince",
    "2024-03-05-14.00.00.000000",
    "2024-03-05-15.00.00+01:00",
    "05-MAR-24 02.00.00.000000 PM",
    "05-MAR-24 03.00.00.000000000 PM EUROPE/BERLIN CET",
    "05-MAR-24 06.00.00 AM US/PACIFIC PST",
    "Mar  5 2024  2:00:00:000PM",
    "05 Mar 2024 14:00:00:000",
    "2024-03-05 15:00:00.0000000 +01:00",
    "05/Mar/2024:14:00:00 +0000",
    "[05/Mar/2024:07:00:00 -0700]",
    "[Tue Mar 05 14:00:00.000000 2024]",
  ]) {
    it(`reads ${input}`, () => {
      gives(s.date(), input, AT_TWO);
      assert.deepEqual(new s.SafeAny(input).dateOrNull(), AT_TWO);
    });
  }

  for (const input of [
    "31-01-2024 cet",
    "31-01-2024 (cet)",
    "31-01-2024[Asia/Tokyo]",
    "2024-03-05 15:00 CET",
    "2024-03-05 10:00-11:00 EST",
    "2024-03-05 10:00 -11:00 EST",
    "2024-03-05 15:00 Mars/Olympus",
    "2024-03-05 11:00:00 -0300 -04",
    "2024-03-05 14:00:00:5",
    "2024-03-05 14.30",
  ]) {
    it(`refuses ${input}`, () => gives(under({}), input, EPOCH, "type defaulted"));
  }

  it("minds a zone's name that contradicts the offset", () =>
    gives(s.date(), "2024-03-05 15:00 +05:00 Europe/Berlin", EPOCH, "ambiguous defaulted"));

  it("reads an abbreviation only if the declared zone uses it at that time", () => {
    for (const [timeZone, input] of [
      ["Europe/Berlin", "Tue Mar 05 15:00:00 CET 2024"],
      ["Asia/Tokyo", "2024-03-05 23:00 JST"],
      ["Australia/Brisbane", "2024-03-06 00:00 AEST"],
      ["Asia/Kolkata", "2024-03-05 19:30 IST"],
      ["Europe/Moscow", "2024-03-05 17:00 MSK"],
    ])
      gives(under({ timeZone }), input, AT_TWO);
    gives(
      under({ timeZone: "Europe/London" }),
      "2024-07-01 12:00 BST",
      new Date("2024-07-01T11:00Z"),
    );
    for (const name of ["CEST", "IST", "JST", "MSK", "constructor"])
      gives(under(BERLIN), `2024-03-05 15:00 ${name}`, EPOCH, "type defaulted");
  });

  it("settles a repeated hour by its abbreviation, or else by overlap", () => {
    const [earlier, later] = [new Date("2024-10-27T00:30Z"), new Date("2024-10-27T01:30Z")];
    assert.match(under(BERLIN).resolve("2024-10-27 02:30").error[0], /set overlap/);
    gives(under({ ...BERLIN, overlap: "earlier" }), "2024-10-27 02:30", earlier);
    gives(under({ ...BERLIN, overlap: "later" }), "2024-10-27 02:30", later);
    gives(under({ overlap: "later" }), "2024-10-27 02:30 Europe/Berlin", later);
    gives(under({ ...BERLIN, overlap: "later" }), "2024-10-27 02:30 CEST", earlier);
    gives(under(BERLIN), "2024-10-27 02:30 CET", later);
    gives(under({ ...BERLIN, overlap: "later" }), "2024-03-31 02:30", EPOCH, "type defaulted");
  });

  it("reads a two-digit year in the declared order only", () => {
    gives(under({ dateOrder: "mdy" }), "3/5/24 14:00", AT_TWO);
    gives(under({ dateOrder: "dmy" }), "05.03.99", new Date("1999-03-05"));
    gives(under({ dateOrder: "mdy" }), "24/03/05", EPOCH, "type defaulted");
  });

  it("takes PHP's zero date for nothing", () => {
    for (const input of [
      "-0001-11-30T00:00:00+00:00",
      "-0001-11-30 00:00:00",
      "-000001-11-30T00:00:00.000000Z",
      "-000001-11-29T23:06:32.000000Z",
    ]) {
      gives(s.date().nullable().lenient(), input, null);
      gives(under({}), input, EPOCH, "type defaulted");
    }
  });

  it("converts date objects", () => {
    for (const input of [
      { _seconds: 1709647200, _nanoseconds: 0 },
      { seconds: 1709647200, nanoseconds: 999 },
      { seconds: "1709647200", nanos: 0 },
      { $date: { $numberLong: "1709647200000" } },
      { $date: 1709647200000 },
      { $date: "2024-03-05T14:00:00Z" },
      { date: "2024-03-05 15:00:00.000000", timezone_type: 3, timezone: "Europe/Berlin" },
      { date: "2024-03-05 15:00:00.000000", timezone_type: 1, timezone: "+01:00" },
    ]) {
      gives(s.date(), input, AT_TWO, "type converted");
      gives(s.object({ at: under({ epoch: "s" }) }), { at: input }, { at: AT_TWO });
      gives(s.union([s.boolean(), s.date()]).lenient(), input, AT_TWO);
      assert.deepEqual(new s.SafeAny(input).dateOrNull(), AT_TWO);
    }
    gives(under({}), { seconds: -1, nanos: 5e8 }, new Date(-500));
  });

  it("refuses objects that are only like them", () => {
    for (const input of [
      { seconds: 1, nanos: 0, minutes: 1 },
      { seconds: 1, nanos: 1e9 },
      { seconds: null, nanos: 0 },
      { $date: { $numberLong: "" } },
      throwing("$date"),
      revoked(),
    ])
      assert.strictEqual(under({}).resolve(input).success, false);
  });

  it("reads a spreadsheet's serials as wall-clock times", () => {
    const sheet = under({ epoch: "spreadsheet" });
    gives(sheet, 45356.5, new Date("2024-03-05T12:00Z"));
    gives(sheet, "45356.5833333333", AT_TWO);
    gives(sheet, 61, new Date("1900-03-01"));
    gives(under({ ...BERLIN, epoch: "spreadsheet" }), 45356.625, AT_TWO);
    for (const input of [60, 1, 0.5, -1]) gives(sheet, input, EPOCH, "ambiguous defaulted");
    gives(sheet, 1709647200, EPOCH, "type defaulted");
  });
});

describe("a date with a format", () => {
  it("takes text in the format as it is", () => {
    for (const [format, input] of [
      ["%Y%m%d%H%M", "202403051400"],
      ["%a, %d %B %y %I%p", "Tue, 05 March 24 02PM"],
      ["%Y-%d-%m %T.%f%z", "2024-05-03 15:00:00.000000+0100"],
    ])
      gives(s.date({ format }), input, AT_TWO);
    gives(s.date({ format: "%d.%m.%y %H:%M" }).lenient(BERLIN), "05.03.24 15:00", AT_TWO);
    gives(s.date({ format: "%m/%Y" }), "03/2024", new Date("2024-03-01"));
    gives(s.date({ format: "%F" }), AT_TWO, AT_TWO);
  });

  it("converts another certain form", () => {
    for (const input of ["2024-03-05", "5.3.2024"])
      gives(s.date({ format: "%d.%m.%Y" }), input, new Date("2024-03-05"), "type converted");
    gives(s.date({ format: "%Y%m%d%H%M" }), 202403051400, AT_TWO, "type converted");
  });

  it("does not read a near miss in another way", () => {
    for (const [format, input] of [
      ["%y%m%d%H%M", "2413051400"],
      ["%d/%m/%Y", "01/31/2024"],
      ["%d/%m/%Y", "30/02/2024"],
      ["%a %F", "Mon 2024-03-05"],
    ])
      gives(s.date({ format }).lenient(), input, EPOCH, "type defaulted");
  });

  it("throws for a format that cannot name a date", () => {
    for (const format of ["", "%Q", "%d.%m", "%F %I:%M", "%F %H %p", "%F %M", "%F %Y", 5, null])
      assert.throws(() => s.date({ format }), TypeError);
    for (const format of ["%Y-%m", "%F %T"]) assert.throws(() => s.day({ format }), TypeError);
  });

  it("can still be passed as a callback", () => {
    gives(["2024-01-31"].map(s.date)[0], "2024-03-05T14:00Z", AT_TWO);
    gives(s.lazy(s.date), "2024-03-05T14:00Z", AT_TWO);
  });
});

describe("day", () => {
  const BLANK = "1970-01-01";
  const NEW_YORK = { timeZone: "America/New_York" };

  it("takes its own form or its format, and converts other days", () => {
    gives(s.day(), "2024-07-01", "2024-07-01");
    gives(s.day({ format: "%d.%m.%Y" }), "01.07.2024", "2024-07-01");
    gives(s.day({ format: "%d.%m.%Y" }), "2024-07-01", "2024-07-01", "type converted");
    for (const input of ["July 1, 2024", "2024-07-01 00:00", "2024-07-01T00:00+02:00", 1719792000])
      gives(s.day(), input, "2024-07-01", "type converted");
  });

  it("is shifted by no zone", () => {
    for (const zone of [BERLIN, NEW_YORK]) {
      gives(s.day().lenient({ ...zone, dateOrder: "dmy" }), "01.07.2024", "2024-07-01");
      gives(s.day().lenient({ ...zone, epoch: "spreadsheet" }), 45474, "2024-07-01");
    }
  });

  it("refuses what is no day", () => {
    for (const input of ["2023-02-30", "2024-07", "+012024-07-01", true])
      gives(s.day().lenient(), input, BLANK, "type defaulted");
  });

  it("reports a lost time of day", () => {
    gives(s.day().lenient(), "2024-07-01 23:30", "2024-07-01", "precision converted");
    gives(s.day().lenient(BERLIN), "2024-06-30T23:30Z", "2024-07-01", "precision converted");
  });

  it("gives an instant a day only where that is certain", () => {
    gives(s.day().lenient(BERLIN), "2024-06-30T22:00Z", "2024-07-01");
    gives(s.day().lenient(BERLIN), "2024-07-01T00:00Z", "2024-07-01");
    gives(s.day().lenient(), "2024-06-30T22:00Z", BLANK, "ambiguous defaulted");
    gives(s.day().lenient(NEW_YORK), "2024-07-01T00:00Z", BLANK, "ambiguous defaulted");
  });

  it("knows an empty day in any spelling", () =>
    gives(
      s
        .day()
        .nullable()
        .lenient({ empty: ["9999-12-31"] }),
      "31.12.9999",
      null,
    ));
});

describe("another form beside a declared format", () => {
  it("is ambiguous where the format's order makes it another date", () => {
    for (const [format, input] of [
      ["%d/%m/%Y", "03/04/2024 10:00"],
      ["%d/%m/%Y", "03/04/24"],
      ["%d/%m/%Y", "03-04-2024"],
      ["%y/%m/%d", "12/07/01 10:00"],
      ["%Y-%d-%m", "2024-03-04 10:00"],
      ["%y-%b-%d", "24-Jul-01 10:00"],
    ]) {
      const dialect = { dateOrder: "mdy" };
      gives(s.date({ format }).lenient(dialect), input, EPOCH, "ambiguous defaulted");
      gives(s.day({ format }).lenient(dialect), input, "1970-01-01", "ambiguous defaulted");
    }
  });

  it("converts where that order agrees, or has no bearing", () => {
    for (const [format, input] of [
      ["%m/%d/%Y", "03/05/2024 14:00"],
      ["%d/%m/%Y", "2024-03-05 14:00"],
      ["%d %b %Y", "03/05/2024 14:00"],
      ["%y/%m/%d", "05-Mar-24 14:00"],
      ["%y/%m/%d", "2024-03-05T14:00:00Z"],
    ]) {
      gives(s.date({ format }).lenient({ dateOrder: "mdy" }), input, AT_TWO);
    }
  });
});

describe("a count with a frame of its own", () => {
  it("is no Timestamp beyond the year 9999", () => {
    gives(under(), { seconds: 1709647200000, nanos: 0 }, EPOCH, "type defaulted");
    gives(under(), { seconds: 253402300799, nanos: 0 }, new Date("9999-12-31T23:59:59Z"));
  });

  it("is a day at midnight by its .NET offset", () => {
    gives(s.day().lenient(), "/Date(1719784800000+0200)/", "2024-07-01");
    gives(s.day().lenient(), "/Date(1719806400000-0400)/", "2024-07-01");
  });
});

describe("the durations of legacy systems", () => {
  it("are read from nanoseconds beyond 2^53", () => {
    const year = s.SafeAny.parseJSON("31536000000000000");
    gives(s.duration({ unit: "ns" }).lenient(), year, 31_536_000_000);
  });

  it("do not overrule a declared decimal comma", () => {
    const German = s.duration().lenient({ decimal: "," });
    gives(German, "1.500 ms", 0, "ambiguous defaulted");
    gives(German, "1.234s", 1234);
    gives(German, "0.125 s", 125);
  });

  it("have a factory that serves as a callback", () => {
    for (const one of ["a", 1, null, { name: "a" }].map(s.duration)) gives(one, 5, 5);
    gives(s.string().flatMap(s.duration), "1s", 1000);
    assert.throws(() => s.duration("s"), TypeError);
  });
});
