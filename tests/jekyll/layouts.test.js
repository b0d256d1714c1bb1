import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { fence, page, versions } from '../support/markdown.js';
import { read } from '../support/rendered.js';

const site = {
  '_config.yml': '',
  '_data/stock.yml': '[Quince, Damson]',
  '_layouts/frame.html':
    '<html><head>{% seo %}</head><body><nav>{% for jam in site.data.stock %}Menu{% endfor %}</nav>{{ content }}</body></html>',
  '_layouts/stock.html': page(
    { layout: 'frame', lead: 'In stock' },
    '<h1>{{ page.title }}</h1>\n{{ layout.lead }}{{ page.optional }}:\n\n    <ul>{% for jam in site.data.stock %}<li>{{ jam }} </li>{% endfor %}</ul>\n{{ content }}',
  ),
  '_layouts/recipe.html': page(
    { layout: 'frame' },
    '<section>\n  {% include steps.html steps=page.steps %}\n  <div class="body">\n    {{ content }}\n  </div>\n</section>',
  ),
  '_layouts/plain.html': page(
    { layout: 'frame' },
    '<article><h1>{{ page.title }}</h1>{{ content }}</article>',
  ),
  '_includes/steps.html':
    '{% assign all = include.steps | sort %}{% for step in all %}<p>{{ step }}</p>{% endfor %}',
};

async function build(files, options) {
  const content = await contentOf({ ...site, ...files }, options);
  return { ...content, at: (address) => read(content.html(address)), faults: briefly(content.diagnostics) };
}

describe('a page with an empty body', () => {
  test('shows what its innermost layout makes, without the frame or a second title', async () => {
    const { at, faults } = await build({ 'a.md': page({ title: 'Stock', layout: 'stock' }, '') });
    expect([at('/a.html').text, at('/a.html').code, faults]).toEqual(['In stock: Quince Damson', [], []]);
  });

  test('shows the main part of a layout that is a whole document', async () => {
    const { at, faults } = await build({
      '_layouts/whole.html':
        '<html><head>{% seo %}</head><body>Menu<main>\n<a href="absent.html">Own</a></main>End</body></html>',
      'a.html': page({ layout: 'whole' }, ''),
    });
    expect([at('/a.html').text, faults]).toEqual(['Own', ['_layouts/whole.html:2:1 warning broken-link']]);
  });

  test.each(['plain', 'frame', 'from-a-theme'])(
    'is a warning if the layout %s adds nothing',
    async (layout) => {
      const { at, faults } = await build({ 'a.md': page({ title: 'A', layout }, '') });
      expect([at('/a.html').text, faults]).toEqual(['', ['a.md:3:1 warning empty-page']]);
    },
  );

  test.each([
    ['{% gallery x %}Text', ['_layouts/odd.html:1:1 warning unknown-tag']],
    ['{% include absent.html %}Text', ['_layouts/odd.html:1:1 warning include']],
    ['{% if x %}', ['_layouts/odd.html:1:1 warning unclosed-tag', 'a.md:2:1 warning empty-page']],
  ])('is still built if its layout holds %s', async (layout, faults) => {
    expect(
      (await build({ '_layouts/odd.html': layout, 'a.md': page({ layout: 'odd' }, '') })).faults,
    ).toEqual(faults);
  });

  test('is no warning where it lists the pages of its group', async () => {
    const { faults } = await build({
      'jams/index.md': page({}, ''),
      'jams/fig.md': page({}),
      'lids.md': page({ title: 'Lids' }, ''),
      'tin.md': page({ parent: 'Lids' }),
      'alone/index.md': page({}, ''),
    });
    expect(faults).toEqual(['alone/index.md:1:1 warning empty-page']);
  });

  test('is no warning as a redirect, the home page, or a translation that shows its original', async () => {
    const { at, faults } = await build({
      'index.md': page({}, ''),
      'moved.md': page({ redirect_to: '/a.html' }, ''),
      'a.md': page({}, 'Original.'),
      'fr/a.md': page({ layout: 'stock', language: 'fr' }, ''),
    });
    expect([at('/fr/a.html').text, faults]).toEqual(['Original.', []]);
  });
});

test('markdownify makes headings and code inside a layout, and inside an HTML page', async () => {
  const template = '<div>\n\n      {{ page.intro | markdownify }}\n</div>';
  const intro = `## Method\n\n${fence('html', '</div>')}`;
  const { at } = await build({
    '_layouts/intro.html': template,
    'a.md': page({ layout: 'intro', intro }, ''),
    'b.html': page({ intro }, template),
  });
  for (const built of [at('/a.html'), at('/b.html')])
    expect([built.all('h2')[0].properties.id, built.code]).toEqual(['method', ['</div>']]);
});

test('a page whose Liquid makes nothing is a warning', async () => {
  const body = '<ul>{% for repo in site.github.repositories %}<li>{{ repo }}</li>{% endfor %}</ul>';
  expect((await build({ 'a.md': page({}, body) })).faults).toEqual(['a.md:3:1 warning empty-page']);
});

describe('a page with a body', () => {
  const body = `## Method\n\n${versions('g', fence('html', '<body><div>\n\n{{ x }}'), '*new*')}\n[x](absent.html)`;
  const recipes = {
    'a.md': page({ layout: 'recipe', steps: ['Stir', 'Boil'] }, body),
    'b.md': page({ layout: 'recipe', steps: ['Cool'] }),
  };

  test('is put inside the layouts that the option names, and keeps its Markdown and its lines', async () => {
    const { at, faults } = await build(recipes, { layouts: ['recipe'] });
    const built = at('/a.html');
    expect(built.texts('p').slice(0, 2)).toEqual(['Boil', 'Stir']);
    expect([built.code, built.texts('em')]).toEqual([['<body><div>\n\n{{ x }}'], ['new']]);
    expect(
      built.all('section')[0].children.some(({ properties }) => properties?.className?.[0] === 'body'),
    ).toBe(true);
    expect(built.all('h2')[0].properties.id).toBe('method');
    expect(faults).toEqual(['a.md:20:1 warning broken-link']);
  });

  test('gets one warning for a layout that loops over its front matter and is not run', async () => {
    expect((await build(recipes)).faults).toEqual([
      '_layouts/recipe.html:5:3 warning layout-not-run',
      'a.md:20:1 warning broken-link',
    ]);
  });

  test('gets one for a loop over site.data, unless that is in an outer layout', async () => {
    const { faults } = await build({
      'a.md': page({ layout: 'stock' }),
      'b.md': page({ layout: 'plain' }),
      'c.md': page({ layout: 'recipe' }),
    });
    expect(faults).toEqual(['_layouts/stock.html:8:9 warning layout-not-run']);
  });
});

test('a name in the layouts option that no file has is a warning', async () => {
  const { diagnostics } = await build({ 'a.md': page({}), 'b.md': page({}) }, { layouts: ['recipe.html'] });
  expect(diagnostics).toMatchObject([{ code: 'unknown-layout', hint: "Did you mean 'recipe'?" }]);
});
