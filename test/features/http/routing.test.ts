import { gzipSync } from "node:zlib";
import express5 from "express";
import express4 from "express4";
import { afterEach, describe, it } from "mocha";
import { createRequestHandler, decorateExpressRouter } from "../../../src/features/http/express.js";
import { createHttpSchema } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail } from "../../support/check.js";
import { serve } from "../../support/serve.js";

const Id = { params: { id: s.integer() }, responseBody: s.object({ id: s.integer() }) };
const Tags = s.object({ tags: s.array(s.string()).optional() });
const query = (resolver) => ({ query: resolver, responseBody: s.unknown() });
const schema = createHttpSchema({
  "GET /users/:id": Id,
  "GET /teams/:id": { ...Id, responseBody: s.object({ secret: s.number() }) },
  "GET /pages/:no": { params: { id: s.integer().from("no") }, responseBody: Id.responseBody },
  "GET /any": { responseBody: s.unknown() },
  "POST /any": { requestBody: s.unknown(), responseBody: s.unknown() },
  "POST /item": { requestBody: s.object({ a: s.string() }), responseBody: s.unknown() },
  "GET /tags": query(Tags),
  "GET /mapped": query(s.intersection([Tags, s.object({})]).map(({ tags }) => tags)),
  "GET /where": query({ where: s.object({ n: s.number(), in: s.array(s.number()) }) }),
  "GET /named": query({ tags: s.array(s.string()).from("tags[]") }),
  "GET /open": query(Tags.passthrough()),
});

const leak = (req, res) => res.json({ id: req.params.id, secret: 1 });
const echo = (req, res) => res.json([req.body]);
const pass = (_req, _res, next) => next();
const recover = (error, _req, res, next) =>
  res.headersSent ? next(error) : res.status(503).send(error.message);

