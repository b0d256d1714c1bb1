import { chromium } from 'playwright-core';
import { findProgram } from './find-program.js';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser that CHROMIUM_PATH names, or the first on PATH. */
export const chromiumPath = process.env.CHROMIUM_PATH || findProgram(names);

export const noChromium = 'Chromium was not found. Put it on PATH, or name it in CHROMIUM_PATH.';

export function launchChromium() {
  if (!chromiumPath) throw new Error(noChromium);
  return chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-gpu', '--disable-quic'],
    // Readers' browsers keep pages for the Back button, so the tests' browser does too.
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
}
