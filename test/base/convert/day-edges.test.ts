import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const BLANK = "1970-01-01";
const inZone = (timeZone?) => s.day().lenient({ timeZone });

describe("a day that is not read cleanly", () => {
  it("says why", () => {
    for (const [timeZone, input, got] of [
      [undefined, "2024-07-01 10:15", "a date with a time of day"],
      [
        undefined,
        "2024-07-01T10:15Z",
        "an instant, whose day depends on the zone; set timeZone in lenient()",
      ],
      [
        "America/New_York",
        "2024-07-01T00:00Z",
        "a midnight that falls on another day in this timeZone",
      ],
      [undefined, "2024-07", "a month without a day"],
      [undefined, " 2024-07 ", "a month without a day"],
      [undefined, "+012024-07-01", "a day or time that does not exist"],
      [undefined, "+275760-09-13 10:15", "a day or time that does not exist"],
    ]) {
      assert.deepEqual(inZone(timeZone).resolve(input).error, [`expected day, got ${got}`]);
    }
  });

  it("is refused if its year is not digits", () => {
    for (const text of ["20x4-07-01", "x000-07-01", "00xx-07-01"])
      gives(s.day(), text, BLANK, "type defaulted");
  });
});

describe("a day in another form", () => {
  it("converts with no dialect", () => {
    for (const text of [" 2024-07-01 ", "2024-07-01T00:00:00"])
      gives(s.day(), text, "2024-07-01", "type converted");
  });
});

describe("the day of an instant", () => {
  it("goes by the offset of .NET's writer, to the minute", () => {
    gives(inZone(), "/Date(1719772200000+0530)/", "2024-07-01");
    gives(inZone(), " /Date(1719801000000-0230)/ ", "2024-07-01");
    gives(inZone(), "/Date(1719792000000)/", "2024-07-01");
  });

  it("goes by the written clock, whatever ends the text", () => {
    gives(inZone(), "2024-07-01T00:00:00+02:00", "2024-07-01");
    gives(inZone(), "2024-07-01 00:00:00.000000-05", "2024-07-01");
    gives(inZone(), "Mon Jul 1 00:00:00 +0200 2024", "2024-07-01");
  });

  it("goes by an abbreviation, in the declared zone or in none", () => {
    gives(inZone(), "2024-07-01 00:00 EDT", "2024-07-01");
    gives(inZone(), "2024-07-01 00:00 CEST", BLANK, "type defaulted");
    gives(inZone("Europe/Berlin"), "2024-07-01 00:00 CEST", "2024-07-01");
    gives(inZone("America/Los_Angeles"), "2024-07-01 00:00 EDT", BLANK, "ambiguous defaulted");
  });

  it("takes no clock from a count whose digits could spell one", () => {
    gives(s.day().lenient({ epoch: "s" }), "20240701", BLANK, "ambiguous defaulted");
    gives(s.day().lenient({ epoch: "s" }), "20217600", "1970-08-23");
  });
});
