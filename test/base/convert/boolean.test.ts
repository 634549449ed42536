import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

describe("reading booleans", () => {
  it("takes a digit with spaces around it", () => {
    gives(s.boolean().lenient(), " 1 ", true);
    gives(s.boolean().lenient(), " 0 ", false);
  });

  it("takes a boolean as it is", () => {
    for (const value of [true, false])
      assert.strictEqual(new s.SafeAny(value).booleanOrNull(), value);
  });
});
