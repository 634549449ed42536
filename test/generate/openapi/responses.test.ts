import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { api, imported, json, record } from "../../support/imported.js";

const text = { type: "string" };
const integer = { type: "integer" };
const binary = { allOf: [{ type: "string", format: "binary" }, { description: "A file." }] };

const openapi = (responses) => api({}, { "/a": { get: { responses } } });
const routeOf = async (description) => (await imported(description)).main["GET /a"];

describe("safeany import: responses", () => {
  for (const [title, content, format] of [
    ["text, if each type is text", { "text/csv": {}, "text/plain": { schema: text } }, "text"],
    ["bytes, if one is not", { "text/csv": {}, "application/pdf": {} }, "raw"],
    ["bytes, for text that is a file", { "text/csv": { schema: binary } }, "raw"],
    ["bytes, for a stream of events", { "text/event-stream": {} }, "raw"],
    ["JSON, if it is among the types", { "text/csv": {}, "application/json": {} }, undefined],
  ]) {
    it(`reads a success as ${title}, and an error as JSON still`, async () => {
      const route = await routeOf(openapi({ 200: { content }, 404: json(integer) }));
      assert.deepEqual(
        [route.responseFormat, "responseBody" in route, route.errors[404].kind],
        [format, !format, "integer"],
      );
    });
  }

  it("tells a Swagger download from an empty body by what is produced", async () => {
    const pdf = ["application/pdf"];
    for (const [responses, own, shared, format] of [
      [{ 200: {} }, pdf, undefined, "raw"],
      [{ 200: {} }, undefined, ["Text/CSV"], "text"],
      [{ 200: {} }, ["application/json"], pdf, undefined],
      [{ 200: {} }, undefined, undefined, undefined],
      [{ 204: {} }, pdf, undefined, undefined],
    ]) {
      const paths = { "/a": { get: { responses, produces: own } } };
      const route = await routeOf({ swagger: "2.0", produces: shared, paths });
      assert.deepEqual(route, format ? { responseFormat: format } : {});
    }
  });

  it("takes the default response for the success only if there is no other", async () => {
    const alone = await routeOf(openapi({ default: json(text), 404: json(integer) }));
    assert.strictEqual(alone.responseBody.kind, "string");
    const beside = await routeOf(openapi({ 200: json(integer), default: json(text) }));
    assert.deepEqual([beside.responseBody.kind, beside.errors.default.kind], ["integer", "string"]);
  });

  it("expects no body with a status that can have none", async () => {
    const body = json(record({ a: text }));
    assert.deepEqual(await routeOf(openapi({ 204: body, 304: body })), {});
  });

  it("takes any body where the reference to a response is broken", async () => {
    const { responseBody } = await routeOf(openapi({ 200: { $ref: "#/gone" } }));
    assert.strictEqual(responseBody.kind, "unknown");
  });

  it("leaves out what is no final status, and warns unless the standard allows it", async () => {
    for (const [key, isAllowed] of [
      ["101", true],
      ["x-note", true],
      ["ok", false],
      ["2001", false],
      ["0200", false],
    ]) {
      const { main, stderr } = await imported(openapi({ [key]: json(text) }));
      assert.deepEqual([main["GET /a"], stderr.includes("no status")], [{}, !isAllowed], key);
    }
  });
});
