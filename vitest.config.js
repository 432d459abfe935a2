import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    exclude: ['test/services/**', 'test/browser/**'],
    // By default one core would stay idle, and on two that is half of them.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    env: { SPARKLET_VALIDATE_GRAMMARS: '1' },
  },
});
