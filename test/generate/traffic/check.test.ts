import { readFileSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { describe, it } from "mocha";
import { DriftReport } from "../../../src/features/stream/index.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { har, saved, write } from "../../support/imported.js";

const source = `import * as s from "safeany";
import { createHttpSchema } from "safeany/http";

export type Pet = {
  /** Its id. */
  id: number;
};

export const Pet: s.Resolver<Pet, Pet> = s.object({ id: s.integer() });

export const baseURL = "https://api.example.com/v1";

export default createHttpSchema({
  "GET /pets/{id}": { responseBody: Pet, errors: { 404: s.object({ why: s.string() }) } },
  "GET /pets/mine": { responseBody: s.array(Pet) },
  "GET /api.php?do=pet&id={id}": { responses: { 200: Pet } },
  "GET /café": { baseURL: "https://files.example.com", responseFormat: "raw" },
  "DELETE /pets/{id}": {},
});
`;
const contract = write("contract.ts", source);
const check = (recording, ...args) =>
  command(["check", contract, saved(recording, "har"), ...args]);
const report = async (...entries) => JSON.parse((await check(har(...entries), "--json")).stdout);

describe("safeany check, with a contract", () => {
  it("reports drift per route and status, and lists apart what it did not check", async () => {
    const recording = har(
      ["GET /pets/1", 200, { id: 1 }],
      ["GET /pets/2/", 200, { id: "x", name: "a" }],
      ["GET /pets/mine", 200, [{ id: 1 }]],
      ["GET /pets/3", 404, { why: "gone" }],
      ["GET /pets/3", 500, {}],
      ["GET /pets/4", 200],
      ["DELETE /pets/1", 204],
      ["GET https://cdn.example.net/v1/pets/1?token=secret", 200, {}],
      ["GET data:text/plain,a", 200],
    );
    const { code, stdout } = await command(["check", contract], {
      input: "\ufeff" + JSON.stringify(recording),
    });
    assert.strictEqual(code, 1);
    assert.strictEqual(
      stdout,
      `5 records, 1 with issues (20.0%), on 3 routes

GET /pets/{id} 200: 2 records, 1 with issues (50.0%)

PATH  CODE  COUNT  SHARE  ACTION     EXAMPLE  FIRST SEEN
id    type      1  50.0%  defaulted  "x"      stdin entry 2
  expected integer, got string

Let pass with no issue:

PATH  NOTE     COUNT  SHARE  EXAMPLE  FIRST SEEN
name  new key      1  50.0%  "a"      stdin entry 2

Not checked: 1 response whose body was not saved; 1 response whose status has no resolver

Matched no route:

    1  GET https://cdn.example.net/v1/pets/1
`,
    );
  });

  it("gives with --json a report that merges, fails on a new key with --strict, and writes --out", async () => {
    const recording = har(["GET /pets/1", 200, { id: 1, name: "a" }]);
    const out = write("mended.jsonl");
    assert.deepEqual(
      [(await check(recording, "--out", out)).code, (await check(recording, "--strict")).code],
      [0, 1],
    );
    assert.strictEqual(readFileSync(out, "utf8"), '{"id":1}\n');
    const summary = await report(["GET /pets/1", 200, {}]);
    assert.include(summary.rows[0], {
      route: "GET /pets/{id}",
      status: 200,
      path: "id",
      code: "missing",
    });
    assert.strictEqual(new DriftReport().merge(summary).rows[0].count, 1);
  });

  it("reads bodies in Base64, also as they were on the wire, and tells an empty one from a lost one", async () => {
    const encoded = (bytes, value = "") => ({
      response: {
        content: { text: bytes.toString("base64"), encoding: "base64" },
        headers: [{ name: "Content-Encoding", value }],
      },
    });
    const body = Buffer.from('\ufeff{"id":1}');
    const { records, rows, skipped } = await report(
      ["GET /pets/1", 200, null, encoded(body)],
      ["GET /pets/1", 200, null, encoded(gzipSync(body), "gzip")],
      ["GET /pets/1", 200, null, encoded(brotliCompressSync(body), "br")],
      ["GET /pets/1", 200, null, { response: { content: { text: "", size: 0 } } }],
      ["GET /pets/1", 200, null, { response: { content: { text: "", size: 900 } } }],
      ["GET /pets/1", 304],
    );
    assert.deepEqual([records, rows.map(({ code }) => code)], [4, ["missing"]]);
    assert.deepEqual(skipped, { withoutBody: 1, withoutResolver: 1 });
  });

  it("matches a route's own query and its own host, and notes a status that is not listed", async () => {
    const { routes, rows, unmatched } = await report(
      ["GET /api.php?id=1&do=pet", 202, {}],
      ["GET /api.php?do=shop&id=1", 200, {}],
      ["GET https://files.example.com/caf%c3%a9", 200],
    );
    assert.deepEqual(
      routes.map(({ route }) => route),
      ["GET /api.php?do=pet&id={id}", "GET /café"],
    );
    assert.deepEqual(
      rows.map(({ message }) => message),
      ["the contract has no response 202"],
    );
    assert.deepEqual(unmatched, [{ request: "GET https://api.example.com/v1/api.php", count: 1 }]);
  });

  it("gives a path to the route that the server does, unless another is a case of that one", async () => {
    let modules = 0;
    const routeOf = async (path, ...names) => {
      const routes = names.map((name) => `"GET ${name}": {}`);
      const module = `import { createHttpSchema } from "safeany/http";
        export const baseURL = "https://api.example.com/v1";
        export default createHttpSchema({ ${routes} });`;
      const recording = saved(har([`GET ${path}`, 200, {}]), "har");
      const file = write(`ranked-${modules++}.mjs`, module);
      const { stdout } = await command(["check", file, recording, "--json"]);
      return names.indexOf(JSON.parse(stdout).routes[0].route.slice("GET ".length));
    };
    assert.equal(await routeOf("/users/settings", "/{org}/settings", "/users/{id}"), 0);
    assert.equal(await routeOf("/users/settings", "/users/{id}", "/{org}/settings"), 0);
    assert.equal(await routeOf("/a/b/c", "/a/{x}/{y}", "/{x}/b/c"), 1);
    assert.equal(await routeOf("/pulls/1.diff", "/pulls/{n}", "/pulls/{n}.{type}"), 1);
    assert.equal(await routeOf("/pulls/1?full=1", "/pulls/{n}", "/pulls/{n}?full=1"), 1);
  });

  it("finds the API on another host, and says so", async () => {
    const { code, stderr } = await check(
      har(["GET http://localhost:3000/proxy/pets/1", 200, { id: 1 }]),
    );
    assert.deepEqual(
      [code, stderr],
      [0, "safeany: the recording has this API at http://localhost:3000/proxy\n"],
    );
  });

  it("refuses data that is no recording, one with nothing to check, and --at", async () => {
    for (const [data, args, message] of [
      [{ id: 1 }, [], /is checked against HAR, .* --export NAME/],
      [har(["GET /other", 200, {}]), [], /no records: the recording has no saved response/],
      [har(), ["--at", "data"], /--at is not for a contract/],
    ]) {
      const { code, stderr } = await check(data, ...args);
      assert.strictEqual(code, 2);
      assert.match(stderr, message);
    }
    assert.strictEqual((await check({ id: 1 }, "--export", "Pet")).code, 0);
  });
});
