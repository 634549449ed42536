// Counts coverage on the TypeScript source itself. Left to nyc, it would be counted on tsx's output,
// whose helper functions add branches to every file that no test can take.
const { readFileSync } = require("node:fs");
const { resolve, sep } = require("node:path");
const { pathToFileURL } = require("node:url");
const { transformSync } = require("esbuild");
const { createInstrumenter } = require("istanbul-lib-instrument");

const instrumenter = createInstrumenter({
  esModules: true,
  parserPlugins: ["typescript"],
  coverageGlobalScope: "globalThis",
  coverageGlobalScopeFunc: false,
});
const loadWithTsx = require.extensions[".ts"];

require.extensions[".ts"] = (module, file) => {
  if (!file.startsWith(resolve("src") + sep)) return loadWithTsx(module, file);
  const counted = instrumenter.instrumentSync(readFileSync(file, "utf8"), file);
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(file)) };
  module._compile(
    transformSync(counted, { loader: "ts", format: "cjs", target: "node20", define }).code,
    file,
  );
};
