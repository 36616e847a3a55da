import { defineConfig } from "vitest/config";

export default defineConfig({
  oxc: { include: /\.c?ts$/ },
  test: {
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: "node",
          include: ["test/**/*.test.ts"],
          exclude: ["test/browser/**"],
          globalSetup: "test/support/build.ts",
        },
      },
      {
        extends: true,
        test: { name: "browser", include: ["test/browser/*.test.ts"], globalSetup: "test/support/build.ts" },
      },
    ],
  },
});
