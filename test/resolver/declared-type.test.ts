import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { fail, gives } from "../support/check.js";

const Maybe = s.string().optional();
/** Resolvers that give undefined from behind another kind. */
const HIDDEN = {
  map: Maybe.map((text) => text?.trim()),
  lazy: s.lazy(() => Maybe),
  union: s.union([s.undefined(), s.string()]),
  pipe: s.unknown().pipe(Maybe),
  flatMap: s.unknown().flatMap(() => Maybe),
  enum: s.enum([undefined, "", "a"]),
};

for (const [name, Hidden] of Object.entries(HIDDEN)) {
  describe(`an undefined behind ${name}`, () => {
    it("gives way to the default", () => {
      gives(Hidden.defaultsTo("a"), undefined, "a");
      gives(s.object({ x: Hidden.defaultsTo("a") }), {}, { x: "a" });
    });

    it("is an issue once the field is required, and the blank is not undefined", () => {
      const Required = s.object({ x: Hidden }).required();
      gives(Required, {}, { x: "" }, "x missing defaulted");
      gives(Required, { x: "a" }, { x: "a" });
      gives(Required, null, { x: "" }, "type defaulted");
      gives(Required.partial(), {}, {});
      assert.deepEqual(s.toJSONSchema(Required).required, ["x"]);
    });
  });
}

describe("an undefined that a callback makes", () => {
  it("gives way to the default, in a tagged union too", () => {
    const gone = s.object({ type: s.literal("gone") }).map(() => undefined);
    const Event = s.union([gone, s.object({ type: s.literal("here") })]);
    gives(Event.defaultsTo({ type: "here" }), { type: "gone" }, { type: "here" });
  });

  it("leaves a required field without a stand-in, which resolve says", () => {
    const Required = s.object({ x: s.custom(() => undefined) }).required();
    assert.throws(() => Required.resolve({}), /no stand-in for custom at x/);
  });
});

describe("required", () => {
  it("leaves unknown as it is, since its type does not change", () =>
    gives(s.object({ x: s.unknown() }).required(), {}, {}));
});

describe("a default of the wrong type", () => {
  const WRONG = [
    [s.string(), undefined, ""],
    [s.string(), null, ""],
    [s.number(), "5", 0],
    [s.bigint(), 5, 0n],
    [s.decimal(), 5, "0"],
    [s.duration(), "5s", 0],
    [s.date(), "2024-01-31", new Date(0)],
    [s.enum(["a"]), null, "a"],
    [s.base64(), "AA==", new Uint8Array()],
    [s.array(s.string()), [undefined], []],
    [s.tuple([s.string()]), [], [""]],
    [s.tuple([s.string()]), ["a", "b"], [""]],
    [s.tuple([], s.string()), [5], []],
    [s.object({}).rest(s.number()), { a: "1" }, {}],
    [s.dictionary(s.number()), { a: "1" }, {}],
    [s.setOf(s.string()), [], new Set()],
    [s.mapOf(s.string(), s.number()), new Map([["a", "1"]]), new Map()],
    [s.object({ host: s.string() }), { host: undefined }, { host: "" }],
    [s.union([s.string(), s.number()]), true, ""],
    [s.lazy(s.string), 5, ""],
    [s.json(s.string()), 5, ""],
    [s.unknown().pipe(s.string()), 5, ""],
    [s.string().map((text) => text.length), undefined, 0],
  ];
  for (const [resolver, wrong, blank] of WRONG) {
    it(`gives the blank of ${resolver}, and an issue`, () =>
      gives(resolver.optional().defaultsTo(wrong), undefined, blank, "type defaulted"));
  }

  it("is named beside the fault that called for it", () => {
    assert.deepEqual(s.object({ host: s.string().defaultsTo(undefined) }).resolve({}).error, [
      "host: missing, expected string",
      "host: the default does not have the declared type, string",
    ]);
  });

  it("does not include NaN, the infinities, an allowed null or a cycle", () => {
    gives(s.integer().optional().defaultsTo(Infinity), undefined, Infinity);
    gives(s.number().optional().defaultsTo(NaN), undefined, NaN);
    gives(s.string().nullish().defaultsTo(null), undefined, null);
    const ring = {};
    ring.next = ring;
    const Ring = s.object({ next: s.lazy(() => Ring).nullable() });
    gives(Ring.optional().defaultsTo(ring), undefined, ring);
  });

  it("is not replaced by undefined when it throws", () =>
    gives(Maybe.defaultsTo(fail), undefined, "", "threw defaulted"));
});

describe("a repair of the wrong type", () => {
  it("gives the stand-in, and an issue", () => {
    const issues = ["n constraint defaulted", "n type defaulted"];
    for (const repair of ["1", () => undefined, null]) {
      gives(
        s.object({ n: s.number().constraint(s.min(1), repair) }),
        { n: -5 },
        { n: 0 },
        ...issues,
      );
    }
  });
});
