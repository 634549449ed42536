import { mkdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { api, har, imported, record, saved, write } from "../../support/imported.js";

async function refusal(...args) {
  const { code, stdout, stderr } = await command(["import", ...args]);
  assert.deepEqual([code, stdout], [2, ""]);
  return stderr;
}

describe("safeany import: files", () => {
  it("follows references across local files, and names a schema once", async () => {
    mkdirSync(write("parts"), { recursive: true });
    write(
      "parts/pet.yaml",
      "properties:\n  owner: {$ref: 'common.json#/Owner'}\n  mate: {$ref: '#'}\n",
    );
    write("parts/common.json", JSON.stringify({ Owner: record({ age: { type: "integer" } }) }));
    write(
      "parts/pets.yaml",
      "get:\n  responses:\n    200:\n      content:\n        application/json:\n          schema: {$ref: ./pet.yaml}\n",
    );
    const file = write(
      "main.yaml",
      "openapi: 3.1.0\npaths:\n  /pets: {$ref: parts/pets.yaml}\ncomponents:\n  schemas:\n    Animal: {$ref: parts/pet.yaml}\n",
    );
    const { main, Animal, code } = await imported(file);
    assert.strictEqual(main["GET /pets"].responseBody, Animal);
    assert.deepEqual(Animal.parse({ mate: { owner: { age: "7" } } }), {
      mate: { owner: { age: 7 } },
    });
    assert.deepEqual(code.match(/const \w+/g), ["const Owner", "const Animal", "const baseURL"]);
    assert.match(await refusal(file, "--out", write("parts/pet.yaml")), /is also an input/);
  });

  it("fetches nothing, reads no file of another kind, and says how to supply a remote one", async () => {
    write("secret.txt", "type: integer");
    write("broken.json", "{");
    const description = api({
      Remote: { $ref: "https://schemas.invalid/money.json#/$defs/Cents" },
      Secret: { $ref: "secret.txt" },
      Broken: { $ref: "broken.json" },
      Gone: { $ref: "gone.json" },
    });
    const { Remote, Secret, stderr } = await imported(description);
    assert.deepEqual([Remote.kind, Secret.kind], ["unknown", "unknown"]);
    for (const cause of [
      "never fetched; save that file",
      "not .json, .yaml or .yml",
      "invalid JSON",
      "no such file",
    ]) {
      assert.include(stderr, cause);
    }
    const money = write("money.json", JSON.stringify({ $defs: { Cents: { type: "integer" } } }));
    assert.strictEqual((await imported(description, money)).Remote.kind, "integer");
  });

  it("reads YAML as it is written: anchors, merges, long numbers, and no as a word", async () => {
    const yaml = `%YAML 1.1
---
swagger: 2.0
host: example.com
basePath: v2/
definitions:
  Base: &base {type: string, enum: [no, 2024-01-31]}
  Copy: {<<: *base, nullable: true}
  Keyed: {properties: {007: {type: [string, null]}}}
  Big: {type: integer, enum: [9007199254740993, 1]}`;
    const file = write("a.yml.gz", gzipSync(Buffer.from(`\ufeff${yaml}`, "utf16le")));
    const { Copy, Keyed, Big, baseURL } = await imported(file);
    assert.deepEqual([Copy.values, Copy.isNullable], [["no", "2024-01-31"], true]);
    assert.deepEqual(Keyed.parse({ "007": null }), { "007": null });
    assert.deepEqual([Big.values, baseURL], [[9007199254740993n, 1], "https://example.com/v2"]);
  });

  it("refuses an alias bomb, and files that are broken or of another kind", async () => {
    const levels = Array.from(
      { length: 30 },
      (_, at) => `a${at + 1}: &a${at + 1} {<<: [*a${at}, *a${at}]}`,
    );
    const yaml = (text) => write("bad.yaml", text);
    assert.match(
      await refusal(yaml(["a0: &a0 {x: 1}", ...levels].join("\n"))),
      /aliases stand for over a million/,
    );
    assert.match(await refusal(yaml("a: &a [*a]")), /or for themselves/);
    assert.match(await refusal(yaml("a: *gone")), /invalid YAML: an alias/);
    assert.match(await refusal(yaml("a:\n  b: 1\n c: 2")), /invalid YAML at line 3, column 1: /);
    assert.match(
      await refusal(write("bad.json", '{"a":1,}')),
      /line 1, column 8: a trailing comma/,
    );
    assert.match(
      await refusal(write("bad.json", Buffer.from('{"a":"\xe9"}', "latin1"))),
      /--encoding/,
    );
    assert.match(await refusal(saved({ id: 1 })), /is not Swagger, .* use safeany infer/);
    assert.match(await refusal(saved({ swagger: "1.2" })), /only Swagger 2.0 and OpenAPI 3/);
    assert.match(await refusal(saved({ $defs: {} })), /there is no schema/);
    assert.match(
      await refusal(saved({ type: "string" }), saved(har())),
      /needs a description with routes/,
    );
  });

  it("writes to --out, and takes standard input", async () => {
    const out = write("out.ts");
    const { code, stdout } = await command(["import", "--out", out], { input: "type: string" });
    assert.deepEqual([code, stdout], [0, ""]);
    assert.include(readFileSync(out, "utf8"), "export const Stdin = s.string().lenient();");
  });
});
