import { buildSync } from "esbuild";
import { describe, it } from "mocha";
import * as g from "../../../src/features/guards/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail, revoked } from "../../support/check.js";

const CONTAINERS = {
  Array: (item) => [item],
  NonEmptyArray: (item) => [item],
  Set: (item) => new Set([item]),
  Map: (item) => new Map([["a", item]]),
  Record: (item) => ({ a: item }),
};
const refuses = (call, message) => assert.throwsWith(call, { name: "TypeError", message });

describe("a guard's options", () => {
  for (const [name, holding] of Object.entries(CONTAINERS)) {
    const [guard, assertion] = [g[`is${name}`], g[`assertIs${name}`]];

    it(`check the items of ${name} with a guard or a resolver, under either name`, () => {
      for (const item of [g.isNumber, s.number(), g.isUnion(s.number(), g.isNull)]) {
        for (const options of [item, { valueGuard: item }, { valueValidator: item }]) {
          assert.isTrue(guard(holding(1), options));
          assert.isFalse(guard(holding("1"), options));
          assert.isFalse(guard(holding(revoked()), options));
          assertion(holding(1), options);
          refuses(() => assertion(holding("1"), options, "mine"), "mine");
          refuses(() => assertion(holding("1"), options, { message: "mine" }), "mine");
        }
        refuses(() => assertion(holding("1"), { valueValidator: item, message: "mine" }), "mine");
      }
    });

    it(`throw when ${name} cannot understand them, whatever the value`, () => {
      const unknown = [{ valueGaurd: g.isString }, { is: g.isString }, [g.isString], [], /a/, true];
      for (const check of [guard, assertion]) {
        for (const value of [holding(1), null]) {
          for (const options of unknown) {
            assert.throws(() => check(value, options), TypeError, "options: expected a guard");
          }
          refuses(
            () => check(value, { keyValidator: "string" }),
            "keyValidator: expected a guard or a resolver, got string",
          );
          refuses(() => check(value, { message: 1 }), "message: expected string, got number");
        }
      }
    });

    it(`are not confused with the index that a callback of ${name} gets`, () => {
      assert.deepEqual([0, holding(1)].filter(guard), [holding(1)]);
      [holding(1), holding(2)].forEach(assertion);
      new Map([["key", holding(1)]]).forEach(assertion);
      assert.isTrue(guard(holding(1), "key"));
    });
  }

  it("check keys", () => {
    for (const options of [{ keyValidator: (key) => key === "a" }, { keyGuard: s.literal("a") }]) {
      assert.deepEqual(
        [{ a: 1 }, { b: 1 }].map((value) => g.isRecord(value, options)),
        [true, false],
      );
      assert.deepEqual(
        ["a", "b"].map((key) => g.isMap(new Map([[key, 1]]), options)),
        [true, false],
      );
    }
  });

  it("apply both guards when both names are given", () => {
    const both = { valueGuard: g.isInteger, valueValidator: (n) => n > 0 };
    assert.deepEqual(
      [1, -1, 0.5].filter((n) => g.isArray([n], both)),
      [1],
    );
  });

  it("may be a class's methods", () => {
    class Texts {
      valueGuard(item) {
        return typeof item === "string";
      }
    }
    assert.deepEqual(
      ["a", 1].filter((item) => g.isArray([item], new Texts())),
      ["a"],
    );
  });

  it("pass no item on a message, a promise or a resolver", () => {
    for (const item of [s.min(0), s.string, s.string().resolve, async () => false, fail]) {
      assert.isFalse(g.isArray([-1], item));
      assert.isFalse(g.isUnion(item)(-1));
    }
    assert.isTrue(g.isArray([1], s.min(0)));
  });

  it("throw where no item would be checked", () => {
    const checks = [g.isObject, g.isIterable, g.isNonEmpty, g.assertIsObject, g.isUnion(g.isArray)];
    for (const check of [...checks, (value, late) => g.assertIsArray(value, "mine", late)]) {
      for (const options of [g.isString, s.string(), { valueValidator: g.isString }]) {
        assert.throws(() => check([1], options), TypeError, "item guards go only after the value");
      }
    }
    assert.throws(() => g.assertIsString("a", { mesage: "" }), TypeError, "options: expected");
    assert.isTrue(g.isString("a", { path: "the context of a form library" }));
  });

  it("throw when a guard is made of something else", () => {
    refuses(
      () => g.isUnion(g.isNull, undefined),
      "isUnion[1]: expected a guard or a resolver, got undefined",
    );
    refuses(
      () => g.createTypeGuard(undefined),
      "createTypeGuard: expected a function, got undefined",
    );
  });

  it("reach the test of createTypeGuard", () => {
    const isText = g.createTypeGuard((value, { valueValidator }) => valueValidator(value), {
      valueValidator: g.isString,
    });
    assert.deepEqual([1, "a"].filter(isText), ["a"]);
  });

  it("take resolvers without bundling the engine", () => {
    const { metafile } = buildSync({
      entryPoints: ["src/features/guards/index.ts"],
      bundle: true,
      metafile: true,
      write: false,
    });
    const folders = new Set(
      Object.keys(metafile.inputs).map((file) => file.replace(/^src\/|\/[^/]*$/g, "")),
    );
    assert.deepEqual([...folders].sort(), ["base/core", "features/guards", "resolver/engine/node"]);
  });
});

