import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { har, imported } from "../../support/imported.js";

/** A call is an entry of `har`, or just a path, whose GET is answered with `{}`. */
const importedFrom = (calls) =>
  imported(
    har(...calls.map((call) => (typeof call === "string" ? [`GET ${call}`, 200, {}] : call))),
  );
const routesOf = async (...calls) => Object.keys((await importedFrom(calls)).main);
const pathsOf = async (...calls) => (await routesOf(...calls)).map((name) => name.split(" ")[1]);
const answer = (mimeType, text) => ({ response: { content: { mimeType, text } } });

describe("safeany import, from a recording: which calls make routes", () => {
  for (const [title, call, isKept] of [
    ["a list that is labelled as text", ["GET /b", 200, null, answer("text/plain", "[1]")], true],
    ["a number that is labelled as JSON", ["GET /b", 200, 7], true],
    ["broken JSON", ["GET /b", 200, null, answer("application/json", "{")], true],
    ["a change whose answer was not saved", ["POST /b", 200, null, answer("")], true],
    ["a number that is labelled as text", ["GET /b", 200, null, answer("text/plain", "7")], false],
    [
      "a change that is answered with a page",
      ["POST /b", 200, null, answer("text/html", "<p>")],
      false,
    ],
    ["a change that failed with no answer", ["POST /b", 500, null, answer("")], false],
    ["a GET with no answer", ["GET /b", 204], false],
    ["a request that was never answered", ["GET /b", 0], false],
    ["a preflight", ["OPTIONS /b", 200, {}], false],
    ["a source map", "/app.js.map", false],
    ["a manifest", "/manifest.json", false],
    ["a WebSocket", "wss://api.example.com/v1/b", false],
  ]) {
    it(`${isKept ? "keeps" : "leaves out"} ${title}`, async () => {
      const { main, stderr } = await importedFrom(["/a", call]);
      assert.deepEqual([Object.keys(main).length, stderr], [isKept ? 2 : 1, ""]);
    });
  }

  it("chooses the host with the most kinds of JSON call", async () => {
    const own = ["https://a.test/x", "https://a.test/y"];
    for (const others of [
      [1, 2, 3].map((id) => `https://b.test/events/${id}`),
      [..."xyz"].map((path) => [`POST https://b.test/${path}`, 204, null, answer("")]),
      [..."xyz"].map((path) => [`OPTIONS https://b.test/${path}`, 200, {}]),
    ]) {
      assert.strictEqual((await importedFrom([...others, ...own])).baseURL, "https://a.test");
    }
  });

  it("puts into the base URL a prefix that every path has, and goes on after", async () => {
    for (const [paths, base, routes] of [
      [["/api/v2/shop/a", "/api/v2/shop/b"], "/api/v2", ["/shop/a", "/shop/b"]],
      [["/api/v1/a", "/api/v2/a"], "/api", ["/v1/a", "/v2/a"]],
      [["/api/a", "/b/c"], "", ["/api/a", "/b/c"]],
      [["/api/v2", "/api/v2/a"], "/api", ["/v2", "/v2/a"]],
      [["/2010-04-01/a"], "/2010-04-01", ["/a"]],
      [["/api/2/a", "/api/3/a"], "/api", ["/2/a", "/3/a"]],
      [["/api/2", "/api/3"], "/api", ["/{id}"]],
      [["/api/2"], "/api", ["/2"]],
      [["/"], "", ["/"]],
    ]) {
      const { baseURL, main } = await importedFrom(paths.map((path) => `https://a.test${path}`));
      assert.deepEqual(
        [baseURL, Object.keys(main)],
        [`https://a.test${base}`, routes.map((path) => `GET ${path}`)],
      );
    }
  });

  it("makes a route of an action, unless it has an id or is no word", async () => {
    const { main } = await importedFrom([
      "/a?do=list",
      "/b?route=order/12345",
      "/c?do=a+b",
      "/d?do=7up",
    ]);
    assert.deepEqual(
      Object.entries(main).map(([name, { query = {} }]) => [name, ...Object.keys(query)]),
      [["GET /a?do=list"], ["GET /b", "route"], ["GET /c", "do"], ["GET /d", "do"]],
    );
  });
});

