import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { ESLint } from "eslint";
import { describe, it } from "mocha";
import ts from "typescript";
import { assert } from "./support/assert.js";

const sources = readdirSync("src", { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => join("src", file));

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, ".ts")));

describe("the source", () => {
  it("has no ring of imports, counting types", () => {
    const cleared = new Set();
    const follow = (file, trail) => {
      assert.notInclude(trail, file, [...trail, file].join(" > "));
      if (cleared.has(file)) return;
      for (const next of importsOf(file)) follow(next, [...trail, file]);
      cleared.add(file);
    };
    for (const file of sources) follow(file, []);
    assert.strictEqual(cleared.size, sources.length);
  });

  it("is refused by ESLint when it reaches across the layers", async () => {
    const eslint = new ESLint({
      ruleFilter: ({ ruleId }) => ["safeany/layers", "no-restricted-imports"].includes(ruleId),
      overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
    });
    const isAllowed = async (filePath, imported) => {
      const [{ messages }] = await eslint.lintText(`import "${imported}";`, { filePath });
      return !messages.length;
    };
    assert.isTrue(await isAllowed("src/resolver/kinds/array.ts", "../engine/tiers.js"));
    assert.isTrue(
      await isAllowed("src/resolver/engine/codegen/seam.ts", "../interpreter/checks.js"),
    );
    assert.isFalse(
      await isAllowed("src/resolver/engine/codegen/object.ts", "../interpreter/checks.js"),
    );
    assert.isFalse(
      await isAllowed("src/resolver/kinds/helpers/tag.ts", "../../engine/codegen/site.js"),
    );
    assert.isFalse(await isAllowed("src/resolver/engine/run/run.ts", "../node/node.js"));
    assert.isFalse(await isAllowed("src/features/http/contract/wire.ts", "../../model/model.js"));
    assert.isFalse(await isAllowed("src/generate/plan/plan.ts", "../../index.js"));
    assert.isFalse(await isAllowed("src/base/core/keys.ts", "node:fs"));
  });

  it("fails to compile in every walker when a kind is added #build", () => {
    const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
    const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve());
    const host = ts.createCompilerHost(options);
    host.readFile = (file) =>
      ts.sys
        .readFile(file)
        ?.replace(/export type Kind =\s+/, '$&| (Traits & { readonly name: "novel" })');
    const errors = ts.createProgram(fileNames, options, host).getSemanticDiagnostics();
    assert.includeMembers(
      errors.map(({ file }) => relative("src", file.fileName)),
      [
        "resolver/engine/codegen/emitters.ts",
        "features/http/contract/wire.ts",
        "features/json-schema/kinds.ts",
        "features/model/output.ts",
        "resolver/engine/node/print.ts",
        "features/write/kinds.ts",
      ],
    );
  });
});
