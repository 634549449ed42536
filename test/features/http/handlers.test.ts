import { it } from "mocha";
import { createRequestHandler, decorateExpressRouter } from "../../../src/features/http/express.js";
import { createHttpSchema } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { describeOnExpress } from "./apps.js";

const PATH = "/users/:id";
const Id = { params: { id: s.integer() }, responseBody: s.object({ id: s.integer() }) };
const routes = { [`GET ${PATH}`]: Id, [`PUT ${PATH}`]: Id };

const leak = (req, res) => res.json({ id: req.params.id, secret: 1 });
const pass = (_req, _res, next) => next();
const rethrow = (error, _req, _res, next) => next(error);

describeOnExpress("a route's handlers", ({ start, express }) => {
  it("run unchecked before the last, on the request as it came", async () => {
    const ask = await start(routes, (router) => router.get(PATH, leak, pass));
    assert.strictEqual(await ask("/users/x"), '200 {"id":"x","secret":1}');
  });

  it("pass on the request as it came", async () => {
    const ask = await start({ "GET /": { query: { n: s.integer().from("no") } } }, (router) =>
      router.get("/", pass).use((req, res) => res.json(req.query)),
    );
    assert.strictEqual(await ask("/?no=7"), '200 {"no":"7"}');
  });

  it("get the parameters that a mapped resolver gives", async () => {
    const params = s.object({ id: s.integer() }).map(({ id }) => ({ id: id + 1 }));
    const ask = await start({ [`GET ${PATH}`]: { ...Id, params } }, (router) =>
      router.get(PATH, leak),
    );
    assert.strictEqual(await ask("/users/7"), '200 {"id":8}');
  });

  it("get the parameters as router.param left them", async () => {
    const alias = (req, _res, next) => ((req.params.id = "7"), next());
    const ask = await start(routes, (router) => router.param("id", alias).get(PATH, leak));
    assert.strictEqual(await ask("/users/me"), '200 {"id":7}');
  });

  it("find the resolved parts in a copy of the request", async () => {
    const ask = await start(
      { "GET /": { query: { id: s.integer() }, responseBody: Id.responseBody } },
      (router) => router.get("/", (req, res) => res.json({ ...req }.query)),
    );
    assert.strictEqual(await ask("/?id=7"), '200 {"id":7}');
  });

  it("have a body checked once when one calls another for the same route", async () => {
    const checked = [];
    const responseBody = s.number().map((n) => (checked.push(n), n));
    const ask = await start({ "GET /": { responseBody } }, (router, schema) => {
      const inner = createRequestHandler(schema, "GET", "/", (_, res) => res.json(7));
      router.get("/", (...given) => inner(...given));
    });
    assert.deepEqual([await ask("/"), checked], ["200 7", [7]]);
  });

  const answer = (req, res, next) => (res.headersSent ? next() : leak(req, res));
  for (const [how, add] of Object.entries({
    "route(), after another route": (router) => router.put(PATH, pass).route(PATH).get(leak),
    "all, before another method": (router) => router.all(PATH, answer).put(PATH, pass),
    "all, before a lone error handler": (router) => router.all(PATH, answer).get(PATH, rethrow),
  })) {
    it(`get a resolved request when added with ${how}`, async () => {
      const ask = await start(routes, add);
      assert.strictEqual(await ask("/users/7"), '200 {"id":7}');
      assert.match(await ask("/users/x"), /^400 .*params.id/);
    });
  }

  it("keep a limit of their own over the router's", async () => {
    const ask = await start(
      { "POST /": { requestBody: s.number(), responseBody: s.number() } },
      (router, schema) => {
        const echo = (req, res) => res.json(req.body);
        router.post("/", createRequestHandler(schema, "POST", "/", echo, { limit: 3 }));
      },
      { limit: 2 },
    );
    const headers = { "content-type": "application/json" };
    assert.strictEqual(await ask("/", { method: "POST", body: "123", headers }), "200 123");
  });

  const envelope = (_req, res, next) => {
    const json = res.json.bind(res);
    res.json = (data) => json({ data });
    next();
  };
  for (const [where, add] of Object.entries({
    "before them": (router) => router.use(envelope).get(PATH, pass),
    "among them": (router) => router.get(PATH, envelope),
  })) {
    it(`pass on a wrapper that was put on res.json ${where}`, async () => {
      const ask = await start(routes, (router) => add(router).use((_, res) => res.json("later")));
      assert.strictEqual(await ask("/users/7"), '200 {"data":"later"}');
    });
  }

  it("must all be functions, and be there, on an app whose get still reads settings", () => {
    const schema = createHttpSchema(routes);
    const app = decorateExpressRouter({ schema, router: express().set("title", "Shop") });
    assert.strictEqual(app.get("title"), "Shop");
    const refusal = /PUT \/users\/:id: expected a handler/;
    assert.throws(() => app.put(PATH), refusal);
    assert.throws(() => app.put(PATH, "login", leak), refusal);
  });
});
