import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const refuses = (write, message) => assert.throwsWith(write, { name: "ResolveError", message });
const itself = (value) => value;

describe("writing only what reads back", () => {
  const maybe = s.integer().optional();
  const GAP = "JSON would hold null here, which is not read back as this";

  it("refuses undefined where JSON would put a null that the resolver does not take for it", () => {
    refuses(() => s.encode(s.array(maybe), [1, undefined]), `[1]: ${GAP}`);
    refuses(() => s.encode(s.tuple([maybe, maybe]), [undefined, 1]), `[0]: ${GAP}`);
    refuses(() => s.encode(s.array(maybe.nullable()).lenient(), [undefined]), `[0]: ${GAP}`);
    refuses(() => s.encode(s.mapOf(s.string(), maybe), new Map([["a", undefined]])), `a: ${GAP}`);
    refuses(() => s.encode(s.json(maybe), undefined), GAP);
    refuses(() => s.edit(s.array(maybe), [1], (list) => list.unshift(undefined)), `[0]: ${GAP}`);
  });

  it("writes undefined as null where that is read as undefined", () => {
    assert.strictEqual(s.stringifyJSON(s.encode(s.array(maybe).lenient(), [undefined])), "[null]");
    const Counts = s.mapOf(s.string(), maybe).lenient();
    assert.strictEqual(
      s.stringifyJSON(s.encode(Counts, new Map([["a", undefined]]))),
      '[["a",null]]',
    );
    assert.deepEqual(
      s.edit(Counts, { a: 1 }, (map) => map.set("a", undefined)),
      { a: null },
    );
  });

  it("refuses a value that the dialect declares empty, where a default would take its place", () => {
    const Tags = s
      .dictionary(s.integer())
      .optional()
      .defaultsTo({ all: 1 })
      .lenient({ empty: [{}] });
    const message = "would be read back as nothing: the dialect declares it empty";
    refuses(() => s.encode(Tags, {}), message);
    refuses(() => s.edit(Tags, { a: 1 }, (tags) => delete tags.a), message);
  });

  it("does not write a value with another option of a union when its own has no way back", () => {
    const Either = s.union([s.object({ id: s.integer().map(itself) }), s.object({})]);
    assert.throwsWith(() => s.encode(Either, { id: 1 }), {
      message: /at id, map\(fn\) has no way back/,
    });
  });

  it("keeps a Set whole at a path into a key that is passed through", () => {
    const Row = s.object({ ids: s.setOf(s.integer()).from("meta.ids") }).passthrough();
    const value = Row.parse({ meta: { ids: new Set([1]) } });
    assert.deepEqual(s.encode(Row, value), { meta: { ids: new Set([1]) } });
  });

  it("does not give a changed value a form that a strict resolver would report", () => {
    const Row = s.object({ level: s.enum(["auto", 1]) });
    assert.deepEqual(
      s.edit(Row, { level: "auto" }, (row) => (row.level = 1)),
      { level: 1 },
    );
  });

  it("notices a lost change beside a map, and behind one", () => {
    const message = /this change would not be read back as it was made/;
    const Row = s
      .object({ n: s.integer().map(itself, itself), tags: s.array(s.string(), { delimiter: "," }) })
      .lenient();
    const change = (row) => {
      row.n = 2;
      row.tags[0] = "";
    };
    refuses(() => s.edit(Row, { n: 1, tags: "a" }, change), message);
    const Either = s.union([s.object({ id: s.integer() }), s.object({})]).map(
      (value) => [value],
      ([value]) => value,
    );
    refuses(() => s.edit(Either, {}, ([value]) => (value.id = 1)), message);
  });

  it("keeps a null that one part of an intersection writes", () => {
    const Both = s.intersection([s.object({ a: s.null() }), s.object({ b: s.integer() })]);
    assert.deepEqual(s.encode(Both, { a: null, b: 1 }), { a: null, b: 1 });
  });

  it("leaves the input alone when the object of an unknown tag is changed", () => {
    const Event = s.union([s.object({ type: s.literal("a") })], { open: "type" });
    const input = { type: "new", size: 1 };
    assert.deepEqual(
      s.edit(Event, input, (event) => (event.raw.size = 2)),
      { type: "new", size: 2 },
    );
    assert.deepEqual(input, { type: "new", size: 1 });
  });

  it("shows a change every digit of a number behind a pipe", () => {
    const Row = s
      .unknown()
      .pipe(s.object({ sum: s.decimal(), note: s.string() }))
      .lenient();
    const doc = s.SafeAny.parseJSON('{"sum":99999999999999.99,"note":""}');
    assert.strictEqual(
      s.stringifyJSON(s.edit(Row, doc, (row) => (row.note = row.sum))),
      '{"sum":99999999999999.99,"note":"99999999999999.99"}',
    );
  });

  it("keeps the digits of a list's other items behind a pipe", () => {
    const Sums = s.unknown().pipe(s.array(s.decimal())).lenient();
    const doc = s.SafeAny.parseJSON('[99999999999999.99,"1"]');
    assert.strictEqual(
      s.stringifyJSON(s.edit(Sums, doc, (sums) => sums.reverse())),
      '["1",99999999999999.99]',
    );
  });

  it("refuses to fill a tuple's missing place with null", () => {
    refuses(() => s.edit(s.tuple([maybe, maybe]), [], (pair) => (pair[1] = 1)), `[0]: ${GAP}`);
  });

  it("writes a bigint as text where a union would read its digits as a number", () => {
    const Id = s.union([s.integer(), s.bigint()]);
    assert.strictEqual(s.encode(Id, 7n), "7");
    assert.strictEqual(s.encode(Id, 2n ** 64n), 18446744073709551616n);
  });

  it("does not drop the keys of a value that breaks its own option of a union", () => {
    const Either = s.union([
      s.object({ id: s.integer() }),
      s.object({ note: s.string().optional() }),
    ]);
    refuses(() => s.encode(Either, { id: "7" }), "id: expected integer, got string");
  });

  it("keeps the changes to every part of an intersection that came as JSON text", () => {
    const Both = s
      .intersection([s.object({ a: s.integer() }), s.object({ b: s.integer() })])
      .lenient();
    const change = (both) => Object.assign(both, { a: 3, b: 4 });
    assert.strictEqual(s.edit(Both, '{"a":1,"b":2}', change), '{"a":3,"b":4}');
  });

  it("does not move an item that a tuple left out into a missing place", () => {
    const Pair = s.tuple([s.integer(), s.integer()]);
    const body = s.edit(Pair, { 0: 1, 2: 9 }, (pair) => (pair[0] = 5));
    assert.strictEqual(s.stringifyJSON(body), '{"0":5,"2":9}');
    const Mixed = s.tuple([s.object({}), s.integer()]);
    const replaced = s.edit(Mixed, { 0: { old: 1 }, 2: 9 }, (pair) => (pair[0] = {}));
    assert.strictEqual(s.stringifyJSON(replaced), '{"0":{},"2":9}');
  });

  it("refuses a number on its own whose digits it could not keep", () => {
    refuses(
      () => s.edit(s.decimal(), s.SafeAny.parseJSON("99999999999999.99"), () => {}),
      "a number on its own cannot keep its digits; edit the record that holds it",
    );
  });
});
