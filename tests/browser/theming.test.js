import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { page as markdown } from '../support/markdown.js';
import { useSite } from '../support/served-site.js';

const site = useSite({
  'tabtour.config.ts': `const title: string = 'Orchard';
export default {
  title,
  logo: '_theme/logo.svg',
  colors: { accent: '#b3261e', accentDark: '#ffb4ab' },
  css: ['_theme/extra.css'],
  components: { Footer: '_theme/Footer.astro' },
  text: { en: { position: 'Stop {index}/{total}' } },
  prefix: 'guide',
  search: false,
};`,
  '_theme/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  '_theme/extra.css': 'h1 { color: rgb(1, 2, 3) }',
  '_theme/Footer.astro':
    '<p>Then: {Astro.props.view.next?.title}</p>\n<style>p { color: rgb(4, 5, 6) }</style>',
  'a.md': markdown({ title: 'A' }, '[A link](b.md)'),
  'b.md': markdown({ title: 'B' }),
});
const open = useBrowser();
const colourOf = (locator) => locator.evaluate((element) => getComputedStyle(element).color);

test('options replace the title, the logo, the colours, the styles, a component and the interface’s words', async () => {
  const page = await open(`${site.url}guide/a.html`);
  const logo = page.getByRole('link', { name: 'Orchard' }).locator('img');
  expect(await logo.evaluate((image) => image.naturalWidth)).toBe(8);
  expect(await colourOf(page.getByRole('heading'))).toBe('rgb(1, 2, 3)');
  expect(await colourOf(page.getByText('Then: B'))).toBe('rgb(4, 5, 6)');
  expect(await page.getByText('Stop 1/2').isVisible()).toBe(true);
  expect(await page.getByRole('button', { name: 'Search' }).count()).toBe(0);

  const link = page.getByRole('link', { name: 'A link' });
  expect(await colourOf(link)).toBe('rgb(179, 38, 30)');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await colourOf(link)).toBe('rgb(255, 180, 171)');
});
