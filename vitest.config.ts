import { defineConfig } from "vitest/config";

const project = (name: string, include: string, exclude: string[] = []) => ({
  extends: true as const,
  test: { name, include: [include], exclude },
});

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  test: {
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 900_000,
    projects: [
      project("node", "test/**/*.test.ts", [
        "test/browser/**",
        "test/package/**",
        "test/engines/**",
        "test/sqlite/**",
        "test/servers/**",
        "test/sdks/**",
      ]),
      project("browser", "test/browser/*.test.ts"),
      project("engines", "test/engines/*.test.ts"),
      project("servers", "test/servers/*.test.ts"),
      project("sdks", "test/sdks/*.test.ts"),
      project("sqlite", "test/sqlite/*.test.ts"),
      project("package", "test/package/*.test.ts"),
    ],
  },
});
