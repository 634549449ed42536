import ky from "ky";
import { describe, it } from "mocha";
import { unchecked } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { useRecorder } from "./recorder.js";

const Ids = s.array(s.integer());

describe("a path", () => {
  const api = useRecorder();
  const url = async (path, params, route = {}, query) =>
    (await api.sent(`GET ${path}`, route, { params, query })).url;

  it("has parameters in braces, of any name and anywhere", async () => {
    assert.strictEqual(
      await url("/Products({product-id})/$value", { "product-id": "a/b?" }),
      "/Products(a%2Fb%3F)/$value",
    );
    assert.strictEqual(await url("/{index}.{type}", { index: "a.b", type: "json" }), "/a%2Eb.json");
    assert.strictEqual(await url("/:org/{name}:cancel", { org: "o", name: "n" }), "/o/n:cancel");
    assert.strictEqual(await url("/größe a#List"), "/gr%C3%B6%C3%9Fe%20a");
  });

  it("has a literal colon after a backslash, and else a parameter", async () => {
    assert.strictEqual(await url("/users\\:batchGet"), "/users:batchGet");
    assert.strictEqual(await url("/v:version", { version: 2 }), "/v2");
    await assert.rejectsWith(url("/users:batchGet"), { message: /backslash/ });
  });

  it("may have a fixed query, which the caller's follows and cannot overrule", async () => {
    const route = { query: s.dictionary(s.string()) };
    assert.strictEqual(
      await url("/api.php?action=list&id={id}", { id: "1&a=2" }, route, { q: "x" }),
      "/api.php?action=list&id=1%26a%3D2&q=x",
    );
    assert.deepEqual(
      await api.refused("GET /api.php?action=list", route, { query: { action: "drop" } }),
      ["query.action ambiguous dropped"],
    );
  });

  it("never lets parameters add up to a step out of it", async () =>
    assert.lengthOf(await api.refused("GET /a/{x}{y}", {}, { params: { x: ".", y: "." } }), 2));

  it("joins a list by its delimiter", async () =>
    assert.strictEqual(
      await url(
        "/{ids}",
        { ids: [1, 2] },
        { params: { ids: s.array(s.integer(), { delimiter: ";" }) } },
      ),
      "/1%3B2",
    ));
});

describe("a query's style", () => {
  const api = useRecorder();
  const route = (queryStyle, query = s.unknown()) => ({ query, queryStyle });
  const search = async (given, query, options) =>
    decodeURIComponent((await api.sent("GET /", given, { query }, options)).url.slice(2));

  it("brackets: nests, and writes booleans as digits", async () => {
    const query = {
      ids: [1, 2],
      on: false,
      where: { a: { b: true } },
      rows: [{ n: 1 }],
      no: null,
      none: [],
      "t[]": ["a"],
    };
    assert.strictEqual(
      await search(route("brackets"), query),
      "ids[]=1&ids[]=2&on=0&where[a][b]=1&rows[0][n]=1&none=&t[]=a",
    );
    assert.deepEqual(
      await api.refused("GET /", route("brackets"), { query: { where: { "a][b": 1 } } }),
      ['query.where["a][b"] ambiguous dropped'],
    );
  });

  it("comma: joins, and refuses an item that has a comma", async () => {
    assert.strictEqual(
      await search(route("comma"), { ids: [1, 2], none: [], on: false }),
      "ids=1,2&none=&on=false",
    );
    assert.deepEqual(await api.refused("GET /", route("comma"), { query: { q: ["a,b"] } }), [
      "query.q ambiguous dropped",
    ]);
  });

  it("is the client's unless the route has one, and gives way to a delimiter", async () => {
    const options = { queryStyle: "brackets" };
    assert.strictEqual(await search(route(undefined), { ids: [1] }, options), "ids[]=1");
    assert.strictEqual(await search(route("repeat"), { ids: [1, 2] }, options), "ids=1&ids=2");
    const Piped = { ids: s.array(s.integer(), { delimiter: "|" }) };
    for (const style of ["repeat", "brackets", "comma"]) {
      assert.strictEqual(await search(route(style, Piped), { ids: [1, 2] }), "ids=1|2");
    }
  });

  it("keeps a null item's place, and spells a number with the dialect's comma", async () => {
    assert.strictEqual(await search(route("brackets"), { a: [1, null, 3] }), "a[]=1&a[]=&a[]=3");
    const Weight = s.object({ w: s.number() }).lenient({ decimal: "," });
    assert.strictEqual(await search(route("repeat", Weight), { w: 1.234 }), "w=1,234");
  });

  it("holds for the parameters of a fixed query too", async () => {
    const url = async (queryStyle, resolver, v) =>
      (await api.sent("GET /?v={v}", { queryStyle, params: { v: resolver } }, { params: { v } }))
        .url;
    assert.strictEqual(await url("brackets", s.boolean(), false), "/?v=0");
    assert.strictEqual(await url("comma", Ids, [1, 2]), "/?v=1%2C2");
    assert.strictEqual(await url("comma", s.string(), ""), "/?v=");
    const query = { "user.id": [1] };
    assert.lengthOf(await api.refused("GET /?user_id=1", route("brackets"), { query }), 1);
  });

  it("is trimmed and checked in each, unless it is marked unchecked", async () => {
    for (const style of ["repeat", "brackets", "comma"]) {
      const given = route(style, { n: s.integer() });
      assert.strictEqual(await search(given, { n: 1, more: 2 }), "n=1");
      assert.strictEqual(await search(given, s.SafeAny.parseJSON('{"n":1,"more":2}')), "n=1");
      assert.deepEqual(await api.refused("GET /", given, { query: [1] }), ["query type dropped"]);
      assert.deepEqual(await api.refused("GET /", given, { query: { n: "x" } }), [
        "query.n type defaulted",
      ]);
      assert.strictEqual(await search(given, unchecked({ n: "x", more: 2 })), "n=x&more=2");
    }
    assert.strictEqual(await search({}, unchecked({ n: 1 })), "n=1");
  });
});

