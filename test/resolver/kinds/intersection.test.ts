import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { gives } from "../../support/check.js";

const Id = s.object({ id: s.integer() });
const Dated = s.object({ at: s.date().optional() });
const at = new Date("2024-01-31");

describe("an open part of an intersection", () => {
  it("leaves to another part the keys that it declares", () => {
    for (const open of [
      Id.passthrough(),
      s.dictionary(s.unknown()),
      s.unknown(),
      s.lazy(() => Id.passthrough()),
    ]) {
      const Both = s.intersection([open, Dated]);
      gives(Both, { id: 7, at: "2024-01-31", more: 1 }, { id: 7, at, more: 1 });
      gives(Both.lenient(), { id: 7, at: "" }, { id: 7 });
    }
    gives(
      s.intersection([Dated.passthrough(), Id.lenient().passthrough()]),
      { id: "7" },
      { id: 7 },
    );
  });

  it("keeps what the other part does not read inside such a key", () => {
    const Both = s.intersection([Id.passthrough(), s.object({ one: Dated, all: s.array(Dated) })]);
    const [given, read] = ["2024-01-31", at].map((day) => ({ at: day, more: 1 }));
    gives(Both, { id: 7, one: given, all: [given] }, { id: 7, one: read, all: [read] });
  });

  it("leaves them to the option that a tag names", () => {
    const Event = s.union(
      ["a", "b"].map((type) => s.object({ type: s.literal(type), [type]: s.date() })),
    );
    const Both = s.intersection([Id.passthrough(), Event]);
    gives(Both, { id: 7, type: "a", a: "2024-01-31", b: "x" }, { id: 7, type: "a", a: at, b: "x" });
  });
});

describe("a strict part of an intersection", () => {
  it("knows the keys of the other parts, whatever their modifiers", () => {
    for (const strict of [
      Id.strict().lenient(),
      Id.strict().constraint(() => true),
      s.intersection([Id.strict().lenient()]),
    ]) {
      const Both = s.intersection([strict, Dated]);
      gives(Both, { id: 7, at: "2024-01-31" }, { id: 7, at });
      gives(Both, { id: 7, more: 1 }, { id: 7 }, "more unknown_key dropped");
    }
  });

  it("knows them in a field that both parts have", () => {
    const Both = s.intersection([s.object({ x: Id.strict() }).lenient(), s.object({ x: Dated })]);
    gives(Both, { x: { id: 7, at: "2024-01-31" } }, { x: { id: 7, at } });
  });
});

describe("the parts of an intersection", () => {
  it("do not pass a key on under the name of another part's field", () => {
    const Named = s.object({ name: s.string().optional().from("user_name") });
    const input = { id: 1, name: { first: "x" } };
    gives(s.intersection([Named, Id.passthrough()]), input, { id: 1 }, "name unknown_key dropped");
  });

  it("agree on the default that one of them has for an absent value", () => {
    const a = s.integer().optional();
    gives(s.intersection([s.object({ a }), s.object({ a: a.defaultsTo(2) })]), {}, { a: 2 });
  });
});

describe("an intersection of a record that came in another form", () => {
  it("leaves each part its keys", () => {
    for (const input of ['{"id":7,"at":"2024-01-31"}', new URLSearchParams("id=7&at=2024-01-31")]) {
      for (const first of [Id.passthrough(), Id.strict().lenient()]) {
        gives(s.intersection([first, Dated]).lenient(), input, { id: 7, at });
      }
    }
    gives(s.intersection([Id.passthrough(), Dated]).lenient(), '{"id":7,"at":""}', { id: 7 });
  });
});

describe("a place that one part of an intersection leaves empty", () => {
  it("is not filled by an open part with a value of another type", () => {
    const Either = s.union([Dated, s.object({ name: s.string() })]);
    const Both = s.intersection([Id.passthrough(), Either]).lenient();
    gives(Both, { id: 7, at: "" }, { id: 0 }, "ambiguous defaulted");
    const Texts = s.intersection([s.json(Id.passthrough()), s.json(Dated)]).lenient();
    gives(Texts, '{"id":7,"at":""}', { id: 0 }, "ambiguous defaulted");
  });
});

describe("sets, maps and bytes in an intersection", () => {
  const twice = (make) => s.intersection([make(), make()]);

  it("merge where the parts agree, and so do their blanks", () => {
    gives(twice(s.base64), "aGk=", Uint8Array.of(104, 105));
    gives(twice(s.base64), 5, new Uint8Array(), "type defaulted");
    gives(
      twice(() => s.setOf(s.date())),
      new Set(["2024-01-31"]),
      new Set([at]),
    );
    const Maps = s.intersection([s.mapOf(s.string(), Id), s.mapOf(s.string(), Dated)]);
    gives(Maps, new Map([["k", { id: 7, at }]]), new Map([["k", { id: 7, at }]]));
  });

  it("are an issue where the parts differ", () => {
    const Sets = s.intersection([s.setOf(s.string()), s.setOf(s.number())]).lenient();
    gives(Sets, new Set([1]), new Set(), "ambiguous defaulted");
  });
});

describe("strict items of two dictionaries in an intersection", () => {
  it("know each other's keys", () => {
    const Both = s.intersection([s.dictionary(Id.strict()), s.dictionary(Dated.strict())]);
    gives(Both, { a: { id: 7, at: "2024-01-31" } }, { a: { id: 7, at } });
  });
});

describe("a key that another part of an intersection declares", () => {
  it("is not unknown if it holds undefined", () => {
    const Both = s.intersection([Id.strict().lenient(), Dated]);
    gives(Both, { id: 7, at: undefined }, { id: 7, at: undefined });
  });

  it("is known at any depth", () => {
    const nest = (inner, wrap, levels) =>
      levels ? wrap({ in: nest(inner, wrap, levels - 1) }) : inner;
    const parts = [Id.strict(), Dated].map((part) => nest(part, s.object, 20).lenient());
    const deep = (value) => nest(value, (each) => each, 20);
    gives(s.intersection(parts), deep({ id: 7, at: "2024-01-31" }), deep({ id: 7, at }));
  });

  it("is known at each level of a recursion", () => {
    const Link = s.intersection([
      Id.strict().lenient(),
      s.object({ next: s.lazy(() => Link).optional() }),
    ]);
    const chain = { id: 1, next: { id: 2, next: { id: 3 } } };
    gives(Link, chain, chain);
  });
});
