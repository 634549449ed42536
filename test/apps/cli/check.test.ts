import { spawn } from "node:child_process";
import { once } from "node:events";
import { linkSync, openSync, readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { describe, it } from "mocha";
import { configure } from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { ENCODERS } from "../../support/encoders.js";
import { node, scratch } from "../../support/scratch.js";

const BIN = "dist/esm/cli/bin.js";
const write = scratch("check");
const SOURCE = `import * as s from "safeany";
export const Order = s.object({ id: s.bigint(), lines: s.array(s.object({ price: s.number() })) });
export type Order = s.Infer<typeof Order>;
export const Orders = s.array(Order);
export const Loose = Order.lenient();
export const Either = s.union([Order.strict(), s.lazy(() => Order.strict())]);
export const Anything = s.unknown();
export const Gap = s.never();
export default Order;`;
const module = write("order.ts", SOURCE);
const GOOD = '{"id":9007199254740993,"lines":[{"price":1}]}';
const BAD = '{"id":2,"lines":[{"price":"3"},{"price":"\\u001b[2J"}]}';
const orders = write("orders.jsonl", [GOOD, "", BAD, "{oops", GOOD].join("\r\n"));

async function summary(input, ...flags) {
  const { records, rows } = JSON.parse(
    (await command(["check", module, "--json", ...flags], { input })).stdout,
  );
  return [
    records,
    ...rows.map(({ path, code, firstSeen }) => `${path} ${code} ${firstSeen}`.trim()),
  ];
}

describe("safeany check", () => {
  it("prints a row per path and code, and exits 1", async () => {
    assert.deepEqual(await command(["check", module, "-"], { input: readFileSync(orders) }), {
      code: 1,
      stdout: `4 records, 2 with issues (50.0%)

PATH           CODE  COUNT  SHARE  ACTION               EXAMPLE  FIRST SEEN
(root)         json      1  25.0%  defaulted            -        stdin:4
  invalid JSON at line 4, column 2: expected a key in double quotes
lines[].price  type      2  25.0%  converted/defaulted  "3"      stdin:3
  expected number, got string
`,
      stderr:
        "safeany: stdin:4: invalid JSON at line 4, column 2: expected a key in double quotes\n",
    });
    assert.deepEqual(await command(["check", module], { input: GOOD }), {
      code: 0,
      stdout: "1 record, no issues\n",
      stderr: "",
    });
  });

  it("never rounds a share to none or all", async () => {
    const { stdout } = await command(["check", module], { input: `${BAD}\n`.repeat(2000) + "{}" });
    assert.match(stdout, />99.9%[^]*<0.1%/);
  });

  it("tells documents from JSON Lines by their content", async () => {
    const pretty = JSON.stringify(JSON.parse(`[${BAD},${BAD}]`), null, 2);
    assert.deepEqual(await summary(`\n${pretty}`), [2, "lines[].price type stdin:2 [0]"]);
    assert.deepEqual(await summary(pretty, "--export", "Orders"), [
      1,
      "[].lines[].price type stdin:1",
    ]);
    assert.deepEqual(await summary(pretty, "--export", "Loose"), [
      2,
      "lines[].price type stdin:1 [0]",
    ]);
    assert.deepEqual(await summary(`[\n${GOOD},\n${GOOD}\n]`, "--export", "Either"), [2]);
    assert.deepEqual(await summary(`[\n${GOOD},\n${GOOD}\n`), [1, "json stdin:1"]);
    assert.deepEqual(await summary(`)]}'\n${GOOD}`), [1]);
    assert.deepEqual(await summary(`Export of today\n${GOOD}\n${GOOD}`), [3, "json stdin:1"]);
    assert.deepEqual(await summary(`{"id":[\n${GOOD}\n${GOOD}`), [3, "json stdin:1"]);
    assert.deepEqual(await summary(`${GOOD}\n{"id"`), [2, "json stdin:2"]);
    assert.deepEqual(await summary(`{"id"\n{"id"\n`), [1, "json stdin:1"]);
    assert.deepEqual(await summary(`${GOOD}\n[]`), [
      2,
      "type stdin:2",
      "id missing stdin:2",
      "lines missing stdin:2",
    ]);
  });

  it("reads a document that was saved under the name of JSON Lines", async () => {
    const file = write("array.jsonl", `[\n${GOOD},\n${GOOD}\n]`);
    assert.strictEqual((await command(["check", module, file])).stdout, "2 records, no issues\n");
  });

  it("picks parts with --at", async () => {
    assert.deepEqual(await summary(`{"data":[${GOOD},${BAD}]}\n{"data":5}\n{}`, "--at", "data[]"), [
      4,
      "missing stdin:2 data[0]",
      "lines[].price type stdin:1 data[1]",
    ]);
    assert.deepEqual(await summary(`{"data":[${GOOD},${GOOD}]}`, "--at", "/data"), [2]);
    assert.deepEqual(await summary(`{"data":{"4":${GOOD},"9":${GOOD}}}`, "--at", "data.*"), [2]);
    assert.deepEqual(await summary(`{"data":{"*":${GOOD},"9":${BAD}}}`, "--at", "data.*"), [1]);
    assert.deepEqual(await summary(`{"a":[${GOOD}],"b":[${GOOD}]}`, "--at", "*[]"), [2]);
  });

  it("gives the same report for every encoding, and names the cure for a code page", async () => {
    const lines = `${GOOD}\r\n${BAD}\r\n`;
    for (const encode of Object.values(ENCODERS))
      assert.deepEqual(await summary(encode("\ufeff" + lines)), [2, "lines[].price type stdin:2"]);
    const input = Buffer.from('{\n"é":1,"id":1,"lines":[]}', "latin1");
    assert.match(
      (await command(["check", module], { input })).stderr,
      /stdin:2: the bytes are not valid UTF-8; name their encoding in --encoding/,
    );
    assert.deepEqual(await summary(input, "--encoding", "windows-1252"), [1]);
  });

  it("refuses what is past maxLength, and goes on", async () => {
    const before = configure({ maxLength: 60 });
    try {
      assert.deepEqual(await summary(`${GOOD}\n"${"x".repeat(70)}"\n${GOOD}`), [
        3,
        "limit stdin:2",
      ]);
      const list = `[\n${GOOD},\n${GOOD},\n${GOOD}\n]`;
      assert.deepEqual(await summary(list), [3]);
      assert.deepEqual(await summary(list, "--export", "Orders"), [1, "limit stdin:1"]);
    } finally {
      configure(before);
    }
  });

  it("lists 20 broken lines, and counts the rest", async () => {
    const { stderr } = await command(["check", module, write("broken.ndjson", "{\n".repeat(25))]);
    assert.deepEqual(
      [stderr.split("\n").length, stderr.endsWith("and 5 more like these\n")],
      [22, true],
    );
  });

  it("writes the mended records, and no stand-in for a broken line", async () => {
    await command(["check", module, orders, "--out", write("out.jsonl")]);
    assert.strictEqual(
      readFileSync(write("out.jsonl"), "utf8"),
      `${GOOD}\n{"id":2,"lines":[{"price":3},{"price":0}]}\n${GOOD}\n`,
    );
    const deep = await command(
      ["check", module, "--export", "Anything", "--out", write("out.jsonl")],
      { input: `${"[".repeat(1e5)}${"]".repeat(1e5)}\n1` },
    );
    assert.deepEqual([deep.code, readFileSync(write("out.jsonl"), "utf8")], [1, "1\n"]);
    assert.match(deep.stderr, /stdin:1: cannot be written as JSON/);
  });

  it("never overwrites an input, under any name #build", async () => {
    const before = readFileSync(orders, "utf8");
    linkSync(orders, write("link.jsonl"));
    for (const out of [orders, write("link.jsonl"), module])
      assert.match(
        (await command(["check", module, orders, "--out", out])).stderr,
        /is also an input/,
      );
    assert.match(
      node([BIN, "check", module, "--out", orders], { stdio: [openSync(orders), "pipe", "pipe"] })
        .stderr,
      /is also an input/,
    );
    assert.strictEqual(readFileSync(orders, "utf8"), before);
  });

  for (const [args, message, input] of [
    [["nope"], /no command nope/],
    [["infer", "--nope"], /Unknown option '--nope'; see safeany --help/],
    [["infer", "--json"], /--json is not an option of infer/],
    [["infer", "no\x1bfile"], /cannot read no\\u001bfile: no such file/],
    [["infer", "src"], /it is a folder with no .json/],
    [["infer"], /stdin is empty/],
    [["infer"], /gzip data is damaged or cut short/, gzipSync("{}").subarray(0, 14)],
    [["infer", "--at", "a..b"], /is not a path/],
    [["infer", "--encoding", "nope"], /--encoding nope is not known/],
    [["check"], /name a module/],
    [["check", "none.js"], /cannot load none.js: no such file/],
    [["check", write("data.json", "{")], /it is data; the MODULE comes first/],
    [["check", write("throws.mjs", "throw new Error('no')")], /cannot load .*: no$/m],
    [
      ["check", module, "--export", "Nope"],
      /no export Nope that is a resolver; choose with --export Anything or/,
    ],
    [["check", write("empty.mjs", "export default 1")], /no default export that is a resolver$/m],
    [["check", module, "--export", "Gap"], /no stand-in for never/],
    [["check", module, "--out", "-"], /--out needs a file/],
    [["check", module, "--out", "none/out"], /cannot write none\/out/],
  ]) {
    it(`exits 2 with one line for ${JSON.stringify(args)}: ${message.source}`, async () => {
      const { code, stdout, stderr } = await command(args, { input });
      assert.deepEqual([code, stdout, stderr.split("\n").length], [2, "", 2]);
      assert.match(stderr, message);
    });
  }

  it("has help and a version", async () => {
    assert.match((await command(["check", "--help"])).stdout, /Examples\n {2}safeany infer/);
    assert.strictEqual((await command([])).code, 2);
    assert.match((await command(["infer"], { stdin: { isTTY: true } })).stderr, /name a FILE/);
    assert.strictEqual(
      (await command(["-v"])).stdout,
      `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`,
    );
  });

  it("colours a terminal unless NO_COLOR is set, and escapes what the data holds", async () => {
    const input = '{"id":"\\u001b[2J","lines":[],"\\u009b":1}';
    const args = ["check", module, "--export", "Either"];
    assert.ok((await command(args, { input, isTTY: true })).stdout.includes("\x1b[31m"));
    for (const flags of [[], ["--json"]]) {
      const { stdout } = await command([...args, ...flags], {
        input,
        isTTY: true,
        env: { NO_COLOR: "1" },
      });
      assert.ok(
        stdout.includes("u001b[2J") &&
          stdout.includes("u009b") &&
          !stdout.includes("\x1b") &&
          !stdout.includes("\x9b"),
      );
    }
  });

  it("shows progress on a terminal during long work, and clears it", async () => {
    async function* slow() {
      yield Buffer.from(`${GOOD}\n${GOOD}\n`);
      await setTimeout(600);
    }
    assert.match(
      (await command(["check", module], { stdin: slow(), isTTY: true })).stderr,
      /\r2 records read\r +\r$/,
    );
  });
});

describe("the built command", () => {
  it("checks what infer printed, also as PowerShell saves it #build", () => {
    const { stdout } = node([BIN, "infer"], { input: GOOD });
    for (const content of [
      stdout,
      ENCODERS["UTF-16LE"]("\ufeff" + stdout.replaceAll("\n", "\r\n")),
    ]) {
      assert.strictEqual(
        node([BIN, "check", write("inferred.ts", content)], { input: GOOD }).stdout,
        "1 record, no issues\n",
      );
    }
  });

  it("loads CommonJS, and says how to load other TypeScript #build", () => {
    const common = write("common.cjs", 'module.exports = { Id: require("safeany").number() };');
    assert.strictEqual(node([BIN, "check", common, "--export", "Id"], { input: "1" }).status, 0);
    const typed = write("typed.ts", `${SOURCE}\nenum Mine { A }`);
    assert.match(
      node([BIN, "check", typed], { input: GOOD }).stderr,
      /NODE_OPTIONS="--import tsx"/,
    );
    assert.strictEqual(
      node([BIN, "check", typed], { input: GOOD, env: { NODE_OPTIONS: "--import tsx" } }).status,
      0,
    );
  });

  it("leaves quietly when its reader has gone #build", async () => {
    const child = spawn(process.execPath, [BIN, "infer"]);
    child.stdout.destroy();
    child.stdin.end(GOOD);
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
    assert.deepEqual([stderr, code], ["", 0]);
  });
});
