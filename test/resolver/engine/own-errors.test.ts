import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { nodeOf } from "../../../src/resolver/engine/node/node.js";
import { assert } from "../../support/assert.js";

/** Runs `body` while each function made from text goes through `make`. */
function withFunction(make, body) {
  const real = Function;
  globalThis.Function = new Proxy(real, { construct: (_, args) => make(real, args) });
  try {
    return body();
  } finally {
    globalThis.Function = real;
  }
}

const tree = () => {
  const Tree = s.object({ id: s.number(), next: s.lazy(() => Tree).optional() });
  return Tree;
};

describe("a bug in the library", () => {
  it("is not taken for a Content Security Policy when an emitter writes bad code", () => {
    const use = () => s.object({ id: s.number() }).resolve({ id: 1 });
    const broken = (real, [scope, source]) => new real(scope, `${source} }`);
    assert.throws(() => withFunction(broken, use), SyntaxError);

    let made = 0;
    withFunction((real, args) => (made++, new real(...args)), use);
    assert.strictEqual(made, 1);
  });

  it("is not taken for one when an emitter throws", () => {
    const User = s.object({ id: s.number() });
    Object.defineProperty(nodeOf(User).kind, "fields", { get: () => assert.fail("a bug") });
    assert.throws(() => User.is({ id: 1 }), "a bug");
  });

  it("is not taken for the end of the stack in a recursion", () => {
    const inner = s.literal("a");
    nodeOf(inner).read = () => new Array(-1);
    assert.throws(() => s.lazy(() => inner).resolve("x"), RangeError, "Invalid array length");
  });

  it("is not taken for the end of the stack in a generated recursion", () => {
    const broken = (real, [scope, source]) =>
      new real(scope, source.replace("function self(input, memory, depth) {", "$& nowhere();"));
    const use = () => tree().resolve({ id: 1, next: { id: 2 } });
    assert.throws(() => withFunction(broken, use), ReferenceError);
  });
});
