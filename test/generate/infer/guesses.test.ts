import { describe, it } from "mocha";
import { inferModule } from "../../../src/generate/infer/module.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { runInferred } from "../../support/inferred.js";
import { scratch, tsc } from "../../support/scratch.js";

const write = scratch("guesses");

/** Infers a module and runs it. Its resolver must take every sample. */
function inferred(samples, options = {}) {
  const code = inferModule(samples, { name: "Payload", js: true, ...options });
  const resolver = runInferred(code, samples);
  return { code, resolver };
}

const under = (key, values) => inferred(values.map((value) => ({ [key]: value }))).code;
const each = (keys, value) => Object.fromEntries(keys.split(" ").map((key) => [key, value]));

describe("what infer guesses", () => {
  for (const [about, samples, later, results] of [
    [
      "a map keyed by codes is a dictionary",
      [
        {
          rates: {
            AUD: 0.5,
            CAD: 1.5,
            CHF: 2.5,
            CZK: 3.5,
            DKK: 4.5,
            GBP: 5.5,
            HKD: 6.5,
            JPY: 7.5,
            NOK: 8.5,
            USD: 9.5,
          },
        },
      ],
      [{ rates: { INR: 90.1 } }],
      [{ rates: { INR: 90.1 } }],
    ],
    [
      "an empty list beside an object keyed by ids is a dictionary, and the ids stay",
      [{ qty: [] }, { qty: { "17": 2, "42": 1 } }],
      [{ qty: { "17": 2, "42": 1 } }],
      [{ qty: { "17": 2, "42": 1 } }],
    ],
    [
      "an amount that happened to be whole is a number",
      [{ price: 20 }, { price: 35 }],
      [{ price: 19.99 }],
      [{ price: 19.99 }],
    ],
    [
      "a code that came as a number and as text is a string",
      [{ zip: 10115 }, { zip: "80331" }],
      [{ zip: "01067" }],
      [{ zip: "01067" }],
    ],
    [
      "so is a version",
      [{ version: 1 }, { version: "1.10" }],
      [{ version: "1.10" }],
      [{ version: "1.10" }],
    ],
    [
      "a span of time is no date",
      [{ elapsed_time: 250000000 }],
      [{ elapsed_time: 1300000000 }],
      [{ elapsed_time: 1300000000 }],
    ],
    [
      "rows whose cells differ by position are tuples",
      [
        {
          trades: [
            ["1023.8", 1385579841.7774, "s"],
            ["1024.1", 1385579842.5, "b"],
          ],
        },
      ],
      [{ trades: [["1.0", 2.5, "s"]] }],
      [{ trades: [["1.0", 2.5, "s"]] }],
    ],
    [
      "so is a head followed by rows",
      [[{ page: 1 }, [{ v: "a" }, { v: "b" }]]],
      [[{ page: 2 }, [{ v: "c" }]]],
      [[{ page: 2 }, [{ v: "c" }]]],
    ],
    [
      "a shape inside itself is recursive",
      [{ text: "a", replies: [{ text: "b", replies: [{ text: "c", replies: [] }] }] }],
      [
        {
          text: "a",
          replies: [
            { text: "b", replies: [{ text: "c", replies: [{ text: "d", replies: [], x: 1 }] }] },
          ],
        },
      ],
      [
        {
          text: "a",
          replies: [{ text: "b", replies: [{ text: "c", replies: [{ text: "d", replies: [] }] }] }],
        },
      ],
    ],
    [
      "an unseen tag is kept, and is not taken for another",
      [
        { type: "charge", sum: 5.5 },
        { type: "note", text: "x" },
        { type: "charge", sum: 5.5 },
        { type: "note", text: "x" },
        { type: "charge", sum: 5.5 },
        { type: "note", text: "x" },
        { type: "charge", sum: 5.5 },
        { type: "note", text: "x" },
      ],
      [{ type: "refund", sum: 7 }],
      [{ type: "unknown", raw: { type: "refund", sum: 7 } }],
    ],
    [
      "a day is not an instant",
      [{ birthday: "1990-05-17" }],
      [{ birthday: "2001-12-31" }],
      [{ birthday: "2001-12-31" }],
    ],
  ]) {
    it(about, () => {
      const { resolver } = inferred(samples);
      assert.deepEqual(
        later.map((record) => resolver.parse(record)),
        results,
      );
    });
  }

  for (const [key, values, start] of [
    ["phoneNumber", [5551234, "5559876"], "s.string().lenient()"],
    ["user_id", [5, "6"], "s.string().lenient()"],
    ["user_id", [900000000000000], "s.bigint()"],
    ["total_count", [5], "s.integer()"],
    ["unitPrices", [[5]], "s.array(s.number())"],
    ["cpu_time", [1300000000], "s.integer()"],
    ["startTime", [1700000000000], "s.date(),"],
    ["created_at", [1700000000, 1700000000000], "s.integer()"],
    ["time", [1385579841.7774], "s.number()"],
    ["due", ["Jan 31, 2024"], "s.day().lenient()"],
    ["due", ["2024-01-31", "2024-01-31T10:00Z"], "s.date()"],
    ["v", [each("XXBTZEUR", { a: 1 })], "s.dictionary("],
    ["v", [each("AAPL MSFT GOOG", { open: 1 })], "s.dictionary("],
    ["v", [each("en de pt-BR", "a")], "s.dictionary("],
    ["v", [each("Content-Type User-Agent Host", "a")], "s.dictionary("],
    ["v", [each("a b c d e f g h i j k l", { x: 1, y: 2 })], "s.dictionary("],
    ["v", [each("a b c d e f g h i j k l", 1)], "s.object("],
    ["v", [each("MIN MAX AVG", 1)], "s.object("],
    ["v", [each("PRICE_USD PRICE_EUR", 1)], "s.object("],
    ["v", [each("small medium large", { url: "a" })], "s.object("],
    ["v", [[1, "2", 3]], "s.array("],
    ["v", [{ data: { data: { id: 1 } } }], "s.object("],
  ]) {
    it(`starts ${key} of ${JSON.stringify(values).slice(0, 50)} with ${start}`, () => {
      assert.include(under(key, values), `\n  ${key}: ${start}`);
    });
  }

  for (const [values, comment] of [
    [[null], "Seen only as null."],
    [[[]], "Seen only empty."],
    [[["2024-01-31 10:15"]], "Times with no zone are read as UTC. Set timeZone if they are local."],
    [["2024-01-31T10:15:00.123456Z"], "Times are cut to milliseconds."],
    [[1700000000, 1700000000000], "Looks like epoch times, but in more than one unit."],
    [Array(4).fill(["on", "off"]).flat(), "An enum from few samples."],
    [
      [
        { type: "a", x: 1 },
        { type: "b", y: 1 },
      ],
      "A union from few samples.",
    ],
    [[["a", true]], "A tuple from one sample."],
    [Array(40).fill(["on", "off"]).flat(), undefined],
    [["2024-01-31T10:15:00-05:00", "Wed, 31 Jan 2024 10:15:00 GMT"], undefined],
  ]) {
    it(`comments on ${JSON.stringify(values).slice(0, 40)}: ${comment ?? "nothing"}`, () => {
      assert.strictEqual(/\/\/ (.*)/.exec(under("time", values))?.[1], comment);
    });
  }

  for (const [keys, name] of [
    ["billing_address shipping_address", "Address"],
    ["fee fees_maker", "Fee"],
    ["artist album", "ArtistOrAlbum"],
    ["artist album genre", "IdName"],
  ]) {
    it(`names the shape of ${keys} ${name}`, () => {
      assert.include(inferred([each(keys, { id: 1, name: "a" })]).code, `const ${name} =`);
    });
  }

  it("reads a later epoch by its size, whatever the unit of the samples", () => {
    const { resolver } = inferred([{ created_at: 1700000000 }]);
    assert.deepEqual(resolver.parse({ created_at: 1706696100000 }), {
      created_at: new Date("2024-01-31T10:15:00Z"),
    });
  });

  it("opens a union by its renamed tag, and not if a tag is the word unknown", () => {
    const events = (tag) => [
      { event_type: tag, a: 1 },
      { event_type: "b", b: 1 },
    ];
    const { resolver } = inferred(events("a"), { camel: true });
    assert.deepEqual(resolver.parse({ event_type: "c" }), {
      eventType: "unknown",
      raw: { event_type: "c" },
    });
    assert.notInclude(inferred(events("unknown")).code, "open");
  });

  it("prints recursive modules that compile under strict, and that check loads #build", async () => {
    const by = { id: 1, name: "a" };
    const own = {
      by,
      to: by,
      "a-b": null,
      row: ["a", true],
      rates: { USD: 1 },
      at: "2024-01-31T10:00Z",
      j: "[1]",
    };
    const thread = { ...own, sub_items: [{ ...own, sub_items: [{ ...own, extra: [1, null] }] }] };
    const text = { type: "text", text: "a", bold: true };
    const files = [];
    for (const samples of [
      [thread],
      [thread, null],
      [{ comments: [thread], pinned: thread }],
      [{ n: 1, next: { n: 2, next: null } }],
      [{ type: "doc", content: [{ type: "p", content: [text, text] }] }],
    ]) {
      for (const camel of [false, true]) {
        assert.include(inferred(samples, { camel }).code, "s.lazy(");
        const file = write(`${files.length}.ts`, inferModule(samples, { name: "Payload", camel }));
        files.push(file);
        const { stdout, stderr } = await command(["check", file], {
          input: JSON.stringify(samples[0]),
        });
        assert.deepEqual([stdout, stderr], ["1 record, no issues\n", ""]);
      }
    }
    assert.strictEqual(tsc("--noEmit", ...files), "");
  });

  it("does not take a chain too long to follow for recursion", () => {
    const chain = JSON.parse('{"next":'.repeat(5000) + "null" + "}".repeat(5000));
    assert.notInclude(inferred([chain]).code, "lazy");
  });
});

