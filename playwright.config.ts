import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

/** A test's Python lives for seconds, and V8 would spend as long again on optimising it. */
const BRIEF_WASM =
  '--wasm-tiering-budget=200000000 --no-wasm-inlining --no-wasm-loop-unrolling --no-wasm-loop-peeling';

/** These start Python again and again, take graphs to the limits, or audit every screen. */
const SLOW = /\/(class|large|layout-worker|program|screens)\.spec\.ts$/;

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'quick', testIgnore: SLOW },
    { name: 'slow', testMatch: SLOW },
  ],
  fullyParallel: true,
  // Playwright takes half of the cores, which on two is one test at a time.
  workers: Math.max(2, availableParallelism() >> 1),
  forbidOnly: true,
  // A test that passes only at its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  // These only bound a hang. Speed is the benchmark's business.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 60_000,
    // Storing the whole site in every test is slow. The tests of offline use allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { ...(await launchOptions()), args: [`--js-flags=${BRIEF_WASM}`] },
  },
});
