import express from "express";
import { after, before, describe, it } from "mocha";
import { createHttpClient, createHttpSchema } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { attr, Model, model, resolverOf } from "../../../src/features/model/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";
import { serve } from "../../support/serve.js";

const A = s.object({ a: s.number() });
const B = s.object({ b: s.number() });
const Tree = s.array(s.lazy(() => Tree));
const leaky = { a: 1, b: 2, secret: 3 };
const cyclic = { a: 1 };
cyclic.secret = cyclic;

@model()
class Item extends Model {
  @attr(s.number()) a;
}

describe("what the client sends", () => {
  let server, seen;
  before(async () => {
    const record = (req, res) => ((seen = req), res.sendStatus(204));
    server = await serve(express().use(express.text({ type: "*/*" }), record));
  });
  after(() => server.close());

  /** Calls a contract's one route, and gives the request that arrived. */
  async function call(name, route, options) {
    const [method, path] = name.split(" ");
    const client = createHttpClient(createHttpSchema({ [name]: route }), { baseURL: server.url });
    await client[method.toLowerCase()](path, options);
    return seen;
  }
  const post = (requestBody, body) => call("POST /", { requestBody }, { body });
  const refusal = (promise) => promise.then(assert.fail, brief);

  it("has its method in capitals, and asks for JSON", async () => {
    const { method, headers } = await call("PATCH /", {});
    assert.deepEqual([method, headers.accept], ["PATCH", "application/json"]);
  });

  describe("in a URL", () => {
    for (const [path, value, url] of [
      ["/:p", new Date(0), "/1970-01-01T00%3A00%3A00.000Z"],
      ["/:p", ".env", "/.env"],
      ["/:p", "etc.", "/etc."],
      ["/api-v:p", 2, "/api-v2"],
    ]) {
      it(`fills ${path} as ${url}`, async () =>
        assert.strictEqual((await call(`GET ${path}`, {}, { params: { p: value } })).url, url));
    }

    const query = s.object({ tags: s.array(s.string()).nullish() }).strict();
    for (const [behaviour, tags, url] of [
      ["leaves out a null", null, "/"],
      ["repeats a key though its first item looks like JSON", ["[a", "b"], "/?tags=%5Ba&tags=b"],
    ]) {
      it(behaviour, async () =>
        assert.strictEqual((await call("GET /", { query }, { query: { tags } })).url, url),
      );
    }

    it("refuses a key that a strict query forbids", async () =>
      assert.deepEqual(await refusal(call("GET /", { query }, { query: { more: 1 } })), [
        "query.more unknown_key dropped",
      ]));

    it("says why it refuses a parameter or a query", async () => {
      for (const [options, message] of [
        [{}, "params.p: missing, expected a path parameter"],
        [{ params: { p: ".." } }, 'params.p: must be well-formed text other than "", "." and ".."'],
        [{ params: { p: 1 }, query: { a: 1 } }, "query: GET /:p takes none"],
      ])
        await assert.rejectsWith(call("GET /:p", {}, options), { message });
    });
  });

  describe("in a body", () => {
    const text = JSON.stringify(leaky);
    const singletons = { singletons: true };
    const digits = s.SafeAny.parseJSON('{"a":1,"n":0.10000000000000001}');
    for (const [resolver, body, sent] of [
      [s.number().lenient(), "7", '"7"'],
      [s.integer().lenient(), "7", '"7"'],
      [s.boolean().lenient(), "true", '"true"'],
      [s.null().lenient(), "", '""'],
      [s.day(), "2024-02-29", '"2024-02-29"'],
      [s.any(), { a: 1 }, '{"a":1}'],
      [s.custom((value) => value.a === 1), { a: 1 }, '{"a":1}'],
      [s.instanceOf(Array), [1], "[1]"],
      [s.tuple([s.ignore(), s.succeed(1)]), ["a", "b"], '["a","b"]'],
      [resolverOf(Item), leaky, '{"a":1}'],
      [s.object({ n: s.number().optional().from("a.b") }), {}, "{}"],
      [s.string(), '{ "a": 1 }', '"{ \\"a\\": 1 }"'],
      [s.array(s.string().map(JSON.parse)).lenient(), '{ "a": 1 }', '"{ \\"a\\": 1 }"'],
      [s.tuple([A]).lenient(), `[${text}]`, '"[{\\"a\\":1}]"'],
      [s.dictionary(A).lenient(), `{"k":${text}}`, '"{\\"k\\":{\\"a\\":1}}"'],
      [s.array(A, { delimiter: ";" }).lenient(), leaky, '{"a":1}'],
      [s.json(A).pipe(s.unknown()), text, '"{\\"a\\":1}"'],
      [A.lenient(singletons), [leaky], '[{"a":1}]'],
      [
        s.object({ n: s.number().from("k.a") }).lenient(singletons),
        { k: [leaky] },
        '{"k":[{"a":1}]}',
      ],
      [s.union([A, B]).lenient({ keys: "loose" }), { B: 2, secret: 3 }, '{"B":2}'],
      [s.intersection([s.array(A), s.array(B)]), [leaky], '[{"a":1,"b":2}]'],
      [s.intersection([A, s.unknown()]), digits, '{"a":1,"n":0.10000000000000001}'],
      [s.setOf(A).lenient(), new Set([cyclic]), '[{"a":1}]'],
      [s.mapOf(s.string(), A).lenient(), new Map([["k", cyclic]]), '[["k",{"a":1}]]'],
    ]) {
      it(`writes ${sent} for ${resolver}`, async () =>
        assert.strictEqual((await post(resolver, body)).body, sent));
    }

    for (const [what, resolver, body, issue] of [
      ["a list for a dictionary", s.dictionary(A), [leaky], "body type defaulted"],
      [
        "a numbered key past a tuple's end",
        s.tuple([A]).lenient(),
        { 0: leaky, 1: 2 },
        'body["1"] unknown_key dropped',
      ],
      [
        "what a flatMap cannot choose by",
        s.enum(["a"]).flatMap((key) => ({ a: s.string() })[key]),
        "b",
        "body type defaulted",
      ],
      ["a number for a recursive list", Tree, [1], "body[0] type defaulted"],
      ["text for never", s.never().optional(), "a", "body type defaulted"],
      ["text for undefined", s.undefined(), "a", "body type defaulted"],
      ["text for a symbol", s.symbol().optional(), "a", "body type defaulted"],
      ["text for fail", s.fail("no").optional(), "a", "body type defaulted"],
    ]) {
      it(`refuses ${what}`, async () =>
        assert.deepEqual(await refusal(post(resolver, body)), [issue]));
    }

    it("has an issue for nesting up to twice maxDepth, and a RangeError past it", async () => {
      const before = s.configure({ maxDepth: 2 });
      try {
        await assert.rejectsWith(post(Tree, [[[[[]]]]]), { name: "ResolveError" });
        await assert.rejectsWith(post(Tree, [[[[[[]]]]]]), {
          name: "RangeError",
          message: /a cycle, or nesting past .*maxDepth/,
        });
      } finally {
        s.configure(before);
      }
    });
  });
});
