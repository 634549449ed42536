import { describe, it } from "mocha";
import { toWire } from "../../../src/features/http/contract/wire.js";
import * as s from "../../../src/index.js";
import { nodeOf } from "../../../src/resolver/engine/node/node.js";
import { assert } from "../../support/assert.js";
import { createRandom, forSeeds, scaled } from "../../support/random.js";
import { randomResolver } from "../../support/resolvers.js";

const A = s.object({ a: s.number() });
const B = s.object({ b: s.number() });
const leaky = { a: 1, b: 2, secret: 3 };
const Tagged = s.union([
  s.object({ t: s.literal("x"), secret: s.number() }).strict(),
  s.object({ t: s.literal("y") }).strict(),
]);

describe("trimming to the wire form", () => {
  for (const [resolver, value, text] of [
    [A.strict(), leaky, '{"a":1}'],
    [A.extend({ secret: s.ignore() }), leaky, '{"a":1}'],
    [s.object({}).rest(A), { k: leaky }, '{"k":{"a":1}}'],
    [
      s.object({ x: A.from("k"), y: B.from("k"), z: s.number().from("l[1].a") }),
      { k: leaky, l: [leaky, leaky] },
      '{"k":{"a":1,"b":2},"l":[null,{"a":1}]}',
    ],
    [A.lenient({ keys: "loose" }), { A: 1, secret: 3 }, '{"A":1}'],
    [A, { toJSON: () => leaky }, '{"a":1}'],
    [A, new s.SafeAny(leaky), '{"a":1}'],
    [A.lenient(), JSON.stringify(leaky), '"{\\"a\\":1}"'],
    [s.json(A), JSON.stringify(leaky), '"{\\"a\\":1}"'],
    [s.json(A), `cb(${JSON.stringify(leaky)})`, '"{\\"a\\":1}"'],
    [s.json(A).lenient(), leaky, '{"a":1}'],
    [s.array(A).lenient(), leaky, '{"a":1}'],
    [s.array(A).lenient(), { 3: leaky }, '{"3":{"a":1}}'],
    [
      s.array(A, { delimiter: ";" }).lenient(),
      `${JSON.stringify(leaky)};{"a":2}`,
      '"{\\"a\\":1};{\\"a\\":2}"',
    ],
    [s.tuple([A]), [leaky, leaky], '[{"a":1}]'],
    [s.tuple([A], B), [leaky, leaky], '[{"a":1},{"b":2}]'],
    [s.dictionary(A), { k: leaky }, '{"k":{"a":1}}'],
    [s.array(A), new Set([leaky]), '[{"a":1}]'],
    [A, Object.assign(/a/, leaky), '{"a":1}'],
    [s.setOf(A), new Set([leaky]), '[{"a":1}]'],
    [s.mapOf(s.string(), A), new Map([["k", leaky]]), '[["k",{"a":1}]]'],
    [s.union([s.string(), B]), leaky, '{"b":2}'],
    [Tagged, { t: "y", secret: 3 }, '{"t":"y"}'],
    [s.intersection([A.nullable(), B]), leaky, '{"a":1,"b":2}'],
    [s.lazy(() => A).map(String), leaky, '{"a":1}'],
    [A.pipe(s.unknown()), leaky, '{"a":1}'],
    [s.unknown().pipe(A), leaky, '{"a":1}'],
    [s.json(s.unknown()).pipe(A), JSON.stringify(leaky), '"{\\"a\\":1}"'],
    [A.flatMap(() => B), leaky, '{"a":1,"b":2}'],
    [s.unknown().flatMap(() => B), leaky, '{"b":2}'],
    [s.object({ v: s.succeed(1) }), { v: leaky }, "{}"],
  ]) {
    it(`${resolver} sends ${text}`, () =>
      assert.strictEqual(toWire(nodeOf(resolver), value, false), text));
  }

  it("throws on a cycle under a recursive contract", () => {
    const Tree = s.array(s.lazy(() => Tree));
    const cycle = [];
    cycle.push(cycle, cycle);
    assert.throws(() => toWire(nodeOf(Tree), cycle, false), RangeError);
  });

  it("never changes what the other side resolves from a valid value", () => {
    let checked = 0;
    forSeeds(1000, (seed) => {
      const { resolver, sample } = randomResolver(seed);
      const value = s.SafeAny.parseJSON(s.stringifyJSON(sample(createRandom(seed)))).native();
      if (!resolver.is(value)) return;
      checked++;
      assert.deepEqual(
        resolver.parse(s.SafeAny.parseJSON(toWire(nodeOf(resolver), value, false))),
        resolver.parse(value),
      );
    });
    assert.ok(checked > scaled(500));
  });
});

describe("trimming a body", () => {
  const sent = (resolver, value) => toWire(nodeOf(resolver), value, true);

  it("has stack enough for every level below maxDepth", () => {
    const Tree = s.union([
      s.object({ type: s.literal("fork"), kids: s.dictionary(s.array(s.lazy(() => Tree))) }),
      s.object({ type: s.literal("leaf") }),
    ]);
    let tree = { type: "leaf", secret: 1 };
    for (let level = 0; level < 512; level++) tree = { type: "fork", kids: { all: [tree] } };
    const text =
      '{"type":"fork","kids":{"all":['.repeat(512) + '{"type":"leaf"}' + "]}}".repeat(512);
    assert.strictEqual(sent(Tree, tree), text);
  });

  it("keeps every digit of a wrapper's numbers, and of those in embedded JSON", () => {
    const kept = '{"sum":99999999999999.99,"more":{"all":[0.10000000000000001]}}';
    const given = kept.replace("{", '{"secret":1,');
    const Row = s.object({ sum: s.decimal(), more: s.unknown() });
    assert.strictEqual(sent(Row, s.SafeAny.parseJSON(given)), kept);
    assert.strictEqual(
      sent(s.intersection([Row.lenient(), Row]), s.SafeAny.parseJSON(given)),
      kept,
    );
    assert.strictEqual(sent(s.json(Row), given), JSON.stringify(kept));
    assert.strictEqual(sent(Row, given), JSON.stringify(kept));
  });
});
