import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

/** Starts the system's Chromium for a file's tests, and gives a way to open a page for the running test. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    );
    const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
    if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path.');
    browser = await chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());
  return async (options) => {
    const context = await browser.newContext(options);
    onTestFinished(() => context.close());
    return context.newPage();
  };
}
