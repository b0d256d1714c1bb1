import { describe, expect, test } from 'vitest';
import { dialectOf as docusaurusDialect } from '../../src/source/layouts/docusaurus/dialect.ts';
import { dialectOf as vitepressDialect } from '../../src/source/layouts/vitepress/dialect.ts';
import { briefly, contentOf } from '../support/content.js';
import { fence } from '../support/markdown.js';
import { read, render } from '../support/rendered.js';

const docusaurus = { dialect: docusaurusDialect({}) };
const vitepress = { dialect: vitepressDialect({}) };

async function mkdocs(settings, markdown) {
  const site = await contentOf({
    'mkdocs.yml': `site_name: Kiln\n${settings}`,
    'docs/index.md': `# Kiln\n\n${markdown}`,
  });
  const page = read(site.html('/'));
  return {
    ...page,
    faults: briefly(site.checked),
    ids: page.having('id').map(({ properties }) => properties.id),
  };
}
const extensions = (...lines) => `markdown_extensions:\n${lines.map((line) => `  - ${line}\n`).join('')}`;

describe('MkDocs', () => {
  test('has the inline syntax of its extensions, and no other', async () => {
    const markdown = ':tada: ==a== b^2^ ^^c^^ d~2~ ++esc++ {--e--} `#!py f` \\(g\\) $h$';
    const names = ['emoji', 'mark', 'caret', 'tilde', 'keys', 'critic', 'inlinehilite', 'arithmatex'];
    const all = await mkdocs(extensions(...names.map((name) => `pymdownx.${name}`)), markdown);
    expect([all.faults, all.text]).toEqual([[], 'Kiln 🎉 a b2 c d2 Esc e f g h']);
    const some = await mkdocs(extensions('pymdownx.caret: { superscript: false }'), markdown);
    expect(some.text).toBe('Kiln :tada: ==a== b^2^ c d~2~ ++esc++ {--e--} #!py f (g) $h$');
  });

  const slugify = (tag) => extensions(`toc:\n      slugify: ${tag}`);
  test.each([
    ['', 'clay-glaze _1 _2 notes notes_1'],
    [slugify('!!python/name:markdown.extensions.toc.slugify_unicode'), 'clay-glaze 安装 обжиг notes notes_1'],
    [
      slugify('!!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}'),
      'clay--glaze 安装 обжиг notes notes_1',
    ],
    [slugify('!!python/object/apply:pymdownx.slugs.slugify {}'), 'Clay--glaze 安装 Обжиг Notes Notes_1'],
  ])('gives headings its own ids, under %j', async (settings, ids) => {
    const page = await mkdocs(settings, '## Clay & glaze\n## 安装\n## Обжиг\n## Notes\n## Notes');
    expect(page.ids.slice(1).join(' ')).toBe(ids);
  });

  const tabs = `## Fuel\n\n=== "Gas"\n    === "Piped"\n        a\n    === "Bottled"\n        b\n=== "Dry wood"\n    ~~~\n    c\n    ~~~`;
  const tabsOf = (page, id) =>
    page
      .having('dataTabLabel')
      .flatMap((panel) =>
        JSON.stringify(panel).includes(`"id":"${id}"`) ? panel.properties.dataTabLabel : [],
      );

  test('numbers its tabs, and links to those ids lead into them', async () => {
    const page = await mkdocs('', `[a](#__tabbed_1_2)\n\n${tabs}`);
    expect(page.faults).toEqual([]);
    const found = ['1_1', '1_2', '2_2'].map((number) => tabsOf(page, `__tabbed_${number}`));
    expect(found).toEqual([['Gas'], ['Dry wood'], ['Gas', 'Bottled']]);
  });

  test('names its tabs by their slugs where it is set to', async () => {
    const settings =
      'combine_header_slug: true\n      slugify: !!python/object/apply:pymdownx.slugs.slugify\n        kwds:\n          case: lower';
    const page = await mkdocs(extensions(`pymdownx.tabbed:\n      ${settings}`), tabs);
    expect([tabsOf(page, 'fuel-dry-wood'), page.ids[0]]).toEqual([['Dry wood'], 'kiln']);
  });
});

test('a bare `markdown` attribute makes the content Markdown, but that word in a value does not', () => {
  const page = render(
    '<div class="a" markdown>\n- **b**\n</div>\n\n<details markdown>\n<summary>C</summary>\nUse `d`.\n</details>\n\n<div title="in markdown files">\n*e*\n</div>',
  );
  expect([page.text, page.having('markdown')]).toEqual(['b C Use d. *e*', []]);
});

