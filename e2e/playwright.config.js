import { defineConfig } from '@playwright/test';
import { launchOptions } from '../scripts/browser.js';

export default defineConfig({
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1400, height: 900 },
    // Copying the whole app for each test would be slow. offline.spec.js allows it.
    serviceWorkers: 'block',
    actionTimeout: 15_000,
    launchOptions: await launchOptions(),
  },
});
