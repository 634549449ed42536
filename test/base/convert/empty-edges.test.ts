import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const Text = (empty) => s.string().nullable().lenient({ empty });
const Count = (dialect) => s.number().nullable().lenient(dialect);

describe("an empty number", () => {
  it("matches with any zeros after its fraction", () => {
    for (const [declared, text] of [
      [-1.5, "-1.50"],
      [-1.5, "-1.5000"],
      [-999.125, "-999.1250"],
      [-1.05, "-1.050"],
      [10, "10.00"],
    ])
      gives(Count({ empty: [declared] }), text, null);
  });

  it("matches no other number of the same digits", () => {
    for (const [declared, text] of [
      [15, "+1.5"],
      [15, "+1.05"],
      [1.55, "+1.505"],
      [1, "+10"],
    ])
      gives(Count({ empty: [declared] }), text, Number(text));
  });

  it("is told from a code, even behind spaces", () => {
    for (const code of ["007", "  007", "0x7"]) gives(Text([7]), code, code);
    gives(Text([100]), "100.0", null);
    gives(Text([0.5]), "0.50", null);
  });

  it("is read by the dialect's decimal mark", () => {
    gives(Count({ empty: [9999], decimal: "," }), "9.999", null);
    gives(Count({ empty: [9999] }), "9.999", 9.999);
  });

  it("is named when it is not converted", () => {
    gives(s.number().lenient({ empty: [-1] }), "-1", 0, "type defaulted");
    assert.deepEqual(
      s
        .number()
        .lenient({ empty: [-1] })
        .resolve("-1").error,
      ["expected number, got a value that the dialect declares empty"],
    );
  });
});

describe("an empty object", () => {
  it("matches no value of another kind", () => {
    for (const other of [[], new Date(0), new Set()])
      gives(Text([{}]), other, null, "type defaulted");
    gives(Text([new Date(0)]), {}, null, "type defaulted");
    gives(Text([{ nil: {} }]), { nil: 5 }, null, "type defaulted");
    gives(Text([{ nil: 5 }]), { nil: {} }, null, "type defaulted");
    gives(Text([{ nil: null }]), { nil: {} }, null, "type defaulted");
  });

  it("matches none that will not list its keys", () => {
    const unlisted = new Proxy({}, { ownKeys: () => assert.fail("unreadable") });
    gives(Text([{}]), unlisted, null, "type defaulted");
  });
});

describe("an empty instant", () => {
  const When = (dialect) => s.date().nullable().lenient(dialect);

  it("counts in UTC by the dialect's other options", () => {
    const dialect = { empty: ["01/02/1900"], dateOrder: "dmy", timeZone: "Europe/Berlin" };
    gives(When(dialect), "1900-02-01T00:00Z", null);
    gives(When(dialect), "1900-02-01T00:00+01:00", null);
  });

  it("settles a count of no certain unit, and no other", () => {
    const dialect = { empty: ["1970-01-02"] };
    for (const count of [86_400, 86_400_000]) gives(When(dialect), count, null);
    gives(When(dialect), 86_401, null, "ambiguous defaulted");
    gives(When(dialect), "soon", null, "type defaulted");
    gives(When({ empty: ["N/A"] }), "soon", null, "type defaulted");
  });
});

describe("a zero date", () => {
  const When = s.date().nullable().lenient();

  it("is nothing, with or without a clock and an offset", () => {
    for (const day of ["0000-00-00", "0000/00/00", "00.00.0000", "00/00/0000", "00000000"])
      for (const clock of ["", " 00:00:00", "T00:00:00.000Z", " 00:00+00:00"])
        gives(When, day + clock, null);
  });

  it("is nothing with UTC named after a space", () => {
    for (const zone of ["+0000", "+00:00", "UTC", "GMT", "+0000 UTC"])
      gives(When, `0000-00-00 00:00:00 ${zone}`, null);
  });

  it("is nothing as PHP and Carbon write it", () => {
    for (const text of [
      "-0001-11-30",
      "-0001-11-30 00:00:00",
      "-0001-11-30T00:00:00+01:00",
      "-000001-11-29T23:06:32.000000Z",
    ])
      gives(When, text, null);
  });

  it("has nothing else in it", () => {
    for (const text of [
      "0000-00-00 10:15",
      "0000-00-001",
      "01 0000-00-00",
      "0000-00-00 00:00+01:00",
      "-0001-11-30 noon",
      "--0001-11-30",
    ])
      gives(When, text, null, "type defaulted");
    gives(When, "0", null, "ambiguous defaulted");
  });

  it("is nothing as NaN is", () => gives(When, NaN, null));
});