for (const [version, express] of [
  ["4", express4],
  ["5", express5],
]) {
  describe(`Express ${version}`, () => {
    const servers = [];
    afterEach(() => servers.splice(0).forEach((server) => server.close()));

    /** Serves a decorated router, and gives a function that asks it. */
    async function start(build, options) {
      const app = express();
      const router = decorateExpressRouter({ schema, router: express.Router(), ...options });
      build(router, app);
      const server = await serve(options?.router ?? app.use(router));
      servers.push(server);
      return async function ask(path, init) {
        const response = await fetch(server.url + path, init);
        ask.headers = response.headers;
        return `${response.status} ${await response.text()}`;
      };
    }

    describe("a route", () => {
      const PATH = "/users/:id";
      for (const [how, add] of Object.entries({
        "route()": (router) => router.route(PATH).get(leak),
        "route().all": (router) => router.route(PATH).all(leak),
        "a chain": (router) => router.route(PATH).all(pass).get(pass).get(leak).all(pass),
        all: (router) => router.all(PATH, leak),
        "all, with next": (router) => router.all(PATH, (req, res, next) => leak(req, res, next)),
        "all, before get": (router) => router.all(PATH, leak).get(PATH, pass),
        "nested lists": (router) => router.get(PATH, [[pass], [[leak]]]),
        "a list of paths": (router) => router.get(["/teams/:id", [PATH]], leak),
        "route() with a list": (router) => router.route(["/other", PATH]).get(leak),
        "another name for its parameter": (router) => router.route("/users/:user").get(leak),
        "a regular expression": (router) => router.route(/^\/users\/.+$/).get(leak),
        "an error handler last": (router) => router.get(PATH, leak, recover),
        "error handlers all round": (router) => router.get(PATH, recover, leak, [recover, recover]),
        createRequestHandler: (router) =>
          router.route(PATH).get(createRequestHandler(schema, "GET", PATH, leak), recover),
        "a router decorated twice": (router) =>
          decorateExpressRouter({ schema, router }).get(PATH, leak),
      })) {
        it(`is held to the contract when added with ${how}`, async () => {
          const ask = await start(add);
          assert.strictEqual(await ask("/users/%37"), '200 {"id":7}');
          assert.match(await ask("/users/x"), /^400 .*params.id/);
          assert.strictEqual(await ask("/users/7", { method: "HEAD" }), "200 ");
          assert.strictEqual(ask.headers.get("content-length"), "8");
        });
      }

      it("is held on an app as on a router", async () => {
        const ask = await start((app) => app.get(PATH, leak), { router: express() });
        assert.strictEqual(await ask("/users/7"), '200 {"id":7}');
      });

      it("has each path of a list held to its own contract, under a mount", async () => {
        const ask = await start((router, app) =>
          app.use("/v1", router.get([PATH, "/teams/:id"], leak)),
        );
        assert.strictEqual(await ask("/v1/Teams/7/"), '200 {"secret":1}');
        assert.throws(
          () => decorateExpressRouter({ schema }).get([PATH, "/nope"], leak),
          /no route "GET \/nope"/,
        );
      });

      it("is resolved once when its handler calls one from createRequestHandler", async () => {
        const inner = createRequestHandler(schema, "GET", "/pages/:no", leak);
        const ask = await start((router) =>
          router.route("/pages/:no").get((...given) => inner(...given)),
        );
        assert.strictEqual(await ask("/pages/7"), '200 {"id":7}');
      });

      it("is left alone where the contract lacks its path or method", async () => {
        const ask = await start((router) => {
          router.route("/users/me").get(leak);
          router.route(PATH).put(leak);
        });
        assert.strictEqual(await ask("/users/me"), '200 {"secret":1}');
        assert.strictEqual(await ask("/users/x", { method: "PUT" }), '200 {"id":"x","secret":1}');
      });

      it("lets middleware from all see a request before it is refused", async () => {
        const deny = (req, res, next) => (req.query.deny ? res.sendStatus(401) : next());
        for (const path of [PATH, /.*/]) {
          const ask = await start((router) => router.all(path, deny).get(PATH, leak));
          assert.strictEqual(await ask("/users/x?deny=1"), "401 Unauthorized");
          assert.strictEqual(await ask("/users/7"), '200 {"id":7}');
        }
      });

      it("trims what all sends under a pattern", async () => {
        const ask = await start((router) =>
          router.all(/.*/, (_, res) => res.json({ id: 1, secret: 1 })),
        );
        assert.strictEqual(await ask("/users/7"), '200 {"id":1}');
      });

      it("checks a HEAD as a GET, and needs no body for it", async () => {
        const ask = await start((router) => router.head(PATH, (_, res) => res.sendStatus(200)));
        assert.strictEqual(await ask("/users/7", { method: "HEAD" }), "200 ");
        assert.strictEqual(await ask("/users/x", { method: "HEAD" }), "400 ");
      });

      it("reaches its own error handlers, and trims their 2xx bodies", async () => {
        const fallback = (error, _req, res, next) =>
          res.headersSent ? next(error) : res.json({ id: 0, secret: 1 });
        const ask = await start((router) => {
          router.get(PATH, async () => fail("down"), fallback);
          router.get("/any", async () => fail("early"), recover, leak);
        });
        assert.strictEqual(await ask("/users/7"), '200 {"id":0}');
        assert.strictEqual(await ask("/any"), "503 early");
      });
    });

    describe("a request's body", () => {
      const post = (body, headers) => ({
        method: "POST",
        body,
        duplex: "half",
        headers: { "content-type": "application/json", ...headers },
      });
      const chunked = (text) => post(new Blob([text]).stream());
      const behind = (parser, options) =>
        start((router) => router.use(parser).post(["/any", "/item"], echo), options);
      const PARSERS = {
        "no parser": pass,
        json: express.json({ type: "*/*", strict: false }),
        text: express.text({ type: "*/*" }),
        raw: express.raw({ type: "*/*" }),
      };

      for (const [name, parser] of Object.entries(PARSERS)) {
        it(`is read and checked the same after ${name}`, async () => {
          const ask = await behind(parser, { limit: 50 });
          for (const text of ['{"a":"é"}', '"5"', "5", '"{}"', '""', "null"])
            assert.strictEqual(await ask("/any", post(text)), `200 [${text}]`);
          assert.strictEqual(await ask("/item", chunked('{"a":"b"}')), '200 [{"a":"b"}]');
          assert.strictEqual(
            await ask("/any", post("[1]", { "content-encoding": "Identity" })),
            "200 [[1]]",
          );
          const long = `{"a":"${"b".repeat(50)}"}`;
          assert.match(await ask("/item", post(long)), /^413 .*limit of 50 bytes/);
          assert.match(await ask("/item", chunked(long)), /^413 /);
          assert.match(await ask("/item", post("")), /^400 .*body: missing/);
          assert.match(
            await ask("/any", post("{}", { "content-type": "text/plain" })),
            /^400 .*application\/json/,
          );
        });
      }

      it("is refused as a form after urlencoded", async () => {
        const ask = await behind(express.urlencoded({ extended: false }));
        assert.match(
          await ask("/item", { method: "POST", body: new URLSearchParams({ a: "b" }) }),
          /^400 .*application\/json/,
        );
      });

      it("is left to a parser's own limit by default, and measured once inflated", async () => {
        const text = `{"a":"","b":"${"b".repeat(2 ** 20)}"}`;
        const parser = express.json({ limit: "2mb" });
        const zipped = post(gzipSync(text), { "content-encoding": "gzip" });
        assert.strictEqual(await (await behind(parser))("/item", zipped), '200 [{"a":""}]');
        assert.match(await (await behind(parser, { limit: 1e5 }))("/item", zipped), /^413 /);
      });

      it("keeps its digits after text, and is refused if a string has two readings", async () => {
        const ask = await behind(PARSERS.text);
        assert.strictEqual(await ask("/any", post("9007199254740993")), "200 [9007199254740993]");
        assert.match(await ask("/any", post("{")), /^400 .*cut short/);
        assert.match(await ask("/any", chunked("5")), /^400 .*the JSON or its value/);
      });

      it("obeys the router's limit in a handler from createRequestHandler", async () => {
        const handler = createRequestHandler(schema, "POST", "/any", echo);
        const ask = await start((router) => router.post("/any", handler), { limit: 2 });
        assert.match(await ask("/any", post("[1]")), /^413 /);
      });

      it("is read as UTF-8 under a wrong label", async () => {
        const ask = await behind(pass);
        for (const charset of ["ISO-8859-1", "utf8mb4"]) {
          const headers = { "content-type": `application/json; charset=${charset}` };
          assert.strictEqual(await ask("/any", post('"é"', headers)), '200 ["é"]');
        }
      });
    });

    describe("a response", () => {
      const answering = (value, prepare) =>
        start((router, app) => {
          prepare(app);
          router.get("/any", (_, res) => res.send(value));
        });

      it("keeps the handler's content type", async () => {
        const ask = await start((router) =>
          router.get("/any", (_, res) => res.type("application/hal+json").json(1)),
        );
        assert.strictEqual(await ask("/any"), "200 1");
        assert.strictEqual(ask.headers.get("content-type"), "application/hal+json; charset=utf-8");
      });

      for (const id of [7n, 9007199254740993n]) {
        it(`follows the app's json settings, with the id ${id}`, async () => {
          const value = { id, a: "<", b: [1] };
          for (const [name, setting, text] of [
            ["escape", true, `{"id":${id},"a":"\\u003c","b":[1]}`],
            ["spaces", 1, `{\n "id": ${id},\n "a": "<",\n "b": [\n  1\n ]\n}`],
            ["replacer", ["id", "b"], `{"id":${id},"b":[1]}`],
            ["replacer", (key, held) => (key ? `${held}` : held), `{"id":"${id}","a":"<","b":"1"}`],
          ]) {
            const ask = await answering(value, (app) => app.set(`json ${name}`, setting));
            assert.strictEqual(await ask("/any"), `200 ${text}`);
          }
        });
      }

      it("goes, trimmed, through middleware that wraps res.json", async () => {
        const envelope = (_req, res, next) => {
          const json = res.json.bind(res);
          res.json = (data) => (setImmediate(() => json({ data })), res);
          next();
        };
        for (const use of ["use", "all"]) {
          const ask = await start((router) => {
            router[use](use === "use" ? "/" : /.*/, envelope).get("/users/:id", leak);
            router.get("/any", (_, res) => res.send(9007199254740993n));
          });
          assert.strictEqual(await ask("/users/7"), '200 {"data":{"id":7}}');
          assert.strictEqual(await ask("/any"), '200 {"data":9007199254740993}');
        }
      });

      it("can be logged with JSON.stringify by that middleware, then or later", async () => {
        const id = 9007199254740993n;
        const logged = [];
        let seen;
        const logger = (_req, res, next) => {
          const json = res.json.bind(res);
          res.json = (body) => {
            seen = body;
            logged.push(JSON.stringify({ ...body }), s.stringifyJSON(body));
            return json(body);
          };
          next();
        };
        const ask = await answering({ id, of: [{ id }, id] }, (app) => app.use(logger));
        const bare = `{"id":${id},"of":[{"id":${id}},${id}]}`;
        const quoted = bare.replaceAll(`${id}`, `"${id}"`);
        assert.strictEqual(await ask("/any"), `200 ${bare}`);
        assert.deepEqual([...logged, JSON.stringify(seen)], [quoted, bare, quoted]);
        assert.deepEqual(seen, { id, of: [{ id }, id] });
        assert.throws(() => JSON.stringify(id), TypeError);
      });

      it("keeps the digits of a long fraction", async () => {
        for (const text of ["0.1000000000000000000001", '{"a":[0.1000000000000000000001,0.1]}']) {
          const ask = await answering(s.SafeAny.parseJSON(text), () => {});
          assert.strictEqual(await ask("/any"), `200 ${text}`);
        }
      });

      it("is wrapped in the callback by res.jsonp", async () => {
        const ask = await start((router) =>
          router.get("/users/:id", (_, res) => res.jsonp({ id: 1, secret: 1 })),
        );
        assert.match(await ask("/users/7?callback=f"), /f\(\{"id":1\}\);$/);
      });

      it("takes a status beside the body only where Express does", async () => {
        const ask = await start((router) => router.get("/any", (_, res) => res.json(404, "gone")));
        assert.strictEqual(await ask("/any"), version === "4" ? '404 "gone"' : "200 404");
      });
    });

    describe("a query", () => {
      for (const [target, answer] of Object.entries({
        "/tags?tags[]=a&tags[]=b": '{"tags":["a","b"]}',
        "/tags?tags%5B%5D=[1]": '{"tags":["[1]"]}',
        "/tags?tags=[WIP]": '{"tags":["[WIP]"]}',
        "/tags?tags=null": '{"tags":["null"]}',
        "/open?tags=[WIP]&b[c]=d": '{"tags":["[WIP]"],"b[c]":"d"}',
        "/tags?tags=a&tags[]=b": '{"tags":["a","b"]}',
        "/tags?tags[1]=b&tags[0]=a": '{"tags":["a","b"]}',
        "/tags?__proto__[tags]=a&constructor[prototype][tags]=a": "{}",
        "/mapped?tags[]=a": '["a"]',
        "/where?where[n]=1&where[in][]=2": '{"where":{"n":1,"in":[2]}}',
        "/named?tags[]=a&tags[]=b": '{"tags":["a","b"]}',
        "/open?tags[]=a&b[c]=d": '{"tags":["a"],"b[c]":"d"}',
      })) {
        it(`reads ${target} as ${answer}`, async () => {
          const ask = await start((router) =>
            router.get(target.split("?")[0], (req, res) => res.json(req.query)),
          );
          assert.strictEqual(await ask(target), `200 ${answer}`);
        });
      }
    });
  });
}
