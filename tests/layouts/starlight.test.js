import { expect, test } from 'vitest';
import { projectOf, titled } from './sites.js';

function site(pages, others = {}) {
  const inDocs = Object.entries(pages).map(([path, text]) => [`src/content/docs/${path}`, text]);
  return projectOf({
    'astro.config.mjs':
      "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({})] };",
    ...Object.fromEntries(inDocs),
    ...others,
  });
}

test('pages keep their slugs, public/ is copied, and images in src/ can be used', () => {
  const { addresses, copied, project } = site(
    {
      '404.md': titled('Lost'),
      'Guides/First Steps.md': titled('A'),
      'Guides/index.mdx': titled('B'),
      '_partial.mdx': '',
      'c.md': titled('C\nslug: own/place'),
      'index.mdx': titled('Home'),
    },
    { 'public/a.png': '', 'src/assets/b.png': '' },
  );
  expect(Object.values(addresses)).toEqual([
    '/404.html',
    '/guides/first-steps/',
    '/guides/',
    '/own/place/',
    '/',
  ]);
  expect(copied).toEqual(['/a.png']);
  const aliased = project.layout.linkTarget('~/assets/b.png', project.pages.at(-1));
  expect(project.staticFiles.get(aliased).address).toBe('/_src/assets/b.png');
});

test('an Astro site without Starlight is not taken for one', () => {
  const { addresses } = projectOf({ 'astro.config.mjs': 'export default {};', 'a.md': '# A' });
  expect(addresses).toEqual({ 'a.md': '/tour/a.html' });
});

test("a partial's imports are not declared twice", () => {
  const components = "from '@astrojs/starlight/components';";
  const { text } = site({
    'a.mdx': titled('A', `import { Tabs } ${components}\nimport { Content as B } from './_b.mdx';\n\n<B />`),
    '_b.mdx': `import {\n  Tabs,\n  Aside,\n} ${components}\n\nText`,
  });
  expect(text('a.mdx').split(/\n+/)).toEqual([
    `import { Aside } ${components}`,
    `import { Tabs } ${components}`,
    'Text',
  ]);
});

test('imported code in <Code> becomes a fence', () => {
  const { text } = site(
    { 'a.mdx': titled('A', 'import code from "/src/a.js?raw";\n\n<Code code={code} lang="js" />') },
    { 'src/a.js': 'run()' },
  );
  expect(text('a.mdx')).toBe('```js\nrun()\n```');
});

test('a component that is imported through an alias is found from the page', () => {
  const { text } = site({ 'a.mdx': titled('A', "import Jar from '~/components/Jar.astro';\n\n<Jar />") });
  expect(text('a.mdx')).toContain("import Jar from './../../components/Jar.astro';");
});

test('a Markdoc page is left out with a warning', () => {
  expect(site({ 'a.mdoc': titled('A') })).toMatchObject({
    addresses: {},
    faults: ['src/content/docs/a.mdoc:1 warning unsupported'],
  });
});
