import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { readFiles, writeFiles } from '../support/folder.js';
import { fence } from '../support/markdown.js';
import { astroBuild, astroDev, components, hostSite } from './host-site.js';

const hostMdx = { 'src/pages/essay.mdx': `Host essay {6 * 7}\n\n${fence('js', 'const a = 1')}` };

const faults = {
  unknown: [
    '<Tabs class="tabs-scala-version"><Tab label="Scala 2" /><Tab label="Scala 4" /></Tabs>',
    "'Scala 4' is not a label of tabs-scala-version",
  ],
  between: ['<Tabs><Tab label="A" /> text <Tab label="B" /></Tabs>', 'there is text between its tabs'],
  empty: ['<Tabs id="none" />', "the group 'none' is empty"],
};

const sites = [
  {
    name: 'the defaults, mdx() last',
    config: 'integrations: [sitemap(), tabtour(), mdx()]',
    files: { ...hostMdx, 'src/pages/fr/tour.astro': 'Host landing' },
    keepsFrenchHome: true,
    base: '/',
    fileOf: (name) => `${name}/index.html`,
    addressOf: (name) => `${name}/`,
  },
  {
    name: "remark plugins, mdx() first, 'file' format",
    config: `integrations: [mdx(), tabtour(), sitemap()], base: '/docs', trailingSlash: 'never', build: { format: 'file' },
      markdown: { processor: unified({ remarkPlugins: [sign, remarkTabtour] }) }`,
    files: hostMdx,
    hasPlugins: true,
    base: '/docs/',
    fileOf: (name) => `${name}.html`,
    addressOf: (name) => name,
  },
  {
    name: "no mdx(), 'preserve' format",
    config: `integrations: [tabtour(), sitemap()], base: '/docs/', trailingSlash: 'always', build: { format: 'preserve' }`,
    base: '/docs/',
    fileOf: (name) => `${name}.html`,
    addressOf: (name) => `${name}/`,
  },
];

