import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    fileParallelism: false,
    reporters: 'verbose',
    projects: ['webkit', 'firefox'].map((engine) => ({
      test: {
        name: engine,
        provide: { engine },
        // The journeys share a browser.
        isolate: false,
        include: ['e2e/browsers/*.journey.ts'],
        // These only bound a hang. Speed is the benchmark's business.
        testTimeout: 480_000,
        hookTimeout: 30_000,
        expect: { poll: { timeout: 60_000, interval: 100 } },
      },
    })),
  },
});
