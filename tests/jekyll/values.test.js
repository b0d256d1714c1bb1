import { beforeAll, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { page, versions } from '../support/markdown.js';
import { read } from '../support/rendered.js';
import { builtByJekyll, needJekyll } from './jekyll.js';
import { printedIn, values, valuesSite } from './values-site.js';

let printed;
beforeAll(async () => {
  printed = printedIn((await contentOf(valuesSite)).markdown('/values.html'));
});

test.each(values.map(([liquid, expected], index) => ({ liquid, expected, index })))(
  'Liquid prints $expected',
  ({ liquid, expected, index }) => {
    expect(printed[index], liquid).toBe(expected);
  },
);

test('the real Jekyll prints the same', async (context) => {
  needJekyll(context);
  const built = await builtByJekyll(valuesSite);
  expect(printedIn(built['values.html'])).toEqual(values.map(([, expected]) => expected));
});

const numbers = { '_config.yml': 'next: 3.10\nwhole: 3.0', '_data/all.yml': '[{ v: "3.10" }, { v: 3.20 }]' };
const build = (body) => contentOf({ ...numbers, 'a.md': page({}, `Text ${body}`) });

test.each([
  '{{ site.next }}',
  '{% assign v = site.next | prepend: "v" %}',
  '{{ site.data.all | map: "v" | join }}',
  '{{ site.data.all | where: "v", "3.10" | size }}',
])('a version that loses its zero is a warning: %s', async (body) => {
  expect(briefly((await build(body)).diagnostics)).toEqual(['a.md:3:6 warning number-as-text']);
});

test('a version that is only compared, or keeps its zero, is no warning', async () => {
  const body = '{% if site.next > 3 %}{{ site.whole }}{% endif %} {{ site.data.all | sort: "v" | size }}';
  expect((await build(body)).diagnostics).toEqual([]);
});

test('a link tag after site.baseurl, as Jekyll 3 needed it, has the base once', async () => {
  const { markdown } = await contentOf({
    '_config.yml': 'baseurl: /b',
    'a.md': page({}, '{{ site.baseurl }}{% link a.md %}'),
  });
  expect(markdown('/a.html')).toBe('/b/a.html\n');
});

test('the paginator has every post on its one page', async () => {
  const { markdown } = await contentOf({
    '_config.yml': 'paginate: 1',
    '_posts/2020-01-01-a.md': page({}),
    '_posts/2020-01-02-b.md': page({}),
    'a.md': page({}, '{% for post in paginator.posts %}{{ post.slug }}{% endfor %}'),
  });
  expect(markdown('/a.html')).toBe('ba\n');
});

test("another page's content keeps its tabs and its messages, and two pages may show each other's", async () => {
  const all = '{% for other in site.pages %}{{ other.content | size | at_most: 1 }}{% endfor %}';
  const { html, diagnostics } = await contentOf({
    '_config.yml': 'collections: [faq]',
    '_faq/one.md': page({}, versions('g', 'old {{ site.absent }}', 'new')),
    'a.md': page({}, `${all}\n\n<div>\n{{ site.faq[0].content }}\n</div>`),
    'b.md': page({}, all),
  });
  expect(read(html('/a.html')).panels).toEqual(['Scala 2: old', 'Scala 3: new']);
  expect(read(html('/b.html')).text).toBe('11');
  expect(briefly(diagnostics)).toEqual(['_faq/one.md:5:5 warning undefined-variable']);
});
