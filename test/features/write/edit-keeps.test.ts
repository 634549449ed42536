import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";

/** What becomes of one field of a lenient record. */
const edited = (field, x, change, dialect) =>
  s.edit(s.object({ x: field }).lenient(dialect), { x }, change).x;
const refusal = (...given) => brief(assert.throws(() => edited(...given), s.ResolveError));

const Ids = s.array(s.integer());
const Line = s.object({ sku: s.string(), n: s.integer() });

describe("edit, with a list that is made from the old one", () => {
  it("follows its primitives through the list's methods", () => {
    const after = (make) => edited(Ids, ["3", "x", "1"], (row) => (row.x = make(row.x)));
    assert.deepEqual(
      after((ids) => ids.filter((id) => id !== 3)),
      ["x", "1"],
    );
    assert.deepEqual(
      after((ids) => ids.concat(4, [5])),
      ["3", "x", "1", "4", "5"],
    );
    assert.deepEqual(
      after((ids) => ids.with(-1, 7)),
      ["3", "x", "7"],
    );
    assert.deepEqual(
      after((ids) => ids.toSorted().slice(0, 2).toReversed()),
      ["1", "x"],
    );
  });

  it("refuses a copy that may hold a stand-in, but not a list written out", () => {
    assert.deepEqual(
      refusal(Ids, ["1", "x"], (row) => (row.x = [...row.x, 4])),
      ["x[1] ambiguous kept"],
    );
    assert.deepEqual(
      edited(Ids, ["01"], (row) => (row.x = [...row.x, 4])),
      ["01", "4"],
    );
    assert.deepEqual(
      edited(Ids, [1, "x"], (row) => (row.x = [1, 0])),
      [1, 0],
    );
  });

  it("keeps the items that were dropped, unless the list is wholly new", () => {
    const dropping = (item) => s.array(item, { dropInvalid: true });
    assert.deepEqual(
      edited(dropping(s.integer()), [1, "x", 3], (row) => (row.x = row.x.filter((id) => id > 1))),
      ["x", 3],
    );
    const line = { sku: "a", n: 1 };
    assert.deepEqual(
      edited(dropping(Line), [line, {}], (row) => (row.x = [...row.x])),
      [line, {}],
    );
    assert.deepEqual(
      edited(dropping(Line), [line, {}], (row) => (row.x = [])),
      [],
    );
  });

  it("keeps the dropped objects of a list in JSON text", () =>
    assert.strictEqual(
      edited(s.array(Line, { dropInvalid: true }), '[{"sku":"a","n":1},{}]', ({ x }) => x.shift()),
      "[{}]",
    ));

  it("refuses to delete one that was read and hides data, unless it is moved whole", () => {
    const Lists = s.dictionary(s.array(s.integer(), { dropInvalid: true }));
    const move =
      (copy) =>
      ({ x }) => ((x.b = copy(x.a)), delete x.a);
    assert.deepEqual(
      refusal(
        Lists,
        { a: [1, "x"] },
        move((ids) => [...ids]),
      ),
      ["x.a type kept"],
    );
    assert.deepEqual(
      edited(
        Lists,
        { a: [1, "x"] },
        move((ids) => ids),
      ),
      { b: [1, "x"] },
    );
    assert.deepEqual(
      refusal(Lists, { a: "1,2,3" }, ({ x }) => x.a.length || delete x.a),
      ["x.a type kept"],
    );
    assert.deepEqual(
      edited(Lists, { a: "1,2,3" }, ({ x }) => delete x.a),
      {},
    );
  });

  it("keeps the items that a map hides, or refuses", () => {
    const Shown = s.array(Line).map(
      (all) => all.filter(({ n }) => n),
      (all) => all,
    );
    const lines = [
      { sku: "a", n: 0 },
      { sku: "b", n: 1 },
    ];
    assert.deepEqual(
      edited(Shown, lines, ({ x }) => x[0].n++),
      [lines[0], { sku: "b", n: 2 }],
    );
    assert.deepEqual(
      refusal(Shown, lines, ({ x }) => x.pop()),
      ["x ambiguous kept"],
    );
  });

  it("moves an item with a fault to another list", () => {
    const Lists = s.object({ from: s.array(Line), to: s.array(Line) });
    const bad = { sku: "a", n: "x" };
    assert.deepEqual(
      edited(Lists, { from: [bad], to: [] }, ({ x }) => x.to.push(x.from.pop())),
      { from: [], to: [bad] },
    );
  });
});