describe.each(sites)('in an Astro site with $name', (site) => {
  const { config, files, hasPlugins, keepsFrenchHome, base, fileOf, addressOf } = site;
  const createProject = async () => (await hostSite(`site: 'https://example.org', ${config}`, files)).project;

  const ownPages = {
    notes: hasPlugins
      ? /Host notes.*data-tabs="greeting".*<code><span class="line"><span class="tt-.*Signed by the host/s
      : /Host notes.*{% tabs/s,
    tabs: /data-tabs="computed".*data-tab-label="Scala 2".*Computed 2.*data-tab-label="Scala 3"/s,
    caught: /Host caught caught/,
    'deep/er': /Host caught deep\/er/,
    'tour/extra': /Host caught tour\/extra/,
    ...(files && {
      essay: hasPlugins
        ? /Host essay 42.*<code><span class="line"><span class="tt-.*Signed by the host/s
        : /Host essay 42.*astro-code/s,
    }),
  };
  const tourPages = {
    'tour/index.html': new RegExp(`href="${base}tour/first.html"`),
    'tour/first.html': new RegExp(`data-tabs="greeting".*href="${base}tour/second.html"`, 's'),
    'tour/second.html': /data-tabs="greeting".*data-tabs="computed".*Computed 3/s,
    'fr/tour/first.html': /Bonjour/,
  };

  describe('astro build', () => {
    let built, warnings;
    beforeAll(async () => {
      const project = await createProject();
      warnings = (await astroBuild(project)).match(/^.*warn.*$/gim) ?? [];
      built = readFiles(join(project, 'dist'));
    });
    const withStyles = (file) =>
      built[file] +
      [...built[file].matchAll(/href="[^"]*(_astro\/[^"]+\.css)"/g)]
        .map(([, sheet]) => built[sheet])
        .join('');

    test("keeps the site's own pages, home and 404 page", () => {
      expect(built['index.html']).toContain('Host home');
      expect(built['404.html']).toContain('Host has no such page');
      for (const [name, text] of Object.entries(ownPages)) expect(built[fileOf(name)], name).toMatch(text);
    });

    test('writes the tour under /tour/, with its images and search index', () => {
      for (const [file, text] of Object.entries(tourPages)) expect(built[file], file).toMatch(text);
      expect(Object.keys(built)).toEqual(expect.arrayContaining(['tour/dot.svg', '_tabtour/search.js']));
    });

    test("leaves an address to the site's own page, and warns only of that", () => {
      expect(built['fr/tour/index.html']).toContain(keepsFrenchHome ? 'Host landing' : 'Premier');
      expect(warnings).toEqual(
        keepsFrenchHome ? [expect.stringContaining('its own fr/tour/index.html')] : [],
      );
    });

    test("gives the site's sitemap the tour's real addresses", () => {
      const listed = [...built['sitemap-0.xml'].matchAll(/<loc>https:\/\/example.org(.*?)<\/loc>/g)].map(
        ([, path]) => path,
      );
      const tour = [
        'fr/tour/',
        'fr/tour/first.html',
        'tour/',
        'tour/first.html',
        'tour/second.html',
        'tour/third.html',
      ];
      expect(listed.filter((path) => /tour(?!\/extra)/.test(path)).sort()).toEqual(
        tour.map((path) => base + path),
      );
      expect(listed).toContainEqual(expect.stringContaining(`${base}notes`));
    });

    test('gives <Tabs> with computed labels the markup of the tags', () => {
      // Compare's marks need the tabs' Markdown, which a computed group does not have.
      const groupIn = (file) =>
        /<div[^>]*data-tabs="computed".*Computed 3<\/p>/s
          .exec(built[file])[0]
          .replace(/>\s+</g, '><')
          .replace(/ data-match="\d"/g, '');
      expect(groupIn('tour/second.html')).toBe(groupIn('tour/third.html'));
      expect(groupIn(fileOf('tabs'))).toBe(groupIn('tour/third.html'));
    });

    test("keeps the site's styles and plugins out of the tour, and the tour's out of the site", () => {
      expect(withStyles('index.html')).toContain('.host-only{');
      expect(withStyles('index.html')).not.toContain('.tt-sidebar');
      expect(withStyles(fileOf('plain'))).not.toContain('tt-');
      expect(withStyles('tour/second.html')).toContain('.tt-sidebar');
      expect(withStyles('tour/second.html')).not.toMatch(/host-only|Signed by the host/);
    });
  });

  describe('astro dev', () => {
    let server;
    beforeAll(async () => {
      const project = await createProject();
      for (const [name, [body]] of Object.entries(faults))
        writeFiles(project, { [`src/pages/${name}.astro`]: `---\n${components}\n---\n${body}` });
      server = await astroDev(project);
    });
    afterAll(() => server?.stop());
    const get = async (address) => {
      const response = await fetch(server.origin + address, { headers: { accept: 'text/html' } });
      return { status: response.status, text: await response.text() };
    };
    const found = (text) => ({ status: 200, text: expect.stringMatching(text) });

    test("serves the site's own pages, home and 404 page", async () => {
      expect(await get(addressOf(base.slice(0, -1)))).toEqual(found(/Host home/));
      for (const [name, text] of Object.entries(ownPages))
        expect.soft(await get(base + addressOf(name)), name).toEqual(found(text));
      expect(await get(base + addressOf('nowhere'))).toEqual({
        status: 404,
        text: expect.stringContaining('Host has no such page'),
      });
    });

    test('serves the tour at the addresses that a build gives it', async () => {
      for (const [file, text] of Object.entries({ ...tourPages, 'tour/dot.svg': /<svg/ }))
        expect.soft(await get(base + file.replace('index.html', '')), file).toEqual(found(text));
    });

    if (!hasPlugins) return;

    describe('in a browser', () => {
      const open = useBrowser();

      test("a choice in the site's own Markdown holds in its components and in the tour", async () => {
        const page = await open(server.origin + base + addressOf('notes'));
        await page.getByRole('tab', { name: 'Scala 2' }).click();
        for (const address of [addressOf('tabs'), 'tour/third.html']) {
          await page.goto(server.origin + base + address);
          expect(await page.getByRole('tabpanel').innerText()).toBe('Computed 2');
        }
      });
    });

    test('holds <Tabs> to the rules of the tags', async () => {
      for (const [name, [, message]] of Object.entries(faults)) {
        expect((await get(base + addressOf(name))).text).not.toContain('data-tabs');
        await expect.poll(server.printed).toContain(message);
      }
    });
  });
});
