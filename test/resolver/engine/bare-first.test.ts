import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const field = (resolver, numeral) => {
  const Row = s.object({ n: resolver }).lenient();
  const doc = s.SafeAny.parseJSON(`{"rows":[{"n":${numeral}}]}`).at("rows[0]");
  const { result, error, success } = Row.resolve(doc);
  assert.equal(Row.is(doc), success);
  if (success) assert.deepEqual(Row.parse(doc), result);
  return success ? result.n : error.join();
};

describe("a number with an exponent, in a wrapper's text", () => {
  const LOST = "more digits than a number holds";
  for (const [resolver, numeral, expected] of [
    [s.number(), "1e20", 1e20],
    [s.bigint(), "1e20", 10n ** 20n],
    [s.bigint(), "9999999E9", 9999999000000000n],
    [s.decimal(), "1e400", `1${"0".repeat(400)}`],
    [s.decimal(), "1e-0400", `0.${"0".repeat(399)}1`],
    [s.string(), "1E-400", "1E-400"],
    [s.number(), "1e-400", `rows[0].n: expected number, got ${LOST}`],
    [s.number(), "9007199254740993.0", `rows[0].n: expected number, got ${LOST}`],
    [s.number(), '"x"', "rows[0].n: expected number, got string"],
    [s.union([s.bigint(), s.array(s.number())]), "1e20", 10n ** 20n],
  ]) {
    it(`keeps its digits: ${numeral} for ${resolver.kind}`, () => {
      assert.deepEqual(field(resolver, numeral), expected);
    });
  }

  it("runs no callback twice", () => {
    let calls = 0;
    const Row = s.object({ a: s.number().map(() => ++calls), n: s.bigint() }).lenient();
    const doc = s.SafeAny.parseJSON('{"a":1,"n":1e20}');
    const before = (Row.resolve(doc), calls);
    assert.deepEqual(Row.resolve(doc).result, { a: before + 1, n: 10n ** 20n });
  });
});
