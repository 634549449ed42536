import { describe, it } from "mocha";
import { createFormControl } from "react-hook-form";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

/** The text that is saved when a copy of the result is changed, or replaced by what `change` returns. */
function saved(resolver, text, change) {
  const doc = s.SafeAny.parseJSON(text);
  const copy = structuredClone(resolver.resolve(doc).result);
  const value = typeof change === "function" ? (change(copy), copy) : change;
  return s.stringifyJSON(s.edit(resolver, doc, value));
}

const Line = s.object({ sku: s.string(), qty: s.integer() });
const Lines = s.array(Line).lenient();
const Numbers = s.array(s.integer()).lenient();
const line = (sku, qty = 1) => ({ sku, qty });
const [A, B, C] = [
  '{"id":1,"sku":"a","qty":"1"}',
  '{"id":2,"sku":"b","qty":"x"}',
  '{"id":3,"sku":"c","qty":1}',
];
const [a, b, c] = [line("a"), line("b", 0), line("c")];

describe("edit, given a whole new value", () => {
  const Product = s
    .object({
      price: s.decimal().from("regular_price"),
      stock: s.integer(),
      at: s.date(),
      note: s.string().optional(),
      size: s.json(s.object({ w: s.number(), h: s.number() })),
    })
    .lenient();
  const product =
    '{"id":7,"regular_price":"19.90","stock":"many","at":"2024-01-31 10:15","note":"n","size":"{\\"w\\":1.50,\\"h\\":2,\\"d\\":3}"}';

  it("leaves all that equals what was read as it came", () => {
    assert.equal(
      saved(Product, product, () => {}),
      product,
    );
    assert.equal(
      saved(Product, product, (own) => (own.price = "21.50")),
      product.replace("19.90", "21.50"),
    );
    assert.equal(
      saved(Product, product, (own) => (own.size.h = 4)),
      product.replace(":2,", ":4,"),
    );
  });

  it("writes the rest as if assigned, and removes a key that is gone", () => {
    const change = (own) =>
      Object.assign(own, { stock: 3, at: new Date("2024-02-01T08:00Z"), note: undefined });
    assert.deepEqual(
      s.patch(
        Product,
        s.SafeAny.parseJSON(product),
        change(Product.resolve(JSON.parse(product)).result),
      ),
      {
        stock: 3,
        at: "2024-02-01 08:00",
        note: null,
      },
    );
    assert.throws(() => saved(Product, product, (own) => (own.stock = 1.5)), s.ResolveError);
    assert.throws(() => saved(Product, product, (own) => delete own.price), s.ResolveError);
  });

  it("takes a value for a root that has no parts", () => {
    assert.equal(saved(s.integer().lenient(), '"5"', 6), '"6"');
    assert.equal(saved(s.integer().lenient(), '"many"', 0), '"many"');
    assert.equal(saved(Line.nullable(), A, null), "null");
  });

  it("replaces a stand-in only with a value that has nothing of it left", () => {
    const Order = s.object({ line: Line, tags: s.array(s.string()) });
    const order = '{"line":"none","tags":{"x":1}}';
    assert.equal(
      saved(Order, order, { line: a, tags: ["t"] }),
      '{"line":{"sku":"a","qty":1},"tags":["t"]}',
    );
    assert.throws(() => saved(Order, order, (own) => (own.line.sku = "a")), s.ResolveError);
    assert.throws(() => saved(Line, '"oops"', a), s.ResolveError);
  });

  it("follows a changed tag, a dictionary, a Map, a Set and a tuple", () => {
    const Pet = s.union([
      s.object({ is: s.literal("cat"), age: s.integer(), lives: s.integer() }),
      s.object({ is: s.literal("dog"), age: s.integer() }),
    ]);
    assert.equal(
      saved(Pet, '{"is":"cat","age":"?","lives":9,"id":1}', { is: "dog", age: 0 }),
      '{"is":"dog","age":"?","id":1}',
    );
    const table = `{"x":${A},"y":${B}}`;
    const changed = `{"y":${B.replace('"b"', '"d"')},"z":{"sku":"c","qty":1}}`;
    const entries = [
      ["y", line("d", 0)],
      ["z", c],
    ];
    assert.equal(saved(s.dictionary(Line), table, Object.fromEntries(entries)), changed);
    assert.equal(saved(s.mapOf(s.string(), Line).lenient(), table, new Map(entries)), changed);
    assert.equal(
      saved(s.setOf(Line).lenient(), `[${A},${B},${C}]`, new Set([c, b])),
      `[${B},${C}]`,
    );
    const Row = s.tuple([s.integer(), s.integer()], Line);
    assert.equal(saved(Row, `["x",2,${A},${B}]`, [0, 0, b]), `["x",0,${B}]`);
  });

  it("sees a change in an instance that has no keys", () => {
    const Links = s.object({
      url: s
        .string()
        .map((text) => new URL(text), String)
        .optional(),
      n: s.integer(),
    });
    const input = { url: "HTTP://a.test", n: 1 };
    assert.deepEqual(s.patch(Links, input, { url: new URL("http://a.test/"), n: 2 }), { n: 2 });
    assert.deepEqual(s.patch(Links, input, { url: new URL("http://b.test/"), n: 1 }), {
      url: "http://b.test/",
    });
  });

  it("changes neither the input nor the value, and refuses what is no value", () => {
    const [input, value] = [JSON.parse(`[${A}]`), [line("z"), c]];
    s.edit(s.array(Line.passthrough()), input, value);
    assert.deepEqual([input, value], [JSON.parse(`[${A}]`), [line("z"), c]]);
    for (const wrong of [undefined, Promise.resolve(a), new s.SafeAny(a)]) {
      assert.throws(
        () => s.edit(Line.partial(), a, wrong),
        TypeError,
        /a function or the new value/,
      );
    }
    const ring = { ...a };
    ring.qty = ring;
    assert.throws(() => s.edit(Line, a, ring), s.ResolveError);
  });
});

