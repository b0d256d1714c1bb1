import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { chromiumPath, launchChromium, noChromium } from './chromium.js';

/**
 * Gives a test file a browser. Without one its tests are skipped, and say why; in CI they fail.
 * `await open(url, settings)` gives a page in a new profile, and fails the test if a script in it throws.
 * Settings are Playwright's for a context, and `before`, a function to run in each page ahead of its scripts.
 */
export function useBrowser() {
  let browser;
  beforeAll(async () => {
    if (chromiumPath || process.env.CI) browser = await launchChromium();
    else console.warn(`Browser tests are skipped. ${noChromium}`);
  });
  beforeEach(({ skip }) => skip(!browser, noChromium));
  afterAll(() => browser?.close());

  return async function open(url, { before, ...settings } = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...settings });
    const thrown = [];
    context.on('weberror', (error) => thrown.push(error.error().message));
    context.setDefaultTimeout(20_000);
    onTestFinished(async () => {
      await context.close();
      expect(thrown).toEqual([]);
    });
    await context.addInitScript(throwQuietErrors);
    if (before) await context.addInitScript(`if (location.protocol !== 'about:') (${before})();`);
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

/** Runs in the page. An error with no exception behind it, such as a ResizeObserver's loop, reaches only the window. */
function throwQuietErrors() {
  addEventListener(
    'error',
    ({ error, message }) => error || setTimeout(() => reportError(new Error(message))),
  );
}
