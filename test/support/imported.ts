import { createHttpSchema } from "../../src/features/http/index.js";
import * as s from "../../src/index.js";
import { assert } from "./assert.js";
import { command } from "./command.js";
import { scratch } from "./scratch.js";

export const write = scratch("imported");
let files = 0;

/** Saves a value as a new JSON file. */
export const saved = (value, ending = "json") =>
  write(`${files++}.${ending}`, JSON.stringify(value));

/** The exports of a generated JavaScript module. */
export function evaluate(code) {
  const names = [...code.matchAll(/^export const (\S+) =/gm)].map(([, name]) => name);
  const body = code
    .replace(/^import .*/gm, "")
    .replace(/^export const/gm, "const")
    .replace(/^export default/m, "const main =");
  const run = new Function("s", "createHttpSchema", `${body}; return { main, ${names} };`);
  return run(s, createHttpSchema);
}

/** Runs `import` on paths, options and documents. It gives the exports, `main` being the default one. */
export async function imported(...given) {
  const args = given.map((each) => (typeof each === "string" ? each : saved(each)));
  const { code, stdout, stderr } = await command(["import", "--js", ...args]);
  assert.strictEqual(code, 0, stderr);
  return { ...evaluate(stdout), code: stdout, stderr };
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const json = (schema) => ({ content: { "application/json": { schema } } });

export const record = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
});

export const api = (schemas, paths = {}, more = {}) => ({
  openapi: "3.0.3",
  servers: [{ url: "https://api.example.com/v1" }],
  paths,
  components: { schemas },
  ...more,
});

/** A recording of `["GET /path", status, body, more]`. A path is under the base URL of `api`. */
export const har = (...entries) => ({
  log: {
    entries: entries.map(([line, status, body, { request, response } = {}]) => {
      const [method, path] = line.split(" ");
      const url = path.startsWith("/") ? `https://api.example.com/v1${path}` : path;
      const content = { mimeType: "application/json", text: JSON.stringify(body) };
      return { request: { method, url, ...request }, response: { status, content, ...response } };
    }),
  },
});
