import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const Product = s
  .object({
    name: s.string(),
    onSale: s.boolean().from("on_sale"),
    size: s.object({ w: s.integer(), h: s.integer() }),
    tags: s.array(s.string()),
    note: s.string().optional(),
    meta: s.json(s.object({ n: s.integer() })),
  })
  .lenient();
const product = {
  name: "Cup",
  on_sale: "0",
  size: { w: "x", h: "2" },
  tags: ["a"],
  note: "x",
  meta: '{"n":1,"more":2}',
  computed: 9,
};
const patched = (change) => s.patch(Product, product, change);

describe("patch", () => {
  it("gives only what changed, in the wire's keys and forms", () =>
    assert.deepEqual(
      patched((own) => ((own.onSale = true), own.size.h++)),
      { on_sale: "1", size: { h: "3" } },
    ));

  it("is empty when nothing changed, or a value was assigned again", () => {
    assert.deepEqual(
      patched(() => {}),
      {},
    );
    assert.deepEqual(
      patched((own) => (own.name = "Cup")),
      {},
    );
  });

  it("gives a list or JSON text whole, and null for a key that was removed", () =>
    assert.deepEqual(
      patched((own) => (own.tags.push("b"), own.meta.n++, delete own.note)),
      { tags: ["a", "b"], note: null, meta: '{"n":2,"more":2}' },
    ));

  it("gives the whole of an input that is no object", () =>
    assert.deepEqual(
      s.patch(s.array(s.integer()), [1], (list) => list.push(2)),
      [1, 2],
    ));

  it("keeps the digits of what it carries", () => {
    const doc = s.SafeAny.parseJSON('{"ids":[9007199254740993,1.50],"n":1}');
    const body = s.patch(s.object({ ids: s.array(s.unknown()) }), doc, ({ ids }) => ids.push(2));
    assert.strictEqual(s.stringifyJSON(body), '{"ids":[9007199254740993,1.50,2]}');
  });

  it("refuses what edit refuses, under its own name", () => {
    assert.throws(() => patched((own) => (own.name = 1)), s.ResolveError);
    assert.throws(() => patched(async () => {}), TypeError, /^patch: /);
  });
});
