import { describe, it } from "mocha";
import { createHttpClient, createHttpSchema, HttpError } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";
import { useRecorder } from "./recorder.js";

const Order = s.object({ id: s.integer(), total: s.decimal() }).lenient();
const route = {
  responseBody: Order,
  responses: { 202: s.object({ job: s.string() }) },
  errors: {
    404: s.object({ id: s.bigint().from("missing") }),
    "4XX": s.object({ wait: s.decimal() }).lenient(),
    default: s.string(),
  },
};

describe("the client's send", () => {
  const api = useRecorder();
  async function reply(status, text, given = route) {
    api.answers(status, text, { etag: "v1" });
    const found = await api.send("GET /order", given);
    assert.strictEqual(found.status, status);
    assert.strictEqual(found.headers.get("etag"), "v1");
    return [found.ok, found.body, ...brief(found)];
  }

  it("resolves each status by its own body", async () => {
    assert.deepEqual(await reply(200, '{"id":"1","total":"2.50"}'), [
      true,
      { id: 1, total: "2.50" },
    ]);
    assert.deepEqual(await reply(202, '{"job":"j"}'), [true, { job: "j" }]);
    assert.deepEqual(await reply(404, '{"missing":9007199254740993}'), [
      false,
      { id: 9007199254740993n },
    ]);
    assert.deepEqual(await reply(429, '{"wait":1.5}'), [false, { wait: "1.5" }]);
    assert.deepEqual(await reply(500, '"down"'), [false, "down"]);
  });

  it("lists what was wrong, and does not throw", async () => {
    assert.deepEqual(await reply(200, '{"id":"x","total":1}'), [
      true,
      { id: 0, total: "1" },
      "id type defaulted",
    ]);
    assert.deepEqual(await reply(502, "<html>"), [false, "", "json defaulted"]);
    assert.deepEqual(await reply(502, "<html>", {}), [false, "<html>", "json dropped"]);
    assert.deepEqual(await reply(400, '{"a":1}', {}), [false, { a: 1 }]);
    assert.deepEqual(await reply(200, "<html>", {}), [true, undefined, "json dropped"]);
    assert.deepEqual(await reply(200, "OK", {}), [true, undefined]);
    assert.deepEqual(await reply(200, "1", { responses: route.responses }), [
      true,
      undefined,
      "type dropped",
    ]);
  });

  it("keeps the status of a body that is cut short, even if what came is JSON", async () => {
    api.reply = (response) =>
      response.writeHead(200, { "content-length": 3 }).write("12", () => response.destroy());
    const { status, body, issues } = await api.send("GET /n", { responseBody: s.integer() });
    assert.deepEqual([status, body], [200, 0]);
    assert.match(issues[0].message, /cut short/);
  });

  it("gives the document, from which an edit is saved whole", async () => {
    api.answers(200, '{"id":"x","total":"1.00","big":1.50}');
    const { document } = await api.send("GET /order", route);
    const edited = s.edit(Order, document, (order) => (order.total = "2.00"));
    const saved = (requestBody, body) => api.sent("PUT /order", { requestBody }, { body });
    const text = '{"id":"x","total":"2.00","big":1.50}';
    assert.strictEqual((await saved(Order, edited)).body, text);
    assert.strictEqual(
      (await saved(s.object({ order: Order }), { order: edited, no: 1 })).body,
      `{"order":${text}}`,
    );
    const changes = s.patch(Order, document, (order) => (order.total = "2.00"));
    assert.strictEqual((await saved(Order, changes)).body, '{"total":"2.00"}');
    const Envelope = s.object({ order: Order, by: s.string() });
    assert.deepEqual(
      await api.refused("PUT /order", { requestBody: Envelope }, { body: { order: edited } }),
      ["body.by missing defaulted"],
    );
  });

  it("reads text by its charset, and hands over a raw response", async () => {
    api.answers(200, Buffer.from("café", "latin1"), { "content-type": "text/csv; charset=latin1" });
    assert.strictEqual((await api.send("GET /a", { responseFormat: "text" })).body, "café");
    assert.strictEqual(api.seen.headers.accept, "*/*");
    api.answers(200, Buffer.from("café", "latin1"));
    assert.deepEqual(brief(await api.send("GET /a", { responseFormat: "text" })), ["json dropped"]);
    api.answers(200, "12");
    const { body } = await api.send("GET /a", { responseFormat: "raw" });
    assert.strictEqual(await body.text(), "12");
    assert.deepEqual(
      await reply(404, '{"missing":1}', { responseFormat: "raw", errors: route.errors }),
      [false, { id: 1n }],
    );
  });

  it("sends a HEAD, and a route to its own base URL", async () => {
    const { method, url } = await api.sent("HEAD /a", { baseURL: `${api.url}/v2/` });
    assert.deepEqual([method, url], ["HEAD", "/v2/a"]);
  });

  it("sends nothing if a body has no stand-in", () =>
    assert.rejectsWith(api.send("GET /a", { errors: { 404: s.never() } }), {
      message: /no stand-in/,
    }));
});