describe("safeany import, from a recording: which segments are parameters", () => {
  it("knows an id, a token or a file by its looks", async () => {
    for (const id of [
      "deadbeefdeadbeef",
      "key_aBcDeFgH",
      "ghp_abcdef",
      "xkcdqrstvw",
      "v123456",
      "report.pdf",
      "photo.jpg",
      "two%20words",
      "abcd-ef-g2",
      "how-to-brew-a-better-cup-of-green-tea-at-home",
    ]) {
      assert.deepEqual(await pathsOf(`/boxes/${id}`), ["/boxes/{boxId}"], id);
    }
  });

  it("takes the words of an API for none", async () => {
    for (const word of [
      "getAllOpenOrderLines",
      "getMyIp",
      "day-by-day",
      "s3-keys",
      "list-s3-buckets",
      "json.pdfs",
    ]) {
      assert.deepEqual(await pathsOf(`/boxes/${word}`), [`/boxes/${word}`]);
    }
  });

  it("reads an escaped word as the word, and escapes what a contract would take for syntax", async () => {
    assert.deepEqual(await pathsOf("/%24metadata", "/items:list"), ["/$metadata", "/items\\:list"]);
  });

  it("takes one that was never found for a name, unless it is the first", async () => {
    const missing = (path) => [`GET ${path}`, 404, {}];
    assert.deepEqual(await pathsOf(missing("/boxes/tea")), ["/boxes/{boxName}"]);
    assert.deepEqual(await pathsOf(missing("/boxes/tea"), "/boxes/tea"), ["/boxes/tea"]);
    assert.deepEqual(await pathsOf(missing("/boxes")), ["/boxes"]);
  });

  it("takes none for a parameter at the start because of its answer", async () => {
    const calls = ["/7", "/tea"].map((path) => [`GET ${path}`, 200, { name: "tea", size: 1 }]);
    assert.includeMembers(await pathsOf(...calls), ["/tea"]);
  });

  it("takes one that goes on as an id does, but no word such as search", async () => {
    assert.deepEqual(
      await pathsOf("/boxes/7/lid", "/boxes/tea/lid", "/boxes/tea", "/boxes/search/lid"),
      ["/boxes/search/lid", "/boxes/{boxId}", "/boxes/{boxId}/lid"],
    );
    assert.lengthOf(await pathsOf("/boxes/7/1", "/boxes/tea/1"), 2);
  });

  const city = (c) => ({ a: 1, b: 1, c });
  for (const [title, first, second, isOne] of [
    ["lists of the same record", [city(1)], [city(2)], true],
    ["three keys of four in common", city(1), { ...city(1), d: 1 }, true],
    ["a whole number and a fraction", city(1), city(1.5), true],
    ["a value and null", city("x"), city(null), true],
    ["a record and an empty one", city({ x: 1 }), city({}), true],
    ["a mixed list and a plain one", city([1, "x"]), city([1]), true],
    ["inner records with two keys of three in common", city(city(1)), city({ a: 1, b: 1 }), true],
    ["two keys of three in common", city(1), { a: 1, b: 1 }, false],
    ["a number and a text", city(1), city("x"), false],
    ["a record and a number", city({ x: 1 }), city(1), false],
    ["a list and a number", city([1]), city(1), false],
    ["lists of different records", [city(1)], [{ x: 1, y: 1 }], false],
    ["a record and a list", city(1), [city(1)], false],
    ["just one key", { ok: true }, { ok: true }, false],
    ["a record and nothing to compare", city(1), {}, false],
  ]) {
    it(`makes ${isOne ? "one route" : "two routes"} of answers with ${title}`, async () => {
      for (const [a, b] of [
        [first, second],
        [second, first],
      ]) {
        const paths = await pathsOf(["GET /cities/oslo", 200, a], ["GET /cities/rome", 200, b]);
        assert.deepEqual(paths, isOne ? ["/cities/{cityName}"] : ["/cities/oslo", "/cities/rome"]);
      }
    });
  }

  it("compares only successes of one method, which follow a list's name and go on alike", async () => {
    for (const [first, second, status, count] of [
      ["GET /cities/oslo/1", "GET /cities/rome/2", 200, 1],
      ["GET /cities/oslo", "GET /cities/rome", 400, 2],
      ["GET /address/home", "GET /address/work", 200, 2],
      ["GET /cities/oslo/a", "GET /cities/rome/b", 200, 2],
      ["GET /cities/oslo", "PUT /cities/rome", 200, 2],
    ]) {
      const paths = await pathsOf([first, status, city(1)], [second, status, city(1)]);
      assert.deepEqual([paths.length, /\{\w+Name/.test(paths.join())], [count, count === 1], first);
    }
  });
});
