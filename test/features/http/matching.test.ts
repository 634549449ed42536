import { it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { describeOnExpress } from "./apps.js";

// Each route declares one key of the same body, so an answer tells which route held it.
const keeping = (key) => ({ responseBody: s.object({ [key]: s.number() }) });
const both = (_, res) => res.json({ a: 1, b: 2 });
const [A, B, UNHELD] = ['200 {"a":1}', '200 {"b":2}', '200 {"a":1,"b":2}'];

describeOnExpress("finding a request's route", ({ start, express }) => {
  for (const [behaviour, { a, b, path = /.*/, matching, answers }] of Object.entries({
    "takes a dot in the contract's path for a dot": {
      a: "/v1.0/:name.json",
      answers: { "/v1.0/x.json": A, "/v1-0/x.json": UNHELD, "/v1.0/x-json": UNHELD },
    },
    "takes a dot in a path that the contract lacks for a dot": {
      a: "/users/:id",
      path: ["/users/all.csv", "/users/:id"],
      answers: { "/users/all.csv": UNHELD, "/users/all-csv": A },
    },
    "ignores case and trailing slashes by default": {
      a: "/a/",
      b: "/b//",
      answers: { "/a": A, "/A/": A, "/b": B },
    },
    "minds case where the router does": {
      a: "/a",
      b: "/A",
      matching: { caseSensitive: true },
      answers: { "/a": A, "/A": B },
    },
    "minds a trailing slash where the router does": {
      a: "/a",
      b: "/a/",
      matching: { strict: true },
      answers: { "/a": A, "/a/": B },
    },
    "prefers the route with fewer parameters, though it comes last": {
      a: "/:kind/:id",
      b: "/users/:id",
      answers: { "/users/7": B, "/teams/7": A },
    },
    "prefers the route with fewer parameters when it comes first": {
      a: "/users/me",
      b: "/users/:id",
      answers: { "/users/me": A, "/users/7": B },
    },
    "prefers a route that the handler was added for": {
      a: "/users/:id",
      b: "/:kind/:id",
      path: ["/other", "/:kind/:id"],
      answers: { "/users/7": B },
    },
    "does not take a regular expression of plain letters for a path": {
      a: "/users/:id",
      path: /users/,
      answers: { "/users/7": A, "/users": UNHELD },
    },
  })) {
    it(behaviour, async () => {
      const ask = await start(
        { [`GET ${a}`]: keeping("a"), ...(b && { [`GET ${b}`]: keeping("b") }) },
        (router) => router.route(path).get(both),
        { router: express.Router(matching) },
      );
      for (const [target, answer] of Object.entries(answers))
        assert.strictEqual(await ask(target), answer, target);
    });
  }
});
