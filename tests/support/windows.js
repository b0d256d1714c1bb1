// A new profile with its first page costs Chromium four times as much as another page in the same window. So a
// window is emptied after a test, and lent to the next.

const usual = {
  viewport: { width: 1280, height: 800 },
  permissions: [],
  colorScheme: 'light',
  forcedColors: 'none',
};

/** For each browser, its windows that no test is using. */
const idle = new WeakMap();

/** A page in an empty profile, with Playwright's `settings` for a context. */
export async function borrowWindow(browser, settings) {
  if (!idle.has(browser)) idle.set(browser, []);
  // Other settings cannot be changed once a profile exists.
  const isReusable = Object.keys(settings).every((name) => name in usual);
  const window = (isReusable && idle.get(browser).pop()) || (await createWindow(browser, settings));
  const { page } = window;

  const { viewport, permissions, colorScheme, forcedColors } = { ...usual, ...settings };
  await page.setViewportSize(viewport);
  await page.emulateMedia({ media: null, colorScheme, forcedColors });
  if (permissions.length > 0) await page.context().grantPermissions(permissions);

  async function giveBack({ isSound }) {
    const isEmpty = isReusable && isSound && (await tryToEmpty(window));
    if (isEmpty) idle.get(browser).push(window);
    else await page.context().close();
  }
  return { page, giveBack };
}

async function createWindow(browser, settings) {
  const context = await browser.newContext({ viewport: usual.viewport, ...settings });
  context.setDefaultTimeout(20_000);
  const page = await context.newPage();
  const origins = new Set();
  page.on('framenavigated', (frame) => origins.add(new URL(frame.url()).origin));
  return { page, origins, devTools: await context.newCDPSession(page) };
}

/** A page may be going somewhere by itself, as the dev server's do, which cuts short what is asked of it. */
function tryToEmpty(window) {
  return empty(window).then(
    () => true,
    () => false,
  );
}

async function empty({ page, origins, devTools }) {
  const context = page.context();
  for (const other of context.pages()) if (other !== page) await other.close();
  // A request that was still on its way when the test ended is no fault.
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await page.evaluate(() => {
    if (location.protocol !== 'about:') sessionStorage.clear();
    // A file has no origin to name below.
    if (location.protocol === 'file:') localStorage.clear();
  });
  await page.goto('about:blank');
  await page.mouse.move(0, 0);
  await context.clearPermissions();
  for (const origin of origins)
    if (origin !== 'null')
      await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage' });
  origins.clear();
  page.removeAllListeners('request');
  context.removeAllListeners('weberror');
}
