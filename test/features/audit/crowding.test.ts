import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

describe("an audit with more notes than maxIssues", () => {
  const Rows = s
    .array(s.object({ a: s.integer(), b: s.integer().optional().defaultsTo(0) }))
    .lenient();
  function notesOf(rows) {
    const before = s.configure({ maxIssues: 3 });
    try {
      return s.audit(Rows, rows).notes.map(({ code, path }) => `${path.join(".")} ${code}`);
    } finally {
      s.configure(before);
    }
  }

  it("leaves out conversions and defaults before a new key", () => {
    assert.deepEqual(notesOf([{ a: "1", b: 1, x: 1 }, { a: "1" }, { a: 1, y: 1 }]), [
      "0.a converted",
      "0.x unknown_key",
      "2.y unknown_key",
    ]);
  });

  it("lists the first ones where they are all of one sort", () => {
    assert.deepEqual(notesOf([{ a: "1" }, { a: "1" }]), [
      "0.a converted",
      "0.b default",
      "1.a converted",
    ]);
    assert.deepEqual(notesOf([{ a: 1, w: 1, x: 1, y: 1, z: 1 }]), [
      "0.w unknown_key",
      "0.x unknown_key",
      "0.y unknown_key",
    ]);
  });
});
