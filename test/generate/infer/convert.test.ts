import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { inferModule } from "../../../src/generate/infer/module.js";
import { Samples } from "../../../src/generate/infer/samples.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { api, evaluate, har, imported, json, record } from "../../support/imported.js";
import { createRandom, forSeeds } from "../../support/random.js";

function inferred(samples, convert = true) {
  const code = inferModule(samples, { name: "Payload", js: true, convert });
  return { code, resolver: evaluate(code).main };
}

const column = (key, values) => values.map((value) => ({ [key]: value }));

const fromText = async (input, ...args) =>
  (await command(["infer", "--js", ...args], { input })).stdout.replace(/\s+/g, " ");

describe("--convert", () => {
  const DAY = new Date("2024-01-31T10:15:00Z");
  for (const [key, values, results] of [
    ["unit_price", ["19.90", "20"], ["19.90", "20"]],
    ["total", ["$1,234.50", "$5.00", ""], ["1234.50", "5.00", null]],
    ["total", ["57"], [57]],
    ["stock", ["12", "0", "N/A"], [12, 0, null]],
    ["num_guests", ["2"], [2]],
    ["views", ["1200"], [1200]],
    ["lastQty", ["200.000000"], ["200.000000"]],
    ["change", ["-0.5852%"], ["-0.5852"]],
    ["is_new", ["0", "1"], [false, true]],
    ["whatever", ["true", "false"], [true, false]],
    ["gift", ["0", "1"], ["0", "1"]],
    ["created_at", ["1706696100", "0"], [DAY, null]],
    ["deleted_at", [1706696100000, 0], [DAY, null]],
    ["ts", ["1706696100.228446"], ["1706696100.228446"]],
    ["brand", ["Acme", false], ["Acme", null]],
    ["image", [{ id: "1", width: "5" }, false], [{ id: "1", width: 5 }, null]],
    ["price", ["5.00", false, []], ["5.00", null, null]],
    ["featured", ["front page", false], ["front page", false]],
    ["price", ["$5.00", "€5.00"], ["$5.00", "€5.00"]],
    ["comments", [["101", "102"]], [["101", "102"]]],
    ["parts", ["3,4", "5,6"], ["3,4", "5,6"]],
    ...["id", "user_id", "zip", "phone", "order_no", "version", "status", "room"].map((name) => [
      name,
      ["12", "1.1"],
      ["12", "1.1"],
    ]),
    ["cost_center", ["4100"], ["4100"]],
    ["quantity", ["1.000"], ["1.000"]],
    ["betrag", ["1.234,50"], ["1234.50"]],
    ["count", ["012", "5"], ["012", "5"]],
  ]) {
    it(`reads ${key} of ${JSON.stringify(values)} as ${JSON.stringify(results)}`, () => {
      const samples = column(key, values);
      assert.deepEqual(samples.map(inferred(samples).resolver.parse), column(key, results));
    });
  }

  it("states the habits that the samples show throughout once, and settles other fields by them", async () => {
    const input = [
      {
        price: "19,90",
        fee: "1.234",
        due: "31.01.2024",
        paid: "01.02.2024",
        note: "a",
        ends_at: "0",
      },
      {
        price: "5,00",
        fee: "1.500",
        due: "01.01.2024",
        paid: "03.04.2024",
        note: false,
        ends_at: "1706696100",
      },
    ];
    const { stdout, stderr } = await command(["infer", "--convert"], {
      input: input.map((row) => JSON.stringify(row)).join("\n"),
    });
    assert.include(
      stdout,
      `const dialect: s.Dialect = { decimal: ",", dateOrder: "dmy", empty: [false] };

export const Payload = s.object({
  price: s.decimal(),
  fee: s.decimal(),
  due: s.day(),
  paid: s.day(),
  note: s.string().nullable(),
  ends_at: s.date().nullable().lenient({ empty: [0] }),
}).lenient(dialect);`,
    );
    assert.strictEqual(stderr, "");
    assert.include(inferred(input).resolver.parse(input[0]), { fee: "1234", paid: "2024-02-01" });
  });

  it("keeps a habit at its field where it would change another", () => {
    const samples = [
      { count: "None", zipped: "None", price: "1,50", cost: "1.50" },
      { count: "5", zipped: null, price: "2,50", cost: "2.50" },
    ];
    const { resolver, code } = inferred(samples);
    assert.notInclude(code, "dialect");
    assert.deepEqual(resolver.parse(samples[0]), {
      count: null,
      zipped: "None",
      price: "1.50",
      cost: "1.50",
    });
  });

  it("says how many fields it would change when it is not given", async () => {
    const { stdout, stderr } = await command(["infer"], {
      input: '{"price":"1.50","stock":"2","id":"3"}',
    });
    assert.strictEqual(stderr, "safeany: --convert would give 2 fields a better type\n");
    assert.include(stdout, "price: s.string()");
  });

  it("converts the responses of a description by its recording, and not its requests", async () => {
    const row = json(record({ price: { type: "string" }, id: { type: "string" } }));
    const description = api({}, { "/a": { put: { requestBody: row, responses: { 200: row } } } });
    const { main } = await imported(
      description,
      har(["PUT /a", 200, { price: "1,50", id: "2" }]),
      "--convert",
    );
    const { requestBody, responseBody } = main["PUT /a"];
    assert.deepEqual(responseBody.parse({ price: "2,50", id: "3" }), { price: "2.50", id: "3" });
    assert.strictEqual(requestBody.shape.price.kind, "string");
    assert.include((await imported(description, "--convert")).stderr, "needs a recording");
  });
});

