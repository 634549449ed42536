import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { gives } from "../support/check.js";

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
