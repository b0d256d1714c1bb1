import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { serve, tabtour } from '../support/command.js';
import { folderOf, readFiles } from '../support/folder.js';
import { ownPackages, ownPackagesIn, ownPages, ownProject } from './own-project.js';
import { projectWith } from './packed.js';

describe("the packed command, in a project whose own folder holds the pages and the author's packages", () => {
  const open = useBrowser();
  let settings;
  beforeAll(async () => {
    const dependencies = Object.fromEntries(
      ['tabtour', ...Object.keys(ownPackages)].map((name) => [name, '*']),
    );
    const { project, bin } = await projectWith({
      ...ownProject,
      ...ownPackagesIn('node_modules'),
      'package.json': JSON.stringify({ type: 'module', dependencies }),
    });
    // Like most authors' sites, it has no folder in common with the temporary one but the disk's root.
    const TMPDIR = project.startsWith('/tmp/') ? '/var/tmp' : '/tmp';
    settings = { cwd: project, main: bin, flags: [], env: { TMPDIR } };
  });

  async function expectWorkingSite(args) {
    const { url, stop } = await serve(args, settings);
    onTestFinished(stop);
    for (const [address, text] of Object.entries(ownPages))
      expect(await (await fetch(url + address)).text()).toMatch(text);

    const page = await open(`${url}tour/rich.html`);
    const styleOf = (selector, name) =>
      page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], name);
    expect(await styleOf('footer', 'color')).toBe('rgb(0, 128, 128)');
    expect(await styleOf('footer', 'fontStyle')).toBe('italic');
    expect(await styleOf('footer', 'textAlign')).toBe('right');
    expect(await styleOf('mark', 'color')).toBe('rgb(0, 0, 128)');
    await page.locator('body[data-footer=ran]').waitFor();
    const widths = () => page.$$eval('main img', (all) => all.map(({ naturalWidth }) => naturalWidth));
    await expect.poll(widths).toEqual([3, 3]);
    const image = await fetch(/"(.*)"/.exec(await styleOf('body', 'backgroundImage'))[1]);
    expect(await image.text()).toContain('grain grain');

    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('marmalade');
    expect(await page.getByRole('dialog').getByRole('link').first().getAttribute('href')).toMatch(
      /plain\.html/,
    );
    return url;
  }

  test('builds a site with MDX, a replaced component, extra CSS and search', async () => {
    const out = join(folderOf(), 'site');
    const { status, output } = await tabtour(['build', '.', '--strict', '--out', out], settings);
    expect(status, output).toBe(0);
    const pages = Object.keys(readFiles(out)).filter((file) => /^tour\/(?!.*\.md$)/.test(file));
    expect(pages).toEqual(['tour/differences.html', ...Object.keys(ownPages)]);
    await expectWorkingSite(['preview', '--out', out]);
  });

  test('serves the same site in dev, and no file that nothing imports', async () => {
    const url = await expectWorkingSite(['dev', '.']);
    const status = async (name) =>
      (await fetch(`${url}@fs${pathToFileURL(settings.cwd).pathname}/${name}`)).status;
    expect([await status('_theme/strip.png'), await status('_theme/unused.png')]).toEqual([200, 403]);
  });
});