describe("an untyped predicate as an item guard", () => {
  it("passes on any other truthy value", () =>
    assert.isTrue(g.isArray(["a"], (text) => text.match(/a/))));

  it("passes on text that the item holds, and on no other", () => {
    const ring = { user: { name: "a" } };
    ring.self = ring;
    assert.isTrue(g.isArray([ring], (item) => item.user.name));
    assert.isTrue(g.isArray([" a "], (text) => text.trim()));
    assert.isFalse(g.isArray([" "], (text) => text.trim()));
    assert.isFalse(g.isArray([ring], (item) => item.id > 0 || "needs an id"));
  });
});

describe("a stock rule as an item guard", () => {
  const message = "Not ok";
  const never = () => message;
  const RULES = [
    ...[s.email, s.url, s.uuid, s.ip, s.hexColor, s.base64Text, s.jsonText],
    ...[s.isoDate, s.isoTime, s.isoDateTime, s.lowercase, s.uppercase],
    (text) => s.dateFormat("%Y", text),
    (text) => s.maxLength(1, text),
    (text) => s.matches(/^$/, text),
    (text) => s.not(() => true, text),
    () => s.implies(() => true, never),
    () => s.reportAt("length", never),
  ];

  it("fails an item that holds its message", () => {
    for (const make of RULES) assert.isFalse(g.isArray([`${message}!`], make(message)), `${make}`);
    assert.isFalse(g.isArray([{ message }], s.requiredKeys(["id"], message)));
    assert.isFalse(g.isRecord({ [message]: 1 }, { keyGuard: s.email(message) }));
    assert.isFalse(g.isUnion(s.email(message))(message));
  });
});

describe("a guard as the callback of forEach", () => {
  const members = [[1], { a: 1 }, { message: "a" }, g.isString, true, "a", new Set(), new Map()];
  const outcome = (call) => {
    try {
      return call();
    } catch (error) {
      return error.message;
    }
  };

  it("answers as it does alone, whatever the key is", () => {
    const names = Object.keys(g).filter((name) => /^(assertIs|is)[A-Z]/.test(name));
    for (const name of names.filter((name) => !/Union|InstanceOf/.test(name))) {
      for (const value of members) {
        const alone = outcome(() => g[name](value));
        for (const key of members) {
          const map = new Map([[key, value]]);
          assert.strictEqual(
            outcome(() => g[name](value, key, map)),
            alone,
            name,
          );
        }
      }
    }
  });
});
