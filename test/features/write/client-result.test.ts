import { describe, it } from "mocha";
import { createHttpClient, createHttpSchema } from "../../../src/features/http/index.js";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";

const clientOf = (responseBody, body) =>
  createHttpClient(createHttpSchema({ "GET /x": { responseBody } }), {
    baseURL: "",
    fetch: async () => Response.json(body),
    onIssues() {},
  });

const received = (resolver, body) => clientOf(resolver, body).get("/x");

function refusesAt(path, call) {
  const error = assert.throws(call, s.ResolveError, "pass the reply's document");
  assert.deepEqual(brief(error), [`${path} ambiguous kept`.trim()]);
}

const Line = s.object({ sku: s.string(), qty: s.integer() });
const Order = s.object({
  note: s.string(),
  paid: s.integer(),
  due: s.integer(),
  lines: s.array(Line),
});
const CLEAN = { note: "", paid: 0, due: 5, lines: [{ sku: "a", qty: 1 }] };
const BAD_LINE = {
  ...CLEAN,
  lines: [
    { sku: "a", qty: 0 },
    { sku: "b", qty: "many" },
  ],
};
const annotate = (order) => void (order.note = "x");

describe("edit of a client's result, in place of its document", () => {
  it("is refused where the output would hold a stand-in, and names the place", async () => {
    const order = await received(Order, { ...CLEAN, due: "soon" });
    refusesAt("due", () => s.edit(Order, order, annotate));
    refusesAt("due", () => s.edit(Order, order, () => {}));
    refusesAt("due", () => s.edit(Order, new s.SafeAny(order), annotate));
    refusesAt("due", () => s.edit(Order.pick("note"), order, annotate));
    refusesAt("due", () => s.edit(s.unknown(), order, annotate));
  });

  it("is refused for the body of send, whose document is taken", async () => {
    const { body, document } = await clientOf(Order, { ...CLEAN, due: "soon" }).send("GET /x");
    refusesAt("due", () => s.edit(Order, body, annotate));
    assert.deepEqual(s.edit(Order, document, annotate), { ...CLEAN, due: "soon", note: "x" });
  });

  it("follows a stand-in in a part of the result, in a copy of its top, and as it moves", async () => {
    const order = await received(Order, BAD_LINE);
    refusesAt("qty", () => s.edit(Line, order.lines[1], (line) => (line.sku = "c")));
    refusesAt("lines[1].qty", () => s.edit(Order, { ...order }, annotate));
    refusesAt("lines[0].qty", () => s.edit(Order, order, ({ lines }) => lines.reverse()));
    const spread = ({ lines }) => (lines[1] = { ...lines[1] });
    refusesAt("lines[1].qty", () => s.edit(Order, order, spread));
    const Counts = s.array(s.integer());
    const counts = await received(Counts, [0, "x", 2]);
    refusesAt("[0]", () => s.edit(Counts, counts, (own) => own.shift()));
    assert.deepEqual(
      s.edit(Counts, counts, (own) => own.splice(1, 1)),
      [0, 2],
    );
  });

  it("finds one under its new name, behind a map and in a union", async () => {
    const Renamed = s.object({ count: s.integer().from("n") });
    const Mapped = Renamed.map(({ count }) => ({ total: count }));
    const Either = s.union([s.object({ error: s.string() }), Renamed]);
    for (const [resolver, path] of [
      [Renamed, "count"],
      [Mapped, "total"],
      [Either, "count"],
    ]) {
      const result = await received(resolver, { n: "many" });
      refusesAt(path, () => s.edit(s.unknown(), result, () => {}));
    }
  });

  it("is refused for a date, a list or a record that is a stand-in as a whole", async () => {
    const Row = s.object({ note: s.string(), at: s.date(), ids: s.array(s.integer()), line: Line });
    const good = { note: "", at: "2024-01-31", ids: [1], line: CLEAN.lines[0] };
    for (const [key, path] of [
      ["at", "at"],
      ["ids", "ids"],
      ["line", "line.sku"],
    ]) {
      const row = await received(Row, { ...good, [key]: "[1, 2" });
      refusesAt(path, () => s.edit(Row, row, annotate));
    }
    const row = await received(Row, { ...good, ids: "[1, 2" });
    refusesAt("ids", () => s.edit(Row, row, ({ ids }) => ids.push(3)));
    assert.deepEqual(
      s.patch(Row, row, (own) => (own.ids = [3])),
      { ids: [3] },
    );
    const [line, lines] = await Promise.all([Line, s.array(Line)].map((each) => received(each, 5)));
    refusesAt("qty", () => s.edit(Line, line, (own) => (own.sku = "a")));
    refusesAt("", () => s.edit(s.array(Line), lines, () => {}));
  });

  it("is written if the stand-in is assigned, even its own value, or removed", async () => {
    const order = await received(Order, { ...CLEAN, due: "soon" });
    assert.deepEqual(
      s.edit(Order, order, (own) => (own.due = 7)),
      { ...CLEAN, due: 7 },
    );
    assert.deepEqual(
      s.edit(Order, order, (own) => (own.due = 0)),
      { ...CLEAN, due: 0 },
    );
    order.due = 3;
    assert.deepEqual(s.edit(Order, order, annotate), { ...CLEAN, due: 3, note: "x" });
    assert.deepEqual(
      s.edit(Order, await received(Order, BAD_LINE), ({ lines }) => lines.pop()),
      { ...CLEAN, lines: [{ sku: "a", qty: 0 }] },
    );
  });

  it("is written if the issues left no stand-in, or if a list was only absent", async () => {
    const converted = await received(Order, { ...CLEAN, due: "5" });
    assert.deepEqual(s.edit(Order, converted, annotate), { ...CLEAN, note: "x" });
    const order = await received(Order, { ...CLEAN, lines: undefined });
    assert.deepEqual(
      s.edit(Order, order, ({ lines }) => lines.push(CLEAN.lines[0])),
      CLEAN,
    );
  });

  it("is written once a Set or a Map has lost its stand-in", async () => {
    const Row = s
      .object({ ids: s.setOf(s.integer()), by: s.mapOf(s.string(), s.integer()) })
      .lenient();
    const [ids, by] = await Promise.all(
      [
        { ids: [1, "x"], by: {} },
        { ids: [], by: { a: 1, b: "x" } },
      ].map((body) => received(Row, body)),
    );
    assert.deepEqual([...s.edit(Row, ids, (row) => row.ids.delete(0)).ids], [1]);
    assert.deepEqual([...s.edit(Row, by, (row) => void row.by.set("b", 2)).by.values()], [1, 2]);
    refusesAt("ids", () => s.edit(Row, ids, (row) => void row.ids.add(2)));
    refusesAt("by", () => s.edit(Row, by, (row) => void row.by.set("a", 2)));
  });

  it("gives a patch with the stand-in's own value, if that is assigned", async () => {
    const order = await received(Order, { ...BAD_LINE, due: "soon" });
    assert.deepEqual(
      s.patch(Order, order, (own) => (own.due = 0)),
      { due: 0 },
    );
    assert.deepEqual(
      s.patch(Order, order, ({ lines }) => (lines[1].qty = 0)),
      {
        lines: [
          { sku: "a", qty: 0 },
          { sku: "b", qty: 0 },
        ],
      },
    );
  });

  it("gives a patch, unless that would hold a stand-in", async () => {
    const order = await received(Order, BAD_LINE);
    assert.deepEqual(s.patch(Order, order, annotate), { note: "x" });
    refusesAt("lines[1].qty", () => s.patch(Order, order, ({ lines }) => (lines[0].qty = 2)));
  });
});
