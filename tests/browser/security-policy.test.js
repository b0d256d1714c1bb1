import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { checkout } from '../support/command.js';
import { useSharedSite } from '../support/served-site.js';
import { shownPanels, unevenness } from './reading.js';
import { searchSite } from './search-site.js';

const site = useSharedSite(searchSite);
const open = useBrowser();
const builtPolicy = () => readFileSync(join(site.out, '_tabtour/csp.txt'), 'utf8').trim();

/** A host that sends the policy with every file, as a worker takes its policy from its own response. */
const host = createServer(async (request, response) => {
  const served = await fetch(new URL(request.url, site.url));
  response.writeHead(served.status, {
    'content-type': served.headers.get('content-type'),
    'content-security-policy': builtPolicy(),
  });
  response.end(await served.bytes());
});
beforeAll(() => once(host.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => host.close());

function noteViolations() {
  document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    sessionStorage.setItem(`${violatedDirective} ${blockedURI}`, ''),
  );
}

test('the policy that the build gives is the one that the manual prints, and has no unsafe-inline', () => {
  const manual = readFileSync(join(checkout, 'docs/deploying.md'), 'utf8');
  const printed = /Content-Security-Policy: ([^`]+)/.exec(manual)[1].replace(/\s+/g, ' ').trim();
  expect(builtPolicy().replace(/'sha256-[^']+'/g, "'sha256-…'")).toBe(printed);
  expect(printed).not.toContain('unsafe-inline');
});

test('under that policy redirects, colours, icons, tabs, Compare and search work, and nothing is refused', async () => {
  const page = await open(`http://127.0.0.1:${host.address().port}/docs/old.html`, {
    before: noteViolations,
  });
  await page.waitForURL(/markup\.html$/);
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('okapi');
  await page.getByRole('dialog').getByRole('link').click();
  await page.waitForURL(/families\.html/);
  expect(await shownPanels(page, '[data-tabs=tool]')).toEqual(['Mill']);
  const selected = page.getByRole('tab', { name: 'Mill' });
  expect(await selected.evaluate((tab) => getComputedStyle(tab).color)).toBe('rgb(179, 38, 30)');

  await page.getByRole('button', { name: 'Compare all' }).click();
  expect(await unevenness(page, ['val n'])).toBeLessThan(1);
  const noted = await page.evaluate(() => Object.keys(sessionStorage));
  expect(noted.filter((key) => !key.startsWith('tabtour:'))).toEqual([]);
});
