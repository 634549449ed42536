import events from "@octokit/webhooks-examples";
import { describe, it } from "mocha";
import { inferModule } from "../../../src/generate/infer/module.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { createRandom, damage, forSeeds, KEYS, randomValue } from "../../support/random.js";
import { runInferred } from "../../support/inferred.js";
import { scratch, tsc } from "../../support/scratch.js";

const write = scratch("infer");

/** Infers a module, runs it, and asserts that it resolves every sample with no issue. */
function proven(samples, options = {}) {
  const code = inferModule(samples, { name: "Payload", js: true, ...options });
  runInferred(code, samples);
  return code;
}

const repeat = (times, ...values) => Array.from({ length: times }, () => values).flat();

describe("an inferred module", () => {
  for (const [key, values, code] of [
    ["v", [1, 2], "s.integer()"],
    ["v", [1, 2.5, null], "s.number().nullable()"],
    ["v", [1, undefined, null], "s.integer().nullish()"],
    ["v", [1, 2n ** 63n], "s.bigint()"],
    ["v", [null], "s.unknown()"],
    ["v", [NaN, 1], "s.integer().nullable().lenient()"],
    ["v", [Infinity, 1], "s.unknown()"],
    [
      "v",
      [{ u1: { a: 1 }, u2: { a: 1 }, u3: { a: 1 } }],
      "s.dictionary(s.object({ a: s.integer(), }))",
    ],
    ["v", [5, "5"], "s.integer().lenient()"],
    ["v", [5, ""], "s.integer().nullable().lenient()"],
    ["v", [5, "N/A"], 's.integer().nullable().lenient({ empty: ["N/A"] })'],
    ["v", [true, "0", 1], "s.boolean().lenient()"],
    ["v", ["01234", "56789"], "s.string()"],
    ["v", ["01234", 56789], "s.string().lenient()"],
    ["v", ["a", ""], "s.string()"],
    ["v", ["a", false], "s.union([s.string(), s.boolean()])"],
    ["v", ["2024-01-31T10:00:00Z", 1700000000], "s.date()"],
    ["v", ["2024-01-31", "0000-00-00"], "s.day().nullable().lenient()"],
    ["v", ["31/01/2024", "01/02/2024"], 's.day().lenient({ dateOrder: "dmy" })'],
    ["v", ["01/31/2024", "01/02/2024"], 's.day().lenient({ dateOrder: "mdy" })'],
    ["v", ["01/02/2024"], "s.string()"],
    ["v", ["20240131", "2024.1.15"], "s.string()"],
    ["created_at", [1700000000], "s.date()"],
    ["id", [1700000000], "s.integer()"],
    ["v", repeat(4, "open", "closed"), 's.enum(["open", "closed"], { open: true })'],
    ["v", ["open", "closed"], "s.string()"],
    ["login", repeat(4, "root", "guest"), "s.string()"],
    ["v", ['{"a":1}', '{"a":2}'], "s.json(s.object({ a: s.integer(), }))"],
    ["v", ["[1]", "[x"], "s.string()"],
    ["v", [1, [2, 3]], "s.array(s.integer()).lenient()"],
    ["v", [{ a: 1 }, [{ a: 2 }]], "s.array(s.object({ a: s.integer(), })).lenient()"],
    ["v", [["a"], { 0: "a", 2: "b" }], "s.array(s.string()).lenient()"],
    ["v", [{ a: 1 }, []], "s.object({ a: s.integer(), }).nullable().lenient({ empty: [[]] })"],
    ["v", ["Leeds", "York", []], "s.string().nullable().lenient({ empty: [[]] })"],
    [
      "v",
      [
        [
          ["a", 1.5, 2],
          ["b", 0.5, 3, 4],
        ],
      ],
      "s.array(s.array(s.union([s.string(), s.number()])))",
    ],
    ["v", [{ a: 1 }, '{"a":2}'], "s.object({ a: s.integer(), }).lenient()"],
    ["v", [{ 17: 1, 99: 2 }], "s.dictionary(s.integer())"],
    ["v", [{ cus_4QF2x9a1: true }, { cus_9Zk31Lm0: true }], "s.dictionary(s.boolean())"],
    ["v", [..."abcdefgh"].map((name) => ({ [name]: 1 })), "s.dictionary(s.integer())"],
    ["v", [{ line1: "a", line2: "b" }], "s.object({ line1: s.string(), line2: s.string(), })"],
    ["v", [{ sha256: "a", sha512: "b" }], "s.object({ sha256: s.string(), sha512: s.string(), })"],
    ["v", [{}], "s.dictionary(s.unknown())"],
    ["v", [[]], "s.array(s.unknown())"],
  ]) {
    it(`reads ${key} of ${s.stringifyJSON(values).slice(0, 50)} as ${code}`, () => {
      const printed = proven(values.map((value) => (value === undefined ? {} : { [key]: value })));
      assert.strictEqual(
        new RegExp(`${key}: (.*), \\}\\);`).exec(printed.replace(/\s+/g, " "))[1],
        code,
      );
    });
  }

  it("keeps keys whose camelCase would collide, and gives shapes distinct, legal names", () => {
    const [p, q, r] = ["a", "b", "c"].map((key) => ({ [key]: 1, z: 1 }));
    const code = proven(
      [
        {
          user_id: 1,
          userId: 2,
          größe_x: 3,
          object: p,
          x: { entries: [q, q], y: q, w: p },
          "1": r,
          "2x": r,
        },
      ],
      { camel: true },
    );
    assert.match(code, /^ {2}user_id: s.integer\(\),\n {2}userId: s.integer\(\),\n {2}"größe_x"/m);
    assert.deepEqual(code.match(/(?<=^const )\w+/gm), ["Item1Or2x", "ObjectOrW", "EntryOrY"]);
  });

  it("stops at a depth that the compiler can take", () => {
    assert.match(proven([JSON.parse("[".repeat(1e5) + "]".repeat(1e5))]), /s.unknown\(\)/);
  });

  it("resolves every webhook example and random samples, and the modules compile under strict #build #long", () => {
    const files = [];
    const keep = (samples, camel) =>
      files.push(
        write(
          `${files.length}.ts`,
          inferModule(samples, { name: "Payload", camel }) +
            "export const use = (input: unknown): Payload => Payload.parse(input);",
        ),
      );
    for (const { examples } of events) {
      for (const camel of [false, true]) proven(examples, { camel });
      keep(examples, files.length % 2 === 0);
    }
    forSeeds(3000, (seed) => {
      const random = createRandom(seed);
      const base = Object.fromEntries(
        random.some(5, () => [
          random.pick([...KEYS, "type", "a_b", "\x1b`*/"]),
          randomValue(random, true),
        ]),
      );
      const samples = [base, ...random.some(8, () => damage(random, base, true))];
      // eslint-disable-next-line no-control-regex -- none may reach a terminal
      assert.notMatch(proven(samples, { camel: seed % 2 === 0 }), /[\0-\x09\x0b-\x1f\u2028]/);
      if (seed < 60) keep(samples, seed % 2 === 0);
    });
    assert.strictEqual(tsc("--noEmit", ...files), "");
  });
});
