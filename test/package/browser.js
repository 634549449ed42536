import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { after, before, describe, it } from "mocha";
import { chromium } from "playwright-core";
import { assert } from "../support/assert.js";
import { EXPECTED } from "./smoke.js";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);

describe("the build in Chromium, under script-src 'self'", () => {
  let server, browser;
  before(async () => {
    assert.ok(executablePath, "install chromium, or give its path in CHROMIUM");
    const [bundle] = buildSync({
      entryPoints: ["test/package/page.js"],
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    }).outputFiles;
    server = createServer((request, response) => {
      const isScript = request.url === "/page.js";
      response.writeHead(200, {
        "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
        "content-security-policy": "script-src 'self'",
      });
      response.end(
        isScript
          ? bundle.text
          : '<!doctype html><body><script type="module" src="/page.js"></script>',
      );
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(search) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${search}`);
    return JSON.parse(await page.textContent("output"));
  }

  it("gives right results by default, after one refused attempt to compile", async () => {
    assert.deepEqual(await visit(""), { answer: EXPECTED, violations: ["eval"] });
  });

  it("causes no violation after configure({ compile: false })", async () => {
    assert.deepEqual(await visit("?interpret"), { answer: EXPECTED, violations: [] });
  });
});
