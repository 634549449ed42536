import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

describe("a key that mapOf cannot read", () => {
  const Prices = s.mapOf(s.enum(["usd", "eur"]), s.number()).lenient();
  const dollars = new Map([["usd", 100]]);

  it("drops its entry, and never takes the place of a good one", () => {
    gives(Prices, { jpy: 15000, usd: 100 }, dollars, "jpy type dropped");
    gives(
      Prices,
      [
        ["jpy", 15000],
        ["usd", 100],
      ],
      dollars,
      "[0][0] type dropped",
    );
    gives(
      Prices,
      new Map([
        ["jpy", 15000],
        ["usd", 100],
      ]),
      dollars,
      "[0][0] type dropped",
    );
  });

  it("drops an item that is no pair", () => {
    gives(
      Prices,
      [7, [], ["usd", 100]],
      dollars,
      "[0] type dropped",
      "[1][0] missing dropped",
      "[1][1] missing dropped",
    );
  });

  it("drops it past maxIssues too", () => {
    const pairs = [...Array(1500).fill(["jpy", 1]), ["usd", 100]];
    assert.deepEqual(Prices.resolve(pairs).result, dollars);
  });

  it("still mends a bad value under a good key", () => {
    gives(Prices, { eur: "x" }, new Map([["eur", 0]]), "eur type defaulted");
  });
});

describe("the outline of mapOf", () => {
  it("shows its keys", () =>
    assert.strictEqual(String(s.mapOf(s.string(), s.number())), "mapOf(string(), number())"));
});
