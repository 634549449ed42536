import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

/** What becomes of one value of the input when it is assigned. */
const written = (resolver, old, value, dialect) =>
  s.edit(s.object({ x: resolver }).lenient(dialect), { x: old }, (row) => (row.x = value)).x;

/** Asserts each row of old value, new value and what is written. */
function writes(resolver, rows, dialect) {
  assert.deepEqual(
    rows.map(([old, value]) => [old, value, written(resolver, old, value, dialect)]),
    rows,
  );
}

const writesDate = (iso, rows, dialect) =>
  writes(
    s.date(),
    rows.map(([old, wire]) => [old, new Date(iso), wire]),
    dialect,
  );

describe("a date that edit changes", () => {
  it("has each part where the old one had it", () =>
    writesDate("2025-03-02T15:04:05Z", [
      ["Wed Jan 31 10:15:00 +0200 2024", "Sun Mar 02 17:04:05 +0200 2025"],
      ["Wed Jan  3 10:15:00 2024", "Sun Mar  2 15:04:05 2025"],
      ["Wednesday, 31-Jan-2024 10:15:00 GMT", "Sunday, 02-Mar-2025 15:04:05 GMT"],
      ["January 31st, 2024 10:15:00 AM", "March 2nd, 2025 3:04:05 PM"],
      ["31 JAN 2024 10:15:00", "02 MAR 2025 15:04:05"],
      ["20240131T101500Z", "20250302T150405Z"],
      ["2024-01-31 10:15:00+00", "2025-03-02 15:04:05+00"],
      ["2024-01-31 10:15:00 +0000 UTC", "2025-03-02 15:04:05 +0000 UTC"],
      ["2024-01-31T10:15:00.1234567-05:00", "2025-03-02T10:04:05.0000000-05:00"],
    ]));

  it("keeps the order of day and month", () => {
    const iso = "2025-03-02T15:04:05Z";
    writesDate(iso, [["1/31/2024 9:15:00 am", "3/2/2025 3:04:05 pm"]], { dateOrder: "mdy" });
    writesDate(iso, [["05.05.2024 10:15:00", "02.03.2025 15:04:05"]], { dateOrder: "dmy" });
  });

  it("is cut to a layout that has no place for a fraction", () =>
    writesDate(
      "2025-03-02T15:04:05.678Z",
      [
        ["Wed, 31 Jan 2024 10:15:00 +0200", "Sun, 02 Mar 2025 17:04:05 +0200"],
        ["19 Dec 2014, 15:32", "02 Mar 2025, 15:04"],
        ["2024-01-31 10:15", "2025-03-02 15:04"],
        [1705307400, 1740927845],
        ["1705307400", "1740927845"],
        [1705307400.5, 1740927845.678],
        ["2024-01-31T10:15Z", "2025-03-02T15:04:05.678Z"],
      ],
      { epoch: "s" },
    ));

  it("follows its zone into summer time", () => {
    const iso = "2025-07-01T10:00:00Z";
    writesDate(iso, [["Wed Jan 31 10:15:00 CET 2024", "Tue Jul 01 12:00:00 CEST 2025"]], {
      timeZone: "Europe/Berlin",
    });
    writesDate(iso, [
      ["2024-01-31T10:15:00+01:00[Europe/Paris]", "2025-07-01T12:00:00+02:00[Europe/Paris]"],
      ["2024-01-31T10:15:00+01:00", "2025-07-01T11:00:00+01:00"],
      ["2024-01-31 10:15:00 America/New_York", "2025-07-01 06:00:00 America/New_York"],
    ]);
  });

  it("stays PHP's object when its zone's abbreviation changes", () => {
    const winter = { date: "2024-01-31 10:15:00.000000", timezone_type: 2, timezone: "CET" };
    const summer = { date: "2025-07-01 12:00:00.000000", timezone_type: 2, timezone: "CEST" };
    writesDate("2025-07-01T10:00:00Z", [[winter, summer]], { timeZone: "Europe/Berlin" });
  });
});