describe("a list in a whole new value", () => {
  const all = `[${A},${B},${C}]`;
  const NEW = '{"sku":"d","qty":1}';
  const TWIN = A.replace(":1,", ":9,");
  for (const [title, resolver, text, value, expected] of [
    ["moves items", Lines, all, [c, a, b], `[${C},${A},${B}]`],
    ["removes items", Lines, all, [b], `[${B}]`],
    ["adds items", Lines, all, [line("d"), a, b, c], `[${NEW},${A},${B},${C}]`],
    ["changes one in its place", Lines, all, [a, line("d", 0), c], all.replace('"b"', '"d"')],
    [
      "changes one while others move",
      Lines,
      all,
      [c, line("d", 0), a],
      `[${C},${B.replace('"b"', '"d"')},${A}]`,
    ],
    [
      "changes one of two equals",
      Lines,
      `[${A},${TWIN}]`,
      [a, line("d")],
      `[${A},${TWIN.replace('"a"', '"d"')}]`,
    ],
    [
      "keeps two equals in order",
      Lines,
      `[${A},${TWIN}]`,
      [line("d"), a, a],
      `[${NEW},${A},${TWIN}]`,
    ],
    ["removes one of two that hide the same", Lines, `[${A},${A}]`, [a], `[${A}]`],
    ["adds a copy as a new item", Lines, `[${A}]`, [a, a], `[${A},{"sku":"a","qty":1}]`],
    [
      "changes several that hide nothing",
      Lines,
      '[{"sku":"a","qty":"1"},{"sku":"b","qty":"2"}]',
      [line("c"), line("d", 2)],
      '[{"sku":"c","qty":"1"},{"sku":"d","qty":"2"}]',
    ],
    ["moves a stand-in", Numbers, '[1,"x",3]', [0, 3, 4, 5], '["x",3,4,5]'],
    ["overwrites single values", Numbers, '[1,"x",3]', [7, 8, 3], "[7,8,3]"],
    [
      "keeps a dropped item",
      s.array(s.integer(), { dropInvalid: true }),
      '[1,"x",3]',
      [1, 4, 5],
      '[1,"x",4,5]',
    ],
    ["keeps index keys", Lines, `{"4":${A},"9":${C}}`, [c], `{"9":${C}}`],
  ]) {
    it(title, () => assert.equal(saved(resolver, text, value), expected));
  }

  const plain = '[{"sku":"a","qty":1,"z":1},{"sku":"b","qty":1}]';
  const two = [line("c"), line("d")];
  for (const [title, resolver, text, value] of [
    ["two changed items", Lines, all, [line("d"), line("e"), c]],
    ["a changed item and a removed one", Lines, all, [line("d"), c]],
    ["a changed item and a new one", Lines, all, [a, b, line("d"), line("e")]],
    ["a changed item that has moved", Lines, all, [b, c, line("d")]],
    ["the loss of one of two equals", Lines, `[${A},${TWIN}]`, [a]],
    ["the loss of a 0 or a stand-in", Numbers, '[0,"x"]', [0]],
    [
      "a stand-in, which passthrough does not show",
      s.array(Line.passthrough()),
      `[${B},${C}]`,
      two,
    ],
    ["an ignored key", s.array(Line.extend({ z: s.ignore() })), plain, two],
    [
      "a key that a map leaves out",
      s.array(
        Line.passthrough().map(
          ({ sku, qty }) => ({ sku, qty }),
          (own) => own,
        ),
      ),
      plain,
      two,
    ],
    ["a key deep in JSON text", s.array(s.json(Line)), JSON.stringify([A, C]), two],
    ["index keys", Lines, '{"4":{"sku":"a","qty":1},"9":{"sku":"b","qty":1}}', two],
  ]) {
    it(`refuses to guess at ${title}`, () => {
      assert.throws(
        () => saved(resolver, text, value),
        s.ResolveError,
        /cannot tell.*passthrough\(\)/,
      );
    });
  }

  it("gives a row that was changed and moved its own spellings", () => {
    const Rows = s.array(s.object({ id: s.integer(), at: s.date() }).passthrough()).lenient();
    const second = '{"id":2,"at":"2024-01-02 10:15:30.123456","x":0.12345678901234567890123}';
    const text = saved(Rows, `[{"id":1,"at":1704067200},${second}]`, (own) => {
      own.shift();
      own[0].id = 7;
    });
    assert.equal(text, `[${second.replace(":2,", ":7,")}]`);
  });

  it("counts as hidden what a from or a map passes over, and only that", () => {
    const edited = (field, first, second) =>
      saved(
        s.array(s.object({ id: s.integer(), n: field })),
        `[{"id":1,${first}},{"id":2,${second}}]`,
        (own) => {
          own.shift();
          own[0].id = 7;
        },
      );
    const year = s.string().map((text) => text.slice(0, 4), String);
    const named = s.string().from("a", "b");
    assert.equal(edited(year, '"n":"2023"', '"n":"2024"'), '[{"id":7,"n":"2024"}]');
    assert.equal(edited(named, '"a":"x"', '"b":"y"'), '[{"id":7,"b":"y"}]');
    assert.throws(() => edited(year, '"n":"2024-A"', '"n":"2024-B"'), /cannot tell/);
    assert.throws(() => edited(named, '"a":"x","b":"X"', '"a":"y","b":"Y"'), /cannot tell/);
    assert.throws(
      () => edited(s.string().from("u[0]"), '"u":["x","X"]', '"u":["y"]'),
      /cannot tell/,
    );
  });

  it("refuses a record that hides something and turns up in another place", () => {
    const Board = s.object({ todo: Lines, done: Lines });
    const moved = (own) => own.done.push(own.todo.pop());
    assert.throws(() => saved(Board, `{"todo":[${B}],"done":[]}`, moved), /cannot tell whether/);
    assert.equal(saved(Board, `{"todo":[${NEW}],"done":[]}`, moved), `{"todo":[],"done":[${NEW}]}`);
    const Table = s.dictionary(Line).lenient();
    assert.throws(() => saved(Table, `{"x":${B}}`, { y: b }), /^y: cannot tell whether/);
  });

  it("takes any change under passthrough, also through an intersection, and names the list that it refuses", () => {
    const change = (own) => own.reverse().forEach((each) => (each.sku += "!"));
    const expected = [
      { id: 3, sku: "c!", qty: 1 },
      { id: 1, sku: "a!", qty: 1 },
    ];
    const Both = s.intersection([Line, s.object({ id: s.integer() })]);
    for (const Item of [Line.passthrough(), Both]) {
      assert.deepEqual(
        s
          .array(Item)
          .lenient()
          .parse(JSON.parse(saved(s.array(Item).lenient(), `[${A},${C}]`, change))),
        expected,
      );
    }
    assert.throws(
      () => saved(s.object({ lines: Lines }), `{"lines":${all}}`, { lines: two }),
      /^lines: cannot tell/,
    );
  });
});

