import { it } from "mocha";
import { createRequestHandler } from "../../../src/features/http/express.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { describeOnExpress } from "./apps.js";

const responseBody = s.unknown();
const echo = (part) => (request, response) => response.json(request[part]);

describeOnExpress("a route's options", ({ start, express }) => {
  it("are refused by name where the server cannot follow them", async () => {
    for (const [path, route, name] of [
      ["/a", { bodyFormat: "multipart" }, /bodyFormat "multipart"/],
      ["/a", { responseFormat: "text" }, /responseFormat "text"/],
      ["/a", { baseURL: "/v2" }, /baseURL/],
      ["/a?b=1", {}, /a fixed query/],
    ]) {
      await start({ [`POST ${path}`]: route }, (router, schema) => {
        assert.throws(() => router.post(path, echo("body")), TypeError, name);
        assert.throws(() => router.route(path).post(echo("body")), TypeError, name);
        assert.throws(
          () => createRequestHandler(schema, "POST", path, echo("body")),
          TypeError,
          name,
        );
      });
    }
  });

  it("may have any path", async () => {
    const paths = [
      "/Products({product-id})/$value",
      "/f/{index}.{type}",
      "/users\\:get",
      "/users\\:find",
    ];
    const routes = Object.fromEntries(paths.map((path) => [`GET ${path}`, { responseBody }]));
    const ask = await start(routes, (router, schema) => {
      router.get(
        paths[0],
        (request, _, next) => next(request.params["product-id"] ? undefined : "route"),
        echo("params"),
      );
      router.get(paths[1], createRequestHandler(schema, "GET", paths[1], echo("params")));
      router.get(paths[2], (_, response) => response.json("get"));
      router.route(paths[3]).get((_, response) => response.json("find"));
    });
    assert.strictEqual(await ask("/Products(a%2Fb)/$value"), '200 {"product-id":"a/b"}');
    assert.strictEqual(await ask("/f/a%2Eb.json"), '200 {"index":"a.b","type":"json"}');
    assert.deepEqual(
      [await ask("/users:get"), await ask("/users:find")],
      ['200 "get"', '200 "find"'],
    );
  });

  it("hold each declared status to its body, and leave no cache headers on the 500", async () => {
    const route = {
      query: { status: s.integer(), bad: s.boolean().optional() },
      responses: { 201: s.object({ id: s.integer() }) },
      errors: { "4XX": s.object({ why: s.string() }) },
    };
    const build = (router) =>
      router.get("/a", ({ query }, response) =>
        response
          .status(query.status)
          .set({ "cache-control": "max-age=60", etag: "own" })
          .json(query.bad ? {} : { id: 1, why: "no" }),
      );
    const ask = await start({ "GET /a": route }, build, { onIssues() {} });
    assert.strictEqual(await ask("/a?status=201"), '201 {"id":1}');
    assert.strictEqual(await ask("/a?status=404"), '404 {"why":"no"}');
    assert.strictEqual(await ask("/a?status=503"), '503 {"id":1,"why":"no"}');
    for (const search of ["status=200", "status=404&bad=1"]) {
      assert.match(await ask(`/a?${search}`), /^500/);
      assert.isNull(ask.headers.get("cache-control"));
      assert.notStrictEqual(ask.headers.get("etag"), "own");
    }
  });

  it("check headers, and hold a HEAD to its own route", async () => {
    const routes = {
      "HEAD /a": { headers: { "X-Page": s.integer() } },
      "GET /a": { responseBody },
    };
    const ask = await start(routes, (router) => {
      router.head("/a", (_, response) => response.send());
      router.get("/a", (_, response) => response.json(1));
    });
    assert.strictEqual(await ask("/a", { method: "HEAD", headers: { "x-page": "2" } }), "200 ");
    assert.strictEqual(await ask("/a", { method: "HEAD" }), "400 ");
    assert.strictEqual(await ask("/a"), "200 1");
  });

  it("part a list at commas, and refuse an escape that is not UTF-8 where it is read", async () => {
    const query = { ids: s.array(s.integer()).optional(), n: s.string().optional() };
    const ask = await start({ "GET /a": { query, queryStyle: "comma", responseBody } }, (router) =>
      router.get("/a", echo("query")),
    );
    assert.strictEqual(await ask("/a?ids=1,2&n=a,b%&other=%E9"), '200 {"ids":[1,2],"n":"a,b%"}');
    assert.strictEqual(await ask("/a?ids="), '200 {"ids":[]}');
    assert.match(await ask("/a?ids=[1]"), /^400/);
    assert.match(await ask("/a?n=caf%E9"), /^400 .*query.n: expected UTF-8/);
  });

  it("read a form, also after a parser", async () => {
    const requestBody = s.object({ ids: s.array(s.integer()), on: s.boolean() });
    for (const before of [[], [express.urlencoded({ extended: true })]]) {
      const routes = { "POST /a": { requestBody, bodyFormat: "form", responseBody } };
      const ask = await start(routes, (router) => router.post("/a", before, echo("body")));
      const post = (body) => ask("/a", { method: "POST", body });
      assert.strictEqual(
        await post(new URLSearchParams("ids[]=1&on=0")),
        '200 {"ids":[1],"on":false}',
      );
      assert.match(await post("ids=1&on=0"), /^400 .*expected the content type/);
      assert.match(await post(), /^400 .*missing/);
    }
  });
});
