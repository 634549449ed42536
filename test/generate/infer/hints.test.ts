import { describe, it } from "mocha";
import { hiddenKey } from "../../../src/generate/infer/hints.js";
import { inferModule } from "../../../src/generate/infer/module.js";
import { Samples } from "../../../src/generate/infer/samples.js";
import { SafeAny } from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const resolverOf = (samples, options) =>
  /Payload = (.*?);/s
    .exec(inferModule(samples.values(), { name: "Payload", ...options }))[1]
    .replace(/\s+/g, " ");

function sampled(texts, wholeBytes) {
  const samples = new Samples(wholeBytes);
  for (const text of texts) samples.add(SafeAny.parseJSON(text));
  return samples;
}

describe("inference's hints", () => {
  for (const [texts, expected] of [
    [["1", "2.0"], "s.number()"],
    [["1", "1e-400"], "s.number()"],
    [["1700000000000.0", "1"], "s.integer()"],
    [['{"a":1,"b":1}', '{"a":1,"b":1.0}'], "a: s.integer(), b: s.number()"],
    [['[1,1,"x"]', '[1,1.0,"x"]'], "s.integer(), s.number(), s.string()"],
    [["[1]", "[2]", "1.0"], "s.array(s.number())"],
    [['{"10":1}', '{"10":1.0}'], "s.dictionary(s.number())"],
    [['{"wide_a":1,"wide_b":1.0}'], "wide_a: s.number(), wide_b: s.number()"],
    [['"[2.0]"'], "s.json(s.array(s.number()))"],
    [["true", "1.0"], "s.union([s.number(), s.boolean()])"],
    [[`[${"1,".repeat(300)}1.0]`], "s.array(s.number())"],
  ]) {
    it(`tell how ${texts.join(" and ").slice(-40)} were written, also among many samples`, () => {
      assert.include(resolverOf(sampled(texts)), expected);
      assert.include(resolverOf(sampled(texts, 0)), expected);
    });
  }

  it("leave the samples as they came", () => {
    assert.deepEqual(sampled(['{"a":2.0}']).values(), [{ a: 2 }]);
  });

  it("reach the items of a list that is given one by one", () => {
    for (const length of [3, 300]) {
      const samples = new Samples(0);
      for (let index = 0; index < length; index++) samples.addItem(SafeAny.parseJSON("2"));
      samples.addItem(SafeAny.parseJSON("2.0"));
      samples.endList();
      assert.equal(resolverOf(samples), "s.array(s.number())");
    }
  });

  it("keep --convert from counting in integers", () => {
    const samples = sampled(['{"count":"5"}', '{"count":2.0}']);
    assert.notInclude(resolverOf(samples, { convert: true }), "integer");
  });

  it("make a dictionary of an object with a hidden key", () => {
    const samples = sampled([JSON.stringify({ [hiddenKey(0)]: 1 })]);
    assert.equal(resolverOf(samples), "s.dictionary(s.integer())");
  });
});
