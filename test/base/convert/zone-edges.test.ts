import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const EPOCH = new Date(0);

function reads(cases, dialect?) {
  for (const [text, instant] of cases) gives(s.date().lenient(dialect), text, new Date(instant));
}

function refuses(texts, code = "type") {
  for (const text of texts) gives(s.date(), text, EPOCH, `${code} defaulted`);
}

describe("an offset", () => {
  it("is known for each North American abbreviation", () => {
    const hours = { EDT: 16, EST: 17, CDT: 17, CST: 18, MDT: 18, MST: 19, PDT: 19, PST: 20 };
    for (const [name, hour] of Object.entries(hours))
      reads([[`2024-01-31 12:00 ${name}`, `2024-01-31T${hour}:00Z`]]);
  });

  it("may be hours alone", () => {
    reads([
      ["2024-01-31 10:15 +01", "2024-01-31T09:15Z"],
      ["Jan 31 2024 10:15 GMT-5", "2024-01-31T15:15Z"],
    ]);
  });

  it("has at most 59 minutes", () => {
    reads([["2024-01-31 10:15 +00:59", "2024-01-31T09:16Z"]]);
    refuses(["2024-01-31 10:15 +00:60", "2024-01-31T10:15:00+00:60", "2024-01-31T10:15:00+0099"]);
  });

  it("has a sign, and nothing but a colon between its digits", () => {
    for (const rest of ["#", "A", "*01", "*0100", "+01.00", "+01000", "+01:000"])
      refuses([`2024-01-31T10:15:00${rest}`]);
  });

  it("does not follow Z unless it is zero", () => {
    refuses(["2024-01-31T10:15Z+01:00", "2024-01-31T10:15Z+00:30"]);
  });

  it("is not guessed from an unknown abbreviation", () => {
    assert.deepEqual(s.date().resolve("2024-01-31 10:15 IST").error, [
      "expected date, got a time zone of no certain offset",
    ]);
  });
});

describe("a zone's name or comment", () => {
  it("counts only at the end of the text", () => {
    refuses([
      "2024-01-31 10:15 +0100 (CET) 2024",
      "2024-01-31 Europe/Berlin 10:15",
      "Jan 31 10:15 +01:00 (CET) pm",
    ]);
  });
});

describe("a zone's tag", () => {
  it("is held against any offset but Z and -00:00", () => {
    for (const offset of ["+00:00", "-05:00", "-00:30"])
      refuses([`2024-01-31T10:15${offset}[Europe/Paris]`], "ambiguous");
    reads([["2024-01-31T10:15-00:00[Europe/Paris]", "2024-01-31T10:15Z"]]);
  });

  it("is held against the offset at that very instant", () => {
    reads([
      ["2024-03-31T01:30+01:00[Europe/Paris]", "2024-03-31T00:30Z"],
      ["2024-10-27T02:30+02:00[Europe/Paris]", "2024-10-27T00:30Z"],
    ]);
  });

  it("may not differ by a whole minute", () =>
    refuses(["2024-01-31T10:15+01:01[Europe/Paris]"], "ambiguous"));

  it("counts if the zone's name starts or ends as an abbreviation might", () => {
    for (const zone of ["Asia/Beirut", "Europe/Bucharest", "Antarctica/Troll"])
      refuses([`2024-01-31T10:15+05:00[${zone}]`], "ambiguous");
  });
});

describe("a declared zone", () => {
  it("has the seconds of an old offset", () => {
    reads([["1970-01-01 00:00", "1970-01-01T00:44:30Z"]], { timeZone: "Africa/Monrovia" });
  });

  it("gives its own meaning to an abbreviation that it shares with America", () => {
    for (const timeZone of ["Asia/Macau", "Asia/Macao", "ROC"])
      reads([["2024-03-05 14:00 CST", "2024-03-05T06:00Z"]], { timeZone });
    reads([["2024-03-05 14:00 CST", "2024-03-05T19:00Z"]], { timeZone: "Cuba" });
  });

  it("knows an abbreviation that ends as an American one does", () => {
    reads([["2024-07-01 14:00 AEST", "2024-07-01T04:00Z"]], { timeZone: "Australia/Sydney" });
    reads([["2024-07-01 14:00 CEST", "2024-07-01T12:00Z"]], { timeZone: "Europe/Berlin" });
  });

  it("leaves an offset, and a name after the time, as they are", () => {
    reads(
      [
        ["2024-01-31 10:15 Europe/Berlin", "2024-01-31T09:15Z"],
        ["2024-01-31T10:15:00Z", "2024-01-31T10:15Z"],
      ],
      { timeZone: "Asia/Tokyo" },
    );
    reads([["2024-01-31T10:15:00", "2024-01-31T01:15Z"]], { timeZone: "Asia/Tokyo" });
  });
});
