import { open } from "node:fs/promises";
import { createInterface } from "node:readline";
import { createInterface as createPromising } from "node:readline/promises";
import { Readable } from "node:stream";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { DriftReport, resolveLines } from "../../../src/features/stream/index.js";
import { LineSplitter } from "../../../src/features/stream/lines.js";
import { assert } from "../../support/assert.js";
import { withSettings } from "../../support/check.js";
import { ENCODERS } from "../../support/encoders.js";
import { scratch } from "../../support/scratch.js";

async function collect(source, options) {
  const found = [];
  for await (const { line, result, error } of resolveLines(source, s.string(), options))
    found.push([line, result, ...error]);
  return found;
}

const pieces = (whole, size) =>
  Array.from({ length: Math.ceil(whole.length / size) }, (_, index) =>
    whole.slice(index * size, (index + 1) * size),
  );

describe("resolveLines", () => {
  // U+0A0A and U+0D00 hold the bytes of line ends in UTF-16.
  const text = '"é😀"\r\n\r\n{bad\n"\u0a0a\u0d00"\r"c"\n \n"end"';
  const expected = [
    [1, "é😀"],
    [3, "", "invalid JSON at line 3, column 2: expected a key in double quotes"],
    [4, "\u0a0a\u0d00"],
    [5, "c"],
    [7, "end"],
  ];

  for (const [name, encode] of Object.entries({ ...ENCODERS, text: (same) => same })) {
    it(`reads ${name}, with or without a mark, however it is cut into chunks`, async () => {
      for (const whole of [encode(text), encode("\ufeff" + text + "\r\n\x1a")]) {
        for (let size = 1; size <= whole.length; size++)
          assert.deepEqual(await collect(pieces(whole, size)), expected, `chunks of ${size}`);
      }
    });
  }

  it("takes Node streams, web streams, and whole texts and buffers", async () => {
    const bytes = Buffer.from(text);
    for (const source of [Readable.from([bytes]), new Response(bytes).body, text, bytes])
      assert.deepEqual(await collect(source), expected);
    assert.deepEqual(await collect(Buffer.from("1")), [[1, "1", "expected string, got number"]]);
    await assert.rejectsWith(collect([{}]), {
      message: /expected chunks of text or bytes, got object/,
    });
  });

  it("keeps the lines of a readline interface apart, and counts the blank ones", async () => {
    for (const create of [createInterface, createPromising]) {
      assert.deepEqual(await collect(create({ input: Readable.from(pieces(text, 5)) })), expected);
    }
    const file = await open(scratch("stream")("lines.jsonl", "\ufeff" + text));
    assert.deepEqual(await collect(file.readLines()), expected);
  });

  it("joins the texts of any other iterable, which are chunks", async () => {
    for (const source of [['"a', 'b"'], Readable.from(['"a', 'b"'])]) {
      assert.deepEqual(await collect(source), [[1, "ab"]]);
    }
  });

  it("finds no lines in a response without a body, and names what is no source", async () => {
    assert.deepEqual(await collect(new Response(null, { status: 204 }).body), []);
    await assert.rejectsWith(collect(new Response("1")), { message: /or bytes, got Response$/ });
    await assert.rejectsWith(collect(undefined), { message: /or bytes, got undefined$/ });
  });

  it("cancels a web stream that is left early, and passes on its failure", async () => {
    let isCancelled = false;
    const endless = new ReadableStream({
      pull: (to) => to.enqueue('"a"\n'),
      cancel: () => void (isCancelled = true),
    });
    for await (const { line } of resolveLines(endless, s.string())) if (line === 3) break;
    assert.deepEqual([isCancelled, endless.locked], [true, false]);
    await assert.rejectsWith(
      collect(new ReadableStream({ pull: (to) => to.error(new Error("lost")) })),
      { message: /lost/ },
    );
  });

  it("loses only the line that has a bad byte, and takes an encoding and a repair", async () => {
    const bytes = Buffer.from('"a"\n"b"\n"\xe9"\n"c"\n', "latin1");
    assert.deepEqual(
      (await collect(bytes)).map(([, result, error]) => error?.slice(0, 29) ?? result),
      ["a", "b", "the bytes are not valid UTF-8", "c"],
    );
    assert.deepEqual((await collect(bytes, { encoding: "latin1" }))[2], [3, "é"]);
    assert.deepEqual(await collect("a", { repair: JSON.stringify }), [[1, "a"]]);
  });

  it("refuses a line past maxLength without holding it", () => {
    withSettings({ maxLength: 10 }, () => {
      const splitter = new LineSplitter();
      for (let chunk = 0; chunk < 5; chunk++)
        assert.deepEqual(splitter.push(Buffer.from("xxxxxxxx")), []);
      assert.deepEqual(splitter.held, []);
      assert.deepEqual(
        splitter.push(Buffer.from("x\n1\n")).map((line) => line.code ?? line),
        ["limit", "1"],
      );
    });
  });
});

