import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";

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
});
