import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

/** Asserts which values are noted as contradicting a dialect, and which are read and not noted. */
function holds(resolver, dialect, noted, passed) {
  const isNoted = (value) => {
    const { notes, error } = s.audit(resolver.lenient(dialect), value);
    assert.deepEqual(error, [], `${value}`);
    return notes.some(({ code }) => code === "dialect");
  };
  assert.deepEqual([...noted, ...passed].filter(isNoted), noted);
}

describe("a value that contradicts the dialect", () => {
  it("is not a numeral that an earlier step of a pipe has made", () => {
    holds(s.number().pipe(s.string()).pipe(s.number()), { decimal: "," }, ["2.50"], ["2,50"]);
  });

  it("has a 13 or more in the place of the month", () => {
    const dayFirst = [
      "13/1/2024",
      "13.12.2024",
      " 31-01-2024",
      "Wed, 31/01/2024",
      "Wed 31/01/2024",
    ];
    const monthFirst = ["1/13/2024", "12/13/2024 10:00"];
    const others = ["12/12/2024", "2024-01-31", "2013-01-13", "31 Jan 2024"];
    holds(s.date(), { dateOrder: "mdy" }, dayFirst, [...monthFirst, ...others]);
    holds(s.date(), { dateOrder: "dmy" }, monthFirst, [...dayFirst, ...others]);
    holds(s.date(), {}, [], [...dayFirst, ...monthFirst]);
  });

  it("is a count of the other unit's size", () => {
    const date = new Date(1706696100000);
    holds(s.date(), { epoch: "s" }, [1706696100000, "1706696100000"], [1706696100, 2.6e11, date]);
    holds(s.date(), { epoch: "ms" }, [1706696100, "-1706696100"], [1706696100000, 5]);
    holds(s.date(), { epoch: "us" }, [], [1706696100, 1706696100000]);
  });

  it("has a point that cannot mark thousands, under a decimal comma", () => {
    const passed = ["1.234", "1.234,5", "10.234", "1,5", "1.234.567", "1,234", "12"];
    holds(s.number(), { decimal: "," }, ["1.5", "1.25", "1.2345", "0.125", "-0.125"], passed);
    holds(s.number(), { decimal: "." }, [], ["1.5", "1,234", "10,234.5", "1,23,456", "1,234,567"]);
  });
});
