import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { har, saved, write } from "../../support/imported.js";

let modules = 0;

/** Checks entries against routes, given as the source of a contract. */
async function checked(routes, ...entries) {
  const module = `import * as s from "safeany";
import { createHttpSchema } from "safeany/http";
export const baseURL = "https://api.example.com/v1";
export default createHttpSchema({ ${routes} });`;
  const file = write(`matching-${modules++}.mjs`, module);
  const { stdout, stderr } = await command([
    "check",
    file,
    saved(har(...entries), "har"),
    "--json",
  ]);
  return { ...JSON.parse(stdout), stderr };
}

const gets = (...paths) => paths.map((path) => `"GET ${path}": {}`).join();
const calls = (...paths) => paths.map((path) => [`GET ${path}`, 200, {}]);

describe("safeany check: which route a request is for", () => {
  it("reads past needless escapes and slashes, and no further than the base", async () => {
    for (const [path, route, isMatch] of [
      ["/a//b", "/a/b", true],
      ["/%7Ea/%62", "/~a/b", true],
      ["/a/x%2Fy", "/a/{id}", true],
      ["/a/%ff", "/a/{id}", true],
      ["/a/", "/a/", true],
      ["/a/b/", "/a/b/", true],
      ["/a%2Fb", "/a/b", false],
      ["https://api.example.com/v2/a", "/a", false],
    ]) {
      const { unmatched } = await checked(gets("/known", route), ...calls("/known", path));
      assert.lengthOf(unmatched, isMatch ? 0 : 1, path);
    }
  });

  it("does not look for a route under the contract's base if it has its own", async () => {
    const routes = `${gets("/known")}, "GET /a": { baseURL: "https://files.example.com" }`;
    assert.lengthOf((await checked(routes, ...calls("/known", "/a"))).unmatched, 1);
  });

  it("takes a plain segment before a pattern, and a pattern before a query", async () => {
    for (const [path, expected, other] of [
      ["/pulls/all.diff", "/pulls/all.diff", "/pulls/{n}.diff"],
      ["/pulls/1.diff?full=1", "/pulls/{n}.diff", "/pulls/{n}?full=1"],
    ]) {
      const { routes } = await checked(gets(other, expected), ...calls(path));
      assert.strictEqual(routes[0].route, `GET ${expected}`);
    }
  });

  it("guesses the base under which the most plain segments are found", async () => {
    for (const [routes, paths] of [
      [["/{a}/{b}/{c}", "/pets/{id}"], ["/x/pets/1"]],
      [["/pets"], ["/y/pets", "/x/pets", "/x/pets"]],
      [["/{id}"], ["/y/1", "/x/1", "/x/2"]],
    ]) {
      const { stderr } = await checked(
        gets(...routes),
        ...calls(...paths.map((path) => `https://b.test${path}`)),
      );
      assert.include(stderr, "https://b.test/x\n");
    }
  });

  it("reports in the order of the paths, and reads as JSON only what a client would", async () => {
    const errors = "errors: { default: s.object({ why: s.string() }) }";
    const { routes, rows, skipped } = await checked(
      `"GET /a": { responseFormat: "text", ${errors} }, "GET /b": {}`,
      ["GET /b", 200, {}],
      ["GET /a", 404, {}],
      ["GET /a", 200, null, { response: { content: { text: "plain" } } }],
      ["GET /a", 304, {}],
      ["GET /a", 0],
    );
    assert.deepEqual(
      routes.map(({ route, status }) => `${route} ${status}`),
      ["GET /a 200", "GET /a 404", "GET /b 200"],
    );
    assert.deepEqual(
      rows.map(({ status, path }) => [status, path]),
      [[404, "why"]],
    );
    assert.deepEqual(skipped, { withoutBody: 0, withoutResolver: 2 });
  });
});
