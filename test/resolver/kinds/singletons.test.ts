import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const xml = (resolver, more) => resolver.lenient({ singletons: true, ...more });

describe("under singletons, a list of one", () => {
  it("stands for its item", () => {
    const Reply = s.object({
      code: s.number(),
      at: s.object({ city: s.string() }),
      on: s.date(),
      sum: s.decimal().map(String),
    });
    const input = { code: ["401"], at: [{ city: ["Oslo"] }], on: ["2024-01-31"], sum: ["1.50"] };
    gives(xml(Reply), [input], {
      code: 401,
      at: { city: "Oslo" },
      on: new Date("2024-01-31"),
      sum: "1.50",
    });
    gives(xml(s.json(s.array(s.number()))), ["[1]"], [1]);
    gives(xml(s.decimal()), s.SafeAny.parseJSON("[99999999999999.99]"), "99999999999999.99");
  });

  it("stays a list where one is wanted", () => {
    gives(xml(s.array(s.string()).nullable()), [""], [""]);
    gives(xml(s.unknown()), [1], [1]);
    gives(xml(s.union([s.string(), s.array(s.string())])), ["a"], ["a"]);
  });

  it("may hold nothing", () => {
    gives(xml(s.number().nullable()), [""], null);
    gives(xml(s.lazy(s.number).nullable(), { empty: ["-"] }), ["-"], null);
  });

  it("is stepped through by a path, and by a tag", () => {
    gives(
      xml(s.object({ city: s.string().from("at.city") })),
      { at: [{ city: ["Oslo"] }] },
      { city: "Oslo" },
    );
    const options = ["a", "b"].map((type) => s.object({ type: s.literal(type) }));
    gives(xml(s.union(options)), [{ type: ["b"] }], { type: "b" });
    gives(xml(s.union(options, { open: "type" })), [{ type: ["c"] }], {
      type: "unknown",
      raw: { type: ["c"] },
    });
  });

  it("is in the path of an issue", () =>
    gives(
      xml(s.object({ at: s.object({ n: s.number() }) })),
      { at: [{ n: ["x"] }] },
      { at: { n: 0 } },
      "at[0].n[0] type defaulted",
    ));

  it("is not a longer list, an empty one, a nested one, or any without the option", () => {
    const loop = [];
    loop.push(loop);
    for (const input of [[1, 2], [], [[1]], loop])
      gives(xml(s.number()), input, 0, "type defaulted");
    gives(s.number().lenient(), [1], 0, "type defaulted");
  });
});

describe("setOf with a delimiter", () => {
  const Tags = s.setOf(s.string(), { delimiter: "," });

  it("takes text, and reports a repeat", () => {
    gives(Tags, "a, b", new Set(["a", "b"]));
    gives(Tags, "a,a", new Set(["a"]), "[1] ambiguous dropped");
    gives(Tags, ["a"], new Set(["a"]), "type converted");
  });

  it("refuses an empty one", () =>
    assert.throws(() => s.setOf(s.string(), { delimiter: "" }), TypeError));
});
