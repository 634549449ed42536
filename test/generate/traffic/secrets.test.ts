import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { har, imported } from "../../support/imported.js";

const codeOf = async (...entries) => (await imported(har(...entries))).code;
const header = (name, value) => ({ request: { headers: [{ name, value }] } });

/** Enough records with two words under a key that they would make an enum. */
const rowsOf = (key, ...words) => Array.from({ length: 20 }, (_, at) => ({ [key]: words[at % 2] }));

describe("safeany import, from a recording: secrets", () => {
  /** A recording's calls that show "quill" in each place where it could get into a module. */
  const uses = [
    ["GET /shelf/quill", 200, {}],
    ["GET /desk/quill-notes", 200, {}],
    ["GET /list?filter[quill]=1&do=quill", 200, rowsOf("mode", "Quill", "other")],
    ["GET /table", 200, { a: { quill: 1, id: "x" }, b: { "team:quill": 1, id: "x" } }],
  ];

  it("keeps a word that nothing shows to be a secret", async () => {
    assert.lengthOf((await codeOf(...uses)).match(/quill/gi), 7);
  });

  for (const [title, body, more] of [
    ["a listed cookie", {}, { request: { cookies: [{ name: "a", value: "quill" }] } }],
    ["a cookie in quotes", {}, header("Cookie", 'a="quill"; b=1')],
    [
      "a cookie that is set",
      {},
      { response: { headers: [{ name: "Set-Cookie", value: "a=quill; Secure" }] } },
    ],
    ["a bearer token", {}, header("Authorization", "Bearer quill")],
    ["a header with spaces around it", {}, header("X-Team", " quill ")],
    ["a first name", { first_name: "Quill" }],
    ["a name beside an avatar", { name: "Quill", avatar: null }],
    ["a mailbox", { to: "quill@example.com" }],
    ["a login in embedded JSON", { inner: ' [{"login":"quill"}]' }],
    ["a login that was sent", {}, { request: { postData: { text: '{"login":"quill"}' } } }],
  ]) {
    it(`lets through nowhere the value of ${title}`, async () => {
      assert.notMatch(await codeOf(["POST /start", 200, body, more], ...uses), /quill/i);
    });
  }

  for (const [title, body, more] of [
    ["the name of a thing", { name: "quill" }],
    ["another key of a person", { pen: "quill", avatar: null }],
    ["a header that each browser sends", {}, header("Sec-Fetch-Dest", "quill")],
    ["a part of another header", {}, header("X-Pens", "a=quill, or quill")],
  ]) {
    it(`keeps a field's name that is also ${title}`, async () => {
      assert.include(
        await codeOf(["POST /start", 200, body, more], ["GET /a", 200, { quill: 1 }]),
        "quill:",
      );
    });
  }

  it("does not take a very short value for a secret", async () => {
    const more = header("Cookie", "a=en; b=2024");
    assert.match(await codeOf(["GET /a", 200, { en: 1, 2024: "x" }, more]), /2024.*\n +en:/);
  });

  it("makes an enum of the API's own words, and not of places or a header's value", async () => {
    for (const [key, words, isEnum, more] of [
      ["state", ["OPEN", "CLOSED"], true],
      ["state", ["InReview", "OnHold"], true],
      ["status", ["Open", "Closed"], true],
      ["state", ["TX", "OH"], false],
      ["mode", ["cors", "other"], false, header("Sec-Fetch-Mode", "cors")],
      ["type", ["name", "other"], false, header("X-Sort", "Name")],
      ["city", ["york", "lyon"], false],
    ]) {
      const code = await codeOf(["GET /a", 200, rowsOf(key, ...words), more]);
      assert.strictEqual(code.includes(`"${words[0]}"`), isEnum, `${key} ${words}`);
    }
  });

  it("makes a dictionary of an object that is keyed by people or ids, and of no other", async () => {
    for (const [key, table, kind] of [
      ["players", { quill: 1, wren: 2 }, "dictionary"],
      ["scoreByUser", { quill: 1 }, "dictionary"],
      ["seen", { aB3dE5gH7j: 1, total: "x" }, "dictionary"],
      ["seen", { 1: 1, "quill@example.com": 1 }, "dictionary"],
      ["players", { total: 1, id: 2 }, "object"],
      ["players", { total: 1, next: "x" }, "object"],
      ["address", { line_2: "x", avatar_128: "y" }, "object"],
      ["page", { links: { next: 1, last: 2 } }, "object"],
    ]) {
      const { main } = await imported(har(["GET /a", 200, { [key]: table }]));
      assert.strictEqual(main["GET /a"].responseBody.shape[key].kind, kind, JSON.stringify(table));
    }
  });
});
