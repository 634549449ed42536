import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { node } from "../../support/scratch.js";

describe("edit of a long list #long", () => {
  it("changes one of 300,000 rows in a 500 MB heap", () => {
    const run = node(["--max-old-space-size=500", "--import", "tsx", "test/support/edit-long.ts"]);
    assert.deepEqual(JSON.parse(run.stdout), [300_000, { id: 5, name: "b", price: "1.50", n: 1 }]);
  });

  it("follows 5,000 splices of 50,000 items", () => {
    const ids = Array.from({ length: 50_000 }, (_, id) => `${id}`);
    const edited = s.edit(s.array(s.integer()).lenient(), ids, (own) => {
      for (let at = 0; at < 5000; at++) own.splice(at, 1);
    });
    assert.deepEqual(
      edited,
      ids.filter((id) => id % 2 || id >= 10_000),
    );
  });
});
