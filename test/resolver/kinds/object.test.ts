import { runInNewContext } from "node:vm";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail, gives, revoked, throwing } from "../../support/check.js";

describe("object", () => {
  const User = s.object({
    id: s.integer(),
    name: s.string().defaultsTo("?"),
    nick: s.string().optional(),
  });
  const ann = { id: 1, name: "Ann" };
  const blank = { id: 0, name: "?" };

  it("drops unknown keys and keeps the shape's order", () => {
    assert.deepEqual(Object.keys(User.parse({ x: 0, nick: "a", name: "Ann", id: 1 })), [
      "id",
      "name",
      "nick",
    ]);
  });

  it("keeps an absent key absent and an undefined one undefined", () => {
    gives(User, ann, ann);
    gives(User, { ...ann, nick: undefined }, { ...ann, nick: undefined });
    gives(User, { ...ann, nick: null }, ann, "nick type converted");
    gives(User.extend({ a: s.unknown() }).partial(), { name: "Ann", a: 1 }, { name: "Ann", a: 1 });
  });

  it("reports a missing object once", () =>
    gives(s.object({ user: User }), {}, { user: blank }, "user missing defaulted"));

  it("converts JSON text and [], and refuses other things", () => {
    gives(User, '{"id":"1","name":"Ann"}', ann, "type converted", "id type converted");
    gives(User.partial(), [], { name: "?" }, "type converted");
    for (const input of [[1], "[1]", null, new Date(), new Map([["id", 1]]), revoked()])
      gives(User, input, blank, "type defaulted");
    assert.deepEqual(User.resolve('{"id":').error, [
      "expected object, got a string (invalid JSON at line 1, column 7: the text is cut short)",
    ]);
  });

  it("reads class instances, objects without a prototype and those of another realm", () => {
    class Row {
      id = 1;
      get name() {
        return "Ann";
      }
    }
    for (const input of [
      new Row(),
      Object.assign(Object.create(null), ann),
      runInNewContext("({ id: 1, name: 'Ann' })"),
    ])
      gives(User, input, ann);
  });

  it("loses only the field whose getter throws", () => {
    gives(User, throwing("id", { name: "Ann" }), { id: 0, name: "Ann" }, "id threw defaulted");
    const unlisted = new Proxy(ann, { ownKeys: () => fail() });
    gives(User.strict(), unlisted, ann, "threw dropped");
    gives(s.dictionary(s.number()), unlisted, {}, "threw defaulted");
  });

  it("treats __proto__ and constructor as ordinary keys", () => {
    const Odd = s.object({ ["__proto__"]: s.unknown(), constructor: s.string().optional() });
    const input = JSON.parse('{"__proto__":{"admin":true},"constructor":"c"}');
    for (const resolver of [Odd, s.object({}).passthrough(), s.dictionary(s.unknown())])
      gives(resolver, input, input);
    gives(Odd, {}, {});
  });

  it("reports, keeps or resolves unknown keys", () => {
    gives(User.strict(), { ...ann, x: 5 }, ann, "x unknown_key dropped");
    assert.strictEqual(User.strict().resolve({ ...ann, x: 5 }).issues[0].received, "5");
    gives(User.passthrough(), { ...ann, x: 5 }, { ...ann, x: 5 });
    gives(User.rest(s.number()), { ...ann, x: "5" }, { ...ann, x: 5 }, "x type converted");
    gives(s.object({ x: s.ignore() }).strict(), { x: 5 }, {});
  });

  it("never lets an unknown key overwrite a renamed field", () => {
    gives(
      s.object({ id: s.integer().from("uid") }).passthrough(),
      { uid: 1, id: "x" },
      { id: 1 },
      "id unknown_key dropped",
    );
  });

  it("reads the first of several keys and paths, and reports where it looked", () => {
    const Place = s
      .object({ city: s.string().from("address.city", "/towns/0", "tags[]") })
      .strict();
    gives(
      Place,
      { address: { city: 5 }, towns: ["b"] },
      { city: "5" },
      "address.city type converted",
    );
    gives(Place, { address: null, towns: ["b"] }, { city: "b" });
    gives(Place, { "address.city": "c" }, { city: "c" });
    gives(Place, { "tags[]": "d" }, { city: "d" });
    gives(Place, {}, { city: "" }, "address.city missing defaulted");
    gives(Place, throwing("address"), { city: "" }, "address threw defaulted");
  });

  it("matches keys loosely where the dialect says so", () => {
    const Name = s
      .object({ firstName: s.string(), zip: s.number().from("homeAddress.zip").optional() })
      .strict()
      .lenient({ keys: "loose" });
    gives(
      Name,
      { FIRST_NAME: "a", "home-address": { ZIP: "x" } },
      { firstName: "a" },
      '["home-address"].ZIP type defaulted',
    );
    gives(
      Name,
      { first_name: "a", "First Name": "b" },
      { firstName: "" },
      "firstName ambiguous defaulted",
    );
    gives(
      Name,
      { firstName: "a", first_name: "b" },
      { firstName: "a" },
      "first_name unknown_key dropped",
    );
    gives(
      s.object({ a: s.number(), A: s.number().optional() }).lenient({ keys: "loose" }),
      { a: 1 },
      { a: 1 },
    );
  });

  it("derives other shapes", () => {
    for (const picked of [
      User.pick("id"),
      User.pick(["id"]),
      User.pick({ id: true }),
      User.omit("name", "nick"),
    ])
      gives(picked, ann, { id: 1 });
    gives(User.partial("id"), {}, { name: "?" }, "name missing defaulted");
    gives(User.required(), ann, { ...ann, nick: "" }, "nick missing defaulted");
    gives(User.extend({ id: s.string() }), { id: "a", name: "Ann" }, { id: "a", name: "Ann" });
    assert.throws(() => User.pick("nope"), /pick: no field "nope"/);
    assert.throws(() => User.extend(User), /got a resolver; pass its .shape/);
    assert.throws(() => s.object(null), /got null/);
  });

  it("keeps its modifiers through them, and refits a default to the new fields", () => {
    const Base = User.strict()
      .lenient()
      .constraint(({ id }) => id > 0, { id: 9, name: "Nine" })
      .defaultsTo({ id: 7, name: "Seven" });
    const Wider = Base.extend({ name: s.number(), ok: s.boolean() });
    gives(
      Wider,
      { id: "0", name: 1, ok: 1, x: 1 },
      { id: 9, name: 0, ok: false },
      "x unknown_key dropped",
      "constraint defaulted",
    );
    gives(Base.pick("id"), 5, { id: 7 }, "type defaulted");
    gives(Base.passthrough(), 5, { id: 7, name: "Seven" }, "type defaulted");
  });

  it("is not changed by later edits to the shape it was given", () => {
    const shape = { a: s.number() };
    const resolver = s.object(shape);
    shape.b = s.number();
    assert.deepEqual(Object.keys(resolver.shape), ["a"]);
  });

  it("reads forms and query strings, repeated keys too", () => {
    const Query = s
      .object({ page: s.integer(), tag: s.array(s.string()), q: s.string().optional() })
      .lenient();
    gives(Query, new URLSearchParams("page=2&tag=a&tag=b"), { page: 2, tag: ["a", "b"] });
    const form = new FormData();
    form.append("page", "3");
    form.append("tag", "a");
    gives(Query, form, { page: 3, tag: ["a"] });
  });

  it("leaves out a key whose repair gave undefined", () => {
    const note = s
      .string()
      .optional()
      .constraint(s.nonEmpty(), () => undefined);
    gives(s.object({ note }), { note: "" }, {}, "note constraint defaulted");
  });

  it("matches each key of a path loosely", () => {
    const Order = s.object({ zip: s.string().from("shipTo.zipCode") }).lenient({ keys: "loose" });
    gives(Order, { ship_to: { zip_code: "N1" } }, { zip: "N1" });
  });

  it("converts an enum field without an issue when lenient", () => {
    gives(s.object({ state: s.enum(["open"]) }).lenient(), { state: "OPEN" }, { state: "open" });
  });
});
