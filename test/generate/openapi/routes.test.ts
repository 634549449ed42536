import { readdirSync, readFileSync } from "node:fs";
import express from "express";
import { describe, it } from "mocha";
import { stringify } from "yaml";
import { createHttpClient } from "../../../src/features/http/index.js";
import { ResolveError } from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { api, imported, json, record, ref, saved, write } from "../../support/imported.js";
import { tsc } from "../../support/scratch.js";
import { serve } from "../../support/serve.js";

const EXAMPLES = "node_modules/@readme/oas-examples";
const text = { type: "string" };
const texts = { type: "array", items: text };

/** A client whose calls give the request that they would send. */
function echo(contract) {
  const sent = [];
  const fetch = async (url, init) => (
    sent.push({ url, ...init }),
    new Response(null, { status: 204 })
  );
  const client = createHttpClient(contract, { baseURL: "", fetch });
  return async (route, call) => (await client.send(route, call), sent.pop());
}

describe("safeany import: routes", () => {
  it("takes https wherever a Swagger description offers it", async () => {
    const paths = { "/a": { get: { responses: { 204: {} } } } };
    const baseFor = async (schemes) =>
      (await imported({ swagger: "2.0", host: "a.test", basePath: "v1", schemes, paths })).baseURL;
    assert.equal(await baseFor(["http", "https"]), "https://a.test/v1");
    assert.equal(await baseFor(undefined), "https://a.test/v1");
    assert.equal(await baseFor(["http"]), "http://a.test/v1");
  });

  for (const file of [
    "2.0/json/petstore.json",
    "3.0/yaml/petstore.yaml",
    "3.1/json/petstore.json",
  ]) {
    it(`calls a real server through the client of ${file}`, async () => {
      const app = express().use(express.json(), express.urlencoded({ extended: false }));
      app.get("/pet/findByStatus", (req, res) =>
        res.json([{ name: `${req.query.status}`, photoUrls: [] }]),
      );
      app.get("/pet/:id", (req, res) =>
        res.type("json").send(`{"id":${req.params.id},"name":7,"photoUrls":[],"status":"lost"}`),
      );
      const forms = [];
      app.post("/pet/:id", (req, res) => (forms.push({ ...req.body }), res.end()));
      const server = await serve(app);
      try {
        const { main, baseURL } = await imported(`${EXAMPLES}/${file}`);
        assert.match(baseURL, /^https?:\/\/petstore\.swagger\.io\/v2$/);
        const client = createHttpClient(main, { baseURL: server.url });
        const params = { petId: 9007199254740993n };
        assert.deepEqual(await client.get("/pet/{petId}", { params }), {
          id: 9007199254740993n,
          name: "7",
          photoUrls: [],
          status: "lost",
        });
        const [found] = await client.get("/pet/findByStatus", {
          query: { status: ["sold", "pending"] },
        });
        assert.strictEqual(found.name, "sold,pending");
        await client.post("/pet/{petId}", { params, body: { name: "a b" } });
        assert.deepEqual(forms, [{ name: "a b" }]);
        const refused = await client
          .get("/pet/findByStatus", { query: { status: ["lost"] } })
          .catch((error) => error);
        assert.instanceOf(refused, ResolveError);
      } finally {
        server.close();
      }
    });
  }

  it("writes each parameter in its style", async () => {
    const query = (name, schema, more) => ({ name, in: "query", schema, ...more });
    const parameters = [
      query("a", texts, { explode: false }),
      query("b", texts, { style: "pipeDelimited" }),
      query("c", texts),
      query("page", ref("Page")),
      { name: "X-Key", in: "header", required: true, schema: text },
      { name: "Accept", in: "header", required: true, schema: text },
      { name: "session", in: "cookie", schema: text },
    ];
    const paths = {
      "/items:list": {
        parameters: [query("a", text)],
        get: { parameters, security: [{ key: [] }] },
      },
      "/deep/:id": {
        get: {
          parameters: [
            query("f", ref("Page"), { style: "deepObject" }),
            { name: "id", in: "path" },
          ],
        },
      },
    };
    const description = api({ Page: record({ size: { type: "integer" } }) }, paths);
    description.components.securitySchemes = {
      key: { type: "apiKey", in: "query", name: "token" },
    };
    const { main, stderr } = await imported(description);
    const call = {
      query: { a: ["1", "2"], b: ["1", "2"], c: ["1", "2"], size: 5, token: "t" },
      headers: { "X-Key": "k" },
    };
    const sent = await echo(main)("GET /items\\:list", call);
    assert.strictEqual(sent.url, "/items:list?a=1%2C2&b=1%7C2&c=1&c=2&size=5&token=t");
    const deep = await echo(main)("GET /deep/{id}", {
      params: { id: 1 },
      query: { f: { size: 1 } },
    });
    assert.strictEqual(deep.url, "/deep/1?f%5Bsize%5D=1");
    assert.include(stderr, "a cookie parameter is left out");
  });

  it("chooses the format of each body", async () => {
    const upload = { schema: record({ file: { type: "string", format: "binary" } }) };
    const body = (content) => ({
      requestBody: { required: true, content },
      responses: { 204: {} },
    });
    const answer = (type, schema) => ({ responses: { 200: { content: { [type]: { schema } } } } });
    const { main, stderr } = await imported(
      api(
        {},
        {
          "/a": {
            post: body({ "application/json": upload, "multipart/form-data": upload }),
            put: body({ "image/png": {} }),
            patch: body({ "application/merge-patch+json": { schema: record({ a: text }) } }),
            get: { ...body({ "application/json": {} }), ...answer("text/csv", text) },
            head: answer("application/json", text),
            options: {},
          },
          "/b": {
            servers: [
              { url: "https://{zone}.example.com/", variables: { zone: { default: "eu" } } },
            ],
            get: answer("application/x-ndjson", record({ a: text })),
            put: { responses: { 200: json(text), 204: {}, "4xx": json(text), 302: {} } },
            post: {
              requestBody: { $ref: "#/gone" },
              responses: { default: json(text), 404: { $ref: "#/gone" } },
            },
          },
        },
      ),
    );
    const options = (name) =>
      Object.entries(main[name]).map(([key, value]) => (typeof value === "string" ? value : key));
    assert.deepEqual(options("POST /a"), ["multipart", "requestBody"]);
    assert.deepEqual(options("PUT /a"), ["raw"]);
    assert.deepEqual(options("GET /a"), ["text"]);
    assert.deepEqual(options("HEAD /a"), []);
    assert.deepEqual(options("GET /b"), ["https://eu.example.com", "raw"]);
    assert.hasAllKeys(main["PUT /b"].responses, ["200", "204"]);
    assert.hasAllKeys(main["PUT /b"].errors, ["4XX"]);
    assert.deepEqual(options("POST /b").slice(1), ["requestBody", "responseBody", "errors"]);
    const { headers } = await echo(main)("PATCH /a", { body: { a: "x" } });
    assert.strictEqual(headers.get("content-type"), "application/merge-patch+json");
    for (const part of ["GET can send no body", "no OPTIONS", '"#/gone"'])
      assert.include(stderr, part);
  });

  it("tells a file from a string in a Swagger form", async () => {
    const field = (name, type) => ({ name, in: "formData", type });
    const post = {
      parameters: [field("note", "string"), field("scan", "file"), field("by", "string")],
    };
    const { main } = await imported({ swagger: "2.0", paths: { "/scans": { post } } });
    const { body } = await echo(main)("POST /scans", {
      body: { note: "a", scan: new Blob(["b"]), by: "c" },
    });
    assert.deepEqual(
      [body.get("note"), await body.get("scan").text(), body.get("by")],
      ["a", "b", "c"],
    );
  });

  it("keeps with --only some routes, and just the schemas that they reach", async () => {
    const get = (name, more) => ({ get: { responses: { 200: json(ref(name)) }, ...more } });
    const description = api(
      { Pet: record({ tag: ref("Tag") }), Tag: text, User: record({ x: ref("Gone") }), Shop: text },
      {
        "/pets": get("Pet", { tags: ["Animals"] }),
        "/pets/{id}": get("Pet"),
        "/petshop": get("Shop", { operationId: "shop" }),
        "/users": get("User"),
      },
    );
    const routes = async (...patterns) =>
      Object.keys(
        (await imported(description, ...patterns.flatMap((each) => ["--only", each]))).main,
      );
    assert.deepEqual(await routes("/pets"), ["GET /pets", "GET /pets/{id}"]);
    assert.deepEqual(await routes("animals", "shop"), ["GET /pets", "GET /petshop"]);
    assert.deepEqual(await routes("GET /pets/*"), ["GET /pets/{id}"]);
    const { code, stderr } = await imported(description, "--only", "animals");
    assert.deepEqual(
      [code.match(/const \w+/g), stderr],
      [["const Tag", "const Pet", "const baseURL"], ""],
    );
    const none = await command(["import", saved(description), "--only", "cats"]);
    assert.deepEqual(
      [none.code, none.stderr],
      [2, "safeany: --only cats matches no route, path, tag or operationId\n"],
    );
  });

  const examples = ["2.0", "3.0", "3.1"].flatMap((version) =>
    readdirSync(`${EXAMPLES}/${version}/json`)
      .filter((name) => name.endsWith(".json"))
      .map((name) => `${EXAMPLES}/${version}/json/${name}`),
  );

  it("writes for each public example a module that loads, and the same one from its YAML", async () => {
    assert.isAbove(examples.length, 50);
    for (const file of examples) {
      const { code, main } = await imported(file);
      for (const { responseBody } of Object.values(main)) responseBody?.resolve(null);
      if (/petstore|circular/.test(file)) {
        const yaml = write("example.yaml", stringify(JSON.parse(readFileSync(file, "utf8"))));
        assert.strictEqual((await imported(yaml)).code, code, file);
      }
    }
  });

  it("writes modules that compile, and that type a client's calls #build", async () => {
    const files = [];
    for (const [index, file] of examples.entries()) {
      const { stdout } = await command([
        "import",
        file,
        ...(index % 2 ? ["--camel", "--exact"] : []),
      ]);
      files.push(write(`example-${index}.ts`, stdout));
    }
    const tree = record({
      node_id: { type: "integer", format: "int64" },
      kids: { type: "array", items: ref("Tree") },
    });
    const post = { requestBody: json(ref("Tree")), responses: { 200: json(ref("Tree")) } };
    write(
      "trees.ts",
      (await command(["import", saved(api({ Tree: tree }, { "/t": { post } })), "--camel"])).stdout,
    );
    const use = `import { createHttpClient } from "safeany/http";
      import contract, { baseURL } from "./trees.js";
      const client = createHttpClient(contract, { baseURL });
      const tree = await client.post("/t", { body: { node_id: 1, kids: [] } });
      export const id: bigint | undefined = tree.kids[0]?.nodeId;
      // @ts-expect-error: a child is a tree too
      await client.post("/t", { body: { node_id: 1, kids: [{ kids: [] }] } });`;
    assert.strictEqual(tsc("--noEmit", write("use.ts", use), ...files), "");
  });
});
