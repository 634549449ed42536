import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { inferModule } from "../../../src/generate/infer/module.js";
import { Samples } from "../../../src/generate/infer/samples.js";
import { assert } from "../../support/assert.js";
import { createRandom, forSeeds } from "../../support/random.js";

function keptOf(values, wholeBytes = 0) {
  const samples = new Samples(wholeBytes);
  for (const value of values) samples.add(value);
  return samples.values();
}

function assertResolvesAll(kept, values) {
  const code = inferModule(kept, { name: "Payload", js: true });
  const body = code
    .replace(/^import .*/, "")
    .replace(/^export const/gm, "const")
    .replace("export default", "return");
  const resolver = new Function("s", body)(s);
  for (const value of values) assert.deepEqual(resolver.resolve(value).error, [], code);
}

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

const FAMILIES = [
  [0, 1, 2, -7, 2.5, 2 ** 53, 2n ** 63n + 1n, "12", "012", "1.50", "1.000", "9007199254740993"],
  [true, false, "yes", "No", 1, 0, 2, "1", "maybe"],
  ["2024-01-05", "2024-02-30", "2024-01-05T10:00:00Z", "2024-01-05 10:00", "0000-00-00"],
  ["01/01/2024", "01/02/2024", "13/02/2024", "02/13/2024", "31/02/2024", "5 May 2024"],
  [1_700_000_000, 1_700_000_000_000, 1_700_000_000.5, 0, "1700000000", 253_402_300_800],
  ["open", "closed", "OPEN", "Closed", " open", "draft"],
  ['{"a":1}', '{"a":"x"}', '{"b":1}', "[1]", "{", { a: 1 }, {}, []],
  [[1, "a"], [2, "b"], ["a", 1], [1], [1, null], [1.5, "c"], { 0: 1 }, 3],
];
const GAPS = [undefined, null, "", " ", "N/A", "n/a", "-"];

/** Makes tagged records whose fields mostly have one or two values, and now and then another. */
function recordMaker(random) {
  const field = () => {
    const family = random.pick(FAMILIES);
    const usual = many(2, () => random.pick(family));
    const rare = random.some(3, () => random.pick(random.chance(0.7) ? family : GAPS));
    return () => random.pick(rare.length && random.chance(0.03) ? rare : usual);
  };
  const variants = many(1 + random.below(3), (index) => ({
    type: `kind${index}`,
    fields: ["value", "created_at", `own${index}`].map((key) => [key, field()]),
  }));
  return () => {
    const { type, fields } = random.pick(variants);
    const entries = fields.map(([key, make]) => [key, make()]);
    return { type, ...Object.fromEntries(entries.filter(([, value]) => value !== undefined)) };
  };
}

describe("the samples that infer keeps", () => {
  it("are all of a small input", () => {
    const values = many(3000, (id) => ({ id, tags: ["a", "b"] }));
    assert.deepEqual(keptOf(values, 8_000_000), values);
  });

  it("give a module that resolves those that were left out", () => {
    forSeeds(150, (seed) => {
      const values = many(400, recordMaker(createRandom(seed)));
      const kept = keptOf(values);
      assert.ok(kept.length < 100);
      assertResolvesAll(kept, values);
    });
  });

  it("hold a late oddity of a list that is given item by item", () => {
    const items = many(5000, (index) => ({ size: index === 4000 ? null : 5 }));
    const samples = new Samples(0);
    for (const item of items) samples.addItem(item);
    samples.endList();
    samples.endList();
    assert.deepEqual(samples.values(), [[...items.slice(0, 100), { size: null }], []]);
  });

  it("are thinned inside one long list or map", () => {
    const size = (index) => (index === 4000 ? 2.5 : 5);
    const byId = Object.fromEntries(many(5000, (index) => [`u${index}`, size(index)]));
    const value = { list: many(5000, size), byId };
    const [kept] = keptOf([value]);
    assert.deepEqual([kept.list.length, Object.keys(kept.byId).length], [101, 1002]);
    assertResolvesAll([kept], [value]);
  });

  it("stop growing where keys are ids", () => {
    const values = many(5000, (index) => ({ [`user_${1000 + index}`]: { age: 30 } }));
    assert.equal(keptOf(values).length, 1001);
  });
});
