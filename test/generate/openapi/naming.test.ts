import { mkdirSync } from "node:fs";
import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { api, imported, json, record, ref, write } from "../../support/imported.js";

const text = { type: "string" };
const row = record({ n: { type: "integer", minimum: 1 } });
const get = (schema) => ({ get: { responses: { 200: json(schema) } } });

const namesOf = async (...given) =>
  [...(await imported(...given)).code.matchAll(/\bconst ([A-Z]\w*)/g)].map(([, name]) => name);

describe("safeany import: names", () => {
  it("names a schema of another file by its key, its place, its file or its folder", async () => {
    mkdirSync(write("naming/invoice"), { recursive: true });
    for (const [file, pointer, content, expected] of [
      ["a.json", "/content", { content: row }, "Content"],
      ["b.json", "/v1/$defs/line", { v1: { $defs: { line: row } } }, "Line"],
      [
        "c.json",
        "/shop/order/properties/line",
        { shop: { order: record({ line: row }) } },
        "OrderLine",
      ],
      ["d.json", "/$defs/order/allOf/0", { $defs: { order: { allOf: [row] } } }, "Order"],
      ["line item.schema.json", "", row, "LineItem"],
      ["invoice/index.json", "", row, "Invoice"],
    ]) {
      write(`naming/${file}`, JSON.stringify(content));
      const $ref = `naming/${encodeURI(file)}#${pointer}`;
      assert.deepEqual(await namesOf(api({}, { "/a": get({ $ref }) })), [expected]);
    }
  });

  it("gives a schema of another file the name that the description has for it, once", async () => {
    write("naming-pet.json", JSON.stringify(row));
    const pet = { $ref: "naming-pet.json" };
    const { main, Animal } = await imported(api({ Animal: pet }, { "/a": get(pet) }));
    assert.strictEqual(main["GET /a"].responseBody, Animal);
    assert.deepEqual(await namesOf(api({ Animal: pet }, { "/a": get(pet) })), ["Animal"]);
    assert.deepEqual(await namesOf(api({ Short: { ...pet, maxProperties: 1 } })), [
      "NamingPet",
      "Short",
    ]);
  });

  it("keeps both names of a schema and its alias", async () => {
    assert.deepEqual(await namesOf(api({ Pet: row, Animal: ref("Pet") })), ["Pet", "Animal"]);
  });

  it("declares the object of a shared response or request body by that one's name", async () => {
    const shared = (table, name) => ({ $ref: `#/components/${table}/${name}` });
    const post = {
      requestBody: shared("requestBodies", "NewPet"),
      responses: {
        200: json(record({ a: text })),
        404: shared("responses", "NotFound"),
        500: shared("responses", "Down"),
      },
    };
    const components = {
      requestBodies: { NewPet: json(row) },
      responses: { NotFound: json(row), Down: json(text) },
    };
    assert.sameMembers(await namesOf(api({}, { "/a": { post } }, { components })), [
      "NewPet",
      "NotFound",
    ]);
    const paths = { "/a": { get: { responses: { 404: { $ref: "#/responses/Gone" } } } } };
    assert.deepEqual(
      await namesOf({ swagger: "2.0", paths, responses: { Gone: { schema: row } } }),
      ["Gone"],
    );
  });

  it("gives a schema that only requests use its plain name, and keeps its rules", async () => {
    const description = api({ Row: row }, { "/a": { post: { requestBody: json(ref("Row")) } } });
    assert.deepEqual(await namesOf(description), ["Row"]);
    assert.isFalse((await imported(description)).Row.is({ n: 0 }));
  });

  it("reads a schema as a response if only a request that is left out has it", async () => {
    const parameters = [{ name: "Row", in: "path", schema: ref("Row") }];
    const { Row } = await imported(api({ Row: row }, { "/a": { get: { parameters } } }));
    assert.isTrue(Row.is({ n: 0 }));
  });

  it("names a shape that comes twice after its operation", async () => {
    const wide = record({ a: text, b: text, c: text, d: text });
    const parameters = [..."abcd"].map((name) => ({ name, in: "formData", type: "string" }));
    for (const [operation, expected] of [
      [{ operationId: "addPet", requestBody: json(wide) }, "AddPetRequest"],
      [{ operationId: "addPet", parameters }, "AddPetForm"],
      [{ operationId: "addPet", responses: { 400: json(wide) } }, "AddPetError"],
      [{ responses: { 200: json(wide) } }, "PostPetsResponse"],
    ]) {
      const paths = { "/pets/{id}": { post: operation }, "/pets/{id}/{part}": { post: operation } };
      assert.deepEqual(await namesOf(api({}, paths)), [expected]);
    }
  });

  it("takes a file for a schema if it only names others, and names an untitled one after its file", async () => {
    for (const table of ["$defs", "definitions"]) {
      assert.deepEqual(await namesOf({ [table]: { Row: row } }), ["Row"]);
    }
    assert.deepEqual(await namesOf(write("untitled.json", JSON.stringify(row))), ["Untitled"]);
  });
});