describe("the other calls, on a route with errors and responses", () => {
  const api = useRecorder();
  const get = (given = route) => api.client({ "GET /order": given }).get("/order");

  it("reject with the resolved error, and every digit", async () => {
    api.answers(429, '{"wait":0.12345678901234567891,"more":1}');
    const error = await get().catch((thrown) => thrown);
    assert.instanceOf(error, HttpError);
    assert.deepEqual(error.body, { wait: "0.12345678901234567891" });
    assert.strictEqual(error.document.get("more").native(), 1);
  });

  it("keep the text of an error that is not JSON", async () => {
    api.answers(502, "Bad gateway");
    await assert.rejectsWith(get(), { reason: "status", body: "Bad gateway" });
  });

  it("give the body of a listed status, and refuse one that is not", async () => {
    api.answers(202, '{"job":"j"}');
    assert.deepEqual(await get(), { job: "j" });
    api.answers(200, "{}");
    await assert.rejectsWith(get({ responses: route.responses }), { message: /does not list/ });
  });
});

describe("a route's options", () => {
  it("are checked when the contract is made", () => {
    for (const [name, given, message] of [
      ["GET /a", { queryStyle: "pipes" }, /queryStyle must be repeat or/],
      ["GET /a", { bodyFormat: "form" }, /a GET has no requestBody/],
      ["HEAD /a", { responseBody: Order }, /HEAD has no body/],
      ["GET /a", { responseFormat: "raw", responseBody: Order }, /takes no responseBody/],
      ["GET /a", { responses: { 404: Order } }, /from 200 to 299/],
      ["GET /a", { errors: { "4xx": Order } }, /a range such as "4XX"/],
      ["GET /a", { errors: { 404: 1 } }, /errors.404: expected a resolver/],
      ["GET /a", { baseURL: "/v2?a" }, /without a query/],
    ]) {
      assert.throws(() => createHttpSchema({ [name]: given }), TypeError, message);
    }
    assert.throws(
      () => createHttpClient({}, { baseURL: "", queryStyle: "php" }),
      /queryStyle must be/,
    );
  });
});

describe("a client's options", () => {
  const api = useRecorder();

  it("are read at each call, from the object that was given", async () => {
    class Options {
      baseURL = api.url;
      token = "a";
      headers() {
        return { authorization: this.token };
      }
    }
    const options = new Options();
    const routes = createHttpSchema({ "GET /n": { responseBody: s.integer() } });
    const client = createHttpClient(routes, options);
    Object.assign(options, { token: "b", onIssues() {} });
    api.answers(200, '"many"');
    assert.strictEqual(await client.get("/n"), 0);
    assert.strictEqual(api.seen.headers.authorization, "b");
  });
});
