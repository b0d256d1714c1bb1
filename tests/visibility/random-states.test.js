import * as fc from 'fast-check';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { buildSite } from '../support/builder.js';
import { readFiles } from '../support/folder.js';
import { page, versions } from '../support/markdown.js';

/** Each layout's sign, and the folder of its pages. */
const layouts = {
  plain: [{}, ''],
  jekyll: [{ '_config.yml': 'title: Kilns' }, ''],
  docusaurus: [{ 'docusaurus.config.js': 'export default {};' }, 'docs/'],
  mkdocs: [{ 'mkdocs.yml': 'site_name: Kilns' }, 'docs/'],
  vitepress: [{ '.vitepress/config.js': 'export default {};' }, ''],
  starlight: [
    {
      'astro.config.mjs':
        "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({ title: 'Kilns' })] };",
    },
    'src/content/docs/',
  ],
};

const robots = { name: 'robots', content: 'noindex' };
const everywhere = ['page', 'navigation', 'search', 'sitemap', 'llms', 'differences'];
const without = (place) => everywhere.filter((each) => each !== place);

/** The front matter of each state, and where a page in it may be found. */
const states = [
  { keys: {}, places: everywhere },
  { keys: { draft: true }, places: [] },
  { keys: { published: false }, places: [] },
  { keys: {}, isExcluded: true, places: [] },
  { keys: { unlisted: true }, places: ['page', 'noindex'] },
  { keys: { pagefind: false }, places: without('search') },
  { keys: { search: false }, places: without('search') },
  { keys: { search: { exclude: true } }, places: without('search') },
  { keys: { search_exclude: true }, places: without('search') },
  { keys: { sitemap: false }, places: without('sitemap') },
  { keys: { head: [{ tag: 'meta', attrs: robots }] }, places: [...without('sitemap'), 'noindex'] },
  { keys: { head: [['meta', robots]] }, places: [...without('sitemap'), 'noindex'] },
];

/** Every state once, in any order, and some again. Each page has a word of its own, in its name and all its text. */
const pagesInStates = fc
  .tuple(fc.shuffledSubarray(states, { minLength: states.length }), fc.subarray(states))
  .chain((lists) =>
    fc.tuple(
      ...lists.flat().map((state, index) =>
        fc.record({
          state: fc.constant(state),
          word: fc.constant(`zebra${String.fromCharCode(97 + index)}fish`),
          folder: fc.constantFrom('', 'shared/', 'own/'),
          isTranslated: fc.boolean(),
        }),
      ),
    ),
  );

function filesOf(pages, [sign, root]) {
  const pathOf = ({ folder, word }) => `${folder.replace('own', word)}${word}.md`;
  const bodyOf = (word) =>
    `About ${word}.\n\n${versions('a', `\`\`\`\nold ${word}\n\`\`\``, `\`\`\`\nnew ${word}\n\`\`\``)}`;
  const files = {
    'index.md': page({ title: 'Home' }),
    'start.md': page({ title: 'Start' }),
    'fr/start.md': page({ title: 'Début' }),
  };
  for (const each of pages) {
    files[pathOf(each)] = page({ title: each.word, ...each.state.keys }, bodyOf(each.word));
    if (each.isTranslated)
      files[`fr/${pathOf(each)}`] = page({ title: `Le ${each.word}` }, bodyOf(each.word));
  }
  const exclude = pages.filter(({ state }) => state.isExcluded).map(pathOf);
  return {
    ...sign,
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [root + path, text])),
    'tabtour.config.mjs': `export default ${JSON.stringify({ exclude, languages: { fr: 'fr' } })};`,
  };
}

function placeOf(path, word) {
  if (path.includes(word) || path === '.tabtour-build.json') return 'page';
  if (path.startsWith('pagefind')) return 'search';
  return /sitemap|llms|differences/.exec(path)?.[0] ?? 'navigation';
}

function placesOf(word, output) {
  const holding = output.filter(([path, text]) => `${path} ${text}`.toLowerCase().includes(word));
  const ownPages = holding.filter(([path]) => path.includes(word) && path.endsWith('.html'));
  const hasNoindex = ownPages.map(([, html]) => /<meta name="robots" content="noindex"/.test(html));
  expect(new Set(hasNoindex).size, `${word} and its translation agree`).toBeLessThan(2);
  const places = holding.map(([path]) => placeOf(path, word));
  return new Set(hasNoindex.includes(true) ? [...places, 'noindex'] : places);
}

test.each(Object.keys(layouts).map((name, index) => [name, index]))(
  'in a %s project, a page is found only where its state allows',
  async (name, seed) => {
    const [pages] = await fc.sample(pagesInStates, { seed, numRuns: 1 });
    const { out } = await buildSite(filesOf(pages, layouts[name]), ['--site', 'https://example.org']);
    const output = Object.entries(readFiles(out, null)).map(([path, bytes]) => [
      path,
      String(/\.pf_\w+$/.test(path) ? gunzipSync(bytes) : bytes),
    ]);
    for (const { word, state } of pages)
      expect(placesOf(word, output), `${word} ${JSON.stringify(state)}`).toEqual(new Set(state.places));
  },
);

test('a noindex in the <head> of a page’s body keeps it out of the sitemap', async () => {
  const { out } = await buildSite(
    {
      'docusaurus.config.js': 'export default {};',
      'docs/kept.md': '# Kept',
      'docs/shy.md': '# Shy\n\n<head>\n  <meta name="robots" content="noindex" />\n</head>',
    },
    ['--site', 'https://example.org'],
  );
  expect(readFiles(out)['sitemap-0.xml'].match(/kept|shy/g)).toEqual(['kept']);
});
