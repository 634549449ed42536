import { gzipSync } from "node:zlib";
import { it } from "mocha";
import { createRequestHandler } from "../../../src/features/http/express.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";
import { describeOnExpress } from "./apps.js";

const JSON_TYPE = "application/json";
const post = (body, type = JSON_TYPE, headers = {}) => ({
  method: "POST",
  body,
  duplex: "half",
  headers: { "content-type": type, ...headers },
});
const chunked = (text) => post(new Blob([text]).stream());
const routes = (requestBody) => ({ "POST /": { requestBody, responseBody: s.unknown() } });
const echo = (req, res) => res.json({ got: req.body });
const pass = (_req, _res, next) => next();

/** A refusal as its status and its issues in brief; any other answer as it is. */
const briefly = (answer) =>
  answer.startsWith("4") ? answer.slice(0, 4) + brief(JSON.parse(answer.slice(4))) : answer;
const NOT_JSON = "400 body json dropped";
const TOO_LARGE = "413 body limit dropped";

describeOnExpress("taking in a body", ({ start, express }) => {
  const PARSERS = {
    "no parser": pass,
    json: express.json({ type: "*/*", strict: false }),
    text: express.text({ type: "*/*" }),
    raw: express.raw({ type: "*/*" }),
  };
  async function behind(parser, resolver, options) {
    const ask = await start(routes(resolver), (router) => router.post("/", parser, echo), options);
    return async (init) => briefly(await ask("/", init));
  }

  for (const [type, answer] of Object.entries({
    "application/vnd.api+json": '200 {"got":1}',
    "Application/JSON ; charset=utf-8": '200 {"got":1}',
    "application/jsonl": NOT_JSON,
    "text/plain; of=application/json": NOT_JSON,
  })) {
    it(`answers the content type ${type} with ${answer}`, async () => {
      const send = await behind(pass, s.number());
      assert.strictEqual(await send(post("1", type)), answer);
    });
  }

  it("refuses a compressed body as not JSON", async () => {
    const send = await behind(pass, s.number());
    const zipped = post(gzipSync("1"), JSON_TYPE, { "content-encoding": "gzip" });
    assert.strictEqual(await send(zipped), NOT_JSON);
  });

  for (const [name, parser] of Object.entries(PARSERS)) {
    it(`takes as many bytes as the limit, and not one more, after ${name}`, async () => {
      const send = await behind(parser, s.array(s.string()), { limit: 6 });
      for (const form of [post, chunked]) {
        assert.strictEqual(await send(form('["é"]')), '200 {"got":["é"]}');
        assert.strictEqual(await send(form('["éa"]')), TOO_LARGE);
      }
    });

    it(`takes no bytes for no body, whatever their content type, after ${name}`, async () => {
      const send = await behind(parser, s.number().optional());
      assert.strictEqual(await send(post("", "text/plain")), "200 {}");
    });
  }

  for (const name of ["no parser", "text", "raw"]) {
    it(`follows a stated charset after ${name}`, async () => {
      const send = await behind(PARSERS[name], s.array(s.string()));
      for (const charset of ["latin1", "utf-16le"]) {
        const init = post(Buffer.from('["é"]', charset), `${JSON_TYPE}; charset=${charset}`);
        assert.strictEqual(await send(init), '200 {"got":["é"]}');
      }
    });
  }

  it("refuses bytes that are in no known charset as not JSON", async () => {
    const send = await behind(pass, s.string());
    assert.strictEqual(await send(post(Buffer.of(0x22, 0xe9, 0x22))), "400 body json defaulted");
  });

  it("has no body when middleware has read it and left nothing", async () => {
    const drain = (req, _res, next) => req.resume().on("end", next);
    const send = await behind(drain, s.number().optional());
    assert.strictEqual(await send(post("1", "text/plain")), "200 {}");
  });

  for (const [by, parser, resolver, init, answer] of [
    [
      "its size, under the label utf8",
      "text",
      s.unknown(),
      () => post("5", `${JSON_TYPE}; charset=utf8`),
      '200 {"got":5}',
    ],
    [
      "the contract, after a byte order mark",
      "text",
      s.number(),
      () => post("\ufeff5"),
      '200 {"got":5}',
    ],
    ["a contract that only the JSON fits", "text", s.number(), () => chunked("5"), '200 {"got":5}'],
    [
      "a contract that only the string fits",
      "json",
      s.string(),
      () => chunked('"5"'),
      '200 {"got":"5"}',
    ],
    [
      "a contract that reads both alike",
      "text",
      s.number().lenient(),
      () => chunked("5"),
      '200 {"got":5}',
    ],
    [
      "neither, if the contract reads both apart",
      "text",
      s.unknown(),
      () => chunked("5"),
      NOT_JSON,
    ],
  ]) {
    it(`tells JSON text from a parsed string by ${by}`, async () => {
      const send = await behind(PARSERS[parser], resolver);
      assert.strictEqual(await send(init()), answer);
    });
  }

  it("takes a parsed object of no stated size for an optional body", async () => {
    const send = await behind(PARSERS.json, s.object({ a: s.number() }).optional());
    assert.strictEqual(await send(chunked('{"a":1}')), '200 {"got":{"a":1}}');
  });

  it("counts what a parser left as past any limit if it has no JSON text", async () => {
    const tie = (req, _res, next) => ((req.body.self = req.body), next());
    const send = await behind([PARSERS.json, tie], s.object({}), { limit: 100 });
    assert.strictEqual(await send(chunked("{}")), TOO_LARGE);
  });

  it("holds a body that one route has read to the limit of the next", async () => {
    const ask = await start(routes(s.number()), (router, schema) =>
      router
        .post("/", pass)
        .post("/", createRequestHandler(schema, "POST", "/", echo, { limit: 2 })),
    );
    assert.strictEqual(await ask("/", post("12")), '200 {"got":12}');
    assert.strictEqual(briefly(await ask("/", post("123"))), TOO_LARGE);
  });

  it("does not trip a parser that comes after it", async () => {
    const ask = await start(routes(s.array(s.number())), (router) =>
      router.post("/", pass).use(express.json()).post("/", echo),
    );
    assert.strictEqual(await ask("/", post("[1]")), '200 {"got":[1]}');
  });
});
