import { readFileSync } from "node:fs";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { resolveLines } from "../../../src/features/stream/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";
import { command } from "../../support/command.js";
import { node, scratch } from "../../support/scratch.js";

const text = s.SafeAny.parseJSON;
const Money = s.decimal().lenient();
const SUM = "99999999999999.99";

describe("a JSON number that a double cannot give back", () => {
  it("keeps its digits for decimal and string", () => {
    for (const digits of [
      SUM,
      "4100000000.12345678",
      "12345678901234567890.12",
      "-0.10000000000000001",
      "1.00000000000000000001",
    ]) {
      gives(Money, text(digits), digits);
      gives(s.string().lenient(), text(digits), digits);
    }
    gives(Money, text("1.234567890123456789E3"), "1234.567890123456789");
    gives(Money.lenient({ decimal: "," }), text(SUM), SUM);
    gives(s.decimal(), text(SUM), SUM, "type converted");
  });

  it("is not rounded into the text of an enum", () => {
    const digits = "3.0000000000000000001";
    gives(s.enum(["a"], { open: true }).lenient(), text(digits), digits);
    gives(s.enum(["a", "3"]).lenient(), text(digits), "a", "type defaulted");
  });

  it("keeps them in every container, apart from those of an equal double", () => {
    const pair = `[${SUM}, 99999999999999.98]`;
    const both = [SUM, "99999999999999.98"];
    gives(s.array(Money), text(pair), both);
    gives(s.tuple([Money], Money), text(pair), both);
    gives(s.setOf(Money).lenient(), text(pair), new Set(both));
    gives(s.array(Money).lenient(), text(SUM), [SUM]);
    const record = `{"a": ${SUM}, "b": 99999999999999.98}`;
    const [a, b] = both;
    gives(s.object({ a: Money, b: Money }), text(record), { a, b });
    gives(s.object({}).rest(Money), text(record), { a, b });
    gives(s.dictionary(Money), text(record), { a, b });
    gives(s.mapOf(s.string(), Money).lenient(), text(record), new Map(Object.entries({ a, b })));
    gives(s.object({ a: Money.from("x[0]"), b: Money.from("x[1]") }), text(`{"x": ${pair}}`), {
      a,
      b,
    });
    gives(s.object({ a: Money }).lenient({ keys: "loose" }), text(`{"A": ${SUM}}`), { a });
  });

  it("keeps them through unions, transforms and steps of the wrapper", () => {
    gives(s.union([s.null(), s.lazy(() => Money)]), text(SUM), SUM);
    gives(s.unknown().pipe(s.object({ a: Money })), text(`{"a": ${SUM}}`), { a: SUM });
    gives(s.array(s.custom((sum) => sum.stringValue())), text(`[${SUM}]`), [SUM]);
    gives(Money, text(`{"a": [1, ${SUM}]}`).at("a[1]"), SUM);
    gives(Money, new s.SafeAny({ a: SUM }).get("a").parsed(), SUM);
  });

  it("keeps them in a container that is rebuilt before a pipe", () => {
    const record = text(`{"a": ${SUM}}`);
    for (const first of [
      s.object({}).passthrough(),
      s.object({ a: s.number() }),
      s.dictionary(s.unknown()),
    ]) {
      gives(first.pipe(s.object({ a: Money })), record, { a: SUM });
    }
    for (const first of [s.array(s.unknown()), s.tuple([s.number()])]) {
      gives(first.pipe(s.array(Money)), text(`[${SUM}]`), [SUM]);
    }
  });

  it("keeps them in embedded JSON", () => {
    const Row = s.object({ v: Money });
    const row = `{"v": ${SUM}}`;
    gives(s.json(Row), row, { v: SUM });
    gives(s.json(Money), SUM, SUM);
    gives(Row.lenient(), JSON.stringify(row), { v: SUM });
    gives(s.object({ v: Money.from("meta.v") }).lenient(), { meta: row }, { v: SUM });
  });

  it("keeps them in JSONP, beside NaN and big integers, and after a repair", () => {
    gives(Money, text(`f([NaN, 9007199254740993, "${SUM}", ${SUM}]);`).get(3), SUM);
    gives(Money, text(`[${SUM},]`, { repair: (json) => json.replace(",", "") }).get(0), SUM);
    gives(Money, text(Buffer.from(SUM, "utf16le")), SUM);
  });

  it("keeps them in a stream, and for the command", async () => {
    for await (const { result, error } of resolveLines(`[${SUM}]\n`, s.array(Money))) {
      assert.deepEqual([result, error], [[SUM], []]);
    }
    const write = scratch("digits");
    const module = write(
      "sum.ts",
      'import * as s from "safeany";\nexport default s.decimal().lenient();',
    );
    const args = ["check", module, "--at", "sums[]", "--out", write("out.jsonl")];
    assert.strictEqual((await command(args, { input: `{"sums": [${SUM}]}` })).code, 0);
    assert.strictEqual(readFileSync(write("out.jsonl"), "utf8"), `"${SUM}"\n`);
  });

  it("shows its fraction to the integer kinds", () => {
    for (const digits of ["4503599627370497.5", "1.00000000000000000001", "1e-999"]) {
      gives(s.object({ n: s.integer() }), text(`{"n": ${digits}}`), { n: 0 }, "n type defaulted");
      gives(s.bigint(), text(digits), 0n, "type defaulted");
      assert.deepEqual([text(digits).integerOrNull(), text(digits).bigintOrNull()], [null, null]);
    }
    gives(s.integer(), text("5.00000000000000000000"), 5);
    gives(s.bigint().lenient(), text("9007199254740993.0"), 9007199254740993n);
  });

  it("is the nearest double to number, unknown and native", () => {
    const doc = text("[0.1234567890123456789]");
    gives(s.array(s.number()), doc, [0.12345678901234568]);
    assert.strictEqual(s.unknown().parse(doc), doc.native());
    assert.deepEqual(doc.native(), [0.12345678901234568]);
    assert.strictEqual(doc.get(0).numberValue(), 0.12345678901234568);
  });

  it("is an issue to number where nothing, or another whole number, is left", () => {
    gives(s.object({ n: s.number() }), text('{"n": 1e-999}'), { n: 0 }, "n precision converted");
    gives(s.number(), text("9007199254740993.0"), 9007199254740992, "precision converted");
  });

  it("is given whole by the string accessors and stringifyJSON", () => {
    const doc = text(`{"a":[${SUM},1.5]}`);
    assert.strictEqual(doc.at("a[0]").stringValue(), SUM);
    assert.strictEqual(s.stringifyJSON(doc), `{"a":[${SUM},1.5]}`);
    assert.strictEqual(s.stringifyJSON([doc.at("a[0]"), doc.get("a")]), `[${SUM},[${SUM},1.5]]`);
  });

  it("gives way to a value that was put in its place", () => {
    const doc = text(`[${SUM}]`);
    doc.native()[0] = 2.5;
    gives(s.array(Money), doc, ["2.5"]);
  });
});

