import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const EPOCH = new Date(0);

function reads(dialect, cases) {
  for (const [input, instant] of cases) gives(s.date().lenient(dialect), input, new Date(instant));
}

function refuses(dialect, inputs, code = "type") {
  for (const input of inputs) gives(s.date().lenient(dialect), input, EPOCH, `${code} defaulted`);
}

const says = (resolver, input, got) =>
  assert.deepEqual(resolver.resolve(input).error, [`expected date, got ${got}`]);

describe("the day of a date", () => {
  it("may be written tightly", () => {
    reads(undefined, [
      ["2024W053", "2024-01-31"],
      ["2024 Mar 5", "2024-03-05"],
      ["Thur, 1 Feb 2024", "2024-02-01"],
      ["Wed,31 Jan 2024", "2024-01-31"],
      ["Wed,31.01.2024", "2024-01-31"],
    ]);
  });

  it("has a two-digit year in this century only below 50", () => {
    reads(undefined, [
      ["31-JAN-49", "2049-01-31"],
      ["31-JAN-50", "1950-01-31"],
    ]);
  });

  it("has nothing before or after it", () => {
    const days = [
      "2024-01-31",
      "20240131",
      "2024-01",
      "2024-031",
      "2024-W05-3",
      "31.01.24",
      "31 Jan 2024",
      "Jan 31 2024",
      "2024 Jan 31",
    ];
    for (const day of days) refuses({ dateOrder: "dmy" }, [`#${day}`, `${day}#`]);
    refuses(undefined, ["123 2024-01-31", "31.01.2024 1"]);
  });

  it("lies in a week that its year has", () => {
    for (const text of ["2023-W53-1", "2024-W00-1", "2023-W53-1 10:15"])
      says(s.date(), text, "a day or time that does not exist");
  });

  it("needs a declared order if it is three short numbers", () => {
    says(
      s.date(),
      "3/5/24",
      "three short numbers; if the last is a year, set dateOrder in lenient()",
    );
  });
});

describe("the clock of a date", () => {
  it("may be an hour with no space before am or pm", () => {
    reads(undefined, [["March 5, 2024 3pm", "2024-03-05T15:00Z"]]);
  });

  it("has no leap second", () => {
    refuses(undefined, [
      "2016-12-31T23:59:60Z",
      "2024-01-31 10:15:61",
      "Sat, 31 Dec 2016 23:59:60 GMT",
    ]);
  });

  it("may stand in the brackets of a log, with nothing after them", () => {
    reads(undefined, [["[31/Jan/2024:10:15:00 +0000]", "2024-01-31T10:15Z"]]);
    refuses(undefined, ["[31/Jan/2024:10:15:00] +0100"]);
  });
});

describe("the text of a date", () => {
  it("has at most 100 characters", () => {
    const start = "2024-01-31T10:15:00.";
    reads(undefined, [[start.padEnd(100, "0"), "2024-01-31T10:15Z"]]);
    refuses(undefined, [start.padEnd(101, "0")]);
  });

  it("has digits in its year", () => refuses(undefined, ["20x4-01-31", "abcd-01-31T10:15:00Z"]));

  it("has nothing around the form of mail", () => {
    refuses(undefined, [
      "Wed, 31 Jan 2024 10:15:00 EST 10:15:00 GMT",
      "Wed, 31 Jan 2024 10:15:00 GMT or GMT",
      "Wed, 31 Jan 2024 10:15:00 or Wed, 31 Jan 2024 11:15:00 GMT",
    ]);
  });
});

describe("a count that may spell a date", () => {
  it("is ambiguous only with 8, 12 or 14 digits that start as a year does", () => {
    refuses(undefined, [19991231, 202403051400, 20240305140000n], "ambiguous");
    reads(undefined, [
      [2024030514, "2034-02-20T06:41:54Z"],
      ["2024030514", "2034-02-20T06:41:54Z"],
      ["1720010112", "2024-07-03T12:35:12Z"],
      [170001011200, "1975-05-22T14:30:11.200Z"],
      [120001011200, "1973-10-20T21:36:51.200Z"],
    ]);
  });
});

describe("a count since 1970", () => {
  it("is in seconds below 1e10, and in milliseconds from there", () => {
    reads(undefined, [
      [9999999999, "2286-11-20T17:46:39Z"],
      [1e10, "1970-04-26T17:46:40Z"],
    ]);
  });

  it("is ambiguous within three days of a placeholder's seconds", () => {
    refuses(
      undefined,
      [-62169984000, -30610224000, -12219292800, 32503680000 + 259199],
      "ambiguous",
    );
    reads(undefined, [[32503939200, "1971-01-12T04:52:19.200Z"]]);
  });

  it("is cut to milliseconds, however small", () => {
    for (const count of [1.234e-7, -1.234e-7, 1e-6])
      gives(s.date().lenient({ epoch: "s" }), count, EPOCH);
  });

  it("is no date beyond the range of a Date", () => {
    for (const epoch of ["s", "ms", "us", "ns"])
      for (const count of [1e30, 1.5e30])
        says(s.date().lenient({ epoch }), count, "a day or time that does not exist");
    refuses({ epoch: "us" }, [9e21]);
  });

  it("is finite", () => {
    for (const epoch of [undefined, "s", "spreadsheet"]) {
      refuses({ epoch }, [NaN, Infinity, -Infinity]);
    }
  });
});

describe("a spreadsheet's serial", () => {
  const epoch = "spreadsheet";

  it("runs from March 1900 to the end of 9999", () => {
    reads({ epoch }, [
      [61, "1900-03-01"],
      [2958465.5, "9999-12-31T12:00Z"],
    ]);
    refuses({ epoch }, [2958466]);
    for (const timeZone of [undefined, "Europe/Berlin"])
      says(
        s.date().lenient({ epoch, timeZone }),
        60,
        "a serial before March 1900, on which spreadsheets disagree",
      );
  });

  it("names a day whose midnight the zone skips, but no time in that hour", () => {
    const dialect = { epoch, timeZone: "America/Sao_Paulo" };
    reads(dialect, [[43408, "2018-11-04T03:00Z"]]);
    refuses(dialect, [43408 + 1 / 48]);
  });
});
