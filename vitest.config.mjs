import { defineConfig } from 'vitest/config';

// No test measures time: these only end one that hangs.
const patience = { testTimeout: 240_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: 'unit',
          include: ['server/test/**/*.test.ts', 'client/test/unit/*.test.ts'],
          isolate: false,
          ...patience,
        },
      },
      {
        test: {
          name: 'editor',
          include: ['client/test/editor/*.test.ts'],
          fileParallelism: false,
          // The workbench now and then loses a click while it redraws.
          retry: 1,
          sequence: { groupOrder: 1 },
          expect: { poll: { timeout: 30_000 } },
          ...patience,
        },
      },
    ],
  },
});