describe("edit, with a stand-in", () => {
  it("refuses a change inside one that hides data", () => {
    assert.deepEqual(
      refusal(Ids, "101,202,303", ({ x }) => x.push(4)),
      ["x type kept"],
    );
    assert.deepEqual(
      refusal(Line, '{"sku":"a"', ({ x }) => x.n++),
      ["x type kept"],
    );
    assert.deepEqual(
      refusal(s.dictionary(s.string()), ["a"], ({ x }) => (x.k = "c")),
      ["x type kept"],
    );
  });

  it("gives the change the issues, which tell a stand-in from data", () => {
    const restock = (row, issues) => issues.length || row.x++;
    assert.strictEqual(edited(s.integer(), "many", restock), "many");
    assert.strictEqual(edited(s.integer(), "0", restock), "1");
  });

  it("saves one that the change has assigned to another field", () => {
    const Range = s.object({ min: s.integer(), max: s.integer() });
    const swap = ({ x }) => void ([x.min, x.max] = [x.max, x.min]);
    assert.deepEqual(edited(Range, { min: "x", max: 5 }, swap), { min: 5, max: 0 });
  });

  it("refuses a copy of an object that holds one", () =>
    assert.deepEqual(
      refusal(Line, { sku: "a", n: "x" }, (row) => (row.x = { ...row.x, sku: "b" })),
      ["x.n ambiguous kept"],
    ));

  it("refuses a copy of an object or a Map that is one, or has one deep inside", () => {
    const copy = (row) => (row.x = { ...row.x, sku: "b" });
    assert.deepEqual(refusal(Line, null, copy), ["x.n ambiguous kept"]);
    assert.deepEqual(refusal(s.object({ sku: s.string(), at: s.date() }), null, copy), [
      "x.at ambiguous kept",
    ]);
    assert.deepEqual(
      refusal(s.mapOf(s.string(), s.integer()), [["a", "x"]], (row) => (row.x = new Map(row.x))),
      ["x type kept"],
    );
  });

  it("writes a new object with its value, if the old one was only looked at", () => {
    const bad = { sku: "a", n: "x" };
    const add = ({ x }) => x.every(({ n }) => !n) && x.push({ sku: "b", n: 0 });
    assert.deepEqual(edited(s.array(Line), [bad], add), [bad, { sku: "b", n: 0 }]);
  });

  it("counts the assignment of its own value inside JSON text", () =>
    assert.strictEqual(
      edited(Line, '{"sku":"a","n":{"was":1}}', ({ x }) => (x.n = 0)),
      '{"sku":"a","n":0}',
    ));

  it("writes one that hides none, or a new value", () => {
    assert.deepEqual(
      edited(Ids, null, ({ x }) => x.push(4)),
      [4],
    );
    assert.deepEqual(
      edited(Ids, "101,202,303", (row) => (row.x = [4])),
      [4],
    );
  });

  it("counts an assignment of undefined, and one behind a map", () => {
    assert.isUndefined(edited(s.string().optional(), { a: 1 }, (row) => (row.x = undefined)));
    const copy = (line) => ({ ...line });
    assert.deepEqual(
      edited(Line.map(copy, copy), { sku: 1, n: "x" }, ({ x }) => (x.n = 0)),
      { sku: 1, n: 0 },
    );
  });

  it("writes into the object that another of the field's paths enters", () => {
    const Titled = s.object({ title: s.string().from('t["#text"]', "t") });
    assert.deepEqual(
      edited(Titled, { t: { "@lang": "en" } }, ({ x }) => (x.title = "B")),
      { t: { "@lang": "en", "#text": "B" } },
    );
  });
});

describe("edit, with a change that returns a new record", () => {
  it("throws, since the change would be lost", () =>
    assert.throws(
      () => s.edit(Line, { sku: "a", n: 1 }, (line) => ({ ...line, n: 2 })),
      TypeError,
      /must mutate/,
    ));
});

