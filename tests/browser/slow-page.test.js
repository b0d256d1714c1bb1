import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { framesSeen, watchFrames } from './reading.js';
import { useSharedSite } from '../support/served-site.js';
import { tabsSite } from './tabs-site.js';

const site = useSharedSite(tabsSite);
const open = useBrowser();

/** Passes the site on, and pauses at each of a page's `cuts` for long enough that the browser draws what it has. */
async function serveSlowly(cuts, pauseMs = 30) {
  const server = createServer(async (request, response) => {
    const answer = await fetch(new URL(request.url, site.url));
    response.writeHead(answer.status, { 'content-type': answer.headers.get('content-type') });
    for (const [index, part] of (await answer.text()).split(cuts).entries()) {
      if (index > 0) await setTimeout(pauseMs);
      response.write(part);
    }
    response.end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

test.each([
  ['text', 1280, 'off'],
  ['level', 1280, 'on'],
  ['level', 375, 'on'],
])(
  'nothing moves while %s.html arrives bit by bit, at %i px with Compare %s',
  async (name, width, compare) => {
    const url = await serveSlowly(/(?=<(?:div|main|nav|label|section)\b)/);
    const page = await open(`${url}llms.txt`, { viewport: { width, height: 800 }, before: watchFrames });
    await page.evaluate((value) => localStorage.setItem('tabtour:/:compare', value), compare);
    await page.goto(`${url}tour/${name}.html`);
    expect((await framesSeen(page)).shifts).toEqual([]);
    for (const part of await page.locator('header, .tt-tabs').all())
      expect(await part.isVisible()).toBe(true);
  },
);

test('nothing moves when a page pauses inside its title, a group’s bar or a block of code', async () => {
  const url = await serveSlowly(/(?=<bdi>|Compare<|<button class="tt-copy-link"|<\/pre>)/);
  const page = await open(`${url}tour/uneven.html`, { before: watchFrames });
  expect((await framesSeen(page)).shifts).toEqual([]);
  for (const part of ['.tt-title', '.tt-bar', '.tt-panel:not([hidden]) > .tt-code'])
    expect(await page.locator(part).first().isVisible(), part).toBe(true);
});

test('a pointer that rests on a page finds each comparison lined up as soon as it has arrived', async () => {
  const url = await serveSlowly(/(?=<\/pre>)/, 200);
  const page = await open(`${url}llms.txt`, { before: watchFrames });
  await page.evaluate(() => localStorage.setItem('tabtour:/:compare', 'on'));
  // The browser looks for what is under the pointer between frames, and counts any later move as a layout shift.
  const probing = await page.addInitScript(() => {
    let isDrawn = false;
    requestAnimationFrame(() => (isDrawn = true));
    const probe = () => isDrawn && document.elementFromPoint(600, 300);
    new MutationObserver(() => queueMicrotask(probe)).observe(document, { childList: true, subtree: true });
  });
  onTestFinished(() => probing.dispose());
  await page.goto(`${url}tour/imports.html`);
  expect((await framesSeen(page)).shifts).toEqual([]);
});
