import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail, gives, revoked } from "../../support/check.js";

describe("the small kinds", () => {
  it("null and undefined convert the ways to say nothing", () => {
    gives(s.null(), null, null);
    gives(s.null(), "", null, "type converted");
    gives(s.null().lenient({ empty: ["-"] }), "-", null);
    gives(s.null(), 0, null, "type defaulted");
    gives(s.object({ a: s.undefined() }), {}, {});
    gives(s.undefined(), null, undefined, "type converted");
  });

  it("symbol, any, never, succeed and fail do what they say", () => {
    gives(s.symbol(), Symbol.iterator, Symbol.iterator);
    gives(s.symbol(), "a", Symbol.for(""), "type defaulted");
    gives(s.any(), NaN, NaN);
    gives(s.object({ a: s.never().optional() }), { a: 1 }, {}, "a type defaulted");
    gives(s.object({ v: s.succeed([2]) }), {}, { v: [2] });
    assert.notStrictEqual(s.succeed([2]).parse(1), s.succeed([2]).parse(1));
    assert.throwsWith(() => s.fail("not here").parse(1), { message: "not here" });
    assert.throws(() => s.never().resolve(1), /no stand-in for never at the root/);
  });

  it("custom reads through a wrapper, and its blank is its reading of nothing", () => {
    const Point = s.custom((point) =>
      point.type === "string" ? fail("not a point") : [point.get("x").numberValue()],
    );
    gives(Point, { x: "2" }, [2]);
    gives(Point, "p", [0], "threw defaulted");
  });

  it("instanceOf passes instances on", () => {
    const url = new URL("a:b");
    assert.strictEqual(s.instanceOf(URL).parse(url), url);
    gives(s.instanceOf(URL).nullable(), revoked(), null, "type defaulted");
    assert.strictEqual(s.instanceOf(URL).defaultsTo(url).resolve(1).result, url);
    assert.throws(() => s.instanceOf(url), /expected a class/);
  });

  it("decimal keeps every digit", () => {
    gives(s.decimal(), "12345678901234567890.10", "12345678901234567890.10");
    for (const [input, result] of [
      ["1.234,50", "1234.50"],
      ["007", "7"],
      [".5", "0.5"],
      [1e-7, "0.0000001"],
      ["1.50e1", "15.0"],
      [5n, "5"],
    ]) {
      gives(s.decimal(), input, result, "type converted");
    }
    gives(s.decimal().lenient({ decimal: "," }), "1.234", "1234");
    gives(s.decimal().lenient({ decimal: "," }), "12", "12");
    gives(s.decimal().lenient(), 1e21, "1000000000000000000000", "precision converted");
    gives(s.decimal(), "1,234", "0", "ambiguous defaulted");
    for (const input of [true, undefined, ""])
      assert.strictEqual(s.decimal().lenient().is(input), false);
  });

  it("duration gives milliseconds", () => {
    const cases = {
      "2m": 12e4,
      "1h 30m": 54e5,
      "1.005s": 1005,
      "250ms": 250,
      "-1w1d": -6912e5,
      PT2M: 12e4,
      P1DT1S: 86401e3,
      "1.02:03:04.5": 93784500,
    };
    for (const [input, result] of Object.entries(cases)) gives(s.duration(), input, result);
    gives(s.duration(), 5, 5);
    gives(s.duration(), "500", 500, "type converted");
    for (const input of ["P1M", "1y", "m", "PT", "", null])
      gives(s.duration(), input, 0, "type defaulted");
  });

  it("duration says why it refuses months and years, unless there are none", () => {
    for (const input of ["P1M", "-P1Y2M3DT4H", "P0Y1M", "1y", "2mo", "3 months"]) {
      assert.deepEqual(s.duration().resolve(input).error, [
        "expected duration, got months or years, which have no fixed length",
      ]);
    }
    gives(s.duration(), "P0Y0M1DT2M", 86520000);
  });

  it("duration reports lost milliseconds", () => {
    gives(s.duration().lenient(), "P999999999999999999D", 8.64e25, "precision converted");
    gives(s.duration(), "-9007199254740993ms", -(2 ** 53), "precision converted");
    gives(s.duration(), "9007199254740991ms", 9007199254740991);
  });

  it("base64 takes line breaks and indentation, and neither prose nor damaged text", () => {
    for (const input of ["AQID\r\nBA==", "AQID\nBA\n", "\n  AQID\n  BA==\n"])
      gives(s.base64(), input, Uint8Array.of(1, 2, 3, 4));
    for (const input of ["Not available", "AQID BA==", "AQID\tBA==", " AAA", "+_8=", "N/B"])
      gives(s.base64(), input, new Uint8Array(), "type defaulted");
  });

  it("base64 gives bytes", () => {
    for (const input of ["+/8=", "-_8"]) gives(s.base64(), input, Uint8Array.of(251, 255));
    for (const input of ["a", "a!b", 5])
      gives(s.base64(), input, new Uint8Array(), "type defaulted");
  });

  it("defined throws on null and undefined only", () => {
    assert.strictEqual(s.defined(0), 0);
    assert.throwsWith(() => s.defined(null), { message: "expected a value, got null" });
    assert.throwsWith(() => s.defined(undefined, "no user"), { message: "no user" });
  });
});

