import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const INSTANT = new Date("2024-03-04T05:06:07.123Z");

describe("a date as Postgres prints it in its own style", () => {
  it("has its zone after the year", () => {
    const berlin = s.date().lenient({ timeZone: "Europe/Berlin" });
    gives(berlin, "Mon Mar 04 06:06:07.123 2024 CET", INSTANT);
    gives(s.date(), "Mon 04 Mar 05:06:07.123 2024 UTC", INSTANT);
    gives(s.date(), "Mon Mar 04 08:06:07.123 2024 +03", INSTANT);
    gives(s.date(), "Mon Mar 04 10:51:07.123 2024 +0545", INSTANT);
    gives(s.date(), "Mon Mar 04 00:06:07 2024 EST", new Date("2024-03-04T05:06:07Z"));
  });

  it("is refused if that zone is not known", () => {
    gives(s.date(), "Mon Mar 04 06:06:07 2024 CET", new Date(0), "type defaulted");
  });
});

describe("a date as Rails inspects it", () => {
  it("goes by the offset after the zone's name", () => {
    gives(s.date(), "Mon, 04 Mar 2024 06:06:07.123000000 CET +01:00", INSTANT);
    gives(s.date(), "2024-03-04 13:06:07.123000000 CST +08:00", INSTANT);
    gives(s.date(), "Mon, 04 Mar 2024 08:06:07.123000000 +03 +03:00", INSTANT);
  });

  it("keeps the half of the day, and refuses a zone that an offset is added to", () => {
    gives(s.date(), "2024-03-04 05:06:07.123 PM +12:00", INSTANT);
    gives(s.date(), "2024-03-04 06:06:07 EST+01:00", new Date(0), "type defaulted");
  });
});

describe("a day of XML Schema", () => {
  it("is the day as written, whatever its zone", () => {
    const day = s.day().lenient({ timeZone: "Pacific/Auckland" });
    for (const zone of ["Z", "+14:00", "-05:00"]) gives(day, `2024-01-31${zone}`, "2024-01-31");
    gives(day, "2024-02-30Z", "1970-01-01", "type defaulted");
  });
});

describe("a date that means never", () => {
  const date = s.date().nullable().lenient();

  it("is nothing as PHP's object of a zero date", () => {
    const zero = { date: "-0001-11-30 00:00:00.000000", timezone_type: 3, timezone: "UTC" };
    gives(date, zero, null);
    gives(s.day().optional().lenient(), zero, undefined);
    gives(s.date().lenient(), zero, new Date(0), "type defaulted");
    gives(date, { date: zero.date }, null, "type defaulted");
  });

  it("is refused as a zero, with the cure", () => {
    for (const zero of [0, "0"]) assert.match(date.resolve(zero).error[0], /empty: \[0\]/);
    assert.notMatch(date.resolve(5).error[0], /empty/);
  });
});

describe("a weekday before a date", () => {
  it("does not hide that a format and the dialect disagree", () => {
    const date = s.date({ format: "%d.%m.%Y" }).lenient({ dateOrder: "mdy" });
    gives(date, "Wed 01/07/2026", new Date(0), "ambiguous defaulted");
    gives(date, "Thu 01/15/2026", new Date("2026-01-15"));
  });

  it("does not make a day of a month", () => {
    gives(s.day().lenient(), "Mon 2024-07", "1970-01-01", "type defaulted");
  });
});
