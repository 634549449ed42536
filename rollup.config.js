// Packages what tsc wrote to .build/.
import { dts } from "rollup-plugin-dts";

const entries = {
  index: "index",
  safetify: "safetify",
  guards: "guards/index",
  model: "model/index",
  http: "http/index",
  express: "http/express",
  stream: "stream/index",
};
const external = [/^node:/, "express"];
const scripts = Object.values(entries).map((file) => `.build/${file}.js`);

// One file per module, so that with `sideEffects: false` a bundler drops whole files.
const modules = { preserveModules: true, preserveModulesRoot: ".build" };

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

export default [
  {
    input: [...scripts, ".build/cli/bin.js"],
    external,
    output: { ...modules, dir: "dist/esm" },
  },
  {
    input: scripts,
    external,
    output: { ...modules, dir: "dist/cjs", format: "cjs", entryFileNames: "[name].cjs" },
  },
  {
    input: Object.fromEntries(
      Object.entries(entries).map(([name, file]) => [name, `.build/${file}.d.ts`]),
    ),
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