describe("setOf and mapOf", () => {
  const Tags = s.setOf(s.number());
  const Counts = s.mapOf(s.string(), s.number());

  it("take their own kind, and convert lists and objects", () => {
    gives(Tags, new Set([1, "2"]), new Set([1, 2]), "[1] type converted");
    gives(Tags, [1], new Set([1]), "type converted");
    gives(Counts, new Map([["a", 1]]), new Map([["a", 1]]));
    gives(Counts.lenient(), [["a", "1"]], new Map([["a", 1]]));
    gives(Counts.lenient(), { a: "x" }, new Map([["a", 0]]), "a type defaulted");
    gives(Counts, "{", new Map(), "type defaulted");
    gives(Tags, null, new Set(), "type defaulted");
  });

  it("report what repeats", () => {
    gives(Tags.lenient(), [1, "1"], new Set([1]), "[1] ambiguous dropped");
    gives(
      Counts.lenient(),
      [
        ["a", 1],
        ["a", 2],
      ],
      new Map([["a", 1]]),
      "[1] ambiguous dropped",
    );
  });

  it("end a cycle", () => {
    const Nested = s.setOf(s.lazy(() => Nested));
    const cycle = new Set();
    gives(Nested, cycle.add(cycle), new Set([new Set()]), "[0] limit defaulted");
  });
});