describe("a day, a declared format or a piped value that edit changes", () => {
  it("keeps a day's midnight on its own clock", () => {
    writes(s.day(), [["2024-01-31T00:00:00-05:00", "2024-02-01", "2024-02-01T00:00:00-05:00"]]);
    writes(
      s.day(),
      [
        ["2024-01-31T00:00:00+01:00", "2024-07-01", "2024-07-01T00:00:00+02:00"],
        ["31.01.2024", "2024-07-25", "25.07.2024"],
        [1706655600, "2024-07-01", 1719784800],
      ],
      { timeZone: "Europe/Berlin" },
    );
  });

  it("cuts a date to the format's minute, but not to its day", () => {
    const at = new Date("2024-07-25T10:00:30.123Z");
    writes(s.date({ format: "%d.%m.%Y %H:%M" }), [["31.01.2024 10:00", at, "25.07.2024 10:00"]]);
    assert.throws(() => written(s.date({ format: "%d.%m.%Y" }), "31.01.2024", at), s.ResolveError);
  });

  it("keeps the form of text that string() has passed on", () => {
    writes(s.string().pipe(s.duration()), [["01:00:00", MINUTE, "00:01:00"]]);
    writes(s.string().pipe(s.boolean()), [["Y", false, "N"]]);
  });
});

describe("a duration that edit changes", () => {
  it("takes the notation of its resolver's other values, where it has no old one", () => {
    const Laps = s.array(s.object({ time: s.duration() }));
    assert.deepEqual(
      s.edit(Laps, [{ time: "00:01:00" }], (laps) => laps.push({ time: 2 * MINUTE })),
      [{ time: "00:01:00" }, { time: "00:02:00" }],
    );
  });

  it("stays a clock, with days only if it had them", () =>
    writes(s.duration(), [
      ["01:00:00", 26 * HOUR, "26:00:00"],
      ["1:00:00", -HOUR, "-1:00:00"],
      ["01:00:00", 1500, "00:00:01.500"],
      ["01:00:00.250000", 1500, "00:00:01.500000"],
      ["1 02:03:04", 90 * MINUTE, "0 01:30:00"],
      ["1.00:00:00", -50 * HOUR, "-2.02:00:00"],
      ["2 days 01:00:00", DAY + SECOND, "1 day 00:00:01"],
      ["2 days, 1:00:00", -HOUR, "-1 day, 23:00:00"],
    ]));

  it("stays ISO 8601, from its largest unit down", () =>
    writes(s.duration(), [
      ["PT2M", 3 * MINUTE, "PT3M"],
      ["PT1H", 26 * HOUR + 500, "PT26H0.5S"],
      ["PT1H", -90 * MINUTE, "-PT1H30M"],
      ["PT-1H", -90 * MINUTE, "PT-1H-30M"],
      ["P1D", 26 * HOUR, "P1DT2H"],
      ["P1W", 14 * DAY, "P2W"],
      ["PT1H", 0, "PT0H"],
    ]));

  it("keeps its units", () =>
    writes(s.duration(), [
      ["2m", 90 * SECOND, "1.5m"],
      ["1h30m", -150 * MINUTE, "-2h30m"],
      ["2 days", DAY, "1 day"],
      ["1 hour", 2 * HOUR, "2 hours"],
      ["1h", HOUR + SECOND, "1.0002777777777778h"],
      ["1h30m", HOUR + SECOND, "1h0m1s"],
      ["@ 0", -500, "@ 0.5 secs ago"],
      [500, 700, 700],
    ]));
});

describe("a number or bytes that edit changes", () => {
  it("stays a number, unless it has more digits than one holds", () =>
    writes(s.decimal(), [
      [19.9, "21.50", 21.5],
      [19.9, "20.00", 20],
      [19.9, "0.12345678901234567891", "0.12345678901234567891"],
    ]));

  it("is refused where its point would be taken for the old one's mark of thousands", () =>
    assert.throws(() => written(s.decimal(), "1.234,56", "1.459"), s.ResolveError, /set decimal/));

  it("has its sign before its unit, or where the old one had it", () =>
    writes(
      s.decimal(),
      [
        ["$5.00", "-7.25", "-$7.25"],
        ["-$5.00", "7.25", "$7.25"],
        ["$-5.00", "-7.25", "$-7.25"],
      ],
      { units: ["$"] },
    ));

  it("keeps the padding of Base64 that is broken into lines", () =>
    writes(s.base64(), [["AAAA\nAAA=\n", Uint8Array.of(251, 255, 254, 1), "+//+AQ=="]]));
});
