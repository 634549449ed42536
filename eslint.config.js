import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

// The folders of src/, lowest first. Each may import only from those in the rows above it.
const LAYERS = [
  ["core"],
  ["convert"],
  ["json"],
  ["run"],
  ["wrapper"],
  ["node"],
  ["interpreter"],
  ["codegen"],
  ["engine"],
  ["resolver"],
  ["rules"],
  ["kinds"],
  ["audit", "plan"],
  ["json-schema", "guards", "model", "http", "stream", "infer", "write"],
  ["openapi", "traffic"],
  ["cli", "playground"],
];

const folder = (names, message) => ({ regex: `^(\\.\\./)+(${names.join("|")})[/.]`, message });

/** Forbids a layer's files the layers beside and over it, Node's modules, and `more`. */
function restrict(layer, files, ...more) {
  const level = LAYERS.findIndex((row) => row.includes(layer));
  const forbidden = [...LAYERS.slice(level).flat(), "index", "safetify", "compile"].filter(
    (other) => other !== layer,
  );
  const patterns = [
    folder(forbidden, `${layer}/ may import only from the layers beneath it.`),
    { regex: "^node:", message: "Only cli/ may use Node's modules." },
    ...more,
  ];
  return {
    files: [`src/${layer}/${files}`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

const layering = [
  ...LAYERS.slice(0, -1).flatMap((row) => row.map((layer) => restrict(layer, "**"))),
  restrict("codegen", "!(seam).ts", folder(["interpreter"], "Go through seam.ts.")),
  restrict("kinds", "**", folder(["codegen"], "A kind says what it means; codegen/ emits it.")),
];

export default defineConfig(
  { ignores: ["dist", ".build", "**/.scratch", "coverage"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      curly: ["error", "multi-line"],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/cli/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "process", "Buffer"],
    },
  },
  layering,
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/{package,playground}/page.js"], languageOptions: { globals: globals.browser } },
);