describe("intersection", () => {
  const A = s.object({ a: s.number(), both: s.object({ x: s.number() }) });
  const B = s.object({ b: s.date(), both: s.object({ y: s.number() }) });
  const input = { a: 1, b: "2024-01-01", both: { x: 1, y: 2 } };
  const result = { ...input, b: new Date("2024-01-01") };

  it("merges objects at every depth, and strict knows all their keys", () => {
    gives(
      s.intersection([A.strict(), B.strict()]),
      { ...input, z: 1 },
      result,
      "z unknown_key dropped",
    );
    gives(s.intersection([A.nullable(), B]), input, result);
    gives(
      s.intersection([s.array(B), s.array(B.extend({ a: s.number() }))]),
      [input],
      [{ a: 1, b: result.b, both: { y: 2 } }],
    );
  });

  it("reports a shared fault once, and finds a blank that all parts accept", () => {
    gives(
      s.intersection([s.string(), s.string().constraint(s.nonEmpty())]),
      5,
      "5",
      "type converted",
    );
    assert.strictEqual(s.intersection([s.string(), s.enum(["a"])]).resolve(null).result, "a");
  });

  it("reports parts that disagree", () => {
    const Odd = s.intersection([
      s.object({ n: s.number().from("a") }),
      s.object({ n: s.number().from("b") }),
    ]);
    gives(Odd, { a: 1, b: 2 }, { n: 0 }, "ambiguous defaulted");
    assert.throws(
      () => s.intersection([s.string(), s.number()]).resolve(1),
      /no stand-in for intersection/,
    );
    assert.throws(() => s.intersection([]), /one or more/);
  });

  it("keeps the instance that one part passes on", () => {
    const url = new URL("a:b");
    assert.strictEqual(
      s.intersection([s.instanceOf(URL), s.object({ href: s.string() })]).parse(url),
      url,
    );
  });

  it("gives a part's own blank where a date or a list is in both", () => {
    gives(
      s.intersection([s.tuple([s.date()]), s.array(s.date())]),
      ["2024-01-01"],
      [new Date("2024-01-01")],
    );
  });

  it("reports lists of unequal length, whichever is longer", () => {
    const numbers = s.array(s.number(), { dropInvalid: true });
    const all = s.array(s.unknown());
    for (const parts of [
      [numbers, all],
      [all, numbers],
    ]) {
      gives(s.intersection(parts), [1, "x"], [], "[1] type dropped", "ambiguous defaulted");
    }
  });

  it("reports an instance that does not hold what another part read", () => {
    const Link = s.intersection([s.instanceOf(URL), s.object({ port: s.number() })]);
    gives(Link.lenient().nullable(), new URL("http://example.com:81"), null, "ambiguous defaulted");
  });

  it("is strict if any one of its objects is", () => {
    gives(s.intersection([A, B.strict()]), { ...input, z: 1 }, result, "z unknown_key dropped");
  });

  it("runs the constraints of each of its objects", () => {
    gives(s.intersection([A.constraint(({ a }) => a > 1), B]), input, result, "constraint kept");
  });
});

describe("field and schema", () => {
  it("field gives a field of an object, or of every option", () => {
    const Event = s.union([
      s.object({ type: s.literal("a") }),
      s.lazy(() => s.object({ type: s.literal("b") })),
    ]);
    assert.deepEqual(["a", "b", "c"].map(s.field(Event, "type").is), [true, true, false]);
    assert.throws(() => s.field(Event, "nope"), /object has no field "nope"/);
    assert.throws(() => s.field(s.string(), "length"), /string has no field/);
  });

  it("field reads in the dialect of what holds it, under the field's own", () => {
    const Row = s.object({ at: s.date(), sum: s.decimal().lenient({ decimal: "." }) });
    const dialect = { timeZone: "Europe/Berlin", decimal: "," };
    for (const holder of [
      Row.lenient(dialect),
      s.union([Row, Row]).lenient(dialect),
      s.lazy(() => Row.lenient(dialect)).lenient({ timeZone: "Asia/Tokyo" }),
    ]) {
      gives(s.field(holder, "at"), "2024-07-01 12:00", new Date("2024-07-01T10:00Z"));
      gives(s.field(holder, "sum"), "1,234", "1234");
    }
    gives(s.field(s.object({ n: s.number() }), "n"), "5", 5, "type converted");
  });

  it("schema builds resolvers from plain values", () => {
    const sketch = {
      a: String,
      b: [Number],
      c: [Boolean, BigInt],
      d: Date,
      e: "x",
      f: s.integer(),
      g: URL,
      h: Symbol,
      i: null,
    };
    assert.strictEqual(
      `${s.schema(sketch)}`,
      'object({ a: string(), b: array(number()), c: tuple([boolean(), bigint()]), d: date(), e: literal("x"), f: integer(), g: instanceOf(URL), h: symbol(), i: literal(null) })',
    );
    gives(
      s.schema({ code: /^a/, list: Array, any: Object }),
      { code: "b", list: [1], any: { k: 1 } },
      { code: "b", list: [1], any: { k: 1 } },
      "code constraint kept",
    );
    for (const odd of [() => true, new Map()])
      assert.throws(() => s.schema(odd), /cannot make a resolver/);
  });
});
