import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { findProgram } from './find-program.js';

/** The browser that FIREFOX_PATH names, or the first on PATH. */
const firefoxPath = process.env.FIREFOX_PATH || findProgram(['firefox-esr', 'firefox', 'firefox.exe']);
const noFirefox = 'Firefox was not found. Put it on PATH, or name it in FIREFOX_PATH.';

/**
 * Like `useBrowser`, for Firefox. Playwright drives only its own build of it, so these pages are Puppeteer's.
 * `await open(url, viewport)` gives the browser's one page, with no saved choices, and fails the test if a script in it throws.
 */
export function useFirefox() {
  let browser;
  beforeAll(async () => {
    if (firefoxPath)
      browser = await puppeteer.launch({ browser: 'firefox', executablePath: firefoxPath, timeout: 120_000 });
    else if (process.env.CI) throw new Error(noFirefox);
    else console.warn(`Firefox tests are skipped. ${noFirefox}`);
  });
  beforeEach(({ skip }) => skip(!browser, noFirefox));
  afterAll(() => browser?.close());

  return async function open(url, viewport = { width: 1280, height: 800 }) {
    // A new window for each test would double their time.
    const [page] = await browser.pages();
    const thrown = [];
    page.on('pageerror', (error) => thrown.push(error.message));
    onTestFinished(async () => {
      await page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
      await page.goto('about:blank');
      page.removeAllListeners('pageerror');
      expect(thrown).toEqual([]);
    });
    await page.setViewport(viewport);
    await page.goto(url);
    return page;
  };
}
