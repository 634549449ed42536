import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail, gives, throwing } from "../../support/check.js";

describe("array", () => {
  const Item = s.object({ n: s.number().constraint((n) => n >= 0) });

  it("mends items in place, holes and throwing getters too", () => {
    gives(
      s.array(s.number()),
      Object.assign(throwing("1", [1, 2]), { 3: "4" }),
      [1, 0, 0, 4],
      "[1] threw defaulted",
      "[2] missing defaulted",
      "[3] type converted",
    );
  });

  it("drops items that needed a stand-in or failed a constraint, under their original index", () => {
    gives(
      s.array(Item, { dropInvalid: true }),
      [{ n: "x" }, { n: "1" }, { n: -1 }, null],
      [{ n: 1 }],
      "[0].n type dropped",
      "[1].n type converted",
      "[2].n constraint dropped",
      "[3] type dropped",
    );
  });

  it("keeps an item whose own list already dropped what was bad", () => {
    const drop = { dropInvalid: true };
    gives(s.array(s.array(s.number(), drop), drop), [[1, "x"]], [[1]], "[0][1] type dropped");
  });

  it("reads a lone item, at the path where it stands", () => {
    gives(s.array(Item), { n: "x" }, [{ n: 0 }], "type converted", "n type defaulted");
    gives(s.array(Item, { dropInvalid: true }), { n: "x" }, [], "type converted", "n type dropped");
    gives(s.array(s.string()).lenient(), "[draft] title", ["[draft] title"]);
    gives(s.array(s.number()), "1,234", [], "ambiguous defaulted");
    gives(s.array(s.number()), "[1,", [], "json defaulted");
    gives(s.array(s.unknown()), " ", [], "type defaulted");
  });

  it("reads an object of indexes in their order", () => {
    gives(
      s.array(s.number()).lenient(),
      { 99999999999: 3, 9999999999: 2, 1: "x" },
      [0, 2, 3],
      '["1"] type defaulted',
    );
  });

  it("reads no index from Object.prototype", () => {
    const resolvers = [s.array(s.number()), s.tuple([s.number()])];
    Object.prototype[0] = 7;
    const read = [
      ...resolvers.map((resolver) => resolver.resolve(new Array(1)).result),
      new s.SafeAny([]).get(0).exists(),
    ];
    delete Object.prototype[0];
    assert.deepEqual(read, [[0], [0], false]);
  });

  it("splits text at a delimiter", () => {
    const Tags = s.array(s.string(), { delimiter: "," });
    gives(Tags, "a, b", ["a", "b"]);
    gives(Tags, "", []);
    gives(Tags, '["a,b"]', ["a,b"], "type converted");
    gives(s.array(s.number(), { delimiter: "|" }).lenient(), "1|x", [1, 0], "[1] type defaulted");
    assert.throws(() => s.array(s.string(), { delimiter: "" }), /must not be empty/);
  });

  it("drops an item that was mended inside a union", () => {
    gives(
      s.array(s.union([Item, s.null()]), { dropInvalid: true }),
      [{ n: "x" }, { n: 1 }],
      [{ n: 1 }],
      "[0].n type dropped",
    );
  });

  it("drops an item whose constraint threw", () => {
    const checked = s.number().constraint((n) => n > 0 || fail());
    gives(s.array(checked, { dropInvalid: true }), [0, 1], [1], "[0] threw dropped");
  });
});

describe("dictionary", () => {
  it("mends or drops values", () => {
    gives(s.dictionary(s.number()), { a: "x", b: 1 }, { a: 0, b: 1 }, "a type defaulted");
    gives(
      s.dictionary(s.number(), { dropInvalid: true }),
      { a: "x", b: 1 },
      { b: 1 },
      "a type dropped",
    );
    gives(s.dictionary(s.number()), new Map([["a", 1]]), {}, "type defaulted");
  });

  it("resolves keys, and drops an entry whose key it cannot read or already has", () => {
    const ByLevel = s.dictionary(s.number(), { keys: s.enum(["low", "high"]) });
    gives(ByLevel, { low: 1 }, { low: 1 });
    gives(
      ByLevel,
      { LOW: 1, low: 2, mid: 3 },
      { low: 1 },
      "LOW type converted",
      "low ambiguous dropped",
      "mid type dropped",
    );
    assert.deepEqual(ByLevel.resolve({ mid: 3 }).error, [
      'mid: as a key, expected "low" | "high", got string',
    ]);
    gives(s.dictionary(s.string(), { keys: s.integer() }), { 7: "a" }, { 7: "a" });
    gives(
      s.dictionary(s.string(), { keys: s.string().map(() => null) }),
      { a: "" },
      {},
      "a type dropped",
    );
  });

  it("keeps a key that fails a constraint, unless told to drop", () => {
    const keys = s.string().constraint((key) => key.length > 1);
    gives(s.dictionary(s.number(), { keys }), { a: 1 }, { a: 1 }, "a constraint kept");
    gives(
      s.dictionary(s.number(), { keys, dropInvalid: true }),
      { a: 1 },
      {},
      "a constraint dropped",
    );
  });
});

