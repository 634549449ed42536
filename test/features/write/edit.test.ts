import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { attr, Model, model, resolverOf } from "../../../src/features/model/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";

/** Asserts the text of an edit of some text. The input must be left as it was. */
function edits(resolver, text, change, expected) {
  const doc = s.SafeAny.parseJSON(text);
  const before = structuredClone(doc.native());
  assert.strictEqual(s.stringifyJSON(s.edit(resolver, doc, change)), expected);
  assert.deepEqual(doc.native(), before);
}

/** Asserts what becomes of one value of the input when it is assigned. */
function assigns(resolver, old, value, expected, dialect) {
  const Row = s.object({ x: resolver }).lenient(dialect);
  assert.deepEqual(
    s.edit(Row, { x: old }, (row) => (row.x = value)),
    { x: expected },
  );
}

function refuses(resolver, input, change, ...issues) {
  assert.deepEqual(
    brief(assert.throws(() => s.edit(resolver, input, change), s.ResolveError)),
    issues,
  );
}

const Product = s
  .object({
    id: s.integer(),
    price: s.decimal().from("regular_price"),
    stock: s.integer(),
    image: s.string().nullable(),
    tags: s.array(s.string()),
    meta: s.json(s.object({ color: s.string(), size: s.integer() })),
  })
  .lenient({ empty: [false] });
const PRODUCT = String.raw`{"z":19.90,"id":"7","regular_price":"19.90","stock":"many","image":false,"tags":["a",5],"meta":"{\"size\":\"9\",\"color\":\"red\",\"w\":1.0}","big":[9007199254740993,0.10000000000000001]}`;

describe("edit", () => {
  it("gives the input back, as a copy, when nothing is changed", () => {
    edits(Product, PRODUCT, () => {}, PRODUCT);
    const input = { more: {} };
    assert.notStrictEqual(s.edit(Product, input, () => {}).more, input.more);
    assert.strictEqual(
      s.edit(Product, "<html>", () => {}),
      "<html>",
    );
  });

  it("writes only what was assigned", () => {
    const change = (product) => {
      product.price = "21.50";
      product.tags.push("sale");
      product.meta.color = "blue";
    };
    edits(
      Product,
      PRODUCT,
      change,
      PRODUCT.replace('"19.90"', '"21.50"').replace("5]", '5,"sale"]').replace("red", "blue"),
    );
  });

  it("counts the assignment of a stand-in's or a default's own value, and of no other", () => {
    const change = (product) => Object.assign(product, { stock: 0, id: 7, image: null });
    edits(Product, PRODUCT, change, PRODUCT.replace('"many"', "0"));
    const Paged = s.object({ page: s.integer().optional().defaultsTo(1) });
    edits(Paged, "{}", (paged) => (paged.page = 1), '{"page":1}');
    const Query = s.object({ paging: Paged.optional().defaultsTo({ page: 1 }) });
    edits(Query, "{}", ({ paging }) => (paging.page = 1), '{"paging":{"page":1}}');
    edits(s.array(s.integer()), '["x","y"]', (list) => (list[1] = 0), '["x",0]');
  });

  it("keeps the digits of an edit that is edited again", () => {
    const first = s.edit(Product, s.SafeAny.parseJSON(PRODUCT), (product) => (product.id = 8));
    assert.strictEqual(
      s.stringifyJSON(s.edit(Product, first, (product) => (product.id = 7))),
      PRODUCT,
    );
  });

  it("writes a key where, and as, it was spelled", () => {
    const User = s
      .object({ userName: s.string(), city: s.string().optional().from("at.city", "town") })
      .lenient({ keys: "loose" });
    const change = (user) => Object.assign(user, { userName: "b", city: "Oslo" });
    edits(User, '{"USER_NAME":"a","town":"x"}', change, '{"USER_NAME":"b","town":"Oslo"}');
    edits(
      User,
      '{"at":{"zip":1},"userName":"a"}',
      change,
      '{"at":{"zip":1,"city":"Oslo"},"userName":"b"}',
    );
    edits(
      User,
      String.raw`{"userName":"b","at":"{\"city\":\"x\",\"zip\":1}"}`,
      change,
      String.raw`{"userName":"b","at":"{\"city\":\"Oslo\",\"zip\":1}"}`,
    );
    edits(
      User,
      '{"userName":"a","at":{"city":"x"},"town":"y"}',
      (user) => delete user.city,
      '{"userName":"a","at":{}}',
    );
    refuses(User, { userName: "a", at: "c_1" }, change, "city type kept");
  });

  it("never changes the input through a value that is passed on", () => {
    const Open = s.object({ raw: s.unknown() }).passthrough();
    const change = (open) => {
      open.raw.list.push(2);
      delete open.gone;
      open.added = true;
    };
    edits(
      Open,
      '{"raw":{"n":1.50,"list":[1]},"gone":1,"kept":2}',
      change,
      '{"raw":{"n":1.50,"list":[1,2]},"kept":2,"added":true}',
    );
  });

  it("refuses a change that breaks the resolver, but not a fault that was there", () => {
    const Range = s
      .object({ low: s.integer().constraint(s.min(0)), high: s.integer() })
      .constraint(({ low, high }) => low < high);
    refuses(Range, { low: 1, high: 5 }, (range) => (range.high = "6"), "high type kept");
    refuses(Range, { low: 1, high: 5 }, (range) => (range.high = 0), "constraint kept");
    refuses(Range, { low: -1, high: 5 }, (range) => (range.low = -2), "low constraint kept");
    refuses(Range, { low: 1, high: 5 }, (range) => delete range.low, "low missing kept");
    refuses(Range, { low: 1, high: 5 }, (range) => (range.other = 1), "other ambiguous kept");
    edits(Range, '{"low":-1,"high":-5}', (range) => (range.high = -4), '{"low":-1,"high":-4}');
  });

  it("refuses text that was not parsed, a change to no record, and an async change", () => {
    refuses(Product, s.SafeAny.parseJSON("<html>"), () => {}, "json defaulted");
    refuses(Product, "<html>", (product) => (product.id = 1), "type defaulted");
    assert.throws(() => s.edit(Product, {}, async () => {}), TypeError, /synchronous/);
  });

  it("reads and writes in a wrapper's dialect", () => {
    const doc = new s.SafeAny({ n: "1.234,5" }, { dialect: { decimal: "," } });
    assert.deepEqual(
      s.edit(s.object({ n: s.number() }), doc, (row) => (row.n += 1)),
      { n: "1235,5" },
    );
  });
});

