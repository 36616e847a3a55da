import { defineConfig } from "vitest/config";

/** The slowest files, which `npm run test:long` runs, so that `npm test` stays quick. */
const LONG = [
  "test/format/properties.test.ts",
  "test/generator/generator.test.ts",
  "test/testing/planted-bugs.test.ts",
  "test/mcp/processes.test.ts",
  "test/cli/fuzz.test.ts",
];

const project = (name: string, include: string | string[], exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include: [include].flat(), exclude },
});

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  test: {
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 900_000,
    projects: [
      project("node", "test/**/*.test.ts", [
        ...LONG,
        "test/browser/**",
        "test/package/**",
        "test/engines/**",
        "test/sqlite/**",
        "test/servers/**",
        "test/sdks/**",
      ]),
      project("long", LONG),
      project("browser", "test/browser/*.test.ts"),
      project("engines", "test/engines/*.test.ts"),
      project("servers", "test/servers/*.test.ts"),
      project("sdks", "test/sdks/*.test.ts"),
      project("sqlite", "test/sqlite/*.test.ts"),
      project("package", "test/package/*.test.ts"),
    ],
  },
});