describe("edit, with a date in a rarer form", () => {
  it("keeps that form", () => {
    const php = (date) => ({ date, timezone_type: 3, timezone: "Europe/Berlin" });
    for (const [old, written] of [
      ["2024-07-31T10:15:00.123456+02:00", "2025-01-02T05:04:00.000000+02:00"],
      ["0000-00-00 00:00:00", "2025-01-02 03:04:00"],
      ["0000-00-00 00:00:00 +0000", "2025-01-02 03:04:00 +0000"],
      ["2024-01-31 10:15:00 +01:00 CET", "2025-01-02 04:04:00 +01:00 CET"],
      [
        { _seconds: 1709647200, _nanoseconds: 5 },
        { _seconds: 1735787040, _nanoseconds: 0 },
      ],
      [{ $date: { $numberLong: "1709647200000" } }, { $date: { $numberLong: "1735787040000" } }],
      [php("2024-07-31 10:15:00.000000"), php("2025-01-02 04:04:00.000000")],
    ]) {
      assert.deepEqual(
        edited(s.date().nullable(), old, (row) => (row.x = new Date("2025-01-02T03:04Z"))),
        written,
      );
    }
  });
});

describe("edit, with what JSON.parse loses", () => {
  const text = (resolver, given, change) =>
    s.stringifyJSON(s.edit(resolver, s.SafeAny.parseJSON(given), change));

  it("keeps a NaN or an infinity of the text", () =>
    assert.strictEqual(
      text(s.object({ n: s.integer() }), '{"n":1,"odd":[NaN,-Infinity]}', (row) => row.n++),
      '{"n":2,"odd":[NaN,-Infinity]}',
    ));

  it("keeps the order of keys only if the dialect asks", () => {
    const [Counts, given] = [s.dictionary(s.integer()), '{"17":1,"4":2}'];
    const add = (counts) => (counts[9] = 3);
    assert.strictEqual(text(Counts.lenient({ order: "text" }), given, add), '{"17":1,"4":2,"9":3}');
    assert.strictEqual(text(Counts, given, add), '{"4":2,"9":3,"17":1}');
    const List = s.array(s.integer()).lenient({ order: "text" });
    assert.strictEqual(
      text(List, given, (list) => list.push(3)),
      '{"17":1,"4":2,"18":3}',
    );
    assert.strictEqual(
      text(List, given, (list) => list.reverse()),
      '{"4":2,"17":1}',
    );
  });
});

describe("edit, with items that the result does not show", () => {
  const Rows = s.array(s.object({ n: s.integer() }), { dropInvalid: true });
  const after = (ns, change) =>
    s
      .edit(
        Rows,
        ns.map((n) => ({ n })),
        change,
      )
      .map(({ n }) => n);

  it("keeps a dropped item between its neighbours", () => {
    assert.deepEqual(
      after([1, "bad", 3], (rows) => rows.shift()),
      ["bad", 3],
    );
    assert.deepEqual(
      after([1, "bad", 3], (rows) => rows.pop()),
      [1, "bad"],
    );
    assert.deepEqual(
      after([1, "bad", 3], (rows) => rows.unshift({ n: 0 })),
      [0, 1, "bad", 3],
    );
    assert.deepEqual(
      after([1, "bad"], (rows) => rows.push({ n: 2 })),
      [1, "bad", 2],
    );
    assert.deepEqual(
      after([1, 2, "a", 3, "b", 4], (rows) => rows.splice(1, 2)),
      [1, "a", "b", 4],
    );
  });

  it("keeps its position where the others are replaced or reordered", () => {
    assert.deepEqual(
      after([1, "bad", 3], (rows) => (rows[0] = { n: 9 })),
      [9, "bad", 3],
    );
    assert.deepEqual(
      after([1, "bad", 3, 4], (rows) => rows.reverse()),
      [4, "bad", 3, 1],
    );
  });

  it("keeps the keys of a list that came with gaps", () => {
    const input = { 0: { n: 1 }, 2: { n: "bad" }, 5: { n: 3 } };
    assert.deepEqual(
      s.edit(Rows.lenient(), input, (rows) => rows.shift()),
      { 2: { n: "bad" }, 5: { n: 3 } },
    );
  });
});

describe("edit, with delimited text that can no longer hold its items", () => {
  const Row = s.object({ tags: s.array(s.string(), { delimiter: "," }) });
  const pushed = (tag) => s.edit(Row, { tags: "red, blue" }, (row) => row.tags.push(tag)).tags;

  it("gives an array of the items as they were read", () => {
    assert.deepEqual(pushed("1,5 l"), ["red", "blue", "1,5 l"]);
    assert.strictEqual(pushed("green"), "red, blue,green");
  });
});
