import fc from "fast-check";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";
import { scaled } from "../../support/random.js";

describe("reading numbers", () => {
  const number = s.number().lenient();

  for (const [text, value] of [
    ["+5", 5],
    ["−5", -5],
    [".5", 0.5],
    ["5.", 5],
    ["-0x10", -16],
    ["0b11", 3],
    ["0O17", 15],
    ["1E-2", 0.01],
    ["0,234", 0.234],
    ["1234,567", 1234.567],
    ["1.234.567", 1234567],
    ["1 234", 1234],
    ["1\u00a0234,5", 1234.5],
    ["1'234.50", 1234.5],
    ["12,34,567.5", 1234567.5],
    ["1,5e3", 1500],
    ["1e30", 1e30],
    ["9007199254740992", 2 ** 53],
    ["0.1234567890123456789", 0.12345678901234568],
    ["0e5", 0],
  ]) {
    it(`reads ${text}`, () => gives(number, text, value));
  }

  for (const text of [
    "-",
    ".",
    "1,2,3",
    "1 2",
    "1,23.4",
    "1,234,5",
    "1.234.5",
    "--1",
    "1e",
    "1e999",
    "NaN",
    "$5",
    "5%",
    "1_000",
    "٣",
    ",5",
    "0x",
  ]) {
    it(`refuses ${text}`, () => gives(number, text, 0, "type defaulted"));
  }

  it("refuses NaN, the infinities and a bigint past every double", () => {
    for (const value of [NaN, Infinity, -Infinity, 10n ** 400n])
      gives(number, value, 0, "type defaulted");
  });

  it("reports sixteen digits that a double changes, with an exponent too", () => {
    for (const text of ["9007199254740993e0", "9.007199254740993e15", ".9007199254740993e16"]) {
      gives(s.number().lenient(), text, 2 ** 53, "precision converted");
    }
    gives(s.number().lenient(), "1.23456789012345e30", 1.23456789012345e30);
  });

  it("lets the dialect settle only what has two readings", () => {
    gives(s.number().lenient({ decimal: "," }), "1,234", 1.234);
    gives(s.number().lenient({ decimal: "," }), "1.5", 1.5);
    gives(s.number().lenient({ decimal: "." }), "1.234", 1.234);
    assert.match(number.resolve("-1,234").error[0], /set decimal/);
  });

  it("never overrules the declared decimal mark", () => {
    for (const [decimal, texts] of [
      [".", ["1234,567", "1,5", "0,125", "1.234,567", "1 234,5", "1.234.567", "1,5e3"]],
      [",", ["1234.567", "-01.234", "1,234.567", "1,234,567", "12,34,567"]],
    ]) {
      for (const text of texts) {
        gives(s.number().lenient({ decimal }), text, 0, "ambiguous defaulted");
        gives(s.decimal().lenient({ decimal }), text, "0", "ambiguous defaulted");
        gives(s.bigint().lenient({ decimal }), text, 0n, "ambiguous defaulted");
      }
    }
  });

  it("reads a point that cannot mark thousands beside a decimal comma", () => {
    const german = s.number().lenient({ decimal: "," });
    gives(german, "0.125", 0.125);
    gives(german, "1234.56", 1234.56);
    gives(german, "1.2345", 1.2345);
    gives(german, "1.234e3", 1234);
    gives(german, "1 234.567", 1234.567);
    gives(german, "1.234.567,8", 1234567.8);
  });

  it("takes no member of Object.prototype for an option", () =>
    assert.throwsWith(() => s.number().lenient({ constructor: 1 }), {
      message: "lenient: constructor is not an option",
    }));

  it("reads the text of any double as that double", () => {
    const doubles = fc.double({ noNaN: true, min: -9e15, max: 9e15 });
    const cents = fc.integer().map((count) => count / 100);
    const property = fc.property(
      fc.oneof(doubles, cents),
      (value) => number.parse(String(value)) === value,
    );
    fc.assert(property, { seed: 1, numRuns: scaled(2000) });
  });

  it("reports lost precision even when lenient, and gives the nearest", () => {
    for (const input of [
      9007199254740993n,
      "9007199254740993",
      "9,007,199,254,740,993",
      "9007199254740993.0",
    ]) {
      gives(number, input, 2 ** 53, "precision converted");
    }
    gives(number, "1e-400", 0, "precision converted");
    gives(s.string().lenient(), 2 ** 60, "1152921504606847000", "precision converted");
    gives(s.bigint().lenient(), 2 ** 60, 2n ** 60n, "precision converted");
  });

  it("never rounds an integer", () => {
    const integer = s.integer().lenient();
    gives(integer, "1.5e3", 1500);
    gives(integer, 7n, 7);
    for (const input of ["1.5", "1.00000000000000000001", "x"])
      gives(integer, input, 0, "type defaulted");
    for (const input of [2 ** 53, "9007199254740993", 2n ** 64n + 1n])
      gives(integer, input, 0, "precision defaulted");
    gives(integer, "1,234", 0, "ambiguous defaulted");
  });

  it("keeps every digit of a bigint", () => {
    gives(s.bigint(), "-18446744073709551617", -18446744073709551617n);
    gives(s.bigint(), " 1.8446744073709551617e19", 18446744073709551617n, "type converted");
    gives(s.bigint(), "0xFFFFFFFFFFFFFFFF", 2n ** 64n - 1n, "type converted");
    gives(s.bigint(), true, 1n, "type converted");
    gives(s.bigint(), 1.5, 0n, "type defaulted");
    gives(s.bigint(), "1e999999999", 0n, "limit defaulted");
    gives(s.string(), 18446744073709551617n, "18446744073709551617", "type converted");
  });

  it("reads booleans from their words in any case", () => {
    for (const input of ["TRUE", " on ", "t", "y", "1", 1n])
      gives(s.boolean(), input, true, "type converted");
    for (const input of ["False", "OFF", "f", "no", 0, 0n])
      gives(s.boolean().lenient(), input, false);
  });
});
