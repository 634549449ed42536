import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail, gives } from "../../support/check.js";

const Charge = s.object({ type: s.literal("charge"), sum: s.number() });
const Note = s.object({ type: s.literal("note") });
const Event = s.union([Charge, Note], { open: "type" });
const refund = { type: "refund", sum: 7 };

describe("an open union", () => {
  it("keeps an object of an unknown tag, with no issue", () => {
    gives(Event, refund, { type: "unknown", raw: refund });
    gives(s.union([Charge], { open: "type" }), refund, { type: "unknown", raw: refund });
    gives(Event, JSON.stringify(refund), { type: "unknown", raw: refund }, "type converted");
    gives(s.union([Event, s.object({ type: s.literal("other") })]), refund, {
      type: "unknown",
      raw: refund,
    });
  });

  it("names the tag by its key in the result", () => {
    const Renamed = s.union([s.object({ kind: s.literal("a").from("t") })], { open: "kind" });
    gives(Renamed, { t: "a" }, { kind: "a" });
    gives(Renamed, { t: "b" }, { kind: "unknown", raw: { t: "b" } });
  });

  it("never gives that for a known tag", () => {
    gives(Event, { type: "charge", sum: "x" }, { type: "charge", sum: 0 }, "sum type defaulted");
    gives(Event, { type: "NOTE" }, { type: "note" }, "type type converted");
    const Picky = s.union([Note, Charge.map((charge) => (charge.sum ? fail() : charge))], {
      open: "type",
    });
    gives(Picky, { type: "charge", sum: 1 }, { type: "charge", sum: 0 }, "threw defaulted");
  });

  it("gives it as the stand-in, with an issue, where there is no tag", () => {
    gives(Event, "<html>", { type: "unknown", raw: undefined }, "type defaulted");
    gives(Event, { sum: 1 }, { type: "unknown", raw: { sum: 1 } }, "type missing defaulted");
    gives(Event, { type: null }, { type: "unknown", raw: { type: null } }, "type type defaulted");
    gives(Event.nullable(), { sum: 1 }, null, "type missing defaulted");
  });

  it("refuses options that lack the tag, or that use its name", () => {
    const Unknown = s.object({ type: s.literal("unknown") });
    for (const [options, open] of [
      [[Charge, s.object({})], "type"],
      [[Charge], "sum"],
      [[Charge], true],
      [[Unknown], "type"],
    ]) {
      assert.throws(() => s.union(options, { open }), TypeError, /^union: /);
    }
    gives(s.union([s.lazy(() => Charge)], { open: "type" }), refund, {
      type: "unknown",
      raw: refund,
    });
  });

  it("is described by JSON Schema and by field", () => {
    const [input, output] = ["input", "output"].map((io) =>
      new Ajv2020().compile(s.toJSONSchema(Event, { io })),
    );
    assert.deepEqual(
      [refund, { type: "charge" }, {}].map((value) => input(value)),
      [true, false, false],
    );
    assert.isTrue(output(Event.parse(refund)));
    assert.isTrue(s.field(Event, "type").is("unknown"));
  });
});
