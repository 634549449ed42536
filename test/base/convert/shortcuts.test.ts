import { describe, it } from "mocha";
import { remember } from "../../../src/base/core/remember.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";
import { createRandom, forSeeds } from "../../support/random.js";

const HOUR = 3_600_000;
const at = (text) => new Date(text);

describe("the usual forms of a date", () => {
  it("read as they are written", () => {
    for (const [text, instant] of [
      ["2024-02-29", "2024-02-29T00:00:00Z"],
      ["2024-01-31 10:15:00", "2024-01-31T10:15:00Z"],
      ["2024-01-31T10:15:00.9999999Z", "2024-01-31T10:15:00.999Z"],
      ["2024-01-31 10:15:00.5+01", "2024-01-31T09:15:00.500Z"],
      ["2024-01-31T10:15:00-0530", "2024-01-31T15:45:00Z"],
      ["Wed, 31 Jan 2024 10:15:00 GMT", "2024-01-31T10:15:00Z"],
      ["Sun, 20 Jul 1969 20:17:40 -0500", "1969-07-21T01:17:40Z"],
    ]) {
      gives(s.date(), text, at(instant));
    }
  });

  it("are refused where the calendar, the clock or the weekday disagrees", () => {
    for (const text of [
      "1900-02-29",
      "2024-04-31 10:15:00",
      "2024-01-31 10:60:00",
      "2024-01-31T10:15:00+24:00",
      "2024-01-31T10:15:00.",
      "Thu, 31 Jan 2024 10:15:00 GMT",
      "Wed, 31 Jen 2024 10:15:00 GMT",
    ]) {
      gives(s.date(), text, new Date(0), "type defaulted");
    }
  });

  it("agree with the platform on any instant of the years 1 to 9999", () => {
    forSeeds(2000, (seed) => {
      const random = createRandom(seed);
      const date = new Date(+at("0001-01-01") + random.below(3_652_059) * 24 * HOUR);
      date.setUTCSeconds(random.below(86_400));
      const sql = date.toISOString().slice(0, 19).replace("T", " ");
      for (const text of [date.toISOString(), date.toUTCString(), sql]) gives(s.date(), text, date);
    });
  });
});

describe("a zone's offsets", () => {
  it("follow Intl through every hour of a year of odd changes", () => {
    for (const [timeZone, year] of [
      ["Europe/Berlin", 2024],
      ["America/Boa_Vista", 2000], // summer time for one week
      ["Australia/Lord_Howe", 2024], // by half an hour
      ["Pacific/Apia", 2011], // skips a day
    ]) {
      const clock = new Intl.DateTimeFormat("sv-SE", {
        timeZone,
        dateStyle: "short",
        timeStyle: "medium",
      });
      const [earlier, later] = ["earlier", "later"].map((overlap) =>
        s.date().lenient({ timeZone, overlap }),
      );
      for (let time = Date.UTC(year, 0); time < Date.UTC(year + 1, 0, 2); time += HOUR) {
        const text = clock.format(time);
        assert.include([+earlier.parse(text), +later.parse(text)], time, `${text} ${timeZone}`);
      }
    }
  });
});

describe("remember", () => {
  it("makes a value once, forgets all when full, and keeps no long text", () => {
    const made = [];
    const lengthOf = remember((text) => (made.push(text.slice(0, 1)), text.length), 2);
    const long = "x".repeat(201);
    assert.deepEqual(
      [long, long, "a", "a", "b", "c", "a"].map(lengthOf),
      [201, 201, 1, 1, 1, 1, 1],
    );
    assert.deepEqual(made, ["x", "x", "a", "b", "c", "a"]);
  });
});
