import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { here } from "./process.js";

function kilobytes(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: here(".") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

const OURS = 'import * as s from "../dist/browser/index.js";';

export function wrapperSize() {
  const size = kilobytes(`${OURS} console.log(s.SafeAny.parseJSON(text).get("a").stringValue());`);
  return {
    title: "bundle, SafeAny alone",
    met: size <= 17.5,
    text: `${size.toFixed(2)} kB (budget 17.5)`,
  };
}

export function resolverSize() {
  const shape = "{ id: s.number(), name: s.string(), tags: s.array(s.string()), ok: s.boolean() }";
  const size = kilobytes(`${OURS} console.log(s.object(${shape}).resolve(data));`);
  const zod = kilobytes(
    `import * as s from "zod"; console.log(s.object(${shape}).safeParse(data));`,
  );
  const sury = kilobytes(
    `import * as s from "sury"; console.log(s.parseOrThrow(s.schema(${shape.replaceAll("()", "")}), data));`,
  );
  return {
    title: "bundle, a small object resolver",
    met: size <= 20,
    text: `${size.toFixed(2)} kB (budget 20; zod ${zod.toFixed(1)}, sury ${sury.toFixed(1)})`,
  };
}
