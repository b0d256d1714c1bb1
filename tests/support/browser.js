import { beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { chromiumPath, launchChromium, noChromium } from './chromium.js';
import { borrowWindow } from './windows.js';

/** One for all the files that a worker runs. It ends when the worker does. */
let shared;

/**
 * Gives a test file a browser. Without one its tests are skipped, and say why; in CI they fail.
 * `await open(url, settings)` gives a page in an empty profile, and fails the test if a script in it throws.
 *
 * Settings are Playwright's for a context, and two more. `before` is a function to run in each page ahead of its
 * scripts. With `keepsPages` the browser keeps pages for the Back button, as a reader's does, and is much slower.
 */
export function useBrowser() {
  beforeAll(async () => {
    if (chromiumPath || process.env.CI) shared ??= await launchChromium({ mayBeShell: true });
    else console.warn(`Browser tests are skipped. ${noChromium}`);
  });
  beforeEach(({ skip }) => skip(!shared, noChromium));

  return async function open(url, { before, keepsPages, ...settings } = {}) {
    const browser = keepsPages ? await launchChromium({ keepsPages }) : shared;
    const { page, giveBack } = await borrowWindow(browser, settings);
    const thrown = [];
    page.context().on('weberror', (error) => thrown.push(error.error().message));
    const scripts = [throwQuietErrors, before].filter(Boolean).map((script) => `(${script})();`);
    const added = await page
      .context()
      .addInitScript(`if (location.protocol !== 'about:') {${scripts.join('')}}`);
    onTestFinished(async ({ task }) => {
      await added.dispose();
      await (keepsPages ? browser.close() : giveBack({ isSound: task.result.state === 'pass' }));
      expect(thrown).toEqual([]);
    });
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
