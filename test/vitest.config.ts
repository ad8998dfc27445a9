import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    include: ["test/**/*.test.ts"],
    // These need R, Python, curl and Firefox, so `npm run test:programs` runs them apart.
    exclude: mode === "programs" ? [] : ["test/programs/**"],
    globalSetup: ["test/support/chromium.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Timeouts only catch a hang. Speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { requireAssertions: true },
  },
}));
