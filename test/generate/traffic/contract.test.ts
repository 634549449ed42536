import express from "express";
import { describe, it } from "mocha";
import { createHttpClient } from "../../../src/features/http/index.js";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { har, imported, saved, write } from "../../support/imported.js";
import { tsc } from "../../support/scratch.js";
import { serve } from "../../support/serve.js";

const routesOf = async (...entries) => Object.keys((await imported(har(...entries))).main);
const sending = (mimeType, text, params) => ({ request: { postData: { mimeType, text, params } } });
const page = { response: { content: { mimeType: "text/html", text: "<html>" } } };

describe("safeany import, from a recording alone", () => {
  const owner = { id: 1, login: "wren", site: null };
  const shop = har(
    [
      "GET /orders?page=1&tag=a&tag=b&open=true",
      200,
      [{ id: 7, total: "19.90", owner, note: null }],
    ],
    ["GET /orders/7", 200, { id: 7, total: "5.00", owner: { ...owner, site: "x" }, note: "n" }],
    ["GET /orders/8", 404, { error: "gone" }],
    [
      "PATCH /orders/7",
      204,
      undefined,
      sending("application/json", '{"note":"m","weight":2.0,"due":"2024-01-31"}'),
    ],
    ["GET https://api.example.com/", 200, null, page],
    ...[1, 2, 3, 4, 5].map(() => ["POST https://stats.example.net/collect", 200, { ok: 1 }]),
  );

  it("writes the contract, with each shared record declared once", async () => {
    const { stdout, stderr } = await command(["import", saved(shop, "har"), "--convert"]);
    assert.strictEqual(stderr, "safeany: left out other hosts: stats.example.net (5 requests)\n");
    assert.strictEqual(
      stdout.replace(/\nexport type .*\n/g, ""),
      `import * as s from "safeany";
import { createHttpSchema } from "safeany/http";

export const User = s.object({
  id: s.integer(),
  login: s.string(),
  site: s.string().nullable(),
}).lenient();

export const Order = s.object({
  id: s.integer(),
  total: s.decimal(),
  owner: User,
  note: s.string().nullable(),
}).lenient();

export const baseURL = "https://api.example.com/v1";

export default createHttpSchema({
  "GET /orders": {
    query: {
      page: s.integer().optional(),
      tag: s.array(s.string()).optional(),
      open: s.boolean().optional(),
    },
    responseBody: s.array(Order).lenient(),
  },
  "GET /orders/{orderId}": {
    responseBody: Order,
    errors: {
      404: s.object({
        error: s.string(),
      }).lenient(),
    },
  },
  "PATCH /orders/{orderId}": {
    requestBody: s.object({
      note: s.string().optional(),
      weight: s.number().optional(),
      due: s.string().optional(),
    }),
  },
});
`,
    );
  });

  it("writes a module that passes a strict check of its recording, and compiles #build", async () => {
    const [file, out] = [saved(shop, "har"), write("shop.ts")];
    await command(["import", file, "--out", out, "--camel", "--convert"]);
    assert.strictEqual((await command(["check", out, file, "--strict"])).code, 0);
    assert.strictEqual(tsc("--noEmit", out), "");
  });

  it("makes no integer of a fraction that parses as one, in embedded JSON either", async () => {
    const numbers = '{"a":1e-400,"b":1.00000000000000000001,"c":2.0,"d":2}';
    const text = `{"own":${numbers},"inner":${JSON.stringify(numbers)}}`;
    const content = { mimeType: "application/json", text };
    const { main } = await imported(har(["GET /x", 200, null, { response: { content } }]));
    const { own, inner } = main["GET /x"].responseBody.shape;
    for (const { shape } of [own, inner.unwrap()]) {
      assert.deepEqual(
        Object.values(shape).map(({ kind }) => kind),
        ["number", "number", "number", "integer"],
      );
    }
  });

  it("takes a segment for a parameter by its looks", async () => {
    const ids = [
      "7",
      "3f2b8c1e-0a4d-4e6f-9b1a-2c3d4e5f6a7b",
      "9e107d9d372bb6826bd81d35",
      "asst_abc123XYZ",
      "han-5zg-c32",
      "2024-01-31",
      "a%40b.example",
    ];
    const words = ["oauth2", "s3", "i18n", "findByStatus", "ip-ranges", "v2", "2fa"];
    assert.deepEqual(await routesOf(...ids.map((id) => [`GET /boxes/${id}`, 200, {}])), [
      "GET /boxes/{boxId}",
    ]);
    assert.deepEqual(
      await routesOf(
        ["GET /a", 200, {}],
        ["GET /tool/5.json", 200, {}],
        ...words.map((word) => [`GET /tool/${word}`, 200, {}]),
      ),
      ["GET /a", ...words.sort().map((word) => `GET /tool/${word}`), "GET /tool/{toolId}.json"],
    );
  });

  it("takes one that comes back as a name, or that varies where the answer's shape does not", async () => {
    assert.deepEqual(
      await routesOf(
        ["GET /repo/tea", 200, { name: "tea" }],
        ["GET /repo/tea/issues", 200, [{ type: "issues", a: 1 }]],
        ["GET /repo/tea/pulls", 200, [{ type: "pulls", a: 1 }]],
        ["GET /repo/other/issues", 200, []],
        ["GET /cities/oslo", 200, { people: 1, area: 1 }],
        ["GET /cities/rome", 200, { people: 2, area: 2 }],
        ["GET /cities/summary", 200, { count: 2, largest: "x" }],
        ["GET /api.php?action=list&page=1", 200, []],
      ),
      [
        "GET /api.php?action=list",
        "GET /cities/summary",
        "GET /cities/{cityName}",
        "GET /repo/{repoName}",
        "GET /repo/{repoName}/issues",
        "GET /repo/{repoName}/pulls",
      ],
    );
  });

  it("keeps apart the routes of OData, of a script and of a Java session, and passes their check", async () => {
    const recording = har(
      ["GET /Orders(10248)", 200, { a: 1 }],
      ["GET /Users('wren')/Orders", 200, { users: [{ username: "wren", name: "w" }] }],
      ["GET /cart;jsessionid=A1B2C3D4E5F6A7B8", 200, { b: 1 }],
      ["GET /index.php", 200, { c: 1 }],
      ["GET /index.php?route=api/cart", 200, { d: 1 }],
      ["GET /password/reset/Xk_pQ", 200, { e: 1 }],
    );
    const { main, code } = await imported(recording);
    assert.deepEqual(Object.keys(main), [
      "GET /Orders({orderId})",
      "GET /Users('{userId}')/Orders",
      "GET /cart",
      "GET /index.php",
      "GET /index.php?route=api/cart",
      "GET /password/reset/{resetName}",
    ]);
    assert.include(code, "username: s.string()");
    const { stdout } = await command([
      "check",
      write("routes.js", code),
      saved(recording),
      "--strict",
    ]);
    assert.strictEqual(stdout, "6 records, no issues, on 6 routes\n");
  });

  it("sends each body in its recorded format to a real server", async () => {
    const parts =
      '--b\r\nContent-Disposition: form-data; name="scan"; filename="a.png"\r\nContent-Type: image/png\r\n\r\n\r\n--b\r\nContent-Disposition: form-data; name="note"\r\n\r\nx\r\n--b--';
    const answer = { type: "", text: "" };
    const { main } = await imported(
      har(
        [
          "POST /form",
          200,
          answer,
          sending("application/x-www-form-urlencoded", "", [{ name: "zip", value: "1234" }]),
        ],
        ["POST /parts", 200, answer, sending("multipart/form-data; boundary=b", parts)],
        ["POST /raw", 200, answer, sending("text/csv", "a,b")],
        ["GET /lost", 200],
      ),
    );
    const app = express().use(express.text({ type: "*/*" }), (req, res) =>
      res.json({ type: req.headers["content-type"], text: req.body }),
    );
    const server = await serve(app);
    try {
      const client = createHttpClient(main, { baseURL: server.url });
      assert.strictEqual((await client.post("/form", { body: { zip: "0123" } })).text, "zip=0123");
      const { text } = await client.post("/parts", {
        body: { scan: new Blob(["bytes"]), note: "n" },
      });
      assert.match(text, /name="scan"; filename=[^]*bytes[^]*name="note"/);
      assert.strictEqual((await client.post("/raw", { body: "c,d" })).text, "c,d");
      assert.strictEqual(main["GET /lost"].responseBody.kind, "unknown");
    } finally {
      server.close();
    }
  });

  it("finds a body's format and fields however the recorder saved them", async () => {
    const labelled = (type, postData) => ({
      request: { headers: [{ name: "Content-Type", value: type }], postData },
    });
    const parts = [
      { name: "scan", fileName: "a.png" },
      { name: "photo", value: "(binary)" },
      { name: "copies", value: "2" },
    ];
    const { main } = await imported(
      har(
        ["POST /scans", 200, {}, labelled("multipart/form-data", { params: parts })],
        ["POST /notes", 200, {}, sending("application/x-www-form-urlencoded", '{"pinned":true}')],
        ["POST /parcels", 200, {}, sending("application/x-www-form-urlencoded", "weight=2&to=")],
      ),
    );
    const summaryOf = ({ bodyFormat, requestBody }) => [
      bodyFormat,
      ...Object.entries(requestBody.shape).map(([key, { kind }]) => `${key} ${kind}`),
    ];
    assert.deepEqual(Object.values(main).map(summaryOf), [
      [undefined, "pinned boolean"],
      ["form", "weight number", "to string"],
      ["multipart", "scan instanceOf", "photo instanceOf", "copies integer"],
    ]);
  });

  it("lets no secret and no personal value into the module or the warnings", async () => {
    const headers = [
      { name: "Authorization", value: "Bearer quillbearer" },
      { name: "Cookie", value: "sid=quillcookie; theme=quilltheme" },
      { name: "X-Tenant", value: "quilltenant" },
    ];
    const rows = Array.from({ length: 20 }, (_, index) => ({
      first: ["Quillann", "Quillbob"][index % 2],
      state: ["Quilltexas", "Quillohio"][index % 2],
      mode: ["quilltheme", "quillcookie"][index % 2],
      status: index < 12 ? "open" : "closed",
      inner: JSON.stringify({ city: ["quilloslo", "quillrome"][index % 2] }),
      note: {
        by: ["quillx", "quilly"][index % 2],
        ...(index % 2 ? { a: 1, b: 1 } : { c: 1, d: 1 }),
      },
    }));
    const table = {
      login: "quilluser",
      seen: { ok: true, "quill@example.com": 5 },
      scores: { quilluser: 1, quillother: 2 },
      online: { quilla: { x: 1, y: 1 }, quillb: { x: 2, y: 2 } },
      tokens: { qu1llA8b9C7d6E5f4: true },
    };
    const recording = har(
      [
        "GET /quilltenant/rows?token=quilltoken&quill@example.com",
        200,
        rows,
        { request: { headers } },
      ],
      ["GET /users/quillunseen/table", 200, table],
      ["GET /reset/quilltoken", 200, {}],
      ["GET /revoke/quillbearer", 200, {}],
      [
        "POST /mail/quill%40example.com",
        200,
        {},
        sending("application/json", JSON.stringify(rows)),
      ],
      ["GET https://quillname:quillpass@cdn.example.net/quillpath", 200, null, page],
    );
    const { code, stderr, main } = await imported(recording, "--convert");
    assert.notMatch(code + stderr, /qu[i1]ll/i);
    assert.include(code, 's.enum(["open", "closed"], { open: true })');
    assert.deepEqual(main["GET /users/{userName}/table"].responseBody.parse(table), table);
  });

  it("keeps routes with --only, and refuses a recording with no JSON call, and --exact", async () => {
    assert.deepEqual(Object.keys((await imported(shop, "--only", "PATCH *")).main), [
      "PATCH /orders/{orderId}",
    ]);
    for (const [args, message] of [
      [[saved(har(["GET /", 200, null, page]))], /has no JSON call/],
      [[saved(shop), "--exact"], /--exact needs a description/],
    ]) {
      const { code, stderr } = await command(["import", ...args]);
      assert.strictEqual(code, 2);
      assert.match(stderr, message);
    }
  });
});
