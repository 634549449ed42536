import { after, before, describe, it } from "mocha";
import { SafeAny } from "../../../src/index.js";
import { assert } from "../../support/assert.js";

describe("bytes, where there is no TextDecoder", () => {
  const real = Object.getOwnPropertyDescriptor(globalThis, "TextDecoder");
  before(() => delete globalThis.TextDecoder);
  after(() => Object.defineProperty(globalThis, "TextDecoder", real));

  it("are read as UTF-8, with or without a mark", () => {
    for (const mark of ["", "\ufeff"]) {
      assert.deepEqual(SafeAny.parseJSON(Buffer.from(`${mark}["é😀%41"]`)).native(), ["é😀%41"]);
    }
  });

  it("fail if they are not UTF-8, and say what is lacking for another encoding", () => {
    const latin = Buffer.from('"é"', "latin1");
    const lacking = "only UTF-8 and UTF-32 can be read here: there is no global TextDecoder";
    assert.match(SafeAny.parseJSON(latin).error, /^the bytes are not valid UTF-8/);
    assert.strictEqual(SafeAny.parseJSON(latin, { encoding: "latin1" }).error, lacking);
    assert.strictEqual(SafeAny.parseJSON(Buffer.from("[1]", "utf16le")).error, lacking);
  });
});
