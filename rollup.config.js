// Packages what tsc wrote to .build/.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { dts } from "rollup-plugin-dts";

const entries = {
  index: "index",
  safetify: "safetify",
  guards: "features/guards/index",
  model: "features/model/index",
  http: "features/http/index",
  express: "features/http/express",
  stream: "features/stream/index",
  compile: "compile",
};
const external = [/^node:/, "express"];
const inputs = (ending) =>
  Object.fromEntries(
    Object.entries(entries).map(([name, file]) => [name, `.build/${file}${ending}`]),
  );
const scripts = inputs(".js");

// For bundlers: one file per module, so that by `sideEffects` they drop whole files.
const modules = (dir) => ({ dir, preserveModules: true, preserveModulesRoot: ".build" });

// For runtimes, which pay for each file that they load. What `index` needs is one chunk for all entries.
function coreOf(id, { getModuleInfo }) {
  const core = new Set(getModuleInfo(resolve(scripts.index)).importedIds);
  for (const each of core) for (const next of getModuleInfo(each).importedIds) core.add(next);
  return core.has(id) ? "core" : undefined;
}
const chunks = (dir, format, ending) => ({
  dir,
  format,
  entryFileNames: `[name].${ending}`,
  chunkFileNames: `_[name].${ending}`,
  manualChunks: coreOf,
});

// For pages and edge workers: a module that has a twin named `*.browser.js` gives way to it.
const forPages = {
  name: "for-pages",
  resolveId(source, importer) {
    const twin = importer && resolve(dirname(importer), source.replace(/\.js$/, ".browser.js"));
    return twin && existsSync(twin) ? twin : null;
  },
};

// The ESM declarations point at the CommonJS ones: one set of types serves both builds.
const esmDeclarations = {
  name: "esm-declarations",
  generateBundle() {
    for (const name of Object.keys(entries)) {
      const source = `export * from "./${name}.cjs";\n`;
      this.emitFile({ type: "asset", fileName: `${name}.d.ts`, source });
    }
  },
};

// The command brings `yaml` with it, so that users install nothing else. Its licence goes along.
const licences = {
  name: "licences",
  generateBundle() {
    const source = `yaml\n\n${readFileSync("node_modules/yaml/LICENSE", "utf8")}`;
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source });
  },
};

export default [
  {
    input: Object.values(scripts),
    external,
    output: modules("dist/esm"),
  },
  {
    input: { ...scripts, bin: ".build/apps/cli/bin.js" },
    external,
    plugins: [nodeResolve(), licences],
    output: {
      ...chunks("dist", "es", "js"),
      entryFileNames: ({ name }) => (name === "bin" ? "esm/cli/bin.js" : "node/[name].js"),
      chunkFileNames: "node/_[name].js",
    },
  },
  { input: scripts, external, output: chunks("dist/cjs", "cjs", "cjs") },
  {
    input: Object.values(scripts),
    external,
    plugins: [forPages],
    output: modules("dist/browser"),
  },
  {
    input: scripts,
    external,
    plugins: [forPages],
    output: chunks("dist/browser-cjs", "cjs", "cjs"),
  },
  {
    input: inputs(".d.ts"),
    external,
    plugins: [dts(), esmDeclarations],
    output: {
      dir: "dist/types",
      entryFileNames: "[name].d.cts",
      chunkFileNames: ({ name }) => `_${name.replace(/\.d$/, "")}.d.cts`,
      // A type that crosses chunks is exported, and a user's declarations can then no longer inline it.
      manualChunks: { resolver: [".build/resolver/resolver.d.ts", ".build/resolver/assert.d.ts"] },
    },
  },
];
