import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import { expect, test } from 'vitest';
import { pageTrees } from '../../src/pipeline/page-trees.ts';
import { restoreLiterals } from '../../src/plugins/markers.ts';
import { projectOf, titled } from '../layouts/sites.js';
import { briefly, contentOf } from '../support/content.js';

const variables = { VERSION: '1.2.3' };

test.each([
  ['a plain folder', {}, ''],
  ['Jekyll', { '_config.yml': 'title: A' }, ''],
  ['Docusaurus', { 'docusaurus.config.js': 'export default {}' }, 'docs/'],
  ['MkDocs', { 'mkdocs.yml': 'site_name: A' }, 'docs/'],
  ['VitePress', { '.vitepress/config.js': '' }, ''],
  ['Starlight', { 'astro.config.mjs': "import s from '@astrojs/starlight';" }, 'src/content/docs/'],
])('a variable is filled in in titles, prose, links and included code in %s', (_, files, root) => {
  const page = titled(
    'Kiln @VERSION@',
    'Get [@VERSION@](https://example.org/@VERSION@/).\n\n```txt file=./dep.txt\n```',
  );
  const { text, project } = projectOf(
    { ...files, [`${root}a.md`]: page, [`${root}dep.txt`]: 'kiln:@VERSION@' },
    { variables },
  );
  expect(text('a.md')).toBe('Get [1.2.3](https://example.org/1.2.3/).\n\n```txt\nkiln:1.2.3\n```');
  expect(project.pages[0].title).toBe('Kiln 1.2.3');
});

const markup = '*a* <b>"x"</b> `c` {% endtab %} {{ site.x }} [d](e) | &amp; \\ ```';

test.each([
  ['prose', '@V@'],
  ['a heading', '## @V@'],
  ['a code span', '`@V@`'],
  ['a fence', '```\n@V@\n```'],
  ['a table', '| a |\n| - |\n| @V@ |'],
  ['HTML', '<div title="@V@">@V@</div>'],
  ["a callout's title", '::: tip @V@\nText\n:::'],
  ["Liquid's highlight", '{% highlight text %}\n@V@\n{% endhighlight %}'],
  ['a string of MDX', '<Code code={`@V@`} />'],
])('a value stays text in %s', async (place, body) => {
  const name = place.includes('MDX') ? 'a.mdx' : 'a.md';
  const site = await contentOf({ [name]: titled('A', body) }, { variables: { V: markup } });
  const shown = toString(fromHtml(site.html('/tour/a.html'), { fragment: true }));
  expect(shown.replace(/[“”]/g, '"')).toContain(markup);
  expect(briefly(site.checked)).toEqual([]);
});

test('an address may be a value, and the code that is verified has its values', async () => {
  const page = titled('A', '[Site](@SITE@/a)\n\n```scala mdoc\nval site = "@SITE@"\n```');
  const site = await contentOf({ 'a.md': page }, { variables: { SITE: 'https://example.org' } });
  expect(site.html('/tour/a.html')).toContain('href="https://example.org/a"');
  expect(pageTrees(site.project).pages[0].tree.children.at(-1).value).toBe(
    'val site = "https://example.org"',
  );
});

test('a name in capitals with no value is reported at its place, and later columns stay right', async () => {
  const page = titled('@NONE@', '@VERSION@ @VERSOIN@ @@VERSION@ me@host@net [a](gone.md)');
  const site = await contentOf({ 'a.md': page }, { variables });
  expect(site.html('/tour/a.html')).toContain('1.2.3 @VERSOIN@ @VERSION@ me@host@net');
  expect(briefly(site.checked)).toEqual([
    'a.md:2:8 warning undefined-variable',
    'a.md:4:11 warning undefined-variable',
    'a.md:4:44 warning broken-link',
  ]);
  expect(site.checked[1].hint).toBe('Did you mean @VERSION@?');
});

test('without variables, a name is reported only in a site that uses mdoc', () => {
  const files = { 'a.md': titled('A', '@VERSION@ @@A@') };
  expect(projectOf(files).faults).toEqual([]);
  expect(projectOf(files).text('a.md')).toBe('@VERSION@ @@A@');
  const example = titled('B', '````md\n```scala mdoc\n1\n```\n````');
  expect(projectOf({ ...files, 'b.md': example }).faults).toEqual([]);
  expect(projectOf({ ...files, 'b.md': titled('B', '```scala mdoc\n1\n```') }).faults).toEqual([
    'a.md:4 warning undefined-variable',
  ]);
});

test("a variable is filled in after it has passed through a partial's property", () => {
  const files = {
    'docusaurus.config.js': 'export default {}',
    'docs/a.md': titled('A', `import P from './_p.md';\n\n<P version="@NEW_VERSION@" />`),
    'docs/_p.md': 'Get {props.version}',
  };
  expect(projectOf(files, { variables: { NEW_VERSION: '2.0' } }).text('a.md')).toBe('Get 2.0');
});

test("in MDX's JavaScript a value has JavaScript's escapes, and beside it none", () => {
  const { text } = projectOf(
    { 'a.mdx': titled('A', "{'@V@'.length} @V@ <b id={'@V@'} title='@V@' />") },
    { variables: { V: "a'" } },
  );
  expect(restoreLiterals(text('a.mdx'))).toBe(
    String.raw`{'a\u0027'.length} a' <b id={'a\u0027'} title='a'' />`,
  );
});
