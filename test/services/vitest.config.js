import { defineConfig } from 'vitest/config';

/** Each test file installs, starts and stops the servers that it needs. */
export default defineConfig({
  test: {
    include: ['test/services/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
