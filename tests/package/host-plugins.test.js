import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readFiles, writeFiles } from '../support/folder.js';
import { ownPlugins, showsOwnPlugins } from '../support/own-plugins.js';
import { astro, astroDev } from './host-site.js';
import { projectWith } from './packed.js';

const pages = ['tour/a.html', 'tour/b.html'];

async function siteWithPlugins() {
  const { project } = await projectWith(
    {
      ...ownPlugins.files,
      'astro.config.mjs': `${ownPlugins.imports}
        import tabtour from 'tabtour';
        export default { integrations: [tabtour({ search: false, ${ownPlugins.options} })] };`,
      'src/content/tour/a.md': `# A\n\n${ownPlugins.markdown}`,
      'src/content/tour/b.mdx': `# B\n\n{1 + 1}\n\n${ownPlugins.markdown}`,
    },
    ['astro', '@shikijs/transformers', 'rehype-katex', 'remark-math'],
  );
  return project;
}

test('astro build runs the plugins given to tabtour()', async () => {
  const project = await siteWithPlugins();
  const running = astro(['build'], project);
  expect(await running.ended, running.output).toBe(0);
  const built = readFiles(join(project, 'dist'));
  for (const page of pages) showsOwnPlugins(built[page], 'first');
});

test('astro dev runs them, and follows the files that they import', async () => {
  const project = await siteWithPlugins();
  const { origin, stop } = await astroDev(project);
  onTestFinished(stop);
  const html = (page) => fetch(`${origin}/${page}`).then((response) => response.text(), String);
  for (const page of pages) showsOwnPlugins(await html(page), 'first');

  writeFiles(project, { 'word.mjs': "export default 'second';" });
  for (const page of pages)
    await expect.poll(() => html(page), { timeout: 60_000, interval: 300 }).toContain('Signed second');
});