describe.each([
  ['Markdown', false],
  ['MDX', true],
])('a Docusaurus page in %s', (_, mdx) => {
  test("gives the tags of its <head> to the document's", () => {
    const page = render(
      [
        "import Head from '@docusaurus/Head';",
        '<head>\n  <title>Own title</title>\n  <link rel="canonical" href="https://example.org/b" />\n  <meta httpEquiv="x" content={"y"} />\n</head>',
        '<Head>\n  <script type="application/ld+json">{JSON.stringify({ name: \'Kiln\' })}</script>\n  <body className="wide" />\n</Head>',
        'Text.',
      ].join('\n\n'),
      { ...docusaurus, mdx },
    );
    expect(page.head).toEqual([
      { tag: 'title', attrs: {}, content: 'Own title' },
      { tag: 'link', attrs: { rel: 'canonical', href: 'https://example.org/b' } },
      { tag: 'meta', attrs: { 'http-equiv': 'x', content: 'y' } },
      { tag: 'script', attrs: { type: 'application/ld+json' }, content: '{"name":"Kiln"}' },
    ]);
    expect([page.html, page.faults]).toEqual(['<p>Text.</p>', ['11:3 warning unsupported']]);
  });

  test("takes a heading's id from a comment", () => {
    const comment = mdx ? '{/* #mud */}' : '<!-- #mud -->';
    expect(render(`## Clay ${comment}`, { ...docusaurus, mdx }).headings).toMatchObject([
      { id: 'mud', text: 'Clay' },
    ]);
  });

  test('has an image for each theme of a <ThemedImage>, or else a gap', () => {
    const image = (dark) =>
      `import ThemedImage from '@theme/ThemedImage';\n\n<ThemedImage\n  alt="Chart"\n  sources={{\n    light: useBaseUrl('img/day.svg'),\n    dark: ${dark},\n  }}\n/>`;
    const page = render(image("require('./night.png').default"), { ...docusaurus, mdx });
    expect([page.faults, themesOf(page)]).toEqual([[], ['/img/day.svg light', './night.png dark']]);
    const computed = render(image('pick()'), { ...docusaurus, mdx });
    expect([computed.faults, computed.text]).toEqual([['3:1 warning unsupported'], 'Not shown here: Chart']);
  });
});

function themesOf(page) {
  return page.all('img').map(({ properties }) => `${properties.src} ${properties.dataForTheme}`);
}

test.each([
  '![](a.svg#only-light) ![](b.svg#only-dark)',
  '![](a.svg#gh-light-mode-only) <img src="b.svg#gh-dark-mode-only">',
  '<img src="a.svg" class="dark:sl-hidden"> <img src="b.svg" class="light:sl-hidden">',
  '<picture>\n<source media="(prefers-color-scheme: dark)" srcset="b.svg">\n<img src="a.svg">\n</picture>',
])('%j gives an image for each theme', (markdown) => {
  expect(themesOf(render(markdown))).toEqual(['a.svg light', 'b.svg dark']);
});

describe('where a `:::` may close two blocks', () => {
  test.each([':::', '::::'])('the inner one lies in the outer, with no warning (%s)', (outer) => {
    const page = render(`${outer}tip\na\n:::warning\nb\n${outer}\nAfter.\n\n:::note\nc\n:::`, docusaurus);
    expect(page.faults).toEqual([]);
    expect(page.having('dataCallout').map((callout) => /"(After\.)"/.test(JSON.stringify(callout)))).toEqual([
      false,
      false,
      false,
    ]);
    expect(page.texts('div')[0]).toBe('Tip a Warning b');
  });

  test('a callout in a group of code is shown below it', () => {
    const page = render(
      `::: code-group\n${fence('sh [a]', '1')}\n${fence('sh [b]', '2')}\n::: info\nc\n:::\n\n## Next`,
      vitepress,
    );
    expect([page.faults, page.panels, page.text]).toEqual([[], ['a: 1', 'b: 2'], '1 2 Note c Next']);
  });

  test('one that is never closed warns only if it runs into another section', () => {
    expect(render('::: tip\na', vitepress).faults).toEqual([]);
    expect(render('::: tip\na\n\n## Next', vitepress).faults).toEqual(['1:1 warning unclosed-block']);
  });
});

test('a `defaultValue` that the family overrules is no warning', () => {
  const items = ['2', '3'].map((number) => `<TabItem value="s${number}" label="Scala ${number}">a</TabItem>`);
  const page = render(`<Tabs defaultValue="s2">\n${items.join('\n')}\n</Tabs>`, docusaurus);
  expect([page.faults, page.families]).toEqual([[], ['scala-version']]);
});
