// The order of the folders of src/, and the ESLint rule that holds imports to it.
import { dirname, posix, relative, resolve, sep } from "node:path";

/** Lowest first. A file may import from its own folder, and from those in the rows above. */
const LAYERS = [
  ["base/core"],
  ["base/convert"],
  ["base/json", "base/issues"],
  ["wrapper"],
  ["resolver/engine/run"],
  ["resolver/engine/node"],
  ["resolver/engine/interpreter"],
  ["resolver/engine/codegen"],
  ["resolver/engine"],
  ["resolver"],
  ["resolver/rules"],
  ["resolver/kinds"],
  ["features/audit"],
  [
    "features/write",
    "features/guards",
    "features/model",
    "features/stream",
    "features/json-schema",
    "features/http/contract",
  ],
  ["features/http/client", "features/http/server"],
  ["features/http"],
  ["generate/plan"],
  ["generate/infer", "generate/schemas"],
  ["generate/openapi", "generate/traffic"],
  // The package's entry points.
  ["."],
  ["apps/records"],
  ["apps/cli", "apps/playground"],
];

/** Imports that the order would allow. */
const BARRED = [
  { from: /\bcodegen\/(?!seam)/, to: /\binterpreter\//, message: "Go through seam.ts." },
  {
    from: /\bkinds\//,
    to: /\bcodegen\//,
    message: "A kind says what it means; codegen/ emits it.",
  },
];

const inSource = (file) => relative(resolve("src"), file).replaceAll(sep, "/");

/** The nearest listed folder around a file. */
function layerOf(file) {
  const folder = posix.dirname(file);
  const row = LAYERS.findIndex((folders) => folders.includes(folder));
  return row < 0 ? layerOf(folder) : { folder, row };
}

function objectionTo(from, to) {
  const [own, other] = [layerOf(from), layerOf(to)];
  if (other.folder !== own.folder && other.row >= own.row) {
    return `${own.folder}/ may import only from the layers beneath it.`;
  }
  return BARRED.find((pair) => pair.from.test(from) && pair.to.test(to))?.message;
}

export const layers = {
  create: (context) => ({
    "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration"({
      source,
    }) {
      if (!source?.value?.startsWith(".")) return;
      const target = resolve(dirname(context.filename), source.value);
      const message = objectionTo(inSource(context.filename), inSource(target));
      if (message) context.report({ node: source, message });
    },
  }),
};
