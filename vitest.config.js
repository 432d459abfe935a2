import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/services/**', 'test/browser/**'],
    // By default one core would stay idle, and on two that is half of them.
    maxWorkers: '100%',
    setupFiles: ['test/support/set-up.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    env: { SPARKLET_VALIDATE_GRAMMARS: '1' },
  },
});
