import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const EPOCH = new Date(0);
const by = (format, dialect?) => s.date({ format }).lenient(dialect);

describe("a declared format", () => {
  it("must be able to name a date", () => {
    for (const [format, message] of [
      [5, "format must be a string"],
      ["%Y-%m %a", "format lacks the day"],
      ["%Y-%m %H", "format lacks the day"],
      ["%Y-%m %z", "format lacks the day"],
      ["%F %M", "format lacks the hour"],
      ["%F %H %S", "format lacks the minute"],
      ["%F %H:%M.%L", "format lacks the second"],
      ["%F %H:%M.%f", "format lacks the second"],
      ["%F %A %a", "format has the weekday twice"],
      ["%F %Q", 'no directive "%Q"'],
      ["%F %", 'no directive "%"'],
    ]) {
      assert.throwsWith(() => s.date({ format }), {
        name: "TypeError",
        message: `date: ${message}`,
      });
    }
  });

  it("has no offset for a day", () => {
    assert.throwsWith(() => s.day({ format: "%F%z" }), {
      message: "day: format has a time or an offset; use date() for that",
    });
  });

  it("reads each directive", () => {
    for (const [format, text, instant] of [
      ["%A, %d %B %Y", "Tuesday, 05 March 2024", "2024-03-05"],
      ["%F %T.%L", "2024-03-05 14:07:09.250", "2024-03-05T14:07:09.250Z"],
      ["%F %T.%f", "2024-03-05 14:07:09.250999", "2024-03-05T14:07:09.250Z"],
      ["%F %I:%M %p%z", "2024-03-05 02:07 PM+01:00", "2024-03-05T13:07Z"],
      ["%F %H:%M%z", "2024-03-05 14:07Z", "2024-03-05T14:07Z"],
      ["%F%z", "2024-03-05+01:00", "2024-03-04T23:00Z"],
      ["%S %M %H %d %m %Y", "09 07 14 05 03 2024", "2024-03-05T14:07:09Z"],
      ["%F %%%%", "2024-03-05 %%", "2024-03-05"],
      ["%d %b %Y", "05 Mar 0024", "0024-03-05"],
      ["%m/%Y", "03/2024", "2024-03-01"],
    ]) {
      gives(s.date({ format }), text, new Date(instant));
    }
  });

  it("refuses a day that does not exist", () =>
    gives(by("%d.%m.%Y"), "30.02.2024", EPOCH, "type defaulted"));

  it("says that a day does not exist", () => {
    assert.deepEqual(by("%F").resolve("2024-02-30").error, [
      'expected date as "%F", got a day or time that does not exist',
    ]);
  });

  it("names a day whose midnight the zone skips, but no time in that hour", () => {
    const dialect = { timeZone: "America/Sao_Paulo" };
    for (const [format, text] of [
      ["%d.%m.%Y", "04.11.2018"],
      ["%d %b %Y", "04 Nov 2018"],
    ]) {
      gives(by(format, dialect), text, new Date("2018-11-04T03:00Z"));
      gives(by(`${format} %H:%M`, dialect), `${text} 00:30`, EPOCH, "type defaulted");
    }
  });
});

describe("a near miss of a format", () => {
  it("converts if it is unpadded, in another case, or amid spaces", () => {
    for (const [format, input, instant] of [
      ["%d.%m.%Y %H:%M:%S", "5.3.2024 4:7:9", "2024-03-05T04:07:09Z"],
      ["%d.%m.%Y %I:%M %p", "5.3.2024 4:07 pm", "2024-03-05T16:07Z"],
      ["%d.%m.%Y", " 5.3.2024 ", "2024-03-05"],
      ["%y%m%d", " 240305 ", "2024-03-05"],
    ]) {
      gives(by(format), input, new Date(instant));
      assert.isFalse(s.date({ format }).is(input));
    }
  });

  it("converts from a number or a bigint, but not from a list", () => {
    for (const input of [240305, 240305n]) gives(by("%y%m%d"), input, new Date("2024-03-05"));
    gives(by("%y%m%d"), ["240305"], EPOCH, "type defaulted");
    gives(by("%d.%m.%Y"), ["05.03.2024"], EPOCH, "type defaulted");
  });

  it("is refused where it is unclear which digit is missing", () => {
    for (const [format, input] of [
      ["%y%m%d%H%M", "240305140"],
      ["%Y%m%d", 2024111],
      ["%Y.%m", 2024.1],
    ])
      assert.deepEqual(by(format).resolve(input).error, [
        `expected date as "${format}", got digits that do not follow the format`,
      ]);
    gives(by("%Y.%m"), "2024.1", new Date("2024-01-01"));
  });
});

describe("another form than the format", () => {
  it("is ambiguous if the format's order makes it another date", () => {
    const dialect = { dateOrder: "mdy" };
    for (const text of [
      "03/04/2024",
      "3/4/2024",
      " 03/04/2024 ",
      "03. 04. 2024",
      "03/04/24",
      "03/04/2024 10:15",
    ])
      gives(by("%H:%M %d-%m-%Y", dialect), text, EPOCH, "ambiguous defaulted");
    assert.deepEqual(by("%d.%m.%Y", dialect).resolve("03/04/2024").error, [
      `expected date as "%d.%m.%Y", got a date that is another one in the format's order`,
    ]);
    gives(by("%y %b %d"), "05-Mar-24", EPOCH, "ambiguous defaulted");
  });

  it("is ambiguous for a day too, where a time would be dropped", () => {
    const Day = s.day({ format: "%d.%m.%Y" }).lenient({ dateOrder: "mdy" });
    gives(Day, "03/04/2024 10:15", "1970-01-01", "ambiguous defaulted");
    assert.strictEqual(Day.resolve("03/03/2024 10:15").issues[0].code, "precision");
  });

  it("converts where the format has no other reading of it", () => {
    const dialect = { dateOrder: "mdy" };
    gives(by("%d.%m.%Y", dialect), "03/03/2024", new Date("2024-03-03"));
    for (const text of ["March 4, 2024", "Mon 03/04/2024"])
      gives(by("%d.%m.%Y", dialect), text, new Date("2024-03-04"));
    gives(by("%d.%m.%Y", dialect), "03/14/2024", new Date("2024-03-14"));
    gives(by("%d %b %Y", dialect), "03/04/2024", new Date("2024-03-04"));
    gives(by("%m/%Y", dialect), "03/04/2024", new Date("2024-03-04"));
    gives(by("%Y/%m", dialect), "2024-03-04", new Date("2024-03-04"));
  });

  it("is refused if only the format's order would read it", () => {
    gives(by("%d.%m.%Y"), "03/04/24", EPOCH, "type defaulted");
    gives(by("%d.%m.%Y"), "03 04 2024", EPOCH, "type defaulted");
  });
});
