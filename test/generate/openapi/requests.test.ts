import { describe, it } from "mocha";
import { createHttpClient } from "../../../src/features/http/index.js";
import { assert } from "../../support/assert.js";
import { api, imported, json, record, ref } from "../../support/imported.js";

const text = { type: "string" };
const integer = { type: "integer" };
const texts = { type: "array", items: text };
const binary = { type: "string", format: "binary" };
const FORM = "application/x-www-form-urlencoded";
const PARTS = "multipart/form-data";

const openapi = (post, more = {}) => api({}, { "/a": { post } }, more);
const swagger = (post, more = {}) => ({ swagger: "2.0", paths: { "/a": { post } }, ...more });
const routeOf = async (description) => Object.values((await imported(description)).main)[0];
const keysOf = (part) => Object.keys(part?.shape ?? part ?? {});

/** The request that a call of a description's only route would send. */
async function sentFor(description, call) {
  const { main } = await imported(description);
  let sent;
  const fetch = async (url, init) => {
    sent = { url: decodeURIComponent(url), ...init };
    return new Response(null, { status: 204 });
  };
  await createHttpClient(main, { baseURL: "", fetch }).send(Object.keys(main)[0], call);
  return sent;
}

describe("safeany import: the body of a request", () => {
  const note = { schema: record({ a: text }) };
  const other = { schema: record({ b: text }) };
  const scans = { schema: record({ a: text, scans: { type: "array", items: binary } }) };
  const file = { schema: { allOf: [binary, { description: "A file." }] } };

  for (const [title, content, format] of [
    ["JSON before a form", { [FORM]: other, "application/json": note }, undefined],
    ["a form before parts", { [PARTS]: other, [`${FORM}; charset=utf-8`]: note }, "form"],
    ["parts for a list of files", { [FORM]: scans, [PARTS]: scans }, "multipart"],
    ["parts whose type has a parameter", { [`${PARTS}; boundary=x`]: note }, "multipart"],
    ["JSON for any type with a schema", { "*/*": note }, undefined],
    ["JSON for any application type", { "application/*": note }, undefined],
    ["bytes for any type with no schema", { "*/*": {} }, "raw"],
    ["bytes for a file, whatever its type", { "application/json": file }, "raw"],
    ["bytes for any image", { "image/*": note }, "raw"],
  ]) {
    it(`takes ${title}`, async () => {
      const { bodyFormat, requestBody } = await routeOf(openapi({ requestBody: { content } }));
      assert.deepEqual(
        [bodyFormat, keysOf(requestBody)[0]],
        [format, format === "raw" ? undefined : "a"],
      );
    });
  }

  it("takes plain JSON before a vendor's, and then asks for no content type", async () => {
    for (const plain of ["application/json", "application/json; charset=utf-8", "*/*"]) {
      const entries = [
        ["application/vnd.a+json", other],
        [plain, note],
      ];
      for (const content of [entries, entries.toReversed()].map(Object.fromEntries)) {
        const { requestBody, headers } = await routeOf(openapi({ requestBody: { content } }));
        assert.deepEqual([keysOf(requestBody), headers], [["a"], undefined], plain);
      }
    }
  });

  it("offers only the content types that have the chosen schema", async () => {
    const types = ["application/a+json", "application/json-patch+json", "application/b+json"];
    const [a, b] = [{ schema: ref("Note") }, { schema: ref("Note") }];
    const content = { [types[0]]: a, [types[1]]: other, [types[2]]: b };
    const components = { schemas: { Note: note.schema } };
    const { headers } = await routeOf(openapi({ requestBody: { content } }, { components }));
    assert.deepEqual(types.map(headers["content-type"].is), [true, false, true]);
  });

  it("is held to its rules, and converts nothing", async () => {
    const schema = record({ n: { ...integer, minimum: 1 }, kind: { enum: ["a", "b"] } });
    const { requestBody } = await routeOf(openapi({ requestBody: json(schema) }));
    const bodies = [{}, { n: 0 }, { n: "1" }, { kind: "c" }].map((own) => ({
      n: 1,
      kind: "a",
      ...own,
    }));
    assert.deepEqual(bodies.map(requestBody.is), [true, false, false, false]);
  });

  it("may be left out unless it is required", async () => {
    for (const required of [true, false, undefined]) {
      const route = await routeOf(openapi({ requestBody: { required, ...json(note.schema) } }));
      assert.strictEqual(route.requestBody.is(undefined), !required);
    }
  });

  it("is a parameter in Swagger, of the type that the operation or else the API consumes", async () => {
    const parameters = [
      { name: "n", in: "query", type: "string" },
      { name: "b", in: "body", required: true, ...note },
    ];
    for (const [own, shared, expected] of [
      [undefined, undefined, "application/json"],
      [undefined, ["application/vnd.a+json"], "application/vnd.a+json"],
      [[FORM], ["application/json"], FORM],
    ]) {
      const description = swagger({ parameters, consumes: own }, { consumes: shared });
      const { headers } = await sentFor(description, { body: { a: "x" } });
      assert.strictEqual(headers.get("content-type").split(";")[0], expected);
    }
  });

  it("is a Swagger form in parts only if no plain form is consumed", async () => {
    const parameters = [{ name: "a", in: "formData", type: "string" }];
    for (const [consumes, format] of [
      [undefined, "form"],
      [[PARTS], "multipart"],
      [["application/json", PARTS], "multipart"],
      [[PARTS, FORM], "form"],
    ]) {
      assert.strictEqual((await routeOf(swagger({ parameters, consumes }))).bodyFormat, format);
      assert.strictEqual((await routeOf(swagger({ parameters }, { consumes }))).bodyFormat, format);
    }
  });

  it("is needed for a Swagger form with a required field, and absent with no field", async () => {
    for (const required of [true, false]) {
      const parameters = [
        { name: "a", in: "formData", type: "string" },
        { name: "b", in: "formData", type: "string", required },
      ];
      const { requestBody } = await routeOf(swagger({ parameters }));
      assert.strictEqual(requestBody.is(undefined), !required);
    }
    assert.deepEqual(await routeOf(swagger({})), {});
  });
});

