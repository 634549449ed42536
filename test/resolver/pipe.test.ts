import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { gives } from "../support/check.js";

const german = (resolver) => resolver.lenient({ decimal: "," });
const fixed = s.number().map((n) => n.toFixed(3));

describe("a pipe under a decimal comma", () => {
  it("reads a numeral of ours with its point", () => {
    gives(german(s.decimal().pipe(s.number())), "1,234", 1.234);
    gives(german(s.decimal().pipe(s.decimal())), "12,500", "12.500");
    gives(german(fixed.pipe(s.decimal())), 1.5, "1.500");
    gives(german(s.string().pipe(s.decimal()).pipe(s.number())), "1,234", 1.234);
    gives(german(s.lazy(s.decimal).pipe(s.number())), "1,234", 1.234);
    gives(german(s.array(s.decimal()).pipe(s.array(s.number()))), ["1,234"], [1.234]);
  });

  it("reads the API's text with its comma", () => {
    for (const first of [
      s.string().map((text) => text.trim()),
      s.unknown(),
      s.custom((value) => value.native()),
    ]) {
      gives(german(first.pipe(s.number())), "1.234", 1234);
    }
    gives(german(s.enum(["1.234"]).pipe(s.number())), "1.234", 1234);
  });

  it("tells the two apart within one result", () => {
    const First = s.object({ ours: s.decimal(), theirs: s.string(), rows: s.array(fixed) });
    const Next = s.object({ ours: s.number(), theirs: s.number(), rows: s.array(s.decimal()) });
    gives(
      german(First.pipe(Next)),
      { ours: "1,234", theirs: "1.234", rows: [1.5] },
      { ours: 1.234, theirs: 1234, rows: ["1.500"] },
    );
    gives(german(s.union([s.decimal(), s.string()]).pipe(s.number())), 1.234, 1.234);
  });

  it("leaves the dialect as it was for what follows, and to a next that states its own", () => {
    const Row = s.object({ a: s.decimal().pipe(s.number()), b: s.number() });
    gives(german(Row), { a: "1,234", b: "1,234" }, { a: 1.234, b: 1.234 });
    gives(german(fixed.pipe(german(s.number()))), 1.5, 1500);
  });

  it("is written back as it was read", () => {
    const Row = german(s.object({ a: s.decimal().pipe(s.number()) }));
    const Fixed = german(
      s
        .number()
        .map((n) => n.toFixed(3), parseFloat)
        .pipe(s.decimal()),
    );
    assert.strictEqual(s.encode(Fixed, "1.500"), 1.5);
    assert.deepEqual(Row.parse(s.encode(Row, { a: 1.234 })), { a: 1.234 });
    assert.deepEqual(
      s.edit(Row, { a: "1,234" }, (row) => void (row.a = 2.345)),
      { a: "2,345" },
    );
  });
});

describe("a pipe under a dialect of dates", () => {
  const time = new Date("2024-01-31T10:15:00Z");
  const inSeconds = (resolver) => resolver.lenient({ epoch: "s" });

  it("does not read a date's own milliseconds in the API's unit", () => {
    gives(inSeconds(s.date().map(Number).pipe(s.date())), time / 1000, time);
  });

  it("reads the API's count in that unit", () => {
    gives(inSeconds(s.integer().pipe(s.date())), "5", new Date(5000));
  });
});

describe("a pipe that is given a wrapper", () => {
  const parsed = s.string().map((text) => s.SafeAny.parseJSON(text));

  it("reads what it holds, with its digits", () => {
    const Row = s.object({ n: s.decimal() }).lenient();
    gives(parsed.pipe(Row), '{"n": 0.10000000000000001}', { n: "0.10000000000000001" });
  });

  it("reports its fault, and issues by its path", () => {
    gives(parsed.pipe(s.integer()), "{", 0, "json defaulted");
    gives(s.custom((value) => value.get("a")).pipe(s.integer()), { a: "x" }, 0, "a type defaulted");
  });

  it("keeps the digits of the rest of the input", () => {
    const Row = s.object({ a: parsed.pipe(s.decimal()), b: s.decimal() }).lenient();
    const input = s.SafeAny.parseJSON('{"a": "0.20000000000000001", "b": 0.10000000000000001}');
    gives(Row, input, { a: "0.20000000000000001", b: "0.10000000000000001" });
  });

  it("passes it on to a resolver that takes wrappers", () => {
    gives(parsed.pipe(s.unknown().map((each) => each?.type)), "1", "number");
    assert.instanceOf(parsed.pipe(s.instanceOf(s.SafeAny)).parse("1"), s.SafeAny);
  });
});

describe("a numeral of ours behind pipe, under a decimal comma", () => {
  const comma = (resolver) => resolver.lenient({ decimal: "," });
  const Renamed = comma(
    s
      .object({ p: s.decimal(), q: s.string() })
      .map(({ p, q }) => ({ price: p, count: q }))
      .pipe(s.object({ price: s.number(), count: s.number() })),
  );

  it("is followed through a map that moves it", () => {
    gives(Renamed, { p: "1,234", q: "5.678" }, { price: 1.234, count: 5678 });
    const Price = s.object({ p: s.decimal(), q: s.string() }).map(({ p }) => p);
    gives(comma(Price.pipe(s.number())), { p: "1,234", q: "" }, 1.234);
  });

  it("is in doubt there if the API wrote the same text", () => {
    const input = { p: "1,234", q: "1.234" };
    for (const each of [input, JSON.stringify(input)]) {
      gives(Renamed, each, { price: 0, count: 0 }, "ambiguous defaulted");
    }
  });

  it("includes a number that string() has spelt", () => {
    gives(
      comma(
        s
          .string()
          .map((text) => text.trim())
          .pipe(s.number()),
      ),
      1.234,
      1.234,
    );
    gives(comma(s.decimal().pipe(s.string()).pipe(s.number())), "1,234", 1.234);
    gives(comma(s.array(s.string()).pipe(s.array(s.number()))), [1.234, "1.234"], [1.234, 1234]);
  });
});
