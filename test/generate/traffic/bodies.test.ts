import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { har, imported } from "../../support/imported.js";

const routeOf = async (...entries) => Object.values((await imported(har(...entries))).main)[0];
const sending = (text, mimeType = "application/json") => ({
  request: { postData: { mimeType, text } },
});
const posting = (...bodies) =>
  bodies.map((body) => ["POST /a", 200, {}, sending(JSON.stringify(body))]);
const answer = (content, headers = []) => ({ response: { content, headers } });

describe("safeany import, from a recording: requests", () => {
  it("gives a key of a query the kind that all its values have", async () => {
    for (const [key, values, kind] of [
      ["a", ["0", "-120"], "integer"],
      ["a", ["true", ""], "boolean"],
      ["a", ["1", "x"], "string"],
      ["a", ["1", ""], "string"],
      ["a", ["007"], "string"],
      ["a", ["1st"], "string"],
      ["a", ["trueish"], "string"],
      ["q", ["1"], "string"],
      ["zip", ["1234"], "string"],
      ["price", ["5"], "string"],
      ["a[]", ["1"], "array"],
      ["a", ["1", "1&a=2"], "array"],
      ["line_2", ["1"], "integer"],
    ]) {
      const { query } = await routeOf(
        ...values.map((value) => [`GET /a?${key}=${value}`, 200, {}]),
      );
      assert.strictEqual(query[key].kind, kind, `${key}=${values}`);
    }
  });

  it("tells JSON from other text by its label or its first mark", async () => {
    for (const [text, type, format] of [
      ["7", "application/json", undefined],
      [" [7]", "text/plain", undefined],
      ["7", "text/plain", "raw"],
      ['"a[0]"', "text/plain", "raw"],
      ["{", "application/json", "raw"],
    ]) {
      assert.strictEqual(
        (await routeOf(["POST /a", 200, {}, sending(text, type)])).bodyFormat,
        format,
      );
    }
  });

  it("requires a body only if each call had one, and takes none for a GET", async () => {
    const isOptional = async (...entries) => (await routeOf(...entries)).requestBody.is(undefined);
    assert.isFalse(await isOptional(...posting({ a: 1 })));
    assert.isTrue(await isOptional(...posting({ a: 1 }), ["POST /a", 200, {}]));
    assert.hasAllKeys(await routeOf(["GET /a", 200, {}, sending("{}")]), ["responseBody"]);
    assert.hasAllKeys(await routeOf(["POST /a", 200, {}]), ["responseBody"]);
  });

  it("takes the fields from the bodies in the first format, and requires them in a POST", async () => {
    const form = ["POST /a", 200, {}, sending("b=1", "application/x-www-form-urlencoded")];
    const { requestBody } = await routeOf(...posting({ a: 1 }), form);
    assert.deepEqual([Object.keys(requestBody.shape), requestBody.is({})], [["a"], false]);
  });

  it("takes a fraction where a whole number was written as one", async () => {
    const { requestBody } = await routeOf(["POST /a", 200, {}, sending('{"a":2.0,"b":2}')]);
    assert.deepEqual([requestBody.shape.a.kind, requestBody.shape.b.kind], ["number", "integer"]);
  });

  it("names a body that two routes take after their word", async () => {
    for (const [more, name] of [
      [sending('{"a":1,"b":2}'), "BoxInput"],
      [sending("a=1&b=2", "application/x-www-form-urlencoded"), "BoxForm"],
    ]) {
      const { code } = await imported(
        har(["POST /boxes", 200, {}, more], ["PUT /boxes/1", 200, {}, more]),
      );
      assert.include(code, `const ${name} =`);
    }
  });

  it("sends values in the types that they had on the wire", async () => {
    const bodies = [
      { created_at: 1706700000, a: "x" },
      { created_at: 1706700001, a: 1 },
    ];
    const { main } = await imported(har(...posting(...bodies)), "--convert");
    assert.deepEqual(bodies.map(main["POST /a"].requestBody.parse), bodies);
    const { requestBody } = await routeOf(["PATCH /a", 200, {}, sending("[1]")]);
    assert.deepEqual(requestBody.parse([2]), [2]);
  });
});

