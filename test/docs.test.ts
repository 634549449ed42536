import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, it } from "mocha";
import { startShop } from "../examples/shop.js";
import * as s from "../src/index.js";
import { assert } from "./support/assert.js";
import { command } from "./support/command.js";
import { blocksOf, holdExamples, pagesIn } from "./support/manual.js";
import { node, scratch, tsc } from "./support/scratch.js";

const write = scratch("docs");
const manual = pagesIn(".");
const pages = [
  ...manual,
  ...["examples/integrations/README.md", "bench/README.md", "CONTRIBUTING.md"].map((file) => ({
    file,
    text: readFileSync(file, "utf8"),
  })),
];

/** The anchors that GitHub gives a page's headings. */
const anchorsIn = (file) =>
  [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(
    ([, title]) =>
      "#" +
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
  );

describe("the manual #build", () => {
  holdExamples(pages, write, "../../examples");

  it("shows what the command prints", async () => {
    const { text } = pages.find(({ file }) => file === "docs/command.md");
    const [samples, drifted] = blocksOf(text, "jsonl");
    const { stdout } = await command(["infer", "--name", "Order", "--camel"], { input: samples });
    assert.strictEqual(stdout, blocksOf(text, "ts")[0]);
    assert.strictEqual(
      (await command(["check", write("order.ts", stdout)], { input: drifted })).stdout,
      blocksOf(text, "text")[0],
    );
  });

  it("shows what the command prints for the guide's shop", async () => {
    const { text } = pages.find(({ file }) => file === "docs/guide.md");
    const [, draft] = blocksOf(text, "ts");
    const module = write("product.ts", draft);
    const shop = await startShop();
    async function run(line) {
      const [, path, args] = /^curl "\$SHOP(.*?)" \| npx safeany (.*)/.exec(line);
      const input = await (await fetch(shop.url + path)).text();
      return command(args.replaceAll('"', "").replace("product.ts", module).split(" "), { input });
    }
    const [inferred, checked] = await Promise.all(blocksOf(text, "sh").map(run)).finally(
      shop.close,
    );
    assert.strictEqual(inferred.stdout, draft);
    assert.deepEqual([checked.code, checked.stdout], [1, blocksOf(text, "text")[0]]);
  });

  it("has no table cell that holds a paragraph", () => {
    const cells = pages
      .flatMap(({ text }) => text.match(/^\|.*/gm) ?? [])
      .flatMap((row) => row.split(/(?<!\\)\|/));
    const proseOf = (cell) => cell.replace(/`[^`]*`,?|\]\(.*?\)/g, "").trim();
    const isParagraph = (prose) => prose.split(/\s+/).length > 18 || /\. [A-Z]/.test(prose);
    assert.deepEqual(
      cells.filter((cell) => isParagraph(proseOf(cell))).map((cell) => cell.trim()),
      [],
    );
  });

  it("mentions every export, and links only to files and headings that exist", () => {
    const all = manual.map(({ text }) => text).join("\n");
    assert.deepEqual(
      Object.keys(s).filter((name) => !new RegExp(`[\`.]${name}\\b`).test(all)),
      [],
    );
    for (const { file, text } of pages) {
      for (const [, link, anchor] of text.matchAll(/\]\((?!https?:)([\w./-]*)(#[\w-]+)?\)/g)) {
        const target = link ? join(dirname(file), link) : file;
        assert.ok(existsSync(target), `${file}: ${link}`);
        if (anchor) assert.include(anchorsIn(target), anchor, file);
      }
    }
  });
});

describe("the examples #build", () => {
  const example = (name, ...args) =>
    node([
      "node_modules/tsx/dist/cli.mjs",
      "--tsconfig",
      "examples/tsconfig.json",
      `examples/${name}.ts`,
      ...args,
    ]);

  it("start: tours the GitHub payloads on one screen", () => {
    const { stdout } = example("start");
    assert.match(
      stdout,
      /1557933565 .*2019-05-15T15:19:25.000Z[^]*issue.labels: missing, expected array -> used a stand-in/,
    );
    assert.match(stdout, /An edit .*\n.* {"created_at":1577836800,"stargazers":0}\n/);
    assert.ok(stdout.split("\n").length <= 24);
  });

  it("start FILE: outlines a file, or says why it cannot", () => {
    const file = write(
      "own.json",
      '{"rows":[{"id":9007199254740993},{"id":null,"a\\u009b":"[1]"}]}',
    );
    assert.deepEqual(
      example("start", file)
        .stdout.trim()
        .split("\n")
        .map((line) => line.replace(/ {2,}/, ": ")),
      [
        "(root): dictionary",
        "rows: array",
        "rows[]: dictionary",
        "rows[].id: big integer | null",
        'rows[]["a\\u009b"]: array in a string',
        'rows[]["a\\u009b"][]: number',
      ],
    );
    const { status, stderr } = example("start", write("bad.json", "[1,]"));
    assert.strictEqual(status, 1);
    assert.match(
      stderr,
      /^Cannot read .*bad.json: invalid JSON at line 1, column 4: a trailing comma\n$/,
    );
  });

  it("models: runs the same compiled by esbuild and by tsc", () => {
    const { stdout } = example("models");
    assert.match(stdout, /^user1 is in the lobby\nuser2 is in no room\n.*"room":10[^]*dangling id/);
    assert.strictEqual(
      tsc("--rootDir", "examples", "--outDir", write("tsc"), "examples/models.ts"),
      "",
    );
    assert.strictEqual(node([write("tsc/models.js")]).stdout, stdout);
  });

  it("edit: saves its changes in the API's forms, and all else as it came", () => {
    const { status, stdout, stderr } = example("edit");
    assert.strictEqual(status, 0, stderr);
    assert.deepEqual(stdout.trimEnd().split("\n").slice(1), [
      "issue stock: expected integer, got string",
      String.raw`saved {"id":9007199254740993,"regular_price":"17.50","stock":"many","on_sale":"1","sale_ends":"2024-12-24 18:00:00","image":false,"tags":{"0":"new","2":"tea","3":"sale"},"options":"{\"size\":\"L\",\"bin\":\"C4\"}"}`,
    ]);
  });

  it("http: calls its own server", () =>
    assert.strictEqual(example("http").stdout, "6\n{ id: 9007199254740993n, name: 'user1' }\n"));
});
