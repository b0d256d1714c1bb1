import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { page as markdown, tabs } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';
import { shownPanels } from './reading.js';

const site = useSite({
  'tabtour.config.mjs': "export default { families: [{ class: 'tabs-tool', labels: ['npm', 'Yarn'] }] };",
  'a.md': markdown(
    { title: 'A' },
    tabs('add class=tabs-tool', { npm: 'N.', Yarn: 'Y.' }) + tabs('drinks', { Tea: 'T.', Coffee: 'C.' }),
  ),
});
const open = useBrowser();

test('in a site that has no versions, Compare all is for every group', async () => {
  const page = await open(`${site.url}tour/a.html`, {
    before: () => localStorage.setItem('tabtour:/:compare', 'on'),
  });
  expect(await shownPanels(page)).toEqual(['npm', 'Yarn', 'Tea', 'Coffee']);
  await page.getByRole('button', { name: 'Compare all' }).click();
  expect(await shownPanels(page)).toEqual(['npm', 'Tea']);
});
