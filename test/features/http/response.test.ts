import { it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief, fail } from "../../support/check.js";
import { describeOnExpress } from "./apps.js";

const A = s.object({ a: s.number() });
const BARE_500 = '500 {"error":["Internal Server Error"]}';

describeOnExpress("sending a response", ({ start, version }) => {
  const answering = (responseBody, act, options = { onIssues() {} }) =>
    start(
      { "GET /": { responseBody } },
      (router) => router.get("/", (_, res) => act(res)),
      options,
    );

  it("trims the keys that a strict object forbids", async () => {
    const ask = await answering(A.strict(), (res) => res.json({ a: 1, secret: 2 }));
    assert.strictEqual(await ask("/"), '200 {"a":1}');
  });

  it("checks the statuses up to 299, and not 300", async () => {
    for (const [status, answer] of [
      [299, BARE_500],
      [300, '300 {"b":1}'],
    ]) {
      const ask = await answering(A, (res) => res.status(status).json({ b: 1 }));
      assert.strictEqual(await ask("/"), answer);
    }
  });

  for (const status of [204, 205]) {
    it(`counts a ${status} as having no body, whatever it is given`, async () => {
      const required = await answering(A, (res) => res.status(status).json({ a: 1 }));
      assert.strictEqual(await required("/"), BARE_500);
      const optional = await answering(A.optional(), (res) => res.status(status).json("wrong"));
      assert.strictEqual(await optional("/"), `${status} `);
    });
  }

  it("sends no bytes and no content type for a body that is left out", async () => {
    const ask = await answering(A.optional(), (res) => res.json(undefined));
    assert.deepEqual([await ask("/"), ask.headers.get("content-type")], ["200 ", null]);
  });

  it("labels its 500 as JSON, whatever type the handler set", async () => {
    const ask = await answering(A, (res) => res.type("html").send("<p>"));
    assert.strictEqual(await ask("/"), BARE_500);
    assert.strictEqual(ask.headers.get("content-type"), "application/json; charset=utf-8");
  });

  it("tells onIssues the route, and the issues of a body that is wrong or unwritable", async () => {
    const told = [];
    const onIssues = (issues, context) => told.push([brief({ issues }), context]);
    for (const body of [{ a: "x" }, { toJSON: () => fail() }]) {
      const ask = await answering(A, (res) => res.json(body), { onIssues });
      assert.strictEqual(await ask("/"), BARE_500);
    }
    assert.deepEqual(told, [
      [["a type defaulted"], { route: "GET /" }],
      [["threw dropped"], { route: "GET /" }],
    ]);
  });

  it("logs the issues to console.error when there is no onIssues", async () => {
    const ask = await answering(A.extend({ b: s.string() }), (res) => res.json({}), {});
    const { error } = console;
    const logged = [];
    console.error = (line) => logged.push(line);
    await ask("/").finally(() => (console.error = error));
    assert.deepEqual(logged, [
      "GET /: the response breaks the contract: a: missing, expected number; b: missing, expected string",
    ]);
  });

  for (const [sender, given, on4, on5] of [
    ["json", ["a", 201], '201 "a"', '200 "a"'],
    ["json", [202, 201], "201 202", "200 202"],
    ["json", ["a", "b"], '200 "a"', '200 "a"'],
    ["send", [202, 201], "202 201", "200 202"],
    ["send", ["a", 201], '201 "a"', '200 "a"'],
  ]) {
    const answer = version === "4" ? on4 : on5;
    it(`answers res.${sender}(${given.join(", ")}) with ${answer}`, async () => {
      const ask = await answering(s.unknown(), (res) => res[sender](...given));
      assert.strictEqual(await ask("/"), answer);
    });
  }

  it("keeps a 64-bit id when a wrapper of res.json hands an object to res.send", async () => {
    const envelope = (_req, res, next) => {
      const { json } = res;
      res.json = (data) => Object.assign(res, { json }).send({ data });
      next();
    };
    const ask = await start({ "GET /": { responseBody: s.bigint() } }, (router) =>
      router.get("/", envelope, (_, res) => res.json(9007199254740993n)),
    );
    assert.strictEqual(await ask("/"), '200 {"data":9007199254740993}');
  });

  it("gives res.app back after a 64-bit id", async () => {
    let isSame;
    const ask = await answering(s.bigint(), (res) => {
      const { app } = res;
      isSame = res.json(9007199254740993n).app === app;
    });
    assert.deepEqual([await ask("/"), isSame], ["200 9007199254740993", true]);
  });

  it("lets a wrapper of res.json give a body with a 64-bit id its own toJSON", async () => {
    const redact = (_req, res, next) => {
      const json = res.json.bind(res);
      res.json = (body) => json(Object.assign(body, { toJSON: () => "hidden" }));
      next();
    };
    const ask = await start({ "GET /": { responseBody: s.array(s.bigint()) } }, (router) =>
      router.get("/", redact, (_, res) => res.json([9007199254740993n])),
    );
    assert.strictEqual(await ask("/"), '200 "hidden"');
  });

  it("says that it was writing the response when a toJSON throws", async () => {
    const messages = [];
    const onIssues = ([{ message }]) => messages.push(message);
    const ask = await answering(A, (res) => res.json({ toJSON: () => fail() }), { onIssues });
    await ask("/");
    assert.deepEqual(messages, ["writing the response threw: boom"]);
  });

  it("leaves a program's own BigInt toJSON in place", async () => {
    const ask = await answering(s.bigint(), (res) => res.json(9007199254740993n));
    BigInt.prototype.toJSON = () => "own";
    try {
      await ask("/");
      assert.strictEqual(JSON.stringify(1n), '"own"');
    } finally {
      delete BigInt.prototype.toJSON;
    }
  });
});
