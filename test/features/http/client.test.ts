import { once } from "node:events";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { after, before, beforeEach, describe, it } from "mocha";
import { createHttpClient, createHttpSchema, HttpError } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";
import { serve } from "../../support/serve.js";

const schema = createHttpSchema({
  "POST /sum": {
    requestBody: s.object({ id: s.bigint() }).strict(),
    responseBody: s.object({ total: s.bigint().from("sum") }),
  },
  "GET /files/:name/raw": { responseBody: s.string().optional() },
  "GET /pages/:page.json": {
    params: { page: s.integer() },
    query: { q: s.string().optional() },
    responseBody: s.number(),
  },
  "GET /find": {
    query: { where: s.object({ n: s.number() }), since: s.date(), tags: s.array(s.string()) },
  },
  "GET /names": {
    query: {
      who: s.array(s.string(), { delimiter: "," }).optional(),
      row: s.tuple([s.string()], s.string()).optional(),
    },
  },
  "DELETE /all": {},
});

describe("the HTTP client", () => {
  let server, client, reply, seen;
  before(async () => {
    server = await serve(async (request, response) => {
      seen.push({
        line: `${request.method} ${request.url}`,
        headers: request.headers,
        body: await text(request),
      });
      if (reply) response.writeHead(reply[0], reply[2]).end(reply[1]);
    });
    client = createHttpClient(schema, {
      baseURL: `${server.url}/api/`,
      headers: async () => ({ authorization: "a", "x-a": "1" }),
    });
  });
  beforeEach(() => void (seen = []));
  after(() => server.close());

  const page = (by = client) => by.get("/pages/:page.json", { params: { page: 1 } });
  const failure = (promise) => promise.then(assert.fail, (error) => error);

  it("sends the wire form and resolves the answer, 64-bit ids intact", async () => {
    reply = [200, '{"sum":9007199254740995,"more":1}'];
    assert.deepEqual(
      await client.post("/sum", { body: { id: 9007199254740993n }, headers: { "X-A": "2" } }),
      { total: 9007199254740995n },
    );
    const [{ line, headers, body }] = seen;
    assert.deepEqual(
      [line, body, headers["content-type"], headers.authorization, headers["x-a"]],
      ["POST /api/sum", '{"id":9007199254740993}', "application/json", "a", "2"],
    );
  });

  it("leaves undeclared keys out of a query, and keeps the order and brackets of the rest", async () => {
    reply = [204];
    const query = { "tags[]": "a", secret: "x", since: new Date(0), where: { n: 1, secret: "y" } };
    await client.get("/find", { query });
    assert.strictEqual(
      decodeURIComponent(seen[0].line),
      'GET /api/find?tags[]=a&since=1970-01-01T00:00:00.000Z&where={"n":1}',
    );
  });

  it('sends a list whose one item is "null"', async () => {
    reply = [204];
    await client.get("/find", { query: { where: { n: 1 }, since: new Date(0), tags: ["null"] } });
    assert.match(seen[0].line, /&tags=null$/);
  });

  it("sends a list of one as JSON text, if its item alone would be misread", async () => {
    reply = [204];
    for (const query of [{ who: ["Lee"] }, { who: ["Lee,Al"] }, { who: ["Lee "] }, { row: ["a"] }])
      await client.get("/names", { query });
    assert.deepEqual(
      seen.map(({ line }) => decodeURIComponent(line.split("?")[1])),
      ["who=Lee", 'who=["Lee,Al"]', 'who=["Lee+"]', 'row=["a"]'],
    );
  });

  it("never lets a parameter change the route", async () => {
    reply = [204];
    for (const name of ["a/../b?c#d", "%2e%2e", "\\", ":name", "$&"])
      await client.get("/files/:name/raw", { params: { name } });
    assert.deepEqual(
      seen.map(({ line }) => line.split("/").slice(3).join("/")),
      ["a%2F..%2Fb%3Fc%23d/raw", "%252e%252e/raw", "%5C/raw", "%3Aname/raw", "%24%26/raw"],
    );
    for (const name of ["..", ".", "", "\ud800"]) {
      assert.deepEqual(brief(await failure(client.get("/files/:name/raw", { params: { name } }))), [
        "params.name constraint dropped",
      ]);
    }
  });

  it("refuses a wrong route, method or request before sending", async () => {
    await assert.rejectsWith(client.get("/sum"), { message: /no route "GET \/sum"/ });
    const refusals = [
      client.post("/sum", { body: { id: "x", more: 1 } }),
      client.post("/sum"),
      client.get("/files/:name/raw"),
      client.get("/pages/:page.json", { params: { page: "one" }, query: { q: ["a", "b"] } }),
      client.delete("/all", { body: 1, query: { a: 1 } }),
    ];
    assert.deepEqual((await Promise.all(refusals.map(failure))).map(brief), [
      ["body.id type defaulted", "body.more unknown_key dropped"],
      ["body missing defaulted"],
      ["params.name missing dropped"],
      ["params.page type defaulted", "query.q type defaulted"],
      ["query unknown_key dropped", "body unknown_key dropped"],
    ]);
    assert.deepEqual(seen, []);
  });

  it("rejects a response that breaks the contract, or hands its issues to onIssues", async () => {
    reply = [200, '"7"'];
    assert.ok((await failure(page())) instanceof s.ResolveError);
    const reported = [];
    const mending = createHttpClient(schema, {
      baseURL: server.url,
      fetch,
      onIssues: (issues, context) => reported.push([issues.length, context]),
    });
    assert.strictEqual(await page(mending), 7);
    assert.deepEqual(reported, [[1, { route: "GET /pages/:page.json", status: 200 }]]);
    reply = [200, "<html>"];
    assert.strictEqual((await failure(page(mending))).reason, "json");
  });

  for (const [answer, reason, body, message] of [
    [[404, '{"why":"gone"}'], "status", { why: "gone" }, /answered 404$/],
    [[502, "<html>Bad"], "status", "<html>Bad", /answered 502 with an HTML page$/],
    [[200, "<html>Log in"], "json", "<html>Log in", /answered 200: .*an HTML page/],
    [[200, ""], "empty", undefined, /answered 200 with no body/],
    [[204], "empty", undefined, /answered 204 with no body/],
  ]) {
    it(`gives ${JSON.stringify(answer)} the reason ${reason}`, async () => {
      reply = answer;
      const error = await failure(page());
      assert.ok(error instanceof HttpError && !(error instanceof class extends HttpError {}));
      assert.deepEqual([error.reason, error.status, error.body], [reason, answer[0], body]);
      assert.match(error.message, message);
    });
  }

  it("gives undefined where the contract has no body, and follows a stated charset", async () => {
    reply = [200, "OK"];
    assert.strictEqual(await client.delete("/all"), undefined);
    reply = [
      200,
      Buffer.of(0x22, 0xe9, 0x22),
      { "content-type": "application/json; charset=iso-8859-1" },
    ];
    assert.strictEqual(await client.get("/files/:name/raw", { params: { name: 1 } }), "é");
  });

  it("does not take an HTML page for success where the contract has no body", async () => {
    const html = { "content-type": "text/html" };
    for (reply of [
      [200, "<!DOCTYPE html><title>Log in</title>"],
      [200, "Warning: no session\n<html>"],
      [200, "<h1>Log in</h1>", html],
    ]) {
      const error = await failure(client.delete("/all"));
      assert.deepEqual([error.reason, error.body], ["json", reply[1]]);
      assert.match(error.message, /answered 200 with an HTML page/);
    }
    for (reply of [
      [200, "OK", html],
      [200, '"<html>"', html],
      [200, "<ok/>"],
    ])
      assert.strictEqual(await client.delete("/all"), undefined);
  });

  it("reads UTF-8 whatever its label, and names a charset that does not fit", async () => {
    const file = () => client.get("/files/:name/raw", { params: { name: 1 } });
    const labelled = (charset) => ({ "content-type": `application/json; charset=${charset}` });
    for (const charset of ["ISO-8859-1", "utf8mb4", "utf-16"]) {
      reply = [200, '"é😀"', labelled(charset)];
      assert.strictEqual(await file(), "é😀");
      reply = [200, '"é', labelled(charset)];
      assert.match((await failure(file())).message, /cut short/);
    }
    reply = [200, '"\x1b$B$"\x1b(B"', labelled("iso-2022-jp")];
    assert.strictEqual(await file(), "あ");
    reply = [200, Buffer.of(0x22, 0xe9, 0x22), labelled("utf8mb4")];
    assert.match((await failure(file())).message, /neither UTF-8 nor in a charset/);
    reply = [500, Buffer.of(0xe9), labelled("latin1")];
    assert.strictEqual((await failure(file())).body, "é");
  });

  it("hangs up on a response that goes past maxLength", async () => {
    let status, closed;
    const endless = await serve((_, response) => {
      closed = once(response, "close");
      response.writeHead(status).write(" ".repeat(101));
    });
    const before = s.configure({ maxLength: 100 });
    try {
      const bounded = createHttpClient(schema, { baseURL: endless.url });
      status = 200;
      const error = await failure(page(bounded));
      assert.deepEqual([error.reason, error.issues[0].code], ["json", "limit"]);
      await closed;
      assert.strictEqual(await bounded.delete("/all"), undefined);
      status = 502;
      assert.strictEqual((await failure(page(bounded))).reason, "status");
    } finally {
      s.configure(before);
      endless.close();
    }
  });

  it("reads the response of a fetch that has a stream of Node's, or none", async () => {
    const bytes = Buffer.from("7");
    for (const rest of [{ body: Readable.from([bytes]) }, { arrayBuffer: async () => bytes }]) {
      const fetch = async () => ({ ok: true, status: 200, headers: new Headers(), ...rest });
      assert.strictEqual(await page(createHttpClient(schema, { baseURL: "/", fetch })), 7);
    }
  });

  it("can be aborted", async () => {
    reply = undefined;
    await assert.rejectsWith(client.delete("/all", { signal: AbortSignal.timeout(20) }), {
      name: "TimeoutError",
    });
  });

  it("names mistakes in a contract", () => {
    assert.throws(() => createHttpSchema({ "get /a": {} }), /expected GET, POST/);
    for (const name of ["FORGET /a", "GET /a\n"])
      assert.throws(() => createHttpSchema({ [name]: {} }), /expected GET, POST/);
    for (const part of ["requestBody", "responseBody"]) {
      assert.throws(
        () => createHttpSchema({ "PUT /a": { [part]: s.string } }),
        `PUT /a ${part}: expected a resolver`,
      );
    }
    for (const path of ["/a/*", "/:a-:b", "/:a?", "/{a", "/{}"])
      assert.throws(() => createHttpSchema({ [`GET ${path}`]: {} }), /at most one :parameter/);
    assert.throws(
      () => createHttpSchema({ "GET /a": { body: s.string() } }),
      /"body" is not params/,
    );
    assert.throws(
      () => createHttpSchema({ "GET /a": { requestBody: s.string() } }),
      /a GET has no requestBody/,
    );
    for (const options of [{}, { baseURL: "/api?key=1" }])
      assert.throws(() => createHttpClient(schema, options), /expected a baseURL/);
  });

  describe("a request's body", () => {
    const Item = s.object({ n: s.number() });
    async function send(requestBody, body) {
      reply = [204];
      const contract = createHttpSchema({ "POST /": { requestBody } });
      await createHttpClient(contract, { baseURL: server.url }).post("/", { body });
      return seen.at(-1).body;
    }

    it("loses the undeclared keys in a map that is given as an object", async () => {
      const Items = s.mapOf(s.string(), Item).lenient();
      assert.strictEqual(await send(Items, { k: { n: 1, secret: 2 } }), '{"k":{"n":1}}');
    });

    it("has null for an object in a position that is ignored", async () => {
      assert.strictEqual(
        await send(s.tuple([s.ignore(), Item]), [{ secret: 2 }, { n: 1 }]),
        '[null,{"n":1}]',
      );
    });

    it("is trimmed by the field that a loose key matches, not as one of the rest", async () => {
      const Box = s.object({ item: Item }).passthrough().lenient({ keys: "loose" });
      assert.strictEqual(await send(Box, { ITEM: { n: 1, secret: 2 } }), '{"ITEM":{"n":1}}');
    });

    it("is refused when two keys match one field loosely", async () => {
      const User = s.object({ userId: s.number().optional() }).lenient({ keys: "loose" });
      await assert.rejectsWith(send(User, { user_id: 1, USERID: 2 }), {
        message: /two keys match/,
      });
      assert.deepEqual(seen, []);
    });

    it("is refused when it has more items than its tuple", async () => {
      assert.deepEqual(brief(await failure(send(s.tuple([s.number()]), [1, 2]))), [
        "body[1] unknown_key dropped",
      ]);
      assert.deepEqual(seen, []);
    });
  });
});
