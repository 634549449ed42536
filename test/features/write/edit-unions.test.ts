import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const Failure = s.object({ error: s.string() });
const User = s.object({ id: s.integer(), active: s.boolean() });
const deactivate = (user) => void (user.active = false);

describe("edit, where one resolver hands its value to others", () => {
  it("saves an assignment of the stand-in's value in a union's later option", () => {
    const input = { id: 1, active: null };
    assert.deepEqual(s.patch(s.union([Failure, User]), input, deactivate), { active: false });
  });

  it("refuses a spread stand-in in a tagged union, after an item of its first option", () => {
    const Lines = s.array(
      s.union([
        s.object({ type: s.literal("note"), text: s.string().optional().defaultsTo("") }),
        s.object({ type: s.literal("item"), sku: s.string(), qty: s.integer() }),
      ]),
    );
    const input = [{ type: "note" }, { type: "item", sku: "x", qty: "many" }];
    const spread = (lines) => void (lines[1] = { ...lines[1], sku: "y" });
    assert.throws(() => s.edit(Lines, input, spread), s.ResolveError, "[1].qty: may be a copy");
  });

  it("saves such an assignment in each part of an intersection", () => {
    const Both = s.intersection([User.lenient(), s.object({ age: s.integer() })]);
    const change = (user) => void Object.assign(user, { active: false, age: 0 });
    assert.deepEqual(s.patch(Both, { id: 1, active: "?", age: "?" }, change), {
      active: false,
      age: 0,
    });
  });

  it("tells an intersection's part from the same part further down", () => {
    const Chain = s.intersection([
      User.lenient(),
      s.object({ next: s.lazy(() => Chain).nullable() }),
    ]);
    const next = { id: 2, active: "1", next: null };
    assert.deepEqual(s.edit(Chain, { id: "1", active: "1", next, more: 1 }, deactivate), {
      id: "1",
      active: "0",
      next,
      more: 1,
    });
  });

  it("saves an assignment of a default that lies behind a map", () => {
    const half = (n) => n / 2;
    const count = s
      .integer()
      .optional()
      .defaultsTo(4)
      .map((n) => n * 2, half);
    const Row = s.object({ count }).lenient();
    assert.deepEqual(
      s.edit(Row, { count: "" }, (row) => void (row.count = 8)),
      { count: 4 },
    );
  });

  it("refuses a change inside the stand-in of the resolver that a flatMap chose", () => {
    const Row = s.object({ user: s.unknown().flatMap(() => User) });
    const change = (row) => void (row.user.id = 5);
    assert.throws(() => s.edit(Row, { user: "Ada" }, change), s.ResolveError, "destroy data");
  });

  it("writes a new value over what a flatMap could not choose by", () => {
    const Row = s.object({ user: s.object({ id: s.integer() }).flatMap(() => User) });
    const user = { id: 5, active: true };
    for (const old of [5, null, undefined]) {
      assert.deepEqual(
        s.edit(Row, { user: old }, (row) => void (row.user = user)),
        { user },
      );
    }
    const change = (row) => void (row.user.id = 5);
    assert.throws(() => s.edit(Row, { user: 5 }, change), s.ResolveError, "destroy data");
  });

  it("names the fault in the option that read the value", () => {
    const Ids = s.object({ ids: s.array(s.integer()) });
    const change = (row) => void (row.ids = [...row.ids, 100]);
    const edit = () => s.edit(s.union([Failure, Ids]), { ids: ["x", "y"] }, change);
    assert.throws(edit, s.ResolveError, "ids[0]: may be a copy of a stand-in");
  });
});

describe("edit, with an intersection whose parts are no plain objects", () => {
  const Stock = s.object({ stock: s.integer() });
  const Cents = s.object({ cents: s.integer() });
  const same = (value) => value;
  const PARTS = [
    Cents.map(
      ({ cents }) => ({ cents, euros: cents / 100 }),
      ({ cents }) => ({ cents }),
    ),
    Cents.map(same, same),
    s.unknown().pipe(Cents),
    s.union([Failure.map(same, same), Cents.map(same, same)]),
  ];
  const CHANGES = [{ stock: 0 }, { stock: 5 }, { cents: 7 }, { stock: 5, cents: 7 }];

  it("saves an assignment to either part, in either order, and also in JSON text", () => {
    for (const part of PARTS) {
      for (const parts of [
        [Stock, part],
        [part, Stock],
      ]) {
        const Row = s.intersection(parts).lenient();
        for (const input of [2, "many"].map((stock) => ({ stock, cents: 100, more: 1 }))) {
          for (const change of CHANGES) {
            const edit = (given) => s.edit(Row, given, (row) => void Object.assign(row, change));
            assert.deepEqual(edit(input), { ...input, ...change });
            assert.strictEqual(
              edit(JSON.stringify(input)),
              JSON.stringify({ ...input, ...change }),
            );
          }
        }
      }
    }
  });
});
