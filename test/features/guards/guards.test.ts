import { runInNewContext, runInThisContext } from "node:vm";
import { describe, it } from "mocha";
import * as guards from "../../../src/features/guards/index.js";
import { assert } from "../../support/assert.js";
import { fail, revoked } from "../../support/check.js";

const TYPED = [
  "Int8",
  "Uint8",
  "Uint8Clamped",
  "Int16",
  "Uint16",
  "Int32",
  "Uint32",
  "Float32",
  "Float64",
  "BigInt64",
  "BigUint64",
];

// Source text, so that each value can be made in another realm too: the guards that pass it.
const VALUES = {
  '""': "String Primitive Iterable Empty EmptyString",
  '" "': "String Primitive Iterable NonEmpty NonEmptyString",
  "1.5": "Number Finite Primitive",
  "1": "Number Finite Integer SafeInteger Primitive",
  "2 ** 53": "Number Finite Integer Primitive",
  NaN: "Number NaN Primitive",
  true: "Boolean Primitive",
  "1n": "BigInt Primitive",
  "Symbol()": "Symbol Primitive",
  null: "Null Nullish Primitive",
  undefined: "Undefined Nullish Primitive",
  "({ a: 1 })": "Object PlainObject Record NonEmpty",
  "Object.create(null)": "Object PlainObject Record Empty EmptyObject",
  "new (class {})": "Object",
  "({ [Symbol.toStringTag]: 'Map' })": "Object",
  "({ [Symbol.toStringTag]: 'Error' })": "Object",
  "[0]": "Object Array Iterable NonEmpty NonEmptyArray",
  "[]": "Object Array Iterable Empty EmptyArray",
  "({})": "Object PlainObject Record Empty EmptyObject",
  "new Map().keys()": "Object Iterable Iterator MapIterator",
  "new Set().entries()": "Object Iterable Iterator SetIterator",
  "({ [Symbol.toStringTag]: 'Map Iterator', next() {}, [Symbol.iterator]() {} })":
    "Object Iterable Iterator",
  "new Map()": "Object Map Iterable Empty",
  "new Set([1])": "Object Set Iterable NonEmpty",
  "new WeakMap()": "Object WeakMap",
  "new WeakSet()": "Object WeakSet",
  "new WeakRef({})": "Object WeakRef",
  "new Date(0)": "Object Date ValidDate",
  "new Date(NaN)": "Object Date",
  "/a/": "Object RegExp",
  "Promise.resolve()": "Object Promise",
  "new Error()": "Object Error NativeError",
  ...Object.fromEntries(
    ["Type", "Range", "Syntax", "Reference", "Eval", "URI"].map((name) => [
      `new (class extends ${name}Error {})`,
      `Object Error NativeError ${name}Error`,
    ]),
  ),
  "(function () { return arguments; })()": "Object Arguments ArgumentsObject Iterable",
  "() => {}": "Function",
  "async () => {}": "Function AsyncFunction",
  "(function* () {})": "Function GeneratorFunction",
  "(async function* () {})": "Function AsyncGeneratorFunction",
  "(function* () {})()": "Object Iterable Iterator Generator",
  "(async function* () {})()": "Object AsyncIterable Iterator AsyncGenerator",
  "[].keys()": "Object Iterable Iterator",
  "new ArrayBuffer(1)": "Object ArrayBuffer AnyArrayBuffer",
  "new SharedArrayBuffer(1)": "Object SharedArrayBuffer AnyArrayBuffer",
  "new DataView(new ArrayBuffer(1))": "Object DataView ArrayBufferView",
  ...Object.fromEntries(
    TYPED.map((name) => [
      `new ${name}Array(1)`,
      `Object Iterable ArrayBufferView TypedArray ${name}Array`,
    ]),
  ),
  "Object('')": "Object Iterable StringObject BoxedPrimitive",
  "Object(1)": "Object NumberObject BoxedPrimitive",
  "Object(true)": "Object BooleanObject BoxedPrimitive",
  "Object(1n)": "Object BigIntObject BoxedPrimitive",
  "Object(Symbol())": "Object SymbolObject BoxedPrimitive",
};

const NEGATIVES = ["Defined", "NotNull", "NotNullish"];
const names = Object.keys(guards)
  .filter((name) => name.startsWith("assertIs"))
  .map((name) => name.slice(8));

describe("guards", () => {
  for (const [source, passing] of Object.entries(VALUES)) {
    it(`know ${source} in any realm, and each assertion agrees`, () => {
      for (const value of [runInThisContext(source), runInNewContext(source)]) {
        const passed = names.filter((name) => guards[`is${name}`](value));
        assert.deepEqual(
          passed.filter((name) => !NEGATIVES.includes(name)).sort(),
          passing.split(" ").sort(),
        );
        for (const name of names) {
          for (const message of ["mine", { message: "mine" }]) {
            const check = () => guards[`assertIs${name}`](value, message);
            if (passed.includes(name)) check();
            else assert.throwsWith(check, { name: "TypeError", message: "mine" });
          }
        }
      }
    });
  }

  it("tell null from undefined from the rest", () => {
    assert.deepEqual(
      NEGATIVES.map((name) => [null, undefined, 0].filter(guards[`is${name}`])),
      [[null, 0], [undefined, 0], [0]],
    );
  });

  it("never throw", () => {
    assert.deepEqual(names.filter((name) => guards[`is${name}`](revoked())).sort(), [
      ...NEGATIVES,
      "Object",
    ]);
  });

  it("do not advance an iterator", () => {
    for (const iterator of [new Map([[1, 0]]).keys(), new Set([1]).values(), [1].values()]) {
      for (const name of names) guards[`is${name}`](iterator);
      assert.throwsWith(() => guards.assertIsArray(iterator, guards.isNumber), {
        name: "TypeError",
      });
      assert.deepEqual([...iterator], [1]);
    }
  });

  it("check a container's items", () => {
    const { isArray, isMap, isNumber, isRecord, isSet, isString } = guards;
    const entries = { keyGuard: isString, valueGuard: isNumber };
    assert.deepEqual(
      [[1], [1, "a"], new Array(1)].map((list) => isArray(list, isNumber)),
      [true, false, false],
    );
    assert.deepEqual(
      [isSet(new Set(["a"]), isString), isRecord({ a: 1 }, isString)],
      [true, false],
    );
    assert.deepEqual(
      [isMap(new Map([["a", 1]]), entries), isMap(new Map([[1, 1]]), entries)],
      [true, false],
    );
    assert.deepEqual([[1], 2].filter(isArray), [[1]]);
    assert.throwsWith(() => guards.assertIsArray(["a"], isNumber), {
      message: "expected array, got array",
    });
    assert.throwsWith(() => guards.assertIsArray(["a"], isNumber, "mine"), { message: "mine" });
  });

  it("combine", () => {
    assert.deepEqual([1, "a", null].filter(guards.isUnion(guards.isString, guards.isNull)), [
      "a",
      null,
    ]);
    assert.deepEqual([1, 2].filter(guards.createTypeGuard((n) => n === 1 || fail())), [1]);
    assert.deepEqual([Buffer.of(1), Uint8Array.of(1)].map(guards.isBuffer), [true, false]);
  });
});
