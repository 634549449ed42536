import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { api, imported } from "../../support/imported.js";

const get = { get: {} };

describe("safeany import: addresses and operations", () => {
  it("takes the base URL from the first server, or from Swagger's host and path", async () => {
    const server = (url, variables) =>
      api({}, {}, { servers: [{ url, variables }, { url: "/b" }] });
    for (const [description, expected] of [
      [server(" https://a.test/v1// "), "https://a.test/v1"],
      [server("https://a.test/v1?key=1#top"), "https://a.test/v1"],
      [server("//a.test/v1"), "https://a.test/v1"],
      [server("https://a.test:{port}", { port: { default: 8443 } }), "https://a.test:8443"],
      [server("https://{zone}.a.test", { zone: {} }), "https://{zone}.a.test"],
      [{ swagger: "2.0", host: "a.test" }, "https://a.test"],
      [{ swagger: "2.0", host: "a.test", basePath: "/v1" }, "https://a.test/v1"],
      [{ swagger: "2.0", basePath: "/v1" }, "/v1"],
      [{ swagger: "2.0", host: "", basePath: "/v1" }, "/v1"],
    ]) {
      const { baseURL } = await imported({ ...description, paths: { "/a": get } });
      assert.strictEqual(baseURL, expected);
    }
  });

  it("gives a route a base URL of its own only if that is a whole one", async () => {
    for (const [url, expected] of [
      ["http://b.test", "http://b.test"],
      ["https://{zone}.b.test", undefined],
      ["/v2", undefined],
    ]) {
      const { main } = await imported(api({}, { "/a": { get: { servers: [{ url }] } } }));
      assert.strictEqual(main["GET /a"].baseURL, expected);
    }
  });

  it("spells a path so that only its parameters vary", async () => {
    const parameters = [
      { name: "id", in: "path" },
      { name: "all", in: "query" },
    ];
    for (const [path, expected] of [
      ["a", "/a"],
      ["/a/:id/:all", "/a/{id}/\\:all"],
      ["/a/{id}:cancel", "/a/{id}:cancel"],
      ["/a/{id}/*/*", "/a/{id}/\\*/\\*"],
    ]) {
      const { main } = await imported(api({}, { [path]: { get: { parameters } } }));
      assert.deepEqual(Object.keys(main), [`GET ${expected}`]);
    }
  });

  it("finds no route in an extension, and warns of none", async () => {
    const paths = { "x-draft": get, "/a": { ...get, "x-get": {}, "get-all": {}, post: null } };
    const { main, stderr } = await imported(api({}, paths));
    assert.deepEqual([Object.keys(main), stderr], [["GET /a"], ""]);
  });

  it("keeps the first of a route that comes twice, and warns", async () => {
    const described = (summary) => api({}, { "/a": { get: { summary } } });
    const { code, stderr } = await imported(described("Early"), described("Late"));
    assert.deepEqual(code.match(/Early|Late/g), ["Early"]);
    assert.include(stderr, "twice");
  });

  it("warns of a parameter that cannot be sent", async () => {
    for (const [place, warning] of [
      ["body", /no body/],
      ["formData", /no body/],
      ["querystring", /"querystring" is left out/],
      ["header", /^$/],
    ]) {
      const parameters = [{ name: "a", in: place, type: "string" }];
      const { stderr } = await imported({
        swagger: "2.0",
        paths: { "/a": { get: { parameters } } },
      });
      assert.match(stderr, warning);
    }
  });

  it("carries over the API's title, and that an operation is deprecated", async () => {
    const paths = { "/a": { get: { deprecated: true }, put: { deprecated: false } } };
    const { code } = await imported(api({}, paths, { info: { title: "Shop" } }));
    assert.include(code, "/** Shop */\nexport default");
    assert.include(code, '/** @deprecated */\n  "GET /a": {},\n  "PUT /a"');
  });

  it("keeps with --only what is below a path that ends in a slash, and reads past an odd tag", async () => {
    const paths = { "/a/b": get, "/ab": { get: { tags: [7] } } };
    assert.hasAllKeys((await imported(api({}, paths), "--only", "/a/")).main, ["GET /a/b"]);
  });
});
