// The page that the command writes, in Chromium. It needs the build.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { after, afterEach, before, describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { launchChromium } from "../../support/chromium.js";

const BIN = "dist/esm/cli/bin.js";

describe("the playground in Chromium", () => {
  let folder, browser, page, complaints;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "playground-"));
    browser = await launchChromium();
  });
  afterEach(async () => {
    await page?.context().close();
    assert.deepEqual(complaints, []);
  });
  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  const status = (text) => page.getByRole("status").filter({ hasText: text }).waitFor();
  const row = (key) =>
    page.getByRole("treeitem").filter({ has: page.getByText(key, { exact: true }) });
  const type = (code) =>
    page.getByRole("textbox", { name: "Resolver" }).fill(`import * as s from "safeany";\n${code}`);
  const paste = (text) => page.getByRole("textbox", { name: /JSON/ }).fill(text);

  async function open(text, options) {
    const args = [
      BIN,
      "playground",
      ...(text ? [file("data.json", text)] : []),
      "--out",
      join(folder, "page.html"),
    ];
    const url = pathToFileURL(
      execFileSync(process.execPath, args, { encoding: "utf8" }).trim(),
    ).href;
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    page = await context.newPage();
    complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on(
      "request",
      (request) =>
        request.url() === url ||
        /^(blob|data):/.test(request.url()) ||
        complaints.push(request.url()),
    );
    await page.goto(url);
    await status(/issue/);
  }

  it("opens on an example, with each value's mark and the drift table", async () => {
    await open();
    assert.include(await row("stock").nth(0).innerText(), "converted");
    assert.match(await row("stock").nth(2).innerText(), /replaced\s*expected integer, got string/);
    assert.include(await row("eco_label").innerText(), "dropped");
    assert.match(
      await page.getByRole("table").innerText(),
      /stock.*expected integer.*1 of 3 records.*"many".*line 3/s,
    );
    for (const example of ["1", "2", "3"]) {
      await page.getByLabel("Example").selectOption(example);
      await status("No issues");
    }
  });

  it("opens embedded JSON, and copies the chain of the value that was clicked", async () => {
    await open(JSON.stringify({ data: { items: [0, { options: '{"size":"S"}' }] } }));
    await row("size").click();
    await page.getByRole("button", { name: "Copy" }).click();
    assert.strictEqual(
      await page.evaluate(() => navigator.clipboard.readText()),
      'doc.at("data.items[1].options").parsed().get("size").stringValue()',
    );
  });

  it("follows the code as it is edited, and keeps that code for new data", async () => {
    await open('{"n":"7"}');
    await type("export default s.object({ n: s.integer() });");
    await status("1 issue");
    assert.match(await row("n").innerText(), /converted\s*expected integer, got string/);
    assert.include(await page.getByRole("region", { name: "Result" }).innerText(), "n: 7");
    await paste('{"n":1}\n{"n":"x"}');
    await status("2 records, 1 with issues");
    await page.getByRole("button", { name: "Infer again" }).click();
    await status("2 records, no issues");
  });

  it("loses neither the user's code nor their data to an option or an example", async () => {
    await open('{"n":"7"}\n{"n":"x"}\n{"n":');
    await type("export default s.object({ n: s.integer() });");
    await status("2 records, 2 with issues; some data could not be read");
    assert.match(await page.getByRole("table").innerText(), /1 converted\s*1 replaced/);
    await page.getByLabel("camelCase").check();
    await page.getByLabel("Example").selectOption("0");
    await status("3 records, 3 with issues");
    await paste('{"n":1}');
    await status("No issues");
    await page.getByLabel("Example").selectOption("data.json");
    await status("2 records, 2 with issues");
  });

  it("gives a message for a mistake and for an endless loop, and carries on", async () => {
    await open('{"a":{"b":1}}');
    await type("export default s.strng();");
    await status(/Line 2: .*strng/);
    await type("export default s.unknown().map(() => { for (;;); });");
    await status("Resolving");
    await row("b").click();
    assert.strictEqual(await page.locator("#chain").innerText(), 'doc.at("a.b").numberValue()');
    await status("endless loop");
    await type("export default s.unknown();");
    await status("No issues");
  });

  it("shows the line, the column and the cause of broken text", async () => {
    await open();
    await paste('{\n  "a": 1,\n}');
    await page
      .getByRole("alert")
      .filter({ hasText: "line 3, column 1: a trailing comma" })
      .waitFor();
  });

  it("shows data as text, whatever it holds", async () => {
    const evil = '</script><!--<img src=x onerror="document.title=1">$&';
    await open(JSON.stringify({ [evil]: evil }));
    await type("export default s.object({}).strict();");
    await status("1 issue");
    assert.include(await row(evil).innerText(), "onerror");
    assert.deepEqual(
      [await page.locator("img").count(), await page.title()],
      [0, "safeany playground"],
    );
  });

  it("takes a dropped recording, a route at a time", async () => {
    await open();
    const entries = ["a/1", "a/2", "b"].map((path) => ({
      request: { method: "GET", url: `https://example.com/api/${path}` },
      response: {
        status: 200,
        content: { mimeType: "application/json", text: `{"${path[0]}":1}` },
      },
    }));
    const dataTransfer = await page.evaluateHandle(
      (text) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], "a.har"));
        return transfer;
      },
      JSON.stringify({ log: { entries } }),
    );
    await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
    await status("2 records, no issues");
    await page.getByLabel("Route").selectOption("GET /b (200)");
    await row("b").waitFor();
  });

  it("works by keyboard", async () => {
    await open(JSON.stringify({ list: Array.from({ length: 150 }, (_, index) => index) }));
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const chain = (text) => page.locator("#chain", { hasText: text }).waitFor();
    await press("Tab", "Tab", "Tab", "Tab", "ArrowDown", "ArrowRight");
    await chain('doc.at("list[0]")');
    await press("End", "Enter");
    await chain('doc.at("list[100]")');
    await press("ArrowLeft", "ArrowLeft");
    assert.strictEqual(await page.getByRole("treeitem").count(), 2);
    await press("Tab", "Tab", "Tab", "Tab", "Tab", "Tab");
    assert.strictEqual(await page.evaluate(() => document.activeElement.id), "result");
  });

  it("fits a narrow window, in the dark", async () => {
    await open(undefined, { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
    const [width, colour] = await page.evaluate(() => [
      document.documentElement.scrollWidth,
      getComputedStyle(document.body).backgroundColor,
    ]);
    assert.deepEqual([width, colour], [360, "rgb(18, 22, 28)"]);
  });

  it("keeps a file of 10 MB out of the page's own thread", async () => {
    await open();
    const rows = Array.from({ length: 80_000 }, (_, id) => ({
      id,
      stock: `${id}`,
      note: "n".repeat(90),
    }));
    await page.locator("#file").setInputFiles(file("large.json", JSON.stringify(rows)));
    await status("No issues");
    assert.isBelow(await page.locator("body *").count(), 5000);
    assert.strictEqual(await page.locator("textarea").inputValue(), "");
    assert.include(await row("stock").first().innerText(), "converted");
  });

  it("writes to a new folder by default, and refuses two files and its own input", () => {
    const run = (...args) =>
      spawnSync(process.execPath, [BIN, "playground", ...args], { encoding: "utf8" });
    const path = run().stdout.trim();
    assert.match(path, /safeany-\w+.playground\.html$/);
    rmSync(dirname(path), { recursive: true });
    const [a, b] = [file("a.json", "1"), file("b.json", "2")];
    assert.match(run(a, b).stderr, /one FILE at most/);
    assert.match(run(a, "--out", a).stderr, /is also an input/);
  });
});