describe("a value that edit changes", () => {
  const AT = new Date("2025-01-02T03:04:00Z");

  it("keeps the form of a number or a boolean", () => {
    assigns(s.integer(), "5", 6, "6");
    assigns(s.number(), "2,5", 3.25, "3,25");
    assigns(s.number(), "$1,200.50", 7.5, "$7.5", { units: ["$"] });
    assigns(s.decimal(), 19.9, "21.5", 21.5);
    assigns(s.string(), 4109, "4110", 4110);
    assigns(s.string(), 4109, "04110", "04110");
    assigns(s.bigint(), "5", 6n, "6");
    for (const [old, off] of [
      ["1", "0"],
      [1, 0],
      ["Y", "N"],
      ["True", "False"],
      ["yes", "no"],
    ])
      assigns(s.boolean(), old, false, off);
  });

  it("keeps the layout and the zone of a date", () => {
    for (const [old, written] of [
      ["2024-07-01 12:00:00", "2025-01-02 04:04:00"],
      ["2024-07-01T12:00:00+02:00", "2025-01-02T04:04:00+01:00"],
      ["2024-07-01T12:00:00.000-0500", "2025-01-01T22:04:00.000-0500"],
      ["2024-07-01T12:00:00Z", "2025-01-02T03:04:00Z"],
      ["Mon, 01 Jul 2024 12:00:00 GMT", "Thu, 02 Jan 2025 03:04:00 GMT"],
      ["05.05.2024 12:00", "02.01.2025 04:04"],
      ["/Date(1719828000000+0200)/", "/Date(1735787040000+0200)/"],
      [1719828000, 1735787040],
      ["1719828000000", "1735787040000"],
    ]) {
      assigns(s.date(), old, AT, written, { timeZone: "Europe/Berlin", dateOrder: "dmy" });
    }
    assigns(s.date(), "2024-07-01 12:00:00", new Date(+AT + 5), "2025-01-02 03:04:00.005");
    assigns(s.day(), "31.01.2024", "2025-12-24", "24.12.2025");
    edits(s.array(s.date()), '["2024-07-01"]', ([day]) => day.setUTCDate(2), '["2024-07-02"]');
  });

  it("keeps the form of a duration and of Base64", () => {
    assigns(s.duration(), "00:01:30", 120_000, "00:02:00");
    assigns(s.duration(), "2m", 180_000, "3m");
    assigns(s.base64(), "-_8", new Uint8Array([255]), "_w");
  });

  it("takes the form of encode where the old one's is not certain", () => {
    assigns(s.date(), "2024-07-01", AT, AT.toJSON());
    assigns(s.date(), "05/05/2024", new Date("2024-12-25"), "2024-12-25T00:00:00.000Z");
    assigns(s.number(), "many", 3, 3);
    assigns(s.string().nullable(), false, "a", "a", { empty: [false] });
  });
});

