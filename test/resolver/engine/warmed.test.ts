import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

/** Asserts that a resolver which is used often gives for each input what the interpreter does. */
function agrees(make, inputs) {
  const outcomes = (resolver) =>
    inputs.map((input) => [resolver.resolve(input), resolver.is(input)]);
  s.configure({ compile: false });
  let expected;
  try {
    expected = outcomes(make());
  } finally {
    s.configure({ compile: true });
  }
  const resolver = make();
  for (let round = 0; round < 20; round++) assert.deepEqual(outcomes(resolver), expected);
}

describe("generated code", () => {
  it("reads a Set and a Map as the interpreter does", () => {
    const lists = [[], [1, "2"], [1, "1"], [1, "x"], [0, -0], "[1]", new Set([1]), { 0: 1 }, null];
    const tables = [
      {},
      { a: "1" },
      { a: "x" },
      { c: 1 },
      JSON.parse('{"__proto__":1}'),
      [["a", 1]],
      false,
    ];
    for (const dialect of [{}, { empty: [false, {}, []] }]) {
      agrees(() => s.setOf(s.number()).lenient(dialect), lists);
      agrees(() => s.union([s.setOf(s.number()), s.array(s.number())]).lenient(dialect), lists);
      for (const keys of [s.string(), s.enum(["a", "b"]), s.integer()]) {
        agrees(() => s.mapOf(keys, s.number()).lenient(dialect), tables);
        agrees(() => s.mapOf(keys, s.number()).nullable().lenient(dialect), tables);
      }
    }
  });

  it("follows what a flatMap chooses, also to a fault, a throw and a cycle", () => {
    const ring = { body: { version: 3 } };
    ring.body.next = ring;
    const bodies = [
      { version: 1, n: "1" },
      { version: 1, n: "x" },
      { version: 2, n: 1 },
      { version: 4 },
      5,
    ];
    agrees(() => {
      const choose = ({ version }) => versions[version - 1];
      const Envelope = s.object({
        body: s.object({ version: s.number() }).flatMap(choose).optional(),
      });
      const versions = [
        s.object({ n: s.number() }),
        s.object({ n: s.string() }),
        s.object({ next: Envelope }),
      ];
      return Envelope.lenient();
    }, [...bodies.map((body) => ({ body })), ring]);
  });

  it("asks a flatMap's function once for each value", () => {
    let calls = 0;
    const Chosen = s.object({ n: s.number() });
    const Row = s.object({}).flatMap(() => (calls++, Chosen));
    for (let round = 0; round < 30; round++) Row.is({ n: round % 2 ? "x" : 1 });
    assert.equal(calls, 30);
  });
});