describe("DriftReport", () => {
  const Shop = s.object({
    orders: s.array(s.object({ price: s.number() })),
    stock: s.lazy(() => s.dictionary(s.object({ n: s.number() }))).optional(),
  });
  const records = [
    { orders: [] },
    { orders: [{ price: "1" }, { price: "2" }, { price: "x" }] },
    { orders: [{}], stock: { red: {}, blue: {} } },
    { orders: [{ price: "3" }] },
  ];
  const reportOf = (some) =>
    some.reduce(
      (report, record) => report.add(Shop.resolve(record), `#${records.indexOf(record)}`),
      new DriftReport({ resolver: Shop }),
    );

  it("has a row per path and code, with indexes and dictionary keys folded", () => {
    const { rows, ...totals } = reportOf(records).toJSON();
    assert.deepEqual(totals, { records: 4, recordsWithIssues: 3 });
    assert.deepEqual(rows[0], {
      path: "orders[].price",
      code: "type",
      count: 4,
      records: 2,
      share: 0.5,
      action: "converted",
      actions: { converted: 3, defaulted: 1 },
      message: "expected number, got string",
      example: '"1"',
      firstSeen: "#1",
    });
    assert.deepEqual(
      rows.slice(1).map(({ path, code, count, example }) => [path, code, count, example]),
      [
        ["orders[].price", "missing", 1, null],
        ["stock.*.n", "missing", 2, null],
      ],
    );
  });

  it("merges with another report, or with its JSON, to the report of the whole", () => {
    const whole = reportOf(records).toJSON();
    const rest = reportOf(records.slice(2));
    for (const other of [rest, JSON.parse(JSON.stringify(rest))])
      assert.deepEqual(reportOf(records.slice(0, 2)).merge(other).toJSON(), whole);
  });

  it("keeps a bounded number of rows, and still counts everything", () => {
    const report = new DriftReport({ maxRows: 10 });
    const Empty = s.object({}).strict();
    for (let n = 0; n < 5000; n++) report.add(Empty.resolve({ [`key${n}`]: 1 }));
    assert.deepEqual(
      [report.rows.length, report.rows[0].path, report.rows[0].count, report.rows[0].firstSeen],
      [11, "(other paths)", 4990, "record 11"],
    );
  });

  it("folds keys that look like ids without a resolver, and names a result's line", () => {
    const { issues } = s.dictionary(s.number()).resolve({ 17: "x", 18: "y" });
    assert.deepEqual(
      new DriftReport()
        .add({ issues, line: 9 })
        .rows.map(({ path, count, firstSeen }) => [path, count, firstSeen]),
      [["*", 2, "line 9"]],
    );
  });

  const pathsOf = (resolver, record) =>
    new DriftReport({ resolver }).add(resolver.resolve(record)).rows.map(({ path }) => path);
  const Counts = s.dictionary(s.number());

  it("folds the keys of a dictionary inside another, or inside an array that drops", () => {
    assert.deepEqual(pathsOf(s.dictionary(Counts), { eu: { red: "x" } }), ["*.*"]);
    assert.deepEqual(pathsOf(s.array(Counts, { dropInvalid: true }), [{ red: "x" }]), ["[].*"]);
  });

  it("folds the keys of a dictionary under a renamed field", () => {
    assert.deepEqual(
      pathsOf(s.object({ stock: Counts.from("in_stock") }), { in_stock: { red: "x" } }),
      ["in_stock.*"],
    );
  });

  it("keeps a declared key that looks like an id", () => {
    assert.deepEqual(pathsOf(s.object({ 404: s.number() }), { 404: "x" }), ['["404"]']);
  });
});