describe("a request's body", () => {
  const api = useRecorder();
  const post = (route, body, headers) => api.sent("POST /", route, { body, headers });
  const refused = (route, body, headers) => api.refused("POST /", route, { body, headers });
  const requestBody = s.object({ ids: Ids, note: s.string().nullable() });
  const FORM = "application/x-www-form-urlencoded";

  it("is a form, in which null clears a field", async () => {
    const route = { requestBody, bodyFormat: "form", queryStyle: "brackets" };
    const { body, headers } = await post(route, { ids: [1, 2], note: null, more: 1 });
    assert.deepEqual([body, headers["content-type"]], ["ids%5B%5D=1&ids%5B%5D=2&note=", FORM]);
    assert.deepEqual(await refused(route, { ids: ["x"], note: "" }), [
      "body.ids[0] type defaulted",
    ]);
    assert.strictEqual(
      (await post(route, new URLSearchParams("ids[]=1&note=a"))).body,
      "ids%5B%5D=1&note=a",
    );
  });

  it("keeps the digits of an edit in a form", async () => {
    const doc = s.SafeAny.parseJSON('{"n":1,"name":"a","rate":0.12345678901234567891}');
    const edited = s.edit(s.object({ n: s.integer() }), doc, (row) => row.n++);
    assert.strictEqual(
      (await post({ bodyFormat: "form" }, edited)).body,
      "n=2&name=a&rate=0.12345678901234567891",
    );
  });

  it("is multipart, with its own boundary, and names that stay names", async () => {
    const route = { requestBody: s.dictionary(s.unknown()), bodyFormat: "multipart" };
    const given = { 'a"\r\nb': 1, files: [new File(["x"], "a.txt")], bytes: Uint8Array.of(121) };
    const { body, headers } = await post(route, given, { "content-type": "multipart/form-data" });
    const form = await new Response(body, { headers }).formData();
    assert.deepEqual([...form.keys()], ['a"\r\nb', "files", "bytes"]);
    assert.deepEqual([form.get("files").name, await form.get("bytes").text()], ["a.txt", "y"]);
    assert.deepEqual(await refused({ ...route, bodyFormat: "form" }, { file: new Blob([]) }), [
      "body.file ambiguous dropped",
    ]);
  });

  it("is refused if a file would be lost, or a name misread", async () => {
    const route = { requestBody: s.unknown(), bodyFormat: "multipart" };
    const nested = { docs: [{ file: new Blob([]) }] };
    assert.deepEqual(await refused(route, nested), ["body.docs ambiguous dropped"]);
    assert.include(
      (await post({ ...route, queryStyle: "brackets" }, nested)).body,
      "docs[0][file]",
    );
    assert.deepEqual(await refused(route, { "a\\": 1 }), ["body ambiguous dropped"]);
    const form = new FormData();
    form.append("file", new Blob([]));
    assert.deepEqual(await refused({ ...route, bodyFormat: "form" }, form), ["body type dropped"]);
  });

  it("is raw, under the caller's own type", async () => {
    const route = { bodyFormat: "raw" };
    const { body, headers } = await post(route, new Blob(["<a/>"]).stream(), {
      "content-type": "text/xml",
    });
    assert.deepEqual([body, headers["content-type"]], ["<a/>", "text/xml"]);
    assert.deepEqual(await refused(route, { a: 1 }), ["body type dropped"]);
  });

  it("is JSON under any label but that of another format", async () => {
    const [route, body] = [{ requestBody: s.unknown() }, { a: 1 }];
    const MISLABELLED = ['headers["content-type"] type dropped'];
    for (const type of [
      FORM,
      "multipart/form-data",
      "text/xml",
      "application/soap+xml",
      "text/csv",
    ]) {
      assert.deepEqual(await refused(route, body, { "content-type": type }), MISLABELLED, type);
    }
    assert.deepEqual(await refused(route, "a", { "content-type": "text/plain" }), MISLABELLED);
    assert.deepEqual(
      await refused({ ...route, bodyFormat: "form" }, body, { "content-type": "application/json" }),
      MISLABELLED,
    );
    for (const type of ["application/jwt", "application/graphql", "*/*", ""]) {
      assert.deepEqual(await refused(route, body, { "content-type": type }), MISLABELLED);
    }
    assert.deepEqual(await refused(route, new FormData()), ["body type dropped"]);
    for (const type of [
      ...["application/merge-patch+json", "text/plain", "application/csp-report"],
      ...["application/vnd.acme.v2", "application/apply-patch+yaml", "text/javascript"],
    ]) {
      const sent = await post(route, body, { "content-type": type });
      assert.deepEqual([sent.body, sent.headers["content-type"]], ['{"a":1}', type]);
    }
    assert.strictEqual((await post(route, 5, { "content-type": "text/plain" })).body, "5");
  });

  it("is sent as it is if it is marked unchecked, which data cannot do", async () => {
    assert.strictEqual((await post({ requestBody }, unchecked({ more: 1n }))).body, '{"more":1}');
    assert.isArray(await refused({ requestBody }, JSON.parse(JSON.stringify(unchecked({})))));
  });
});

