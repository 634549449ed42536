import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { node } from "../../support/scratch.js";

const load = (shape) =>
  node(["--max-old-space-size=1024", "--import", "tsx", "test/support/load-million.ts", shape]);

describe("Safe.load of 1,048,577 records, in a 1 GB heap #long", () => {
  it("links them to one parent, and searches their list for holes once", () => {
    assert.strictEqual(load("shared").stdout, "rooms 1, first holds 1048577, searched 1048577\n");
  });

  it("links each to a nested parent of its own", () => {
    assert.strictEqual(load("nested").stdout, "rooms 1048577, first holds 1, searched 1048577\n");
  });
});