describe("a long double", () => {
  it("is a precision issue to decimal when no text stands behind it", () => {
    gives(Money, JSON.parse(SUM), "99999999999999.98", "precision converted");
    gives(Money, 0.1 + 0.2, "0.30000000000000004", "precision converted");
    const Row = s.object({ meta: s.json(s.number()), sum: Money });
    const input = { meta: SUM, sum: JSON.parse(SUM) };
    gives(
      Row,
      input,
      { meta: 99999999999999.98, sum: "99999999999999.98" },
      "sum precision converted",
    );
  });

  it("is exact where a short exponent takes it beyond 2^53", () => {
    for (const [text, whole] of [
      ["123456789012345e3", 123456789012345000n],
      ["9999999E+9", 9999999000000000n],
      ["-91234567.5e8", -9123456750000000n],
    ]) {
      gives(s.bigint().lenient(), s.SafeAny.parseJSON(text), whole);
      gives(s.json(s.array(s.decimal())).lenient(), `[${text}]`, [`${whole}`]);
    }
  });

  it("is exact up to 15 digits, as a safe integer, or as the text wrote it", () => {
    gives(Money, 9999999999999.99, "9999999999999.99");
    gives(Money, 9007199254740991, "9007199254740991");
    gives(s.array(Money), text("[0.30000000000000004, 1e21]"), [
      "0.30000000000000004",
      "1000000000000000000000",
    ]);
  });
});

describe("a large text", () => {
  it("of 64-bit ids is diagnosed, or read beside NaN, in a 1 GB heap #long", () => {
    const script = `const { parseJSON } = require("safeany").SafeAny;
      const ids = "[" + "1234567890123456789,".repeat(2.5e6);
      console.log(parseJSON(ids + "]").error, parseJSON(ids + "NaN]").get(7).native());`;
    assert.strictEqual(
      node(["--max-old-space-size=1024", "-e", script]).stdout,
      "invalid JSON at line 1, column 50000002: a trailing comma 1234567890123456789n\n",
    );
  });
});
