import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { attr, Model, model, resolverOf } from "../../../src/features/model/index.js";
import { assert } from "../../support/assert.js";
import { brief, fail } from "../../support/check.js";

/** Asserts the wire form, and that it reads back through text with no issue. */
function writes(resolver, value, wire) {
  assert.deepEqual(s.encode(resolver, value), wire);
  assert.deepEqual(resolver.parse(s.SafeAny.parseJSON(s.stringifyJSON(wire))), value);
}

function refuses(resolver, value, ...issues) {
  assert.deepEqual(brief(assert.throws(() => s.encode(resolver, value), s.ResolveError)), issues);
}

const NOON = new Date("2024-07-01T10:00Z");
const berlin = { timeZone: "Europe/Berlin" };

describe("encode", () => {
  it("puts keys back by the first path of from, and leaves out what is absent", () => {
    const User = s.object({
      id: s.bigint().from("user_id", "id"),
      city: s.string().from("at.city"),
      zip: s.string().nullable().from("/at/zip"),
      tag: s.string().from("tags[0]"),
      note: s.string().optional(),
    });
    writes(
      User,
      { id: 9007199254740993n, city: "Oslo", zip: null, tag: "a" },
      { user_id: 9007199254740993n, at: { city: "Oslo", zip: null }, tags: ["a"] },
    );
  });

  it("writes dates by format, epoch and timeZone, and else as ISO text", () => {
    writes(s.date(), NOON, "2024-07-01T10:00:00.000Z");
    writes(s.date({ format: "%d.%m.%Y %H:%M" }).lenient(berlin), NOON, "01.07.2024 12:00");
    writes(s.date({ format: "%a, %d %b %y %I:%M %p %z" }), NOON, "Mon, 01 Jul 24 10:00 AM +0000");
    writes(s.date().lenient(berlin), NOON, "2024-07-01T12:00:00+02:00");
    writes(s.date().lenient({ epoch: "s" }), NOON, 1719828000);
    writes(s.date().lenient({ epoch: "ns" }), NOON, 1719828000000000000n);
    writes(s.date().lenient({ epoch: "spreadsheet", ...berlin }), NOON, 45474.5);
    writes(s.day({ format: "%d.%m.%Y" }).lenient(berlin), "2024-07-01", "01.07.2024");
  });

  it("writes the other single values", () => {
    writes(s.decimal().lenient({ decimal: "," }), "1.234", "1,234");
    writes(s.duration({ unit: "s" }), 90_000, 90);
    writes(s.base64(), new Uint8Array([1, 2, 255]), "AQL/");
    writes(s.json(s.object({ n: s.bigint().from("N") })), { n: 5n }, '{"N":5}');
  });

  it("writes delimited text only where it reads back", () => {
    const Tags = s.array(s.string(), { delimiter: "," });
    writes(Tags, ["a", "b"], "a,b");
    writes(Tags, ["a,b"], ["a,b"]);
    writes(s.setOf(s.integer(), { delimiter: ";" }).lenient(), new Set([1, 2]), "1;2");
  });

  it("writes sets and maps as JSON has them where the resolver is lenient", () => {
    writes(s.setOf(s.integer()).lenient(), new Set([1]), [1]);
    writes(s.mapOf(s.string(), s.date()).lenient(), new Map([["a", NOON]]), { a: NOON.toJSON() });
    writes(s.mapOf(s.integer(), s.string()).lenient(), new Map([[1, "a"]]), [[1, "a"]]);
    assert.deepEqual(s.encode(s.setOf(s.date()), new Set([NOON])), new Set([NOON.toJSON()]));
    writes(s.dictionary(s.string(), { keys: s.integer() }), { 7: "a" }, { 7: "a" });
    writes(s.tuple([s.date(), s.string().optional()]), [NOON], [NOON.toJSON()]);
  });

  it("writes with the option of a union that reads back", () => {
    const Charge = s.object({ type: s.literal("charge").from("t"), at: s.date() });
    const Event = s.union([s.object({ type: s.literal("note").from("t") }), Charge], {
      open: "type",
    });
    writes(Event, { type: "charge", at: NOON }, { t: "charge", at: NOON.toJSON() });
    writes(Event, { type: "unknown", raw: { t: "x", n: 1 } }, { t: "x", n: 1 });
    refuses(Event, { type: "unknown", raw: undefined }, "raw type kept");
    const Reply = s.union([
      s.object({ id: s.number().optional() }),
      s.object({ error: s.string() }),
    ]);
    writes(Reply, { error: "limit" }, { error: "limit" });
    writes(s.union([s.string(), s.date()]), NOON, +NOON);
    refuses(s.union([s.string(), s.base64()]), new Uint8Array(), "ambiguous kept");
    refuses(s.union([s.string(), s.number()]), true, "type kept");
  });

  it("writes through maps, pipes, intersections and models", () => {
    const Euros = s.integer().map(
      (cents) => cents / 100,
      (euros) => Math.round(euros * 100),
    );
    writes(Euros, 19.99, 1999);
    writes(s.string().pipe(s.number().lenient()), 5, "5");
    writes(s.date().pipe(s.date()), NOON, NOON.toJSON());
    const Both = s.intersection([
      s.object({ id: s.integer() }).passthrough(),
      s.object({ at: s.date() }),
    ]);
    writes(Both, { id: 1, at: NOON, more: true }, { id: 1, at: NOON.toJSON(), more: true });

    @model()
    class User extends Model {
      @attr(s.string().from("user_name")) name;
    }
    writes(resolverOf(User), Object.assign(new User(), { name: "a" }), { user_name: "a" });
  });

  it("writes a deep recursion, each object once, and refuses a cycle", () => {
    const next = s.lazy(() => Chain).nullable();
    const Chain = s.union([s.object({ next, a: s.string() }), s.object({ next, b: s.string() })]);
    let chain = null;
    for (let level = 0; level < 60; level++) chain = { next: chain, b: "" };
    writes(Chain, chain, chain);
    const Tree = s.object({ kids: s.array(s.lazy(() => Tree)) });
    let tree = { kids: [] };
    for (let level = 0; level < 200; level++) tree = { kids: [tree] };
    assert.strictEqual(s.stringifyJSON(s.encode(Tree, tree)), s.stringifyJSON(tree));
    for (let level = 0; level < 1e4; level++) tree = { kids: [tree] };
    assert.strictEqual(
      assert.throws(() => s.encode(Tree, tree), s.ResolveError).issues[0].code,
      "limit",
    );
    const ring = { kids: [] };
    ring.kids.push(ring);
    refuses(Tree, ring, "kids[0].kids[0] limit kept");
  });

  it("mends nothing", () => {
    const Row = s.object({
      n: s.number().constraint(s.min(0), 0),
      name: s.string().optional().defaultsTo("x"),
    });
    refuses(Row.lenient(), { n: "5", name: "a" }, "n type kept");
    refuses(Row, { n: -1 }, "n constraint kept", "name missing kept");
    refuses(Row.strict(), { n: 1, name: "a", more: 1 }, "more unknown_key kept");
    refuses(s.tuple([s.number()]), [1, 2], "[1] unknown_key kept");
    refuses(s.date(), new Date(NaN), "type kept");
    refuses(s.string().map(String, fail), "a", "threw kept");
  });

  it("refuses what would be read back as something else", () => {
    refuses(s.date({ format: "%F" }), NOON, "precision kept");
    refuses(
      s.date({ format: "%F %T" }).lenient(berlin),
      new Date("2024-10-27T00:30Z"),
      "precision kept",
    );
    refuses(
      s
        .number()
        .nullable()
        .lenient({ empty: [-1] }),
      -1,
      "ambiguous kept",
    );
    refuses(
      s.object({ a: s.number().from("x"), b: s.number().from("x") }),
      { a: 1, b: 2 },
      "b ambiguous kept",
    );
  });

  it("names the place and the cure where there is no way back", () => {
    const write = (field) => () => s.encode(s.object({ rows: s.array(field) }), { rows: ["a"] });
    const message =
      "encode: at rows[0], map(fn) has no way back; give it an inverse: map(fn, inverse)";
    assert.throwsWith(write(s.string().map(String)), { name: "TypeError", message });
    assert.throws(write(s.custom(String)), TypeError, /custom\(\) has no way back; use/);
    assert.throws(
      write(s.string().flatMap(s.string)),
      TypeError,
      /flatMap\(\) has no way back; use/,
    );
  });
});

describe("a union's options that all write a value with something left over", () => {
  it("gives way to the one that keeps most of it", () => {
    const [Short, Long] = [s.object({ a: s.number() }), s.object({ a: s.number(), b: s.string() })];
    const options = [Long, Short];
    assert.deepEqual(s.encode(s.union(options), { a: 1, b: "x", more: 2 }), { a: 1, b: "x" });
  });
});