describe("what infer keeps of mixed forms", () => {
  const read = (values, later, key = "v") => {
    const { result, error } = inferred(values.map((value) => ({ [key]: value }))).resolver.resolve({
      [key]: later,
    });
    assert.deepEqual(error, []);
    return result[key];
  };

  it("keeps the keys of a map that is a list in other samples", () => {
    for (const map of [
      { 12: { n: 1 }, 15: { n: 2 } },
      { alice: { n: 1 }, bob: { n: 2 } },
    ]) {
      const samples = [map, [{ n: 3 }]];
      assert.deepEqual(read(samples, { 99: { n: 4 } }), { 99: { n: 4 } });
      assert.deepEqual(read(samples, [{ n: 5 }]), [{ n: 5 }]);
    }
    assert.deepEqual(read([{ 3: "x" }, ["p"], ""], { 7: "y" }), { 7: "y" });
    assert.deepEqual(read([{ 3: "x" }, ["p"], "q"], { 7: "y" }), { 7: "y" });
  });

  it("reads an object numbered from 0 as a list", () => {
    assert.deepEqual(read([{ 0: "a", 1: "b" }, ["c"]], { 0: "d" }), ["d"]);
  });

  it("keeps the zeros of codes", () => {
    for (const key of "account routing cvv build phone_home phone2 zip_2 PHONENUMBER custno home_number".split(
      " ",
    )) {
      assert.strictEqual(read([123, "124"], "0125", key), "0125", key);
    }
    assert.strictEqual(read([2.1, "2.20"], "2.30", "firmware"), "2.30");
    assert.strictEqual(read([1, "2"], "3", "account_balance"), 3);
  });

  it("reads times under a key that may also name a code", () => {
    assert.include(under("last_build", ["2024-01-31T10:00:00Z"]), "s.date()");
  });

  it("takes rows by currency pair, beside a cursor, for a dictionary", () => {
    const later = { XETHZUSD: [[3, "1.10"]], last: 4 };
    assert.deepEqual(
      read(
        [
          {
            XXBTZUSD: [
              [1, "5.5"],
              [2, "6.5"],
            ],
            last: 2,
          },
        ],
        later,
      ),
      later,
    );
  });

  it("takes two locales for a dictionary", () => {
    assert.deepEqual(read([{ en: "a", de: "b" }], { fr: "c" }), { fr: "c" });
  });

  it("lets coordinates and sums of money have a fraction", () => {
    assert.deepEqual(read([[13, 52]], [13.4, 52.5], "coordinates"), [13.4, 52.5]);
    assert.strictEqual(read([42000], 42000.5, "usd"), 42000.5);
  });

  it("marks days among times", () => {
    assert.include(under("due", ["2024-01-31", "2024-01-31T10:00:00Z"]), "midnight UTC");
  });
});