describe("what infer must not do", () => {
  it("takes a number that is written with a point for no integer", async () => {
    assert.include(
      await fromText('{"v":1.0,"w":[2.0],"k [1.0]":1}\n{"v":2.0,"w":[],"k [1.0]":2}'),
      'v: s.number(), w: s.array(s.number()), "k [1.0]": s.integer()',
    );
    assert.include(
      await fromText('{"a":1e-400,"b":1.00000000000000000001,"c":1e3}'),
      "a: s.number(), b: s.number(), c: s.integer()",
    );
    assert.include(await fromText('{\n "v": "{\\"n\\":3.00}"\n}'), "n: s.number()");
  });

  it("makes no tag of a key that only goes with an optional field", () => {
    const files = ["a/a", "a/b", "b/a", "b/b"].flatMap((mimeType) =>
      Array.from({ length: 5 }, () => ({
        mimeType,
        size: 1,
        ...(mimeType[0] === "a" && { thumb: "t" }),
      })),
    );
    assert.strictEqual(inferred(files, false).resolver.kind, "object");
  });

  it("gives siblings one type", () => {
    const { resolver } = inferred(
      [
        { height_s: "5", height_t: "5", height_id: "5" },
        { height_s: 6, height_t: "6", height_id: "6" },
      ],
      false,
    );
    assert.deepEqual(resolver.parse({ height_s: "7", height_t: "7", height_id: "7" }), {
      height_s: 7,
      height_t: 7,
      height_id: "7",
    });
  });

  const KEYS = ["price", "count", "is_on", "created_at", "due", "status", "id", "size_s", "size_t"];
  const FAMILIES = [
    ["1.50", "2", "0.125", "1.234", "1,234", "1,50", "1.234,50", "$5", "5%", "007", 1.5, 2],
    ["0", "1", "true", "no", true, 0, 1],
    ["1706696100", "1706696100000", 1706696100, "0", 0, "2024-01-31T10:00:00Z"],
    ["01/02/2024", "13/02/2024", "02/13/2024", "2024-01-05"],
    ["new", "old", "New"],
    [{ price: "1,50" }, { price: "1.50" }, { 17: "2" }, ["1.50"], ["1"], '{"count":"1"}'],
  ];
  const NOTHING = ["", " ", null, undefined, false, [], "N/A", "None", "0000-00-00"];

  it("never fails a strict check on its own samples, even if they are thinned", () => {
    forSeeds(3000, (seed) => {
      const random = createRandom(seed);
      const pools = random.some(3, () => {
        const family = random.pick(FAMILIES);
        const values = [random.pick(family), ...random.some(2, () => random.pick(family))];
        return [
          random.pick(KEYS),
          [...values, ...values, ...random.some(2, () => random.pick(NOTHING))],
        ];
      });
      const rows = Array.from({ length: 30 }, () =>
        pools.map(([key, pool]) => [key, random.pick(pool)]),
      );
      const all = rows.map((row) => JSON.parse(JSON.stringify(Object.fromEntries(row))));
      const samples = new Samples(random.pick([0, Infinity]));
      for (const sample of all) samples.add(sample);
      const { resolver, code } = inferred(samples.values(), random.chance(0.7));
      for (const sample of all) {
        const { error, notes } = s.audit(resolver, sample);
        const news = notes.filter((note) => !/converted|default/.test(note.code));
        assert.deepEqual([...error, ...news], [], `${JSON.stringify(sample)}\n${code}`);
      }
    });
  });
});
