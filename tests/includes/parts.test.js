import { expect, test } from 'vitest';
import { projectOf, titled } from '../layouts/sites.js';

const starlight = { 'astro.config.mjs': "import starlight from '@astrojs/starlight';" };
const mkdocs = (page, more) =>
  projectOf({ 'mkdocs.yml': 'site_name: A', 'docs/a.md': titled('A', page), ...more });

test('every region of a name is shown', () => {
  const { text } = projectOf({
    'a.md': titled('A', '<<< ./a.js#shown'),
    'a.js': '// #region shown\none\n// #endregion shown\nhidden\n// #region shown\ntwo\n// #endregion\n',
  });
  expect(text('a.md')).toBe('```js [a.js]\none\ntwo\n```');
});

test.each([
  ['1\n2\n3\n4\n', '2:-1', '2\n3\n4'],
  ['1\n2\n3\n4', '2:-1', '2\n3\n4'],
  ['1\n2\n3\n4', '2:-2', '2\n3'],
  ['1\n2\n3\n4\n', '2:-3', '2\n3'],
])('MkDocs counts the lines of %j from the end as PyMdown does, for :%s', (file, range, expected) => {
  const { text } = mkdocs(`~~~\n--8<-- "f.txt:${range}"\n~~~`, { 'f.txt': file });
  expect(text('a.md')).toBe(`~~~\n${expected}\n~~~`);
});

test('two snippets of MkDocs on neighbouring lines are two paragraphs', () => {
  const { text } = mkdocs('--8<-- "p.txt"\n--8<-- "q.txt"', { 'p.txt': 'Wedge.\n', 'q.txt': 'Centre.\n' });
  expect(text('a.md')).toBe('Wedge.\n\nCentre.');
});

test('imported code keeps its marks, and one that is computed is reported', () => {
  const page = `import src from './a.js?raw';\nexport const words = ['pot'];\n\n<Code code={src} lang="js" del={[1]} ins={[2]} mark={words} title={name()} />`;
  const { text, faults } = projectOf({
    ...starlight,
    'src/content/docs/a.mdx': titled('A', page),
    'src/content/docs/a.js': 'a\nb\n',
  });
  expect(text('a.mdx')).toContain('```js mark="pot" ins={2} del={1}\na\nb\n```');
  expect(faults).toEqual(['src/content/docs/a.mdx:7 warning unsupported']);
});

test.each([
  ['Liquid', { 'a.md': '{% include p.md %}', '_includes/p.md': '# Firing' }],
  ['MkDocs', { 'mkdocs.yml': 'site_name: A', 'docs/a.md': '--8<-- "p.md"', 'p.md': '# Firing' }],
  [
    'VitePress',
    {
      '.vitepress/config.js': '',
      'a.md': "<script setup>\nconst verb = 'Firing'\n</script>\n\n<!--@include: ./p.txt-->",
      'p.txt': '# {{ verb }}',
    },
  ],
  [
    'Docusaurus',
    {
      'docusaurus.config.js': 'export default {}',
      'docs/a.md': "import P from './_p.md';\n\n<P />",
      'docs/_p.md': '# Firing',
    },
  ],
  [
    'front matter',
    {
      'docusaurus.config.js': 'export default {}',
      'docs/a.md': '---\nverb: Firing\n---\n# {frontMatter.verb}',
    },
  ],
  ['both', { 'a.md': titled('Firing', '{% include p.md %}'), '_includes/p.md': '# Firing' }],
])("a heading from elsewhere is the page's title, and is shown once: %s", (_, files) => {
  const { project, faults } = projectOf(files);
  expect(project.pages).toMatchObject([{ title: 'Firing', showsTitle: true }]);
  expect(faults.filter((fault) => fault.includes('title'))).toEqual([]);
});

test("tsconfig.json's paths are followed for components, Markdown, code and images, in partials too", () => {
  const page = [
    "import Fired from '@parts/Fired.astro';\nimport { heat } from '#heat';\nimport { x } from 'package';",
    "import Part from '@parts/part.mdx';\nimport src from '@parts/deep/a.js?raw';",
    '<Part />\n\n<Code code={src} lang="js" />\n\n![](@parts/a.png)\n\n~~~js\nimport Fired from \'@parts/Fired.astro\';\n~~~',
  ];
  const { text, faults } = projectOf({
    ...starlight,
    'tsconfig.json': '{ "extends": ["astro/tsconfigs/strict", "./config/base"], /* comment */ }',
    'config/base.json': JSON.stringify({
      compilerOptions: {
        paths: {
          '*': ['../types/*'],
          '@parts/*': ['../none/*', '../src/parts/*'],
          '@parts/deep/*': ['../code/*'],
          '#heat': ['../src/heat'],
        },
      },
    }),
    'src/content/docs/a.mdx': titled('A', page.join('\n\n')),
    'src/parts/part.mdx': "import Inner from '@parts/Inner.astro';\n\nPart <Inner />",
    'src/parts/Fired.astro': '',
    'src/parts/Inner.astro': '',
    'src/parts/a.png': '',
    'src/heat.ts': '',
    'code/a.js': 'fire()',
  });
  expect(faults).toEqual([]);
  for (const expected of [
    "Fired from './../../parts/Fired.astro'",
    "Inner from './../../parts/Inner.astro'",
    "from './../../heat'",
    "from 'package'",
    'Part <Inner />',
    '```js\nfire()\n```',
    '![](./../../parts/a.png)',
    "~~~js\nimport Fired from '@parts/Fired.astro'",
  ])
    expect(text('a.mdx')).toContain(expected);
});

test('a broken tsconfig.json is reported where an import needs it', () => {
  const { faults } = projectOf({
    'tsconfig.json': '{ "compilerOptions": ',
    'a.mdx': titled('A', "import A from '@x/a';"),
  });
  expect(faults).toEqual(['tsconfig.json:1 warning generator-config']);
});
