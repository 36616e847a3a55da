import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

/** A folder of src/ imports only from itself and from the rows above its own. */
const LAYERS = [
  ["base"],
  ["tree"],
  ["parse", "print", "evaluate", "plan"],
  ["codec"],
  ["prompt", "schema"],
  ["find", "tools"],
  ["lenient"],
  ["reply"],
  ["sdk"],
  ["testing", "generator", "csv"],
  ["cli", "playground"],
];

/** These bundle for a browser with no dependency. */
const CORE = [...LAYERS.slice(0, -2).flat(), "csv"];
const NEED_MORE_THAN_THE_CORE = [
  "src/csv/csv-writer/file-sink.ts",
  "src/csv/csv-builder/streams.ts",
  "src/schema/validate-json.ts",
];

function importRule(folder, { selfContained }) {
  const level = LAYERS.findIndex((layer) => layer.includes(folder));
  const forbidden = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})/`,
      message: "Imports point one way: see docs/architecture.md.",
    },
    ...(level < LAYERS.length - 1
      ? [
          {
            regex: "^(\\.\\./)+(index|parser|reply|tools)\\.js$",
            message: "Import the module, not the package's entry.",
          },
        ]
      : []),
    ...(selfContained
      ? [{ regex: "^[^.]", message: "The core has no dependency and no Node built-in." }]
      : []),
  ];
  return { "no-restricted-imports": ["error", { patterns }] };
}

export default defineConfig(
  { ignores: ["dist", "**/*.generated.ts", "test/engines/.llguidance"] },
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
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  LAYERS.flat().map((folder) => ({
    files: [`src/${folder}/**`],
    rules: importRule(folder, { selfContained: CORE.includes(folder) }),
  })),
  NEED_MORE_THAN_THE_CORE.map((file) => ({
    files: [file],
    rules: importRule(file.split("/")[1], { selfContained: false }),
  })),
);