describe("saving a form of react-hook-form", () => {
  const Order = s
    .object({ name: s.string(), stock: s.integer(), at: s.date(), lines: Lines })
    .lenient();
  const order = `{"ref":9007199254740993,"name":"Ann","stock":"many","at":1706696100,"lines":[${A},${B}]}`;

  async function submit(doc, fill) {
    const form = createFormControl({ defaultValues: Order.resolve(doc).result });
    form.subscribe({ formState: { values: true }, callback() {} });
    for (const name of ["name", "stock", "at", "lines.0.qty", "lines.1.sku"]) form.register(name);
    fill(form);
    let body;
    await form.handleSubmit((values) => (body = s.edit(Order, doc, values)))();
    return s.stringifyJSON(body);
  }

  it("saves only what was typed, again and again", async () => {
    assert.equal(await submit(s.SafeAny.parseJSON(order), () => {}), order);
    const first = await submit(s.SafeAny.parseJSON(order), (form) =>
      form.setValue("lines.1.sku", "d"),
    );
    assert.equal(first, order.replace('"b"', '"d"'));
    const second = await submit(s.SafeAny.parseJSON(first), (form) => {
      form.setValue("name", "Bo");
      form.setValue("lines", form.getValues("lines").toReversed());
    });
    assert.equal(second, first.replace("Ann", "Bo").replace(/\[(.*?\}),(.*)\]/, "[$2,$1]"));
  });
});
