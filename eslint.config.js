import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import { layers } from "./scripts/layers.js";

export default defineConfig(
  { ignores: ["dist", ".build", "**/.scratch", "coverage"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { safeany: { rules: { layers } } },
    rules: {
      "safeany/layers": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      curly: ["error", "multi-line"],
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/apps/cli/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*"] }],
      "no-restricted-globals": ["error", "process", "Buffer"],
    },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["test/{package,apps/playground}/page.js"],
    languageOptions: { globals: globals.browser },
  },
);