describe("safeany import: parameters", () => {
  it("joins a Swagger list as its collectionFormat says", async () => {
    for (const [collectionFormat, query] of [
      [undefined, "a=x,y"],
      ["pipes", "a=x|y"],
      ["tsv", "a=x\ty"],
      ["multi", "a=x&a=y"],
    ]) {
      const parameters = [{ name: "a", in: "query", ...texts, collectionFormat }];
      const { url } = await sentFor(swagger({ parameters }), { query: { a: ["x", "y"] } });
      assert.strictEqual(url, `/a?${query}`);
    }
  });

  it("joins a list with commas in a path and a header, and writes an object with content as JSON", async () => {
    const parameters = [
      { name: "ids", in: "path", schema: texts },
      { name: "X-Tags", in: "header", schema: texts },
      { name: "where", in: "query", ...json(record({ n: integer })) },
    ];
    const list = ["x", "y"];
    const { url, headers } = await sentFor(api({}, { "/a/{ids}": { get: { parameters } } }), {
      params: { ids: list },
      headers: { "X-Tags": list },
      query: { where: { n: 1 } },
    });
    assert.deepEqual([url, headers.get("x-tags")], ['/a/x,y?where={"n":1}', "x,y"]);
  });

  it("requires a parameter that says so, and a field of an object only if both do", async () => {
    const parameters = [
      { name: "a", in: "query", schema: text, required: true },
      { name: "b", in: "query", schema: text },
      { name: "x", in: "query", schema: record({ c: text, d: text }, ["c"]), required: true },
      { name: "y", in: "query", schema: record({ e: text }) },
    ];
    const { query } = await routeOf(openapi({ parameters }));
    assert.deepEqual(
      keysOf(query).filter((key) => !query[key].is(undefined)),
      ["a", "c"],
    );
  });

  it("leaves out the headers that the client writes, but not a query key of such a name", async () => {
    const parameters = ["Accept", "Content-Type", "Authorization", "Accept-Language", "X-Accept"]
      .map((name) => ({ name, in: "header", schema: text }))
      .concat({ name: "accept", in: "query", schema: text });
    const { headers, query } = await routeOf(openapi({ parameters }));
    assert.deepEqual([headers, query].map(keysOf), [["Accept-Language", "X-Accept"], ["accept"]]);
  });

  it("adds to the query only the API keys that go there", async () => {
    const securitySchemes = {
      key: { type: "apiKey", in: "query", name: "token" },
      header: { type: "apiKey", in: "header", name: "X-Token" },
      basic: { type: "http", scheme: "basic", in: "query", name: "basic" },
    };
    const security = [{ key: [] }, { header: [], basic: [] }];
    const more = { components: { securitySchemes }, security };
    const { query } = await routeOf(openapi({}, more));
    assert.deepEqual([keysOf(query), query.token.kind], [["token"], "string"]);
    assert.deepEqual(await routeOf(openapi({ security: [] }, more)), {});
  });

  it("declares of a path's parameters those that it has and that are more than text", async () => {
    const schemas = { a: text, b: {}, c: { ...text, minLength: 2 }, d: integer, gone: integer };
    const parameters = Object.entries(schemas).map(([name, schema]) => ({
      name,
      in: "path",
      schema,
    }));
    const { params } = await routeOf(api({}, { "/{a}/{b}/{c}/{d}": { get: { parameters } } }));
    assert.deepEqual(keysOf(params), ["c", "d"]);
  });

  it("does not ask again for a key that the path's own query has", async () => {
    const parameters = ["action", "page"].map((name) => ({ name, in: "query", schema: text }));
    const { query } = await routeOf(api({}, { "/a?action=list": { get: { parameters } } }));
    assert.deepEqual(keysOf(query), ["page"]);
  });

  it("follows a reference to a parameter, and goes on past one that is broken", async () => {
    const parameters = ["Page", "Gone", "Loop"].map((name) => ({
      $ref: `#/components/parameters/${name}`,
    }));
    const Page = { name: "page", in: "query", description: "Counts from one.", schema: ref("N") };
    const components = { parameters: { Page, Loop: parameters[2] }, schemas: { N: integer } };
    const { main, code, stderr } = await imported(openapi({ parameters }, { components }));
    assert.deepEqual(keysOf(main["POST /a"].query), ["page"]);
    assert.include(code, "/** Counts from one. */");
    assert.match(stderr, /points to nothing[^]*circle/);
  });
});
