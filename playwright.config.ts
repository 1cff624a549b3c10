import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/support/browser';

/** A studio that is already running. Without one, the built command serves the production build. */
const runningStudio = process.env.LINKWRIGHT_URL;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // Without a GPU the scene is drawn in software, which takes every core there is.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: runningStudio,
    launchOptions: await launchOptions(),
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
  },
  webServer: runningStudio
    ? undefined
    : {
        command: 'node dist/cli/linkwright.js serve --port 0',
        // Playwright puts a named group into the environment, where the test workers find it.
        wait: { stdout: /(?<LINKWRIGHT_URL>http:\S+)/ },
      },
});
