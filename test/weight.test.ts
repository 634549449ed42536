import { describe, it } from "mocha";
import { assert } from "./support/assert.js";
import { bundle, gzippedSize, hasGenerator } from "./support/bundle.js";
import { node } from "./support/scratch.js";

const S = 'import * as s from "safeany";';
const RESOLVER = `${S} console.log(s.object({ id: s.number(), name: s.string(), tags: s.array(s.string()), ok: s.boolean() }).resolve(data));`;
const PAGES = ["browser", "worker", "workerd", "edge-light", "react-native"];

describe("a bundle #build", () => {
  it("stays within its size, minified and gzipped for a browser", () => {
    const wrapper = `${S} console.log(s.SafeAny.parseJSON(text).get("a").stringValue());`;
    assert.isAtMost(gzippedSize(bundle(wrapper)), 17_500);
    assert.isAtMost(gzippedSize(bundle(RESOLVER)), 22_000);
  });

  it("has the generator for a page or a worker only if it is imported", () => {
    for (const condition of PAGES) {
      const options = { platform: "neutral", conditions: [condition] };
      assert.isFalse(hasGenerator(bundle(RESOLVER, options)), condition);
      assert.isTrue(
        hasGenerator(bundle(`import "safeany/compile"; ${RESOLVER}`, options)),
        condition,
      );
    }
  });

  it("has it for Node, and still drops what is unused", () => {
    const code = bundle(RESOLVER, { platform: "node" });
    assert.isTrue(hasGenerator(code));
    assert.notInclude(code, "has no way back");
  });
});

describe("the package in Node #build", () => {
  /** Whether a resolver is compiled, after some statements that load the package as `s`. */
  function compiles(type, load, ...flags) {
    const program = `let made = false;
      globalThis.Function = new Proxy(Function, { construct: (own, given) => ((made = true), new own(...given)) });
      ${load}
      const Row = s.object({ at: s.date() }).lenient();
      for (let use = 0; use < 20; use++) Row.parse({ at: "2024-01-31 10:00:00" });
      console.log(JSON.stringify([made, Row.parse({ at: "2024-01-31 10:00:00" })]));`;
    const [made, row] = JSON.parse(node([...flags, `--input-type=${type}`, "-e", program]).stdout);
    assert.deepEqual(row, { at: "2024-01-31T10:00:00.000Z" });
    return made;
  }

  for (const [type, load] of [
    ["module", "await import"],
    ["commonjs", "require"],
  ]) {
    it(`compiles as a ${type}, and under a page's condition only if asked`, () => {
      const plain = `const s = ${load}("safeany");`;
      const asked = `${load}("safeany/compile"); ${plain}`;
      assert.isTrue(compiles(type, plain));
      assert.isTrue(compiles(type, asked));
      assert.isFalse(compiles(type, plain, "--conditions=browser"));
      assert.isTrue(compiles(type, asked, "--conditions=browser"));
    });
  }

  it("loads two files, and one core for all entries", () => {
    const program = `const before = Object.keys(require.cache).length;
      const s = require("safeany");
      const first = Object.keys(require.cache).slice(before).map((file) => require("path").basename(file));
      for (const entry of ["safetify", "guards", "model", "http", "stream"]) require("safeany/" + entry);
      console.log(JSON.stringify([first, require("safeany/safetify").String() instanceof s.Resolver]));`;
    assert.deepEqual(JSON.parse(node(["--input-type=commonjs", "-e", program]).stdout), [
      ["index.cjs", "_core.cjs"],
      true,
    ]);
  });
});
