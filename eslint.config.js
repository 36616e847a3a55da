import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import { importsRule } from "./scripts/layers.js";

export default defineConfig(
  { ignores: ["dist", "**/*.generated.ts", "test/engines/.llguidance", "test/servers/.python"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      // Ranges load sooner than \p{Cc}.
      "no-control-regex": "off",
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
    },
  },
  {
    files: ["src/**/*.ts", "src/**/*.cts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { layout: { rules: { imports: importsRule } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "layout/imports": "error",
    },
  },
);
