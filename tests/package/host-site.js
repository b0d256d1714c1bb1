import { join } from 'node:path';
import { checkout, start, untilServing } from '../support/command.js';
import { fence, page, versions } from '../support/markdown.js';
import { ask } from '../support/warm-command.js';
import { projectWith } from './packed.js';

const group = versions('greeting', fence('scala', 'implicit val a = 2'), fence('scala', 'given Int = 3'));

const layout = `---
import 'tabtour/styles.css';
import script from 'tabtour/client.js?raw';
import './host.css';
---
<html lang="en" data-tabtour-base={import.meta.env.BASE_URL.replace(/\\/?$/, '/')}>
  <head><title>Host</title><script is:inline set:html={script} /></head>
  <body><slot /></body>
</html>`;

const computedGroup = `<Tabs id="computed" class="tabs-scala-version">
  {[2, 3].map((number) => <Tab label={\`Scala \${number}\`}><p>Computed {number}</p></Tab>)}
</Tabs>`;

export const components = `import { Tab, Tabs } from 'tabtour/components';`;
const inLayout = (body, code = '') =>
  `---\nimport Layout from '../Layout.astro';\n${code}\n---\n<Layout>${body}</Layout>`;

/** An Astro site with pages, styles and a 404 page of its own, and a tour. `config` is the text of its settings. */
export function hostSite(config, files = {}) {
  return projectWith(
    {
      'astro.config.mjs': `
        import { unified } from '@astrojs/markdown-remark';
        import mdx from '@astrojs/mdx';
        import sitemap from '@astrojs/sitemap';
        import tabtour from 'tabtour';
        import remarkTabtour from 'tabtour/remark';
        const sign = () => (tree) => void tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: 'Signed by the host' }] });
        // The server would show its latest error over the next page that a browser opens.
        const vite = { server: { hmr: { overlay: false } } };
        export default { devToolbar: { enabled: false }, vite, ${config} };`,
      'src/host.css': '.host-only { color: rebeccapurple }',
      'src/Layout.astro': layout,
      'src/pages/index.astro': inLayout('<h1 class="host-only">Host home</h1>'),
      'src/pages/404.astro': inLayout('Host has no such page'),
      'src/pages/plain.astro': '<html><body>No layout</body></html>',
      'src/pages/tabs.astro': inLayout(computedGroup, components),
      'src/pages/notes.md': page({ layout: '../Layout.astro' }, `Host notes\n\n${group}`),
      'src/pages/[...slug].astro': inLayout(
        'Host caught {Astro.params.slug}',
        `export const getStaticPaths = () => ['caught', 'deep/er', 'tour/extra'].map((slug) => ({ params: { slug } }));`,
      ),
      'src/content/tour/first.md': page(
        { title: 'First', num: 1 },
        `${group}\n[Next](second.mdx) ![Dot](dot.svg)`,
      ),
      'src/content/tour/second.mdx': page(
        { title: 'Second', num: 2 },
        `${components}\n\n${group}\n${computedGroup}`,
      ),
      'src/content/tour/third.md': page(
        { title: 'Third', num: 3 },
        versions('computed', 'Computed 2', 'Computed 3'),
      ),
      'src/content/tour/fr/first.md': page({ title: 'Premier', num: 1 }, 'Bonjour'),
      'src/content/tour/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      // The site has a library that tabtour uses too, in a version that would not do.
      'node_modules/hastscript/package.json': '{ "name": "hastscript", "version": "1.0.0" }',
      'node_modules/hastscript/index.js': '',
      ...files,
    },
    ['astro', '@astrojs/mdx', '@astrojs/sitemap', '@astrojs/markdown-remark'],
  );
}

const quiet = { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true', NO_COLOR: '1' };

/** Runs `astro build` in the warm process, and gives what it printed. */
export async function astroBuild(cwd) {
  return (await ask('astroBuild', { cwd, env: quiet })).output;
}

/** Runs `astro dev` in the warm process, which must be asked for no build until this is stopped. */
export async function astroDev(cwd) {
  const { port } = await ask('astroDev', { cwd, env: quiet });
  const printed = async () => (await ask('printed')).output;
  return { origin: `http://127.0.0.1:${port}`, stop: () => ask('stop'), printed };
}

/** Starts Astro's own command, for a test that depends on what its process has loaded. */
export async function freshAstroDev(cwd) {
  // Without --ignore-lock, Astro may move the server to the background, where the test could not stop it.
  const args = ['dev', '--ignore-lock', '--host', '127.0.0.1', '--port', '0'];
  const running = start(args, { cwd, env: quiet, main: join(checkout, 'node_modules/astro/bin/astro.mjs') });
  const { url: origin, stop } = await untilServing(running, /(http:\/\/127\.0\.0\.1:\d+)/);
  return { origin, stop };
}
