import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { gives, revoked } from "../../support/check.js";

describe("a value that the dialect declares empty", () => {
  it("is never converted into data", () => {
    const dialect = { empty: [false, -1, "N/A", "1900-01-01"] };
    for (const [resolver, input, blank] of [
      [s.number(), false, 0],
      [s.integer(), "-1", 0],
      [s.bigint(), false, 0n],
      [s.string(), -1, ""],
      [s.decimal(), -1, "0"],
      [s.duration(), "-1", 0],
      [s.enum(["no", "false"]), false, "no"],
      [s.date(), "1900-01-01T00:00:00Z", new Date(0)],
    ]) {
      gives(
        s.object({ x: resolver }).lenient(dialect),
        { x: input },
        { x: blank },
        "x type defaulted",
      );
    }
  });

  it("is still used where it fits, and nothing is not allowed", () => {
    gives(s.number().lenient({ empty: [-1] }), -1, -1);
    gives(s.boolean().lenient({ empty: [false] }), false, false);
  });

  it("is an ordinary zero where nothing is not allowed", () => {
    const Row = s.object({ up: s.integer().nullable(), on: s.boolean(), count: s.integer() });
    const row = { up: null, on: false, count: 0 };
    for (const declared of [0, "0"]) {
      const dialect = { empty: [declared, false] };
      for (const zero of [0, "0"]) {
        gives(Row.lenient(dialect), { up: zero, on: zero, count: zero }, row);
        gives(s.string().lenient(dialect), zero, "0");
        gives(s.decimal().lenient(dialect), zero, "0");
        gives(s.union([s.boolean(), s.null()]).lenient(dialect), zero, null);
        gives(s.date().lenient({ ...dialect, epoch: "s" }), zero, new Date(0), "type defaulted");
        gives(s.day().lenient({ ...dialect, epoch: "s" }), zero, "1970-01-01", "type defaulted");
      }
      gives(s.number().lenient(dialect), "0.00", 0);
      gives(s.number().lenient(dialect), false, 0, "type defaulted");
    }
  });

  it("matches a number in any spelling, but not a code", () => {
    const Count = s.number().nullable();
    for (const input of [-1, "-1", " -1.00", -1n]) {
      gives(Count.lenient({ empty: [-1] }), input, null);
      gives(Count.lenient({ empty: ["-1"] }), input, null);
    }
    gives(Count.lenient({ empty: [-1], decimal: "," }), "-1,0", null);
    gives(Count.lenient({ empty: [-1] }), "-10", -10);
    gives(
      s
        .string()
        .nullable()
        .lenient({ empty: [0] }),
      "000",
      "000",
    );
    gives(s.null().lenient({ empty: [-1] }), "-1", null);
  });

  it("matches a list or an object by its content", () => {
    const Place = s.object({ city: s.string().nullable() }).nullable();
    gives(Place.lenient({ empty: [[]] }), [], null);
    gives(Place.lenient({ empty: [{}] }), {}, null);
    gives(Place.lenient({ empty: [{}] }), { city: "Oslo" }, { city: "Oslo" });
    const Text = s
      .string()
      .nullable()
      .lenient({ empty: [{ $: { nil: "true" } }, []] });
    gives(Text, { $: { nil: "true" } }, null);
    for (const other of [{ $: { nil: "false" } }, {}, [1], new Map(), revoked()])
      gives(Text, other, null, "type defaulted");
  });

  it("matches an instant in any spelling", () => {
    const dialect = { empty: ["0001-01-01T00:00:00"], timeZone: "Europe/Berlin" };
    for (const input of [
      "/Date(-62135596800000)/",
      "0001-01-01",
      "0001-01-01T00:00:00.000Z",
      -62135596800,
      -62135596800000,
    ]) {
      gives(s.date().nullable().lenient(dialect), input, null);
      gives(s.date().map(Number).optional().lenient(dialect), input, undefined);
    }
    gives(
      s
        .date()
        .nullable()
        .lenient({ empty: [new Date(0)] }),
      "1970-01-01",
      null,
    );
    gives(
      s
        .date()
        .nullable()
        .lenient({ empty: [0] }),
      "1970-01-01",
      new Date(0),
    );
  });
});

describe("an empty value for a collection", () => {
  const dialect = { empty: [false, null, "N/A"] };

  it("is the empty collection", () => {
    for (const input of dialect.empty) {
      gives(s.array(s.boolean(), { delimiter: "," }).lenient(dialect), input, []);
      gives(s.dictionary(s.string()).lenient(dialect), input, {});
      gives(s.setOf(s.string()).lenient(dialect), input, new Set());
      gives(s.mapOf(s.string(), s.string()).lenient(dialect), input, new Map());
    }
  });

  it("is null or undefined where one is allowed", () => {
    const Ids = s.array(s.integer());
    gives(Ids.nullable().lenient(dialect), false, null);
    gives(Ids.optional().lenient(dialect), "N/A", undefined);
    gives(s.union([Ids, s.null()]).lenient(dialect), false, null);
  });

  it("is no record, and does not cover an absent key", () => {
    gives(s.object({ a: s.string() }).lenient(dialect), false, { a: "" }, "type defaulted");
    gives(s.array(s.string()).lenient(dialect), undefined, [], "missing defaulted");
  });
});
