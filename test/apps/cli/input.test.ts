import { mkdirSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { describe, it } from "mocha";
import { checkInputs, readRecords } from "../../../src/apps/cli/input.js";
import { Fault } from "../../../src/base/core/issue.js";
import { configure, SafeAny } from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { ENCODERS } from "../../support/encoders.js";
import { scratch } from "../../support/scratch.js";

const write = scratch("input");
const pretty = (value) => JSON.stringify(value, null, 2) + "\n";

function inChunks(input, size) {
  const bytes = Buffer.from(input);
  return Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    ),
  );
}

/** Each record's place, and its value or the code of its fault. */
async function read(input, options = {}, size = 8) {
  const found = [];
  const io = { stdin: inChunks(input, size), stderr: { write() {} } };
  await readRecords(["-"], options, io, (value, { where }) => {
    const place = where().replace("stdin:", "");
    found.push([place, value instanceof Fault ? `!${value.code}` : new SafeAny(value).native()]);
  });
  return found;
}

async function withShortLimit(act) {
  const before = configure({ maxLength: 120 });
  try {
    await act();
  } finally {
    configure(before);
  }
}

describe("the command's input", () => {
  const [a, b] = [{ a: ["x"] }, { b: 2 }];
  const OK = "HTTP/2 200 \r\nage: 5\r\n\r\n";
  // prettier-ignore
  for (const [name, input, expected, options] of [
    ["documents one after another", pretty(a) + pretty(b), [["1", a], ["6", b]]],
    ["documents among lines", `null\nnull\n${pretty(a)}1`, [["1", null], ["2", null], ["3", a], ["8", 1]]],
    ["documents on one line", '{"b":2}{"b":2} {"b":"}{"}', [["1", b], ["1", b], ["1", { b: "}{" }]]],
    ["the items of each page", `[]\n${pretty([b])}[{"b":2}]`, [["2 [0]", b], ["7 [0]", b]], { spreads: true }],
    ["the document after a broken one", `{\n  "a": [\n    "x"\n    "y"\n  ]\n}\n${pretty(b)}`, [["1", "!json"], ["7", b]]],
    ["the document after one cut short", `{\n  "a": 1,\n${pretty(b)}`, [["1", "!json"], ["3", b]]],
    ["no scraps of a document under a title", `Result:\n${pretty(a)}`, [["1", "!json"]]],
    ["the lines after one cut short", '1\n{"b":\n{"b":2}\n{"b":2}', [["1", 1], ["2", "!json"], ["3", b], ["4", b]]],
    ["a document inside a call", `call(${pretty(a)});`, [["1", a]]],
    ["a capture", `HTTP/1.1 100 Continue\r\n\r\n${OK}${pretty(a)}`, [["6", a]]],
    ["captures that share a line", `${OK}{"b":2}${OK}{"b":"HTTP/2 200"}`, [["4", b], ["7", { b: "HTTP/2 200" }]]],
    ["a capture with no blank line after its headers", 'HTTP/2 200\nage: 5\n{"b":2}\n', [["3", b]]],
    ["no scraps of a cut list with an item a line", '[{"b":2},\n{"b":2},\n{"b":2}\n', [["1", "!json"]]],
    ["no scraps of a list without its start", '{"b":2},\n{"b":2}\n]\n', [["1", "!json"]]],
    ["the documents after one cut where a value is due", `{\n  "a": [\n${pretty(b)}${pretty(b)}`, [["1", "!json"], ["3", b], ["6", b]]],
    ["the last document after one cut at a key", `{\n  "a":\n${pretty(b)}`, [["1", "!json"], ["3", b]]],
    ["gzip", gzipSync('1\n{"b":2}'), [["1", 1], ["2", b]]],
    ["a path as jq writes it", '{"d":{"o":[1]}}', [["1 d.o[0]", 1]], { at: ".d.o[]" }],
    ["[*] and .[]", "[[1]]", [["1 [0][0]", 1]], { at: ".[][*]", spreads: true }],
  ]) {
    it(`reads ${name}`, async () => assert.deepEqual(await read(input, options), expected));
  }

  const items = Array.from({ length: 30 }, (_, id) => ({ id, text: 'é,\ufeff"]\\😀' }));
  const placed = (path) => items.map((item, index) => [`1 ${path}[${index}]`, item]);

  it("reads a list past maxLength item by item, in any layout and encoding", () =>
    withShortLimit(async () => {
      const page = { skip: [[1]], "da,ta": { orders: items }, next: null };
      for (const encode of Object.values(ENCODERS)) {
        for (const print of [JSON.stringify, pretty]) {
          assert.deepEqual(await read(encode(print(items)), { spreads: true }), placed(""));
          assert.deepEqual(
            await read(encode(print(page)), { at: '["da,ta"].orders[*]' }),
            placed('["da,ta"].orders'),
          );
        }
      }
    }));

  it("keeps the digits of long numbers in a long list #build", () =>
    withShortLimit(async () => {
      const module = write("id.mjs", 'import * as s from "safeany"; export default s.string();');
      const input = `[${Array(20).fill('{"id":0.12345678901234567890123}')}]`;
      const args = ["check", module, "--at", "[].id", "--out", write("ids.jsonl")];
      await command(args, { stdin: inChunks(input, 7) });
      assert.strictEqual(
        readFileSync(write("ids.jsonl"), "utf8"),
        '"0.12345678901234567890123"\n'.repeat(20),
      );
    }));

  it("reports where a long list breaks, and infers nothing from it", () =>
    withShortLimit(async () => {
      const list = JSON.stringify(items);
      for (const [input, message] of [
        [`{"d":${list.slice(0, -1)}`, /cut short/],
        [`{"d":${list.slice(0, -1)},]}`, /line 1, column \d+: unexpected/],
        [`{"d":[${"1,".repeat(99)}oops]}`, /line 1, column 205/],
        [`{"d":${list},"e":oops}`, /outside the list/],
        [`{"d":${list},"d":[]}`, /comes twice/],
      ]) {
        assert.strictEqual((await read(input, { at: "d[]" })).at(-1)[1], "!json");
        const result = await command(["infer", "--at", "d"], { stdin: inChunks(input, 7) });
        assert.deepEqual([result.code, result.stdout], [2, ""]);
        assert.match(result.stderr, message);
      }
    }));

  it("infers a list from a long list", () =>
    withShortLimit(async () => {
      const { stdout } = await command(["infer"], { stdin: inChunks(pretty(items), 7) });
      assert.match(stdout, /Payload = s.array\(/);
    }));

  it("infers nothing from text in which a line happens to be JSON", async () => {
    assert.strictEqual((await command(["infer"], { input: 'name\n"x"\nsome one\n' })).code, 2);
  });

  it("warns of a response that failed", async () => {
    const { stderr } = await command(["infer"], { input: "HTTP/1.1 404 Not Found\n\n{}" });
    assert.match(stderr, /stdin:1: the response has status 404/);
  });

  it("expands folders and patterns", () => {
    mkdirSync(write("data/deep"), { recursive: true });
    const names = ["b.json", "a.jsonl.gz", "[x].json", ".hidden.json", "note.txt", "deep/c.json"];
    const [folder] = names.map((name) => dirname(write(`data/${name}`, "1")));
    const found = (rest) => checkInputs([folder + rest], {}, {}).map((file) => basename(file));
    assert.deepEqual(found(""), ["[x].json", "a.jsonl.gz", "b.json", "c.json"]);
    assert.deepEqual(found("/**/?.json"), ["b.json", "c.json"]);
    assert.deepEqual(found("/[!a]*.{txt,json}"), ["note.txt", "[x].json", "b.json"]);
    assert.deepEqual(found("/[x].json"), ["[x].json"]);
    assert.throws(() => found("/*.csv"), /no file matches it/);
  });

  it("reads a file once when a folder or a pattern finds it again", () => {
    mkdirSync(write("twice"), { recursive: true });
    const [file] = ["a.json", "b.json"].map((name) => write(`twice/${name}`, "1"));
    const found = checkInputs([dirname(file), file, `${dirname(file)}/*.json`], {}, {});
    assert.deepEqual(
      found.map((path) => basename(path)),
      ["b.json", "a.json"],
    );
  });

  it("writes infer's module to --out, but not over an input or after a failure", async () => {
    const [sample, out] = [write("sample.json", '{"a":true}'), write("out.ts")];
    assert.strictEqual((await command(["infer", sample, "--out", out])).stdout, "");
    assert.strictEqual((await command(["infer", "--out", out], { input: "{" })).code, 2);
    assert.match(readFileSync(out, "utf8"), /a: s.boolean\(\)/);
    assert.match((await command(["infer", sample, "--out", sample])).stderr, /is also an input/);
  });
});