describe("a request's headers", () => {
  const api = useRecorder();
  const route = { headers: { "X-Page": s.integer(), "X-Key": s.string() } };

  it("are checked in any case, together with the client's", async () => {
    const options = { headers: { "x-key": "k", "x-none": undefined } };
    const { headers } = await api.sent(
      "GET /",
      route,
      { headers: { "x-page": 2, "x-key": undefined } },
      options,
    );
    assert.deepEqual(
      [headers["x-page"], headers["x-key"], headers["x-none"]],
      ["2", "k", undefined],
    );
    assert.deepEqual(await api.refused("GET /", route, { headers: { "X-Page": "x" } }, options), [
      'headers["X-Page"] type defaulted',
    ]);
  });

  it("may be a date, an object or a Headers", async () => {
    const given = { at: new Date(0), arg: { a: 1 } };
    const options = { headers: new Headers({ own: "1" }) };
    const { headers } = await api.sent(
      "GET /",
      { headers: s.dictionary(s.string()) },
      { headers: given },
      options,
    );
    assert.deepEqual(
      [headers.at, headers.arg, headers.own],
      ["Thu, 01 Jan 1970 00:00:00 GMT", '{"a":1}', "1"],
    );
  });

  it("are refused, with no value shown, if one has a line break", async () => {
    const error = await api
      .send("GET /", {}, { headers: { a: "secret\r\nb: 1" } })
      .catch((thrown) => thrown);
    assert.match(error.message, /^headers.a: a header cannot hold a line break/);
    assert.notInclude(error.message, "secret");
  });
});

describe("what is left to fetch", () => {
  const api = useRecorder();

  it("gets its own options, from the client and from the call", async () => {
    api.answers(302, "", { location: "/elsewhere" });
    assert.strictEqual((await api.send("POST /", {}, {}, { redirect: "manual" })).status, 302);
    await assert.rejectsWith(
      api.send("POST /", {}, { redirect: "error" }, { redirect: "manual" }),
      { name: "TypeError" },
    );
  });

  it("is stopped by a time-out, in headers() and in the body", async () => {
    const signal = () => ({ signal: AbortSignal.timeout(50) });
    const hung = { headers: () => new Promise(() => {}) };
    await assert.rejectsWith(api.send("GET /", {}, signal(), hung), { name: "TimeoutError" });
    api.reply = (response) => response.writeHead(200).write("[");
    await assert.rejectsWith(api.send("GET /", {}, signal()), { name: /^(Timeout|Abort)Error$/ });
  });

  it("is retried by ky, after the time that Retry-After asks", async () => {
    const times = [];
    api.reply = (response) =>
      times.push(Date.now()) > 1
        ? response.end("7")
        : response.writeHead(429, { "retry-after": "1" }).end();
    const fetch = (url, init) =>
      ky(url, init).catch((error) => error.response ?? Promise.reject(error));
    assert.strictEqual(
      (await api.send("GET /", { responseBody: s.integer() }, {}, { fetch })).body,
      7,
    );
    assert.isAbove(times[1] - times[0], 900);
  });
});

describe("a resolver that is given a form with brackets", () => {
  const Query = s.object({ tags: s.array(s.string()).optional().defaultsTo([]) }).lenient();
  const read = (text) => Query.resolve(new URLSearchParams(text));

  it("reads a list, and reports other nesting", () => {
    assert.deepEqual(read("tags[]=a").result, { tags: ["a"] });
    assert.deepEqual(read("tags=a&tags[]=b&tags[]=c").result, { tags: ["a", "b", "c"] });
    assert.deepEqual(read("tags[0]=a").error, ['["tags[0]"]: a nested key, which is not read']);
    assert.isTrue(read("other[0]=a").success);
  });
});
