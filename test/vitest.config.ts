import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Each process may run a browser and a Worker, and more than this many only use up memory. */
const MOST_PROCESSES = 8;

export default defineConfig(({ mode }) => ({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    include: ["test/**/*.test.ts"],
    // These need R, Python, curl and Firefox, so `npm run test:programs` runs them apart.
    exclude: mode === "programs" ? [] : ["test/programs/**"],
    tags: [{ name: "large", description: "Has one of the largest inputs, so `npm run test:large` runs it apart." }],
    tagsFilter: [mode === "large" ? "large" : "!large"],
    // A process loads core, Playwright and wrangler once for all its files. So a test must undo what it changes in them.
    isolate: false,
    // Vitest would leave a core free, and so run one file at a time on two cores.
    maxWorkers: Math.min(availableParallelism(), MOST_PROCESSES),
    globalSetup: ["test/support/chromium.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Timeouts only catch a hang. Speed is measured by `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 600_000,
    expect: { requireAssertions: true },
  },
}));
