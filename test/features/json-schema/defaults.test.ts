import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const defaultOf = (resolver, value) =>
  s.toJSONSchema(resolver.optional().defaultsTo(value)).default;
const [text, number] = [s.string(), s.number()];
const cycle = {};
cycle.next = cycle;
const List = s.object({ next: s.lazy(() => List).optional() });

class Hidden {
  #held;
  constructor(held) {
    this.#held = held;
  }
  get held() {
    return this.#held;
  }
}

describe("an input schema's default", () => {
  for (const [resolver, value, input] of [
    [text.nullable(), null, null],
    [s.bigint(), 5n, "5"],
    [s.date(), new Date(0), "1970-01-01T00:00:00.000Z"],
    [s.decimal(), "1.50", "1.50"],
    [s.duration(), 5000, 5000],
    [s.base64(), new Uint8Array([104, 255]), "aP8="],
    [s.json(s.object({ id: number.from("ID") })), { id: 1 }, '{"ID":1}'],
    [s.object({ id: number.from("a.b[0]", "c") }), { id: 1 }, { a: { b: [1] } }],
    [s.object({ id: number.from("ID") }).rest(s.bigint()), { id: 1, x: 2n }, { ID: 1, x: "2" }],
    [s.dictionary(s.array(s.json(number))), { a: [1] }, { a: ["1"] }],
    [s.tuple([s.json(number), text.optional()]), [1], ["1"]],
    [s.setOf(s.json(number)).lenient(), new Set([1]), ["1"]],
    [s.mapOf(text, s.json(number)).lenient(), new Map([["a", 1]]), [["a", "1"]]],
    [s.union([number, s.base64()]), new Uint8Array([1]), "AQ=="],
    [
      s.intersection([
        s
          .object({ a: number.from("A") })
          .describe("a")
          .nullable(),
        s.object({ b: text }),
      ]),
      { a: 1, b: "" },
      { A: 1, b: "" },
    ],
    [text.map((value) => value.trim()), "a", "a"],
    [text.map((value) => new URL(value)), new URL("a:b"), "a:b"],
    [text.pipe(s.date()), new Date(0), "1970-01-01T00:00:00.000Z"],
    [s.unknown(), { a: [1] }, { a: [1] }],
    [List, { next: {} }, { next: {} }],
  ]) {
    it(`of ${resolver} is in the input's form`, () =>
      assert.deepEqual(defaultOf(resolver, value), input));
  }

  for (const [resolver, value] of [
    [text.map((value) => value.length), 3],
    [number.map((value) => value * 100), 500],
    [number.lenient().map(String), "5"],
    [number.constraint(s.min(1)), 0],
    [s.union([text, s.bigint()]), 5n],
    [s.unknown(), Infinity],
    [s.unknown(), new Date(0)],
    [s.unknown().map((value) => new Hidden(value)), new Hidden(1)],
    [s.instanceOf(URL), new URL("a:b")],
    [s.setOf(number), new Set([1])],
    [List, cycle],
  ]) {
    it(`of ${resolver} is left out where no input is sure to give it`, () =>
      assert.strictEqual(defaultOf(resolver, value), undefined));
  }

  it("is not asked of a function", () => {
    let calls = 0;
    assert.deepEqual([defaultOf(number, () => ++calls), calls], [undefined, 0]);
  });

  it("is not that of an inner resolver, which an absent value never reaches", () => {
    const Label = number.optional().defaultsTo(1).map(String);
    assert.deepEqual(
      [
        s.toJSONSchema(Label).default,
        s.toJSONSchema(Label.optional()).default,
        defaultOf(Label, "x"),
      ],
      [1, undefined, undefined],
    );
  });

  it("outlives a change to the rule for unknown keys", () => {
    const Row = s.object({ a: number }).optional().defaultsTo({ a: 1 }).strict();
    assert.deepEqual(s.toJSONSchema(Row).default, { a: 1 });
  });
});
