import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { gives } from "../../support/check.js";

describe("a path in from", () => {
  const Paged = s.object({ page: s.number().optional().from("meta.page") });

  it("goes on into JSON text of a list, whatever its first item", () => {
    const First = s.object({ first: s.unknown().from("list[0]") }).lenient();
    for (const first of [1.5, -1e21, true, false, null]) {
      gives(First, { list: JSON.stringify([first]) }, { first });
    }
  });

  it("goes on into embedded JSON, which is a conversion", () => {
    gives(Paged.lenient(), { meta: '{"page":2}' }, { page: 2 });
    gives(Paged, { meta: '{"page":2}' }, { page: 2 }, "meta type converted");
    gives(
      Paged.lenient(),
      { meta: JSON.stringify('{"page":"x"}') },
      {},
      "meta.page type defaulted",
    );
    gives(Paged.lenient({ keys: "loose" }), { Meta: '{"PAGE":2}' }, { page: 2 });
  });

  it("reports embedded JSON that is broken, unless a later path has the value", () => {
    gives(Paged.lenient(), { meta: '{"page":2' }, {}, "meta json defaulted");
    const Either = s.object({ page: s.number().from("meta.page", "page") });
    gives(Either, { meta: '{"page":', page: 3 }, { page: 3 });
  });

  it("finds nothing in other text, or in JSON that lacks the key", () => {
    for (const meta of ["c_1", "[urgent] call", "{name}", "{}", 5]) gives(Paged, { meta }, {});
  });

  it("reads an index from a list that came as an object", () => {
    const First = s.object({ tag: s.string().optional().from("tags[0]") });
    gives(First.lenient(), { tags: { 0: "new", 2: "sale" } }, { tag: "new" });
    gives(First, { tags: { 0: "new" } }, { tag: "new" }, "tags type converted");
  });
});

describe("passthrough", () => {
  const Place = s.object({ city: s.string().from("at.city") });
  const at = { city: "Oslo", zip: "0150" };

  it("keeps a key that a path only passes through", () => {
    gives(Place.passthrough(), { at }, { city: "Oslo", at });
    gives(Place.passthrough().lenient({ keys: "loose" }), { At: at }, { city: "Oslo", At: at });
  });

  it("does not keep one that is renamed, or is a field's own", () => {
    gives(s.object({ place: s.unknown().from("at") }).passthrough(), { at }, { place: at });
    gives(s.object({ at: s.string().from("at.city") }).passthrough(), { at }, { at: "Oslo" });
  });

  it("differs in that from strict and rest", () => {
    gives(Place.strict(), { at }, { city: "Oslo" });
    gives(Place.rest(s.number()), { at }, { city: "Oslo" });
  });
});

describe("a path that meets a list of the objects that it expects", () => {
  it("is an issue, and not an absent value", () => {
    const Basket = s.object({ line: s.number().optional().from("lines.line") });
    gives(Basket.lenient(), { lines: [{ line: 1 }, { line: 2 }] }, {}, "lines type defaulted");
    gives(Basket, { lines: [] }, {});
  });
});

describe("a path that meets a list where it wants a key", () => {
  const Order = s.object({ lines: s.unknown().from("lines.line").optional().defaultsTo("none") });

  it("is an issue if the list holds anything", () => {
    for (const lines of [[{ sku: "A" }], ["A"], '[{"sku":"A"}]']) {
      gives(Order.lenient(), { lines }, { lines: "none" }, "lines type defaulted");
    }
  });

  it("finds nothing in an empty one", () => {
    gives(Order.lenient(), { lines: [] }, { lines: "none" });
  });
});

describe("a path that meets a list which another field reads", () => {
  it("finds nothing, and that is no issue", () => {
    const Reply = s.object({ data: s.unknown(), error: s.string().from("data.error").optional() });
    gives(Reply, { data: [1] }, { data: [1] });
    gives(Reply.omit("data"), { data: [1] }, {}, "data type defaulted");
  });

  const optional = (...paths) =>
    s
      .string()
      .from(...paths)
      .optional();

  it("lets two fields take the two shapes of one key", () => {
    for (const path of ["errors[0]", "/errors/0"]) {
      const Failure = s.object({ message: optional("errors.message"), first: optional(path) });
      gives(Failure, { errors: ["x"] }, { first: "x" });
      gives(Failure, { errors: { message: "x" } }, { message: "x" });
      gives(Failure.lenient(), { errors: '["x"]' }, { first: "x" });
      gives(Failure.lenient({ keys: "loose" }), { Errors: ["x"] }, { first: "x" });
    }
  });

  it("lets one field name both shapes, and find neither", () => {
    const Failure = s.object({ message: optional("errors.message", "errors[0].message") });
    gives(Failure, { errors: [{ code: 1 }] }, {});
  });

  it("is still an issue if the other field wants a key too, or reads another list", () => {
    const input = { errors: ["x"], notes: ["y"] };
    const message = optional("errors.message");
    const issue = "errors type defaulted";
    gives(s.object({ message, code: optional("errors.code") }), input, {}, issue, issue);
    gives(s.object({ message, note: optional("notes[0]") }), input, { note: "y" }, issue);
  });
});
