import express from "express";
import { after, before, describe, it } from "mocha";
import { createHttpClient, createHttpSchema, HttpError } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { serve } from "../../support/serve.js";

describe("what the client receives", () => {
  let server, reply;
  before(async () => void (server = await serve(express().use((_, res) => reply(res)))));
  after(() => server.close());

  function get(responseBody, options) {
    const schema = createHttpSchema({ "GET /": { responseBody } });
    return createHttpClient(schema, { baseURL: server.url, ...options }).get("/");
  }
  const failure = (promise) => promise.then(assert.fail, (error) => error);

  for (const [type, body, isPage] of [
    ["text", "<head><title>Log in", true],
    ["text", '\n  <form action="/login">', true],
    ["text", "<header>", false],
    ["text", "<htmlish>", false],
    ["text", "Saved:<form>", false],
    ["html", "\n <p>Log in", true],
    ["html", "1<2", false],
  ]) {
    it(`takes ${JSON.stringify(body)}, labelled ${type}, for ${isPage ? "a page" : "success"}`, async () => {
      reply = (res) => res.type(type).send(body);
      if (isPage) await assert.rejectsWith(get(undefined), { reason: "json" });
      else assert.strictEqual(await get(undefined), undefined);
    });
  }

  describe("under a maxLength of 8", () => {
    let settings;
    before(() => void (settings = s.configure({ maxLength: 8 })));
    after(() => void s.configure(settings));

    it("is read up to 8 bytes", async () => {
      reply = (res) => res.json(12345678);
      assert.strictEqual(await get(s.number()), 12345678);
      reply = (res) => res.json(123456789);
      assert.strictEqual((await failure(get(s.number()))).issues[0].code, "limit");
    });

    it("is known for a page by its start, though a later chunk is too much", async () => {
      const chunks = ["<html>", "Log in"].map((text) => Buffer.from(text));
      const fetch = async () => new Response(ReadableStream.from(chunks));
      assert.strictEqual((await failure(get(undefined, { fetch }))).reason, "json");
    });
  });

  it("is a ResolveError, even with onIssues, if nothing can stand in for it", async () => {
    reply = (res) => res.json(1);
    const error = await failure(get(s.never(), { onIssues: assert.fail }));
    assert.ok(error instanceof s.ResolveError);
    assert.notOk(error instanceof HttpError);
  });

  it("is an error named HttpError, with a body in its charset, for a failure", async () => {
    reply = (res) =>
      res.status(402).type("text/plain; charset=windows-1252").end(Buffer.of(0x35, 0x80));
    await assert.rejectsWith(get(undefined), { name: "HttpError", body: "5€", issues: [] });
  });

  it("is blamed for its JSON, not its charset, when the charset fits", async () => {
    reply = (res) => res.type("application/json; charset=latin1").end(Buffer.of(0x22, 0xe9));
    await assert.rejectsWith(get(s.string()), { message: /cut short/ });
  });

  it("is an HttpError to another copy of the library too", async () => {
    const copy = await import("../../../src/features/http/client/http-error.js?copy");
    assert.notStrictEqual(copy.HttpError, HttpError);
    reply = (res) => res.sendStatus(404);
    assert.ok((await failure(get(undefined))) instanceof copy.HttpError);
  });
});