describe("a list that edit changes", () => {
  const Line = s.object({ sku: s.string(), n: s.integer() });
  const Order = s.object({ lines: s.array(Line), done: s.array(Line).optional() }).lenient();
  const [A, B] = ['{"sku":"a","n":"x","id":1}', '{"sku":"b","n":"2","id":2}'];
  const order = (...lines) => `{"lines":[${lines.join()}]}`;

  it("follows objects through sorting, removal, filtering and moving", () => {
    edits(Order, order(A, B), ({ lines }) => lines.reverse(), order(B, A));
    edits(
      Order,
      order(A, B),
      ({ lines }) => (lines.shift(), lines[0].n++),
      order(B.replace('"2"', '"3"')),
    );
    edits(
      Order,
      order(A, B),
      (own) => (own.lines = own.lines.filter(({ sku }) => sku === "a")),
      order(A),
    );
    edits(
      Order,
      order(A, B),
      (own) => (own.done = [own.lines.pop()]),
      `{"lines":[${A}],"done":[${B}]}`,
    );
  });

  it("lets a new object inherit nothing", () =>
    edits(
      Order,
      order(B),
      ({ lines }) => (lines[0] = { ...lines[0] }),
      order('{"sku":"b","n":2}'),
    ));

  it("follows equal primitives apart", () => {
    const Ids = s.array(s.number()).lenient();
    edits(Ids, '[5,"5","x",0,1.50]', (ids) => ids.splice(0, 1), '["5","x",0,1.50]');
    edits(Ids, '[5,"5","x",0,1.50]', (ids) => ids.sort((a, b) => a - b), '["x",0,1.50,5,"5"]');
    edits(Ids, '["10","9"]', (ids) => (ids.unshift(2), ids.sort().reverse()), '["9","2","10"]');
  });

  it("keeps the items that were dropped, or that a tuple has no place for", () => {
    edits(
      s.array(s.number(), { dropInvalid: true }),
      '[1,"x",2]',
      (list) => list.push(list.pop() + 1),
      '[1,"x",3]',
    );
    edits(s.tuple([s.number()]), '[1,"more"]', (tuple) => tuple[0]++, '[2,"more"]');
  });

  it("keeps its form", () => {
    const Tags = s
      .object({ t: s.array(s.string()), d: s.array(s.integer(), { delimiter: "," }).optional() })
      .lenient({ empty: [false] });
    const push = ({ t }) => t.push("z");
    edits(Tags, '{"t":{"0":"a","2":"b"}}', push, '{"t":{"0":"a","2":"b","3":"z"}}');
    edits(Tags, String.raw`{"t":"[\"a\"]"}`, push, String.raw`{"t":"[\"a\",\"z\"]"}`);
    edits(Tags, '{"t":"a"}', push, '{"t":["a","z"]}');
    edits(Tags, '{"t":"a"}', ({ t }) => (t[0] = "b"), '{"t":"b"}');
    edits(Tags, '{"t":false}', push, '{"t":["z"]}');
    edits(Tags, '{"t":[],"d":"1, 02"}', ({ d }) => d.push(3), '{"t":[],"d":"1, 02,3"}');
  });
});

