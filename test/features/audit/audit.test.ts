import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { withSettings } from "../../support/check.js";
import { notes } from "../../support/notes.js";

const Id = s.object({ id: s.integer() });

describe("audit", () => {
  it("gives plain notes, with a preview of the value", () => {
    const Row = Id.extend({ page: s.integer().optional().defaultsTo(1) }).lenient();
    assert.deepEqual(s.audit(Row, { id: "7", more: [1] }).notes, [
      { code: "converted", path: ["id"], received: '"7"' },
      { code: "default", path: ["page"] },
      { code: "unknown_key", path: ["more"], received: "[1]" },
    ]);
  });

  it("notes dropped keys at any depth, and in embedded JSON", () => {
    const Page = s.object({ rows: s.array(Id), by: s.dictionary(s.tuple([Id])), meta: s.json(Id) });
    const row = { id: 1, more: 2 };
    notes(
      Page,
      { rows: [{ id: 1 }, row], by: { a: [row] }, meta: JSON.stringify(row) },
      "rows[1].more unknown_key",
      "by.a[0].more unknown_key",
      "meta.more unknown_key",
    );
    notes(Id, new s.SafeAny({ at: row }).get("at"), "at.more unknown_key");
    notes(
      s.object({ city: s.string().from("at.city") }),
      { at: { city: "a", zip: 1 } },
      "at.zip unknown_key",
    );
  });

  it("notes no key that is kept, declared, or already an issue", () => {
    const row = { id: 1, more: 2 };
    for (const resolver of [
      Id.passthrough(),
      Id.strict(),
      Id.extend({ more: s.ignore() }),
      s.object({ id: s.integer().from("id", "more") }),
      s.intersection([Id.lenient(), s.object({ more: s.integer() })]),
      s.intersection([Id, s.object({}).passthrough()]),
      Id.flatMap(() => Id.extend({ more: s.integer() })),
    ]) {
      notes(resolver, row);
    }
    notes(s.intersection([Id.lenient(), Id]), row, "more unknown_key");
    notes(Id.lenient({ keys: "loose" }), { ID: 1 }, "ID converted");
  });

  it("notes a key that several fields see only if none reads it, and once", () => {
    const input = { at: { id: 1, zip: 2, more: 3 } };
    const Zip = s.object({ zip: s.integer() });
    const ByPath = s.object({ at: Id, zip: s.integer().from("at.zip") });
    notes(ByPath, input, "at.more unknown_key");
    notes(ByPath.strict(), input, "at.more unknown_key");
    notes(s.array(ByPath), [input, input], "[0].at.more unknown_key", "[1].at.more unknown_key");
    notes(s.object({ at: Id, zip: Zip.from("at") }), input, "at.more unknown_key");
    notes(
      s.object({ at: s.union([s.null(), Id]), zip: Zip.from("at") }),
      input,
      "at.more unknown_key",
    );
    notes(s.object({ at: Id, raw: s.unknown().from("at") }), input);
    notes(
      s.object({ at: Id, zip: Zip.from("home", "at") }),
      { ...input, home: { zip: 1 } },
      "at.zip unknown_key",
      "at.more unknown_key",
    );
  });

  it("notes what a path leaves behind, unless the object keeps it", () => {
    const City = s.object({ city: s.string().from("at.city") });
    const input = { at: { city: "a", zip: 1 }, more: 1 };
    notes(City.strict(), input, "at.zip unknown_key");
    notes(City.rest(s.integer()), input, "at.zip unknown_key");
    notes(City.passthrough(), input);
  });

  it("notes a loose key that loses to the exact one", () => {
    notes(Id.lenient({ keys: "loose" }), { ID: 1, id: 2 }, "ID unknown_key");
    const City = s.object({ city: s.string().from("at.city") }).lenient({ keys: "loose" });
    notes(City, { at: { city: "a", CITY: "b" } }, "at.CITY unknown_key");
  });

  it("notes a dictionary's key that its open enum does not list", () => {
    const keys = s.enum(["eur"], { open: true });
    notes(s.dictionary(s.integer(), { keys }), { eur: 1, usd: 2 }, "usd unknown_member");
    notes(s.dictionary(s.integer(), { keys: s.integer() }).lenient(), { 1: 1 });
  });

  it("notes only for the option that wins, and the items that stay", () => {
    notes(
      s.union([s.object({ id: s.string(), a: s.string() }), Id]),
      { id: 1, more: 2 },
      "more unknown_key",
    );
    notes(
      s.array(Id, { dropInvalid: true }),
      [{ more: 1 }, { id: 1, more: 1 }],
      "[1].more unknown_key",
    );
  });

  it("notes an unknown member of an open enum or union", () => {
    const State = s.enum(["on"], { open: true });
    notes(s.array(s.union([s.null(), State])), ["on", "off", null], "[1] unknown_member");
    const Event = s.union([s.object({ type: s.literal("a") })], { open: "type" });
    notes(s.array(Event), [{ type: "a" }, { type: "b", more: 1 }], "[1].type unknown_member");
  });

  it("notes a conversion only where it was no issue", () => {
    notes(Id, { id: "1" });
    notes(s.array(Id).lenient(), '{"id":"1"}', "converted", "converted", "id converted");
  });

  it("notes a value that contradicts the dialect", () => {
    const Days = s.array(s.date()).lenient({ dateOrder: "dmy" });
    notes(Days, ["31/01/2024", "03/04/2024", "01/31/2024 10:00", "2024-01-31"], "[2] dialect");
    const Sums = s.array(s.decimal()).lenient({ decimal: "," });
    notes(Sums, ["1.50", "7"], "[0] dialect");
    notes(Sums, ["1.234,5", "1.234"], "[0] converted", "[1] converted");
  });

  it("notes a count that has the size of the other epoch unit", () => {
    const counts = [0, 1700000000, 253402300799, 1700000000000];
    const noted = (epoch) =>
      s
        .audit(s.array(s.date()).lenient({ epoch }), counts)
        .notes.filter(({ code }) => code === "dialect")
        .map(({ path }) => counts[path[0]]);
    assert.deepEqual([noted("s"), noted("ms")], [[1700000000000], [1700000000]]);
  });

  it("lists maxIssues notes, and as many issues", () =>
    withSettings({ maxIssues: 2 }, () => {
      const rows = [1, 2, 3, "x"].map((id) => ({ id, more: 1 }));
      notes(s.array(Id), rows, "[0].more unknown_key", "[1].more unknown_key");
    }));
});

describe("explain, of an audit", () => {
  const Row = s.object({ n: s.number(), size: s.string().optional().defaultsTo("M") });

  it("shows the notes after the issues, and only if asked", () => {
    const audited = s.audit(Row, { n: "x", "\u001b": 1 });
    const issues = ["1 issue:", '  n: expected number, got string ("x") -> used a stand-in'];
    assert.deepEqual([audited].map(s.explain), [issues.join("\n")]);
    assert.deepEqual(s.explain(audited, { notes: true }).split("\n"), [
      ...issues,
      "2 notes:",
      "  size: absent, so it has its default",
      '  ["\\u001b"]: an undeclared key was dropped (1)',
    ]);
  });

  it("says that there are no notes only of an audit", () => {
    assert.equal(s.explain(s.audit(s.number(), 1), { notes: true }), "No issues.\nNo notes.");
    assert.throws(() => s.explain(Row.resolve({}), { notes: true }), TypeError, /audit/);
  });
});
