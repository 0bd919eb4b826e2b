import { configDefaults, defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: [...configDefaults.exclude, "test/browser/**"],
    setupFiles: ["test/support/seed.ts"],
    testTimeout: 60_000,
  },
});
