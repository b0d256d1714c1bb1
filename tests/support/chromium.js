import { chromium } from 'playwright-core';
import { findProgram } from './find-program.js';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The browser that CHROMIUM_PATH names, or the first on PATH. */
export const chromiumPath = process.env.CHROMIUM_PATH || findProgram(names);

export const noChromium = 'Chromium was not found. Put it on PATH, or name it in CHROMIUM_PATH.';

/** The same engine without the browser around it, in which the tests take a third less time. */
const shellPath =
  !process.env.CHROMIUM_PATH && findProgram(['chromium-headless-shell', 'chrome-headless-shell']);

const unwantedFeatures = [
  // Chromium 156 loads its address bar's popups as pages, for each new profile. Opening a tour page in one took 2.4 s
  // of CPU with them, and takes 1.2 s without.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  // With this, each page that is opened in a window gets a new frame.
  'RenderDocument',
  // This list replaces Playwright's own, so it repeats those that keep pages predictable and off the network.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

/** The shell keeps no pages for the Back button, and is not what readers have, so it is used only when asked for. */
export function launchChromium({ keepsPages = false, mayBeShell = false } = {}) {
  if (!chromiumPath) throw new Error(noChromium);
  return chromium.launch({
    executablePath: (mayBeShell && shellPath) || chromiumPath,
    args: ['--disable-gpu', '--disable-quic', `--disable-features=${unwantedFeatures.join()}`],
    ignoreDefaultArgs: keepsPages ? ['--disable-back-forward-cache'] : [],
  });
}
