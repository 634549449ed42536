// The packed package, through three bundlers into Chromium, and through one into workerd.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, before, describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { hasGenerator } from "../support/bundle.js";
import { launchChromium } from "../support/chromium.js";
import { createConsumer } from "./consumer.js";
import { EXPECTED } from "./smoke.js";

const consumer = createConsumer();
const { write, path } = consumer;
const npx = (command) => consumer.run("npx", ["--no-install", ...command.split(" ")]);

/** Each bundles a file to `out/page.js`, with its own defaults for production. */
const BUNDLERS = {
  esbuild: (file, flags = "") =>
    npx(`esbuild ${file} --bundle --minify --format=esm --outfile=out/page.js${flags}`),
  vite(file) {
    const rollupOptions = { input: file, output: { entryFileNames: "page.js" } };
    const config = { build: { outDir: "out", target: "es2022", rollupOptions } };
    npx(`vite build -c ${write("vite.config.mjs", `export default ${JSON.stringify(config)};`)}`);
  },
  webpack: (file) => npx(`webpack ./${file} --mode production -o out --output-filename page.js`),
};

function bundled(name, ...given) {
  BUNDLERS[name](...given);
  return readFileSync(path("out/page.js"), "utf8");
}

before(() => {
  consumer.install(
    consumer.pack(),
    "esbuild@0",
    "vite@6",
    "webpack@5",
    "webpack-cli@6",
    "workerd@1",
  );
  write("package.json", '{ "private": true, "type": "module" }');
  for (const file of ["page.js", "smoke.js"]) write(file, readFileSync(`test/package/${file}`));
  write("compiled.js", 'import "safeany/compile"; import "./page.js";');
});
after(consumer.remove);

describe("a page in Chromium, under script-src 'self'", () => {
  let server, browser, script;
  before(async () => {
    server = createServer((request, response) => {
      const isScript = request.url === "/page.js";
      response.writeHead(200, {
        "content-type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
        "content-security-policy": "script-src 'self'",
      });
      response.end(
        isScript ? script : '<!doctype html><body><script type="module" src="/page.js"></script>',
      );
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    browser = await launchChromium();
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

  for (const name of Object.keys(BUNDLERS)) {
    it(`causes no violation with no setup, through ${name}`, async () => {
      script = bundled(name, "page.js");
      assert.isFalse(hasGenerator(script));
      assert.deepEqual(await visit(""), { answer: EXPECTED, violations: [] });
    });

    it(`tries once to compile with safeany/compile, unless that is turned off, through ${name}`, async () => {
      script = bundled(name, "compiled.js");
      assert.deepEqual(await visit(""), { answer: EXPECTED, violations: ["eval"] });
      assert.deepEqual(await visit("?interpret"), { answer: EXPECTED, violations: [] });
    });
  }
});

describe("a worker in workerd", () => {
  const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "page.js", esModule = embed "out/page.js")],
      compatibilityDate = "2024-09-01"
    ))]);`;

  for (const setup of ["", 'import "safeany/compile";']) {
    it(`gives right results ${setup ? "with" : "without"} safeany/compile`, () => {
      const worker = `${setup} import { smoke } from "./smoke.js";
        export default { async test() { console.log("answer: " + await smoke()); } };`;
      const flags = " --platform=neutral --conditions=workerd";
      assert.strictEqual(
        hasGenerator(bundled("esbuild", write("worker.js", worker), flags)),
        !!setup,
      );
      assert.include(npx(`workerd test ${write("worker.capnp", CONFIG)}`), `answer: ${EXPECTED}`);
    });
  }
});
