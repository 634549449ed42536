import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { notes } from "../../support/notes.js";

const N = s.number();

describe("an audit of fields with paths", () => {
  it("notes what a path of three steps leaves, and no key that holds undefined", () => {
    const input = { a: { b: { c: 1, d: 2, e: undefined }, f: 3 } };
    notes(s.object({ n: N.from("a.b.c") }), input, "a.b.d unknown_key", "a.f unknown_key");
  });

  it("notes what an object with other keys of its own leaves inside an entered key", () => {
    const Row = s.object({ n: N.from("a.n") });
    const input = { a: { n: 1, m: 2 } };
    notes(Row.strict(), input, "a.m unknown_key");
    notes(Row.rest(N), input, "a.m unknown_key");
    notes(Row.passthrough(), input);
  });

  it("looks into a list of one, whether or not the path names its item", () => {
    for (const path of ["a.n", "a[0].n"]) {
      const Row = s.object({ n: N.from(path) }).lenient({ singletons: true });
      notes(Row, { a: [{ n: 1, m: 2 }] }, "a[0].m unknown_key");
    }
    notes(s.object({ n: s.unknown().from("a[0]") }).lenient({ singletons: true }), {
      a: [{ m: 2 }],
    });
  });

  it("notes a loose spelling that loses to the exact one, at any step", () => {
    const Row = s.object({ n: N.from("a.b.id"), m: N.optional() }).lenient({ keys: "loose" });
    notes(Row, { a: { b: { id: 1, ID: 2 } } }, "a.b.ID unknown_key");
    notes(Row, { a: { b: { ID: 2 } } }, "a.b.ID converted");
  });

  it("notes a key that two fields both leave once, and keeps their other notes", () => {
    const [A, B] = [s.object({ a: N }), s.object({ b: N })];
    const Row = s.object({ x: A.from("in"), y: B.from("in"), z: N.optional() });
    const input = { a: "1", b: 2, c: 3 };
    notes(Row.lenient(), { in: input }, "in.a converted", "in.c unknown_key");
    notes(
      Row.lenient({ keys: "loose" }),
      { IN: { ...input, a: 1 } },
      "IN converted",
      "IN.c unknown_key",
      "IN converted",
    );
    notes(
      s.object({ x: A.from("in"), y: N.from("in.b") }),
      { in: { a: 1, b: 2, c: 3 } },
      "in.c unknown_key",
    );
  });
});

describe("an audit", () => {
  it("notes a new member only of an open enum, and not a known one in another case", () => {
    notes(s.enum(["a"], { open: true }).lenient(), "A", "converted");
    notes(s.enum(["a"], { open: true }).optional().defaultsTo("b"), undefined, "default");
  });

  it("throws for a resolver that lacks a stand-in, whatever the input", () => {
    const Row = s.object({ at: s.instanceOf(Date) });
    assert.throws(() => s.audit(Row, { at: new Date(0) }), TypeError, "stand-in");
  });
});
