import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

describe("reportAt", () => {
  const Range = s.object({ from: s.integer(), to: s.integer().from("limits.upto") });
  const isOrdered = ({ from, to }) => from <= to || "is before the start";

  it("puts the issue on a field, by the input's keys, with that field's value", () => {
    const Ordered = s.object({ range: Range.constraint(s.reportAt("to", isOrdered)) });
    const [issue] = Ordered.resolve({ range: { from: 2, limits: { upto: 1 } } }).issues;
    assert.deepEqual(issue, {
      code: "constraint",
      path: ["range", "limits", "upto"],
      message: "is before the start",
      action: "kept",
      received: "1",
    });
    assert.isTrue(Ordered.is({ range: { from: 1, limits: { upto: 1 } } }));
  });

  it("follows a path through lists, also to a value that is absent", () => {
    const Rows = s.array(s.object({ id: s.integer().from("ID").optional() }));
    gives(
      Rows.constraint(s.reportAt([1, "id"], () => false)),
      [{}],
      [{}],
      "[1].ID constraint kept",
    );
  });

  it("leaves a repair to mend the whole, and a rule's JSON Schema as it is", () => {
    const Pair = s.object({ a: s.integer().optional() });
    const rule = s.requiredKeys(["a"]);
    gives(Pair.constraint(s.reportAt("a", rule), { a: 1 }), {}, { a: 1 }, "a constraint defaulted");
    assert.deepEqual(
      s.toJSONSchema(Pair.constraint(s.reportAt("a", rule))),
      s.toJSONSchema(Pair.constraint(rule)),
    );
  });

  it("throws on arguments in the wrong order", () => {
    assert.throws(() => s.reportAt(isOrdered, "to"), /a key or a list of keys, and then a rule/);
  });
});
