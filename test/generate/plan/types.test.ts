import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { api, json, record, ref, saved, write } from "../../support/imported.js";
import { tsc } from "../../support/scratch.js";

const text = { type: "string" };
const tagged = (kind, more) => record({ kind: { const: kind }, ...more });

const schemas = {
  Owner: record({ user_name: text }),
  Folder: record(
    {
      folder_id: { type: "integer", format: "int64", description: "Never reused." },
      made_at: { type: "string", format: "date-time" },
      state: { enum: ["open", "shut"] },
      owner: ref("Owner"),
      parent: { anyOf: [ref("Folder"), { type: "null" }] },
      labels: { type: "array", items: { type: ["string", "number"] } },
      corner: { type: "array", prefixItems: [text, text], items: ref("Folder"), minItems: 1 },
      by_name: { type: "object", additionalProperties: ref("Folder") },
      extras: { type: "array", items: { ...record({ a: text }), additionalProperties: text } },
      entry: { oneOf: [tagged("file"), tagged("link", { to: ref("Folder") })] },
      anything: {},
    },
    ["folder_id", "state", "parent", "anything"],
  ),
};
const post = { requestBody: json(ref("Folder")), responses: { 200: json(ref("Folder")) } };
const description = saved(api(schemas, { "/folders": { post } }, { openapi: "3.1.0" }));

const moduleOf = async (...options) => (await command(["import", description, ...options])).stdout;
const typeIn = (code, name) => new RegExp(`^export type ${name} = ([^]*?\n});`, "m").exec(code)[1];

describe("the written type of a recursive resolver", () => {
  it("has the result's keys and types", async () => {
    assert.strictEqual(
      typeIn(await moduleOf("--camel"), "Folder"),
      `{
  /** Never reused. */
  folderId: bigint;
  madeAt?: string | undefined;
  state: "open" | "shut" | (string & {});
  owner?: Owner | undefined;
  parent: Folder | null;
  labels?: (string | number)[] | undefined;
  corner?: [string, (string | undefined)?, ...Folder[]] | undefined;
  byName?: { [key: string]: Folder } | undefined;
  extras?: s.Infer<typeof Extra>[] | undefined;
  entry?: {
    kind: "file";
  } | {
    kind: "link";
    to: Folder;
  } | { kind: "unknown"; raw: unknown } | undefined;
  anything?: unknown;
}`,
    );
  });

  it("has the wire's keys and forms for a request", async () => {
    const type = typeIn(await moduleOf("--camel"), "FolderInputWire");
    for (const line of [
      "folder_id: bigint | number | string;",
      'state: "open" | "shut";',
      "owner?: s.InferInput<typeof OwnerInput> | undefined;",
      "by_name?: { [key: string]: FolderInputWire } | undefined;",
    ]) {
      assert.include(type, line);
    }
  });

  it("is one that the resolver has #build", async () => {
    const files = [
      write("folders.ts", await moduleOf()),
      write("exact-folders.ts", await moduleOf("--camel", "--exact")),
    ];
    assert.strictEqual(tsc("--noEmit", ...files), "");
  });
});
