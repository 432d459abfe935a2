import { defineConfig } from 'vitest/config';

const SLOW = 'test/**/*.slow.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'slow' ? SLOW : 'test/**/*.test.{ts,tsx}'],
    exclude: ['test/services/**', 'test/browser/**', ...(mode === 'slow' ? [] : [SLOW])],
    // By default one core would stay idle, and on two that is half of them.
    maxWorkers: '100%',
    setupFiles: ['test/support/set-up.ts'],
    testTimeout: 300_000,
    hookTimeout: 300_000,
    env: { SPARKLET_VALIDATE_GRAMMARS: '1' },
  },
}));
