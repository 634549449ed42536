// The HTTP client against PHP's own server.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "mocha";
import { createHttpClient, createHttpSchema } from "../../src/features/http/index.js";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";

const Ids = s.array(s.integer());
const Page = s.array(s.object({ id: s.integer() })).lenient();
const Product = s.object({ price: s.decimal(), stock: s.integer() }).lenient();
const Filter = s.object({ ids: Ids, on: s.boolean(), where: s.dictionary(s.string()) });
const responseBody = s.unknown();

const contract = createHttpSchema({
  "GET /api.php?action=list": { query: { page: s.integer() }, responseBody: Page },
  "GET /api.php?action=echo": { query: Filter, responseBody },
  "POST /api.php?action=echo": { requestBody: Filter, bodyFormat: "form", responseBody },
  "POST /api.php?action=upload": {
    requestBody: s.object({ file: s.instanceOf(Blob), ids: Ids }),
    bodyFormat: "multipart",
    responseBody,
  },
  "GET /api.php?action=product": { responseBody: Product },
  "PUT /api.php?action=product": { requestBody: Product, responseBody: Product },
  "GET /api.php?action={action}": {
    responseBody: s.union([s.object({ id: s.integer() }), s.object({ error: s.string() })]),
    errors: { 429: s.object({ wait: s.integer(), request: s.bigint() }).lenient() },
  },
});

/** The address that PHP says it listens on. */
const addressOf = (php) =>
  new Promise((resolve, reject) => {
    php.on("error", reject).on("exit", () => reject(new Error("php stopped")));
    php.stderr.on("data", (line) => /http:\/\/[\d.:]+/.exec(line)?.forEach(resolve));
  });

describe("the client, against PHP", () => {
  const folder = mkdtempSync(join(tmpdir(), "safeany-php-"));
  const STORE = join(folder, "product.json");
  const filter = { ids: [1, 2, 3], on: false, where: { city: "Köln & Co" } };
  const asPHP = { ids: ["1", "2", "3"], on: "0", where: { city: "Köln & Co" } };
  let php, client;
  before(async () => {
    php = spawn("php", ["-S", "127.0.0.1:0", "-t", "test/producers"], {
      env: { ...process.env, STORE },
    });
    client = createHttpClient(contract, { baseURL: await addressOf(php), queryStyle: "brackets" });
  });
  after(() => {
    php?.kill();
    rmSync(folder, { recursive: true });
  });
  const act = (action) => client.send("GET /api.php?action={action}", { params: { action } });

  it("pages by a header", async () => {
    const ids = [];
    for (let page = "1"; page;) {
      const { body, headers } = await client.send("GET /api.php?action=list", { query: { page } });
      ids.push(...body.map(({ id }) => id));
      page = headers.get("x-next-page");
    }
    assert.deepEqual(ids, [1, 2, 3]);
  });

  it("has its lists, nested values and false read, in a query and in a form", async () => {
    assert.deepEqual(await client.get("/api.php?action=echo", { query: filter }), {
      get: { action: "echo", ...asPHP },
      post: [],
      on: false,
    });
    assert.deepEqual(await client.post("/api.php?action=echo", { body: filter }), {
      get: { action: "echo" },
      post: asPHP,
      on: false,
    });
  });

  it("uploads a file", async () => {
    const body = { file: new File([Uint8Array.of(0, 255)], "é.bin"), ids: [7] };
    assert.deepEqual(await client.post("/api.php?action=upload", { body }), {
      name: "é.bin",
      hex: "00ff",
      post: { ids: ["7"] },
    });
  });

  it("reads an error in a 200 and in a 429, and reports a warning in place of JSON", async () => {
    assert.deepEqual((await act("other")).body, { error: "No such action" });
    const { ok, headers, body } = await act("busy");
    assert.deepEqual(
      [ok, headers.get("retry-after"), body],
      [false, "30", { wait: 30, request: 9007199254740993n }],
    );
    const broken = await act("broken");
    assert.deepEqual([broken.status, broken.issues[0].code], [200, "json"]);
  });

  it("reads, edits and saves, and loses nothing", async () => {
    const stored = '{"price":"19.90","stock":"many","owner":9007199254740993}';
    writeFileSync(STORE, stored);
    const { document } = await client.send("GET /api.php?action=product");
    const body = s.edit(Product, document, (product) => (product.price = "21.50"));
    const saved = await client.send("PUT /api.php?action=product", { body });
    assert.strictEqual(s.stringifyJSON(saved.document), stored.replace("19.90", "21.50"));
  });
});
