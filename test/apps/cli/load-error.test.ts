import { resolve } from "node:path";
import { describe, it } from "mocha";
import { whyNotLoaded } from "../../../src/apps/cli/load-error.js";
import { assert } from "../../support/assert.js";
import { scratch } from "../../support/scratch.js";

// These errors have the form of Node 22's and 24's. test/package/runtimes.js runs the real ones.
describe("the reason why a TypeScript module did not load", () => {
  const write = scratch("load-error");
  const source = resolve(write("part.ts", ""));
  const failure = (message, more) => Object.assign(new Error(message), more);
  const notFound = (name) => failure(`Cannot find module '${name}' imported from a.ts`, {});
  const unparsed = failure("Invalid or unexpected token", {
    name: "SyntaxError",
    stack: "SyntaxError\n    at compileSourceTextModule (node:internal/modules/esm/utils:346:16)",
  });

  it("keeps the cause, and advises tsx where a compiler may help", () => {
    assert.strictEqual(
      whyNotLoaded("a.ts", unparsed),
      "Invalid or unexpected token; this Node only strips types, so if tsc accepts the module, " +
        'run "npm install --save-dev tsx", then this command with NODE_OPTIONS="--import tsx"',
    );
    for (const error of [
      notFound(source.replace(/ts$/, "js")),
      notFound(source.replace(/\.ts$/, "")),
      failure("Cannot find module './part'\nRequire stack:", { requireStack: [write("a.cts")] }),
      failure("Directory import", { code: "ERR_UNSUPPORTED_DIR_IMPORT" }),
    ]) {
      assert.match(whyNotLoaded("a.ts", error), /--import tsx/);
    }
  });

  it("is the cause alone where a compiler would not help", () => {
    for (const error of [
      notFound(resolve(write("nowhere.js"))),
      notFound("a-package"),
      new SyntaxError("thrown by the module"),
      failure("Unexpected token", { name: "SyntaxError", code: "ERR_INVALID_TYPESCRIPT_SYNTAX" }),
    ]) {
      assert.strictEqual(whyNotLoaded("a.ts", error), error.message);
    }
    assert.strictEqual(whyNotLoaded("a.js", unparsed), "Invalid or unexpected token");
  });
});