describe("edit, through other kinds", () => {
  const Item = s.object({ n: s.integer(), bad: s.integer() });
  const item = (n) => `{"n":"${n}","bad":"x","more":1}`;

  it("changes dictionaries, sets and maps by key", () => {
    const Stock = s.dictionary(s.integer(), { keys: s.enum(["a", "b", "c"]) }).lenient();
    edits(
      Stock,
      '{"A":"1","b":"2","zz":"3"}',
      (stock) => (stock.a++, delete stock.b, (stock.c = 5)),
      '{"A":"2","zz":"3","c":5}',
    );
    edits(
      s.setOf(s.integer()).lenient(),
      '["1","2",2]',
      (set) => (set.delete(2), set.add(3)),
      '["1",3]',
    );
    const Counts = s.mapOf(s.integer(), s.integer()).lenient();
    const change = (map) => (map.delete(1), map.set(2, 9).set(3, 4));
    edits(Counts, '{"1":"5","2":"6","x":0}', change, '{"2":"9","3":4,"x":0}');
    edits(Counts, '[["1","5"],["2","6"],["x",0]]', change, '[["2","9"],["x",0],[3,4]]');
  });

  it("keeps what the first resolver of a pipe did not read, where the second passes it on", () => {
    const Inner = s.object({ x: s.number(), y: s.integer() });
    const Outer = s.object({ m: Inner, list: s.array(Inner) });
    const inner = { x: 1, y: "many", keep: 2 };
    const changed = { ...inner, x: 5 };
    for (const next of [s.unknown(), s.object({}).passthrough(), s.dictionary(s.unknown())]) {
      const wire = s.edit(Outer.pipe(next), { m: inner, list: [inner], keep: 3 }, (own) => {
        own.m.x = own.list[0].x = 5;
      });
      assert.deepEqual(wire, { m: changed, list: [changed], keep: 3 });
    }
  });

  it("changes the right item behind a map that sorts", () => {
    const sorting = (item, by) =>
      s.array(item).map(
        (list) => list.toSorted(by),
        (list) => list,
      );
    const Rows = sorting(s.object({ id: s.integer(), q: s.integer() }), (a, b) => b.id - a.id);
    const rows = [
      { id: 1, q: 1, k: 1 },
      { id: 2, q: 2, k: 2 },
    ];
    assert.deepEqual(
      s.edit(Rows, rows, (own) => (own[0].q = 5)),
      [{ id: 2, q: 5, k: 2 }, rows[0]],
    );
    assert.deepEqual(
      s.edit(sorting(s.integer()), [3, 1, 2], (own) => (own[0] = 0)),
      [0, 2, 3],
    );
  });

  it("keeps what a recursion, a union, a pipe, a flatMap or an intersection did not read", () => {
    for (const resolver of [
      s.lazy(() => Item),
      s.union([s.string(), Item]),
      s.unknown().pipe(Item),
      s.object({ n: s.unknown(), bad: s.unknown() }).pipe(Item),
      s.unknown().flatMap(() => Item.extend({})),
      s.intersection([Item.pick("bad").lenient(), Item.pick("n")]),
      s.intersection([s.unknown(), Item]),
      Item.constraint(
        () => false,
        (own) => ({ ...own }),
      ),
    ]) {
      edits(resolver.lenient(), item(1), (own) => own.n++, item(2));
    }
  });

  it("turns an object into another option when its tag is changed", () => {
    const Event = s.union(
      [
        s.object({ type: s.literal("a"), id: s.integer(), x: s.string() }),
        s.object({ type: s.literal("b"), id: s.integer() }),
      ],
      { open: "type" },
    );
    edits(
      Event.lenient(),
      '{"type":"a","id":"1","x":"","more":1}',
      (event) => ((event.type = "b"), delete event.x),
      '{"type":"b","id":"1","more":1}',
    );
  });

  it("needs the inverse of a map only if its value changed", () => {
    const Row = s.object({ name: s.string().map((name) => name.trim()), n: s.integer() });
    edits(
      Row,
      '{"name":" a ","n":1}',
      (row) => Object.assign(row, { n: 2, name: "a" }),
      '{"name":" a ","n":2}',
    );
    assert.throws(
      () => s.edit(Row, { name: "a", n: 1 }, (row) => (row.name = "b")),
      TypeError,
      /^edit: at name, map/,
    );
    const Boxed = Item.lenient().map(
      ({ n, bad }) => ({ count: n, bad }),
      ({ count, bad }) => ({ n: count, bad }),
    );
    edits(Boxed, item(1), (boxed) => boxed.count++, item(2));
  });

  it("changes a model through its methods", () => {
    @model()
    class Counter extends Model {
      #step = 1;
      @attr(s.integer()) n;
      @attr(s.integer()) bad;

      advance() {
        this.n += this.#step;
      }
    }
    edits(resolverOf(Counter).lenient(), item(1), (counter) => counter.advance(), item(2));
  });

  it("writes into a list of one under singletons", () => {
    const Reply = s.object({ at: s.object({ n: s.integer() }) }).lenient({ singletons: true });
    edits(
      Reply,
      '{"at":[{"n":["1"],"more":["x"]}]}',
      ({ at }) => at.n++,
      '{"at":[{"n":["2"],"more":["x"]}]}',
    );
  });
});