describe("tuple", () => {
  const Row = s.tuple([s.string(), s.number(), s.boolean().optional()]);

  it("lets optional items at the end be absent", () => {
    gives(Row, ["a", 1], ["a", 1]);
    gives(Row, ["a", 1, true], ["a", 1, true]);
    gives(Row, ["a"], ["a", 0], "[1] missing defaulted");
    gives(Row, 5, ["", 0], "type defaulted");
  });

  it("drops or resolves further items", () => {
    gives(Row, ["a", 1, true, 4], ["a", 1, true], "[3] unknown_key dropped");
    gives(s.tuple([s.string()], s.number()), ["a", 1, "2"], ["a", 1, 2], "[2] type converted");
  });

  it("reads JSON text, and an object's indexes as positions", () => {
    gives(Row.lenient(), '["a",1]', ["a", 1]);
    gives(
      Row.lenient(),
      { 1: 5, 7: 0 },
      ["", 5],
      '["0"] missing defaulted',
      '["7"] unknown_key dropped',
    );
  });
});

describe("enum and literal", () => {
  it("convert the one member equal but for case, spaces or type", () => {
    gives(s.enum(["none", "Paid"]), " paid ", "Paid", "type converted");
    gives(s.enum([1, 2]), "2", 2, "type converted");
    gives(s.literal(true), "TRUE", true, "type converted");
    gives(s.enum(["ab", "AB"]), "Ab", "ab", "ambiguous defaulted");
    gives(s.literal(null), "null", null, "type defaulted");
    assert.deepEqual(s.enum([..."abcdefghi"]).resolve("z").error, [
      'expected "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | …, got string',
    ]);
  });

  it("take a TypeScript enum without its reverse entries", () => {
    enum Mixed {
      Zero,
      One,
      Text = "Zero",
    }
    assert.deepEqual(s.enum(Mixed).values, [0, 1, "Zero"]);
  });

  it("keep unknown members when open", () => {
    const State = s.enum(["open"], { open: true });
    gives(State, "merged", "merged");
    gives(State, "OPEN", "open", "type converted");
    gives(State, 7, "7", "type converted");
    gives(State, null, "open", "type defaulted");
  });

  it("refuse to be empty or to hold objects", () => {
    for (const members of [[], [{}], [NaN]])
      assert.throws(() => s.enum(members), /enum: expected one or more/);
  });
});

describe("json and lazy", () => {
  const Meta = s.object({ meta: s.json(s.object({ id: s.bigint() })) });

  it("json continues paths into the text", () => {
    gives(Meta, { meta: '{"id":12345678901234567890}' }, { meta: { id: 12345678901234567890n } });
    gives(Meta, { meta: '{"id":[]}' }, { meta: { id: 0n } }, "meta.id type defaulted");
    gives(Meta, { meta: "{" }, { meta: { id: 0n } }, "meta json defaulted");
    gives(Meta, { meta: { id: 1 } }, { meta: { id: 1n } }, "meta type converted");
    gives(Meta, { meta: 5 }, { meta: { id: 0n } }, "meta type defaulted");
  });

  it("lazy reports a getter that throws", () => {
    gives(s.lazy(() => fail()).nullable(), 1, null, "threw defaulted");
    assert.throws(() => s.lazy(s.string()), /expected a function/);
  });
});

describe("a repeat in a set that came as an object", () => {
  it("is reported under the input's key", () => {
    for (const input of [{ 3: 1, 8: 1 }, '{"3":1,"8":1}']) {
      gives(s.setOf(s.number()).lenient(), input, new Set([1]), '["8"] ambiguous dropped');
    }
  });
});

describe("json that allows nothing", () => {
  it("takes the text null for nothing, unless the inner resolver can use it", () => {
    const Meta = s.json(s.object({ a: s.number() }));
    gives(Meta.nullable().lenient(), "null", null);
    gives(Meta.nullable(), "null", null, "type converted");
    gives(s.object({ meta: Meta.optional() }).lenient(), { meta: "null" }, {});
    gives(s.json(s.number().nullable()).optional(), "null", null);
    gives(Meta.lenient(), "null", { a: 0 }, "type defaulted");
  });
});