describe("safeany import, from a recording: responses", () => {
  it("declares the errors that have a body, and no redirect", async () => {
    const { errors } = await routeOf(
      ...[200, 300, 302, 400, 599, 999].map((status) => ["GET /a", status, { a: 1 }]),
      ["GET /a", 401, null, answer({ mimeType: "application/json", text: "", size: 0 })],
    );
    assert.hasAllKeys(errors, ["400", "599"]);
  });

  it("takes any success for a route that only failed", async () => {
    assert.strictEqual((await routeOf(["GET /a", 500, {}])).responseBody.kind, "unknown");
  });

  it("tells an empty body from a lost one, and finds the type among the headers", async () => {
    const type = { name: "Content-Type", value: "application/json" };
    const length = (value) => ({ name: "Content-Length", value });
    for (const [content, headers, kind] of [
      [{}, [type, length("0")], undefined],
      [{ text: "" }, [length("20"), type], "unknown"],
      [{ text: "", size: -1 }, [type], undefined],
      [{ text: "1234" }, [type], "integer"],
    ]) {
      const route = await routeOf(
        ["POST /a", 200, null, answer(content, headers)],
        ["GET /b", 200, {}],
      );
      assert.strictEqual(route.responseBody?.kind, kind);
    }
  });

  it("keeps the shape of a body that was sometimes empty", async () => {
    const empty = ["POST /a", 200, null, answer({ text: "", size: 0 })];
    const { responseBody } = await routeOf(["POST /a", 200, { a: 1 }], empty);
    assert.deepEqual([{ a: 1 }, undefined].map(responseBody.is), [true, true]);
  });
});

describe("safeany import, from a recording: shared records", () => {
  const box = { id: 1, w: 1, h: 1 };
  const namesOf = async (bodies) => {
    const entries = Object.entries(bodies).map(([path, body]) => [`GET ${path}`, 200, body]);
    const { code } = await imported(har(...entries));
    return [...code.matchAll(/\bconst ([A-Z]\w*)/g)].map(([, name]) => name);
  };
  const typed = (type) => ({ ...box, type });
  const person = { id: 1, login: "wren", age: 1 };

  for (const [title, bodies, name] of [
    ["its own type", { "/a": { x: typed("crate") }, "/b": { y: typed("crate") } }, "Crate"],
    [
      "its role if its types differ",
      { "/a": { lid: typed("crate") }, "/b": { lid: typed("tin") } },
      "Lid",
    ],
    [
      "its role if its type is no plain word",
      { "/a": { lid: typed("x.y") }, "/b": { lid: typed("x.y") } },
      "Lid",
    ],
    ["its route before its role", { "/a": { lid: box, n: { lid: box } }, "/boxes/1": box }, "Box"],
    ["its route, without a file's ending", { "/a": { lid: box }, "/boxes.json": [box] }, "Box"],
    ["its commonest role", { "/a": { top: box }, "/b": { lid: box }, "/c": { lid: box } }, "Lid"],
    [
      "a role that tells something",
      { "/a": { data: box }, "/b": { data: box }, "/c": { lid: box } },
      "Lid",
    ],
    [
      "its route if its roles tell nothing",
      { "/boxes": { data: box }, "/c": { result: box } },
      "BoxData",
    ],
    ["its route though it has a login", { "/a": { lead: person }, "/pilots/1": person }, "Pilot"],
  ]) {
    it(`names a record after ${title}`, async () => {
      assert.deepEqual(await namesOf(bodies), [name]);
    });
  }

  it("names the record of errors as such", async () => {
    const { code } = await imported(har(["GET /a", 404, box], ["GET /b", 400, box]));
    assert.match(code, /const \w*Error =/);
  });

  it("gives the plainest name to the record that is met most", async () => {
    const tin = { x: 1, y: 1, z: 1 };
    const [rare, common] = [{ lid: box }, { lid: tin }];
    const entries = [rare, rare, common, common, common].map((body, at) => [
      `GET /${"abcde"[at]}`,
      200,
      body,
    ]);
    assert.hasAllKeys((await imported(har(...entries))).Lid.shape, ["x", "y", "z"]);
  });

  it("does not share a record that comes once, or small ones that may be alike by chance", async () => {
    assert.deepEqual(await namesOf({ "/a": box }), []);
    assert.deepEqual(await namesOf({ "/a": { id: 1, n: 1 }, "/b": { id: 1, n: 1.5 } }), []);
  });
});
