import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const rejects = (dialect, message) =>
  assert.throwsWith(() => s.number().lenient(dialect), {
    name: "TypeError",
    message: `lenient: ${message}`,
  });

describe("a dialect's options", () => {
  it("name their choices when given another", () => {
    for (const [name, choices] of Object.entries({
      decimal: ". or ,",
      dateOrder: "dmy or mdy",
      epoch: "s or ms or us or ns or spreadsheet",
      overlap: "earlier or later",
      signs: "accounting",
      singletons: "true or false",
      keys: "loose",
    })) {
      rejects({ [name]: "other" }, `${name} must be ${choices}`);
    }
  });

  it("may be undefined", () =>
    gives(s.number().lenient({ decimal: undefined, units: undefined }), "5", 5));

  it("want a list of empty values", () => rejects({ empty: "N/A" }, "empty must be a list"));

  it("want a list of units, none of which could be part of a numeral", () => {
    const message =
      'units must be a list of marks such as "$", with no digit, sign or space at either end';
    rejects({ units: "$" }, message);
    for (const unit of ["", ".", "()", "m2", "2m", "-x", "x+", " kg", "kg ", null, ["$"]])
      rejects({ units: ["$", unit] }, message);
  });

  it("allow a digit, a sign or a space within a unit", () => {
    for (const unit of ["fl oz", "CO2e", "kW-h"])
      gives(s.number().lenient({ units: [unit] }), `5 ${unit}`, 5);
  });
});

describe("an inner dialect", () => {
  it("overrides one option while it repeats another", () => {
    const inner = s.date().lenient({ decimal: ",", dateOrder: "mdy" });
    const outer = s.array(inner).lenient({ decimal: ",", dateOrder: "dmy" });
    gives(outer, ["03/04/2024"], [new Date("2024-03-04")]);
  });
});
