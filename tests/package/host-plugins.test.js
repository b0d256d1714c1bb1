import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readFiles, writeFiles } from '../support/folder.js';
import { ownPlugins, showsOwnPlugins } from '../support/own-plugins.js';
import { astroBuild, freshAstroDev } from './host-site.js';
import { projectWith } from './packed.js';

const pages = ['tour/a.html', 'tour/b.html'];

/** `config` is the text of more settings for Astro. */
async function siteWithPlugins(config = '') {
  const { project } = await projectWith(
    {
      ...ownPlugins.files,
      'astro.config.mjs': `${ownPlugins.imports}
        import tabtour from 'tabtour';
        export default { integrations: [tabtour({ search: false, ${ownPlugins.options} })], ${config} };`,
      'src/content/tour/a.md': `# A\n\n${ownPlugins.markdown}`,
      'src/content/tour/b.mdx': `# B\n\n{1 + 1}\n\n${ownPlugins.markdown}`,
      'src/content/tour/fr/a.md': '# Premier',
      'src/pages/index.astro': 'Host home',
    },
    ['astro', '@shikijs/transformers', 'rehype-katex', 'remark-math'],
  );
  return project;
}

test('astro build runs the plugins given to tabtour()', async () => {
  const project = await siteWithPlugins();
  await astroBuild(project);
  const built = readFiles(join(project, 'dist'));
  for (const page of pages) showsOwnPlugins(built[page], 'first');
});

describe('astro dev', () => {
  let project, server;
  beforeAll(async () => {
    const i18n = { locales: ['en', 'fr'], defaultLocale: 'en', routing: { prefixDefaultLocale: true } };
    project = await siteWithPlugins(`i18n: ${JSON.stringify(i18n)}`);
    server = await freshAstroDev(project);
  });
  afterAll(() => server?.stop());
  const get = (page) => fetch(`${server.origin}/${page}`);

  test('finds the tour in a site that puts a language before all its own addresses', async () => {
    const responses = await Promise.all(
      ['tour/a.html', 'tour/', 'fr/tour/a.html', 'tour/absent.html'].map(get),
    );
    expect(responses.map(({ status }) => status)).toEqual([200, 200, 200, 404]);
  });

  test('runs the plugins, and follows the files that they import', async () => {
    const html = (page) => get(page).then((response) => response.text(), String);
    for (const page of pages) showsOwnPlugins(await html(page), 'first');

    writeFiles(project, { 'word.mjs': "export default 'second';" });
    for (const page of pages)
      await expect.poll(() => html(page), { timeout: 60_000, interval: 300 }).toContain('Signed second');
  });
});
