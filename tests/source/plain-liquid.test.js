import { describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { fence, page } from '../support/markdown.js';
import { read } from '../support/rendered.js';

/** Builds `body` as a page of a plain folder. It starts on line 5. */
async function build(body) {
  const files = {
    'a.md': page({ title: 'Jars', fruit: 'fig' }, body),
    '_data/jars.yml': '[{ name: big }, { name: small }]',
    '_includes/sets.md': '{% assign lid = "tin" %}',
    '_includes/reads.md': '{% if size %}{{ size }}{% endif %} {{ include.absent }}{{ count }}',
  };
  const content = await contentOf(files, { variables: { version: '3.1' }, base: '/docs' });
  return {
    ...read(content.html('/tour/a.html')),
    markdown: content.markdown('/tour/a.html').replaceAll('\uFDD3', '{').trim(),
    faults: briefly(content.diagnostics),
  };
}

describe("in a plain folder's prose", () => {
  test.each([
    '{{ count }} {{ user.name }} {{ size }} {{ page }} {{ site }} {{ page | upcase }}',
    '{{ .Values.x }} {{ 1, 2 }} {{ a + b }} {{}}',
    '{{ 5 }} {{ true }} {{ nil }} {{ empty }} {{ "word" }}',
    '{{ a | b }} {{ x | default: 1 }} {{ x | upcase }} {{ "a" | quote }}',
    'a {{- count -}} {{- total -}} b',
    '{% if user %}Hello{% else %}Bye{% endif %}',
    '{% for user in users limit: 2 %}{{ user }}{% endfor %} {% echo user %}',
    'before {% break %} after',
  ])('%s is shown as typed', async (body) => {
    expect(await build(body)).toMatchObject({ markdown: body, faults: [] });
  });

  test.each([
    ['{{ site.version }} {{ page.title }} {{ page["fruit"] }}', '3.1 Jars fig'],
    ['{{ page.absent | default: "none" }} {{ "/x" | relative_url }} {{ "{{" }}', 'none /docs/x {{'],
    ['{% if site.absent %}a{% else %}b{% endif %}{% for i in (1..2) %}{{ i }}{% endfor %}', 'b12'],
    [
      '{% for jar in site.data.jars %}{% if seen %},{% endif %}{{ jar.name }}{% assign seen = 1 %}{% endfor %}',
      'big,small',
    ],
    ['{% if false %}{% assign n = 2 %}{% endif %}{{ n | default: 1 }}', '1'],
    ['{% include sets.md %}{% if lid %}{{ lid }}{% endif %}', 'tin'],
    ['{% assign size = "big" %}{% include reads.md %}', 'big {{ count }}'],
    ['<script>go("{{ page.url | relative_url }}")</script>', '<script>go("/docs/tour/a.html")</script>'],
  ])('%s gives %s', async (body, markdown) => {
    expect(await build(body)).toMatchObject({ markdown, faults: [] });
  });

  test.each([
    ['{{ site.verison }}', 'undefined-variable'],
    ['{{ page.absent }}', 'undefined-variable'],
    ['{{ include.name }}', 'undefined-variable'],
    ['{{ site.version + 1 }}', 'liquid'],
  ])('%s is shown as typed, with a warning', async (body, code) => {
    expect(await build(body)).toMatchObject({ text: body, faults: [`a.md:5:1 warning ${code}`] });
  });
});

describe("in a plain folder's code", () => {
  test.each([
    '<h1>{{ page.title }}</h1>\n{% for p in site.pages %}<li>{{ p.url }}</li>{% endfor %}',
    '{% for post in site.posts %}{% if forloop.last %}.{% endif %}{% endfor %}',
    '{{ "/a.css" | relative_url }} {{ page.lang | default: "en" }} {% assign n = 1 %}{{ n }}',
    'a:\n  {{- labels -}}\nb: 1',
  ])('%j is shown as typed', async (code) => {
    expect(await build(fence('text', code))).toMatchObject({ code: [code], faults: [] });
  });

  test.each([
    ['lib:{{ site.version }} {{ page.fruit }} {{ site.baseurl }}', 'lib:3.1 fig /docs'],
    ['{% for jar in site.data.jars %}{{ jar.name }};{% endfor %}', 'big;small;'],
    ['{% if site.version %}new{% endif %} {{ site.absent | default: 1 }}', 'new 1'],
  ])("%s uses the author's own values, and is filled in", async (code, filled) => {
    expect(await build(fence('text', code))).toMatchObject({ code: [filled], faults: [] });
  });
});
