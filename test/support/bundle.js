import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** A program that imports the built package, as esbuild bundles and minifies it. */
export const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    ...options,
  }).outputFiles[0].text;

export const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** Whether code holds the generator, which alone makes functions from text. */
export const hasGenerator = (code) => /Function\(["'`]scope/.test(code);
