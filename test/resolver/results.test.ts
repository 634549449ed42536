import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { revoked, throwing } from "../support/check.js";

describe("results", () => {
  const Orders = s.object({ orders: s.array(s.object({ price: s.number(), "a b": s.string() })) });
  const bad = { orders: [{ price: "secret" }] };

  it("are plain objects whose issues say where, what and what was done", () => {
    assert.deepEqual(Orders.resolve({ orders: [] }), {
      success: true,
      result: { orders: [] },
      error: [],
      issues: [],
    });
    assert.deepEqual(Orders.resolve(bad), {
      success: false,
      result: { orders: [{ price: 0, "a b": "" }] },
      error: [
        "orders[0].price: expected number, got string",
        'orders[0]["a b"]: missing, expected string',
      ],
      issues: [
        {
          code: "type",
          path: ["orders", 0, "price"],
          message: "expected number, got string",
          action: "defaulted",
          expected: "number",
          received: '"secret"',
        },
        {
          code: "missing",
          path: ["orders", 0, "a b"],
          message: "missing, expected string",
          action: "defaulted",
          expected: "string",
        },
      ],
    });
  });

  it("share only frozen lists", () => {
    assert.throws(() => s.number().resolve(1).error.push("x"), TypeError);
  });

  it("preview any value briefly and printably", () => {
    const preview = (value) => s.literal("z").resolve(value).issues[0].received;
    const values = [
      { a: [1], b: {} },
      [1, 2, 3, 4, 5],
      "x".repeat(59) + "😀😀",
      "\x1b\x9b\u202e",
      5n,
      new Date(0),
      new Date(NaN),
      new Map(),
      throwing("k"),
      revoked(),
      () => 1,
    ];
    assert.deepEqual(values.map(preview), [
      '{"a":[…],"b":{}}',
      "[1,2,3,4,…]",
      `"${"x".repeat(59)}…"`,
      '"\\u001b\\u009b\\u202e"',
      "5",
      "Date(1970-01-01T00:00:00.000Z)",
      "Date(NaN)",
      "Map",
      '{"k":unreadable}',
      "unreadable object",
      "function",
    ]);
  });

  it("are explained with previews and actions", () => {
    assert.strictEqual(
      s.explain(Orders.resolve(bad)),
      '2 issues:\n  orders[0].price: expected number, got string ("secret") -> used a stand-in\n  orders[0]["a b"]: missing, expected string -> used a stand-in',
    );
    assert.strictEqual(
      s.explain(s.number().resolve("1")),
      '1 issue:\n  (root): expected number, got string ("1") -> converted',
    );
    assert.strictEqual(s.explain(s.number().resolve(1)), "No issues.");
  });

  it("come from parse, detached, or as a ResolveError", async () => {
    assert.deepEqual(await Promise.resolve({ orders: [] }).then(Orders.parse), { orders: [] });
    const error = assert.throws(() => Orders.parse(bad), s.ResolveError);
    assert.instanceOf(error, TypeError);
    assert.strictEqual(error.issues.length, 2);
    assert.throwsWith(() => s.array(s.number()).parse(Array(7).fill(null)), {
      name: "ResolveError",
      message: /^\[0\]: .*; and 2 more$/,
    });
    class Special extends s.ResolveError {}
    assert.deepEqual(
      [
        new s.ResolveError([]) instanceof Special,
        new Special([]) instanceof Special,
        new TypeError() instanceof s.ResolveError,
      ],
      [false, true, false],
    );
  });

  it("back assert and assertNever", () => {
    s.assert(s.number(), 1);
    assert.throws(() => s.assert(s.number(), "1"), s.ResolveError);
    assert.throwsWith(() => s.assertNever("c"), { message: 'no case handles "c"' });
  });
});
