import express5 from "express";
import express4 from "express4";
import { after, before, describe, it } from "mocha";
import { createRequestHandler, decorateExpressRouter } from "../../../src/features/http/express.js";
import { createHttpClient, createHttpSchema } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail } from "../../support/check.js";
import { serve } from "../../support/serve.js";

const User = s.object({
  id: s.bigint().from("user_id"),
  tags: s.array(s.object({ name: s.string() }).map((tag) => tag.name)),
});
const Echo = { requestBody: User, responseBody: User };
const schema = createHttpSchema({
  "POST /echo": Echo,
  "POST /parsed": Echo,
  "POST /raw": Echo,
  "PUT /plain": Echo,
  "GET /find/:group/:page_no": {
    params: s.object({ page: s.integer().from("page_no") }),
    query: s.object({
      tag: s.array(s.string()),
      since: s.date().optional(),
      where: s.object({ n: s.number() }).nullish(),
    }),
    responseBody: s.unknown(),
  },
  "GET /act/:how": { responseBody: s.object({ ok: s.boolean(), more: s.unknown() }) },
  "DELETE /gone": {},
});

const cycle = {};
cycle.cycle = cycle;
const ACTS = {
  json: (res) => res.json({ ok: true, secret: 1 }),
  send: (res) => res.status(201).send({ ok: true, secret: cycle }),
  jsonp: (res) => res.jsonp({ ok: true, secret: 1 }),
  broken: (res) => res.send({ ok: "secret" }),
  cyclic: (res) => res.send({ ok: true, more: cycle }),
  empty: (res) => res.sendStatus(204),
  missing: (res) => res.status(404).json({ why: "gone" }),
  teapot: (res) => res.sendStatus(418),
  throws: () => fail("sync"),
  rejects: async () => fail("async"),
  nothing: () => Promise.reject(),
  next: (_, next) => next(),
};

for (const [version, express] of [
  ["4", express4],
  ["5", express5],
]) {
  describe(`a contract on Express ${version}`, () => {
    let server, client;
    let handled = 0;
    const broken = [];
    before(async () => {
      const echo = (req, res) => (
        handled++,
        res.send({
          user_id: req.body.id,
          tags: req.body.tags.map((name) => ({ name, secret: 1 })),
          secret: 1,
        })
      );
      const guard = async (req, _, next) => (req.headers["x-deny"] ? fail("denied") : next());
      const router = decorateExpressRouter({
        schema,
        router: version === "4" ? express.Router() : undefined,
        limit: 200,
        onIssues: (issues) => broken.push(issues),
      });
      router
        .post(
          "/echo",
          guard,
          createRequestHandler(schema, "POST", "/echo", (_req, _res, next) => next(), {
            limit: 200,
          }),
        )
        .post("/echo", echo);
      router.post("/parsed", express.json(), echo).post("/raw", express.raw({ type: "*/*" }), echo);
      router.get("/find/:group/:page_no", (req, res) => res.send([req.params, req.query]));
      router.get("/act/:how", (req, res, next) => ACTS[req.params.how](res, next));
      router.delete("/gone", (_, res) => res.send({ secret: 1 }));
      const app = express().use(router);
      app.put("/plain", createRequestHandler(schema, "put", "/plain", echo));
      app.use((_, res) => res.send("next route"));
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Express counts the parameters
      app.use((error, _req, res, _next) => res.status(503).send(error.message));
      server = await serve(app);
      client = createHttpClient(schema, { baseURL: server.url });
    });
    after(() => server.close());

    async function raw(path, init) {
      const response = await fetch(server.url + path, init);
      return `${response.status} ${await response.text()}`;
    }
    const post = (path, body, headers) =>
      raw(path, {
        method: "POST",
        body,
        headers: { "content-type": "application/json", ...headers },
      });

    it("round-trips a contract that renames and maps, with a 64-bit id", async () => {
      const body = { user_id: 9007199254740993n, tags: [{ name: "a" }] };
      for (const answer of [
        client.post("/echo", { body }),
        client.put("/plain", { body }),
        client.post("/raw", { body }),
      ]) {
        assert.deepEqual(await answer, { id: 9007199254740993n, tags: ["a"] });
      }
      assert.strictEqual(
        await post("/parsed", '{"user_id":1,"tags":[{"name":"a"}]}'),
        '200 {"user_id":1,"tags":[{"name":"a"}]}',
      );
    });

    it("reads params and query leniently, just as the client wrote them", async () => {
      const params = { group: "a/b ü", page_no: 2 };
      for (const tag of [[], ["a"], [""], ["[1]"], ["a", "b&c"]]) {
        const answer = await client.get("/find/:group/:page_no", {
          params,
          query: { tag, since: new Date(5), where: { n: 1 } },
        });
        assert.deepEqual(answer, [
          { group: "a/b ü", page: 2 },
          { tag, since: "1970-01-01T00:00:00.005Z", where: { n: 1 } },
        ]);
      }
    });

    it("answers a bad request with its issues, and never runs the handler", async () => {
      const before = handled;
      const answer = await post("/echo", '{"user_id":"x","tags":[]}');
      assert.match(answer, /^400 /);
      assert.deepEqual(
        JSON.parse(answer.slice(4)).issues.map(({ path, code }) => [path, code]),
        [[["body", "user_id"], "type"]],
      );
      assert.match(await post("/echo", "{"), /^400 .*cut short/);
      assert.match(await post("/echo", ""), /^400 .*body: missing/);
      assert.match(
        await post("/echo", "{}", { "content-type": "text/plain" }),
        /^400 .*application\/json/,
      );
      assert.match(await post("/echo", "{}", { "content-encoding": "gzip" }), /^400 .*compressed/);
      assert.match(await post("/echo", " ".repeat(1e5)), /^413 .*limit of 200 bytes/);
      assert.match(
        await post("/parsed", '{"user_id":9007199254740993,"tags":[]}'),
        /^400 .*already rounded/,
      );
      assert.match(await raw("/find/a/two"), /^400 .*params.page_no.*query.tag/);
      assert.strictEqual(await post("/echo", "{", { "x-deny": "1" }), "503 denied");
      assert.strictEqual(handled, before);
    });

    const LEAKLESS = '500 {"error":["Internal Server Error"]}';
    for (const [how, answer] of Object.entries({
      json: '200 {"ok":true}',
      send: '201 {"ok":true}',
      jsonp: '200 {"ok":true}',
      broken: LEAKLESS,
      cyclic: LEAKLESS,
      empty: LEAKLESS,
      missing: '404 {"why":"gone"}',
      teapot: "418 I'm a Teapot",
      throws: "503 sync",
      rejects: "503 async",
      nothing: "503 the handler threw undefined",
      next: "200 next route",
    })) {
      it(`answers a handler that does "${how}" with ${answer}`, async () => {
        broken.length = 0;
        assert.strictEqual(await raw(`/act/${how}`), answer);
        assert.strictEqual(broken.length, Number(answer === LEAKLESS));
      });
    }

    it("sends nothing where the contract has no body", async () =>
      assert.strictEqual(await raw("/gone", { method: "DELETE" }), "200 "));

    it("refuses a route that the contract lacks", () => {
      assert.throws(
        () => decorateExpressRouter({ schema }).get("/echo", () => {}),
        /no route "GET \/echo"/,
      );
      assert.throws(() => decorateExpressRouter({ schema }).post("/echo"), /expected a handler/);
    });
  });
}
