import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: ["scripts/grammar.mjs"],
    include: ["test/**/*.test.{ts,tsx}"],
    // A limit here only ends a hang: speed is measured by the benchmark.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
