import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    reporters: ['default', './test/support/skip-reporter.ts'],
    expect: { requireAssertions: true, poll: { timeout: 15_000 } },
    testTimeout: 60_000,
    hookTimeout: 30_000,
    isolate: false,
    // The desktop suites share one screen, one tray and one keyboard.
    fileParallelism: false,
  },
});
