import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createExpander } from '../../src/source/liquid/expand.ts';
import { briefly, contentOf } from '../support/content.js';
import { fence, page, tabs, versions } from '../support/markdown.js';
import { read, render } from '../support/rendered.js';
import { soup } from '../support/soup.js';

/** Builds `body` as a page of a small Jekyll site. It starts on line 4. */
async function build(body, files = {}, options = {}) {
  const site = {
    '_config.yml': 'version: 3.1\nlist: [b, a]',
    'a.md': page({ title: 'Jars' }, body),
    ...files,
  };
  const content = await contentOf(site, options);
  return { ...read(content.html('/a.html')), ...content, faults: briefly(content.diagnostics) };
}

describe('in prose', () => {
  test.each([
    ['{{ site.version }} {{ page.title }} {{ page.url }}', '3.1 Jars /a.html'],
    ['{% for x in site.list %}{% if x == "a" %}A{% else %}{{ x }}{% endif %}{% endfor %}', 'bA'],
    [
      '{% assign n = 7 | divided_by: 2 %}{% capture c %}{{ n }}!{% endcapture %}{{ c }} {{ 7 | divided_by: 2.0 }}',
      '3! 3.5',
    ],
    ['{{ "Two Words" | slugify }} {{ site.list | sort | array_to_sentence_string }}', 'two-words a and b'],
    ['{{ "2024-03-09" | date_to_long_string }}', '09 March 2024'],
    ['{{ "*a*" | markdownify }}', 'a'],
    ['{{ page.absent | default: "none" }}', 'none'],
    ['a{% comment %}b{% comment %}c{% endcomment %}{% tabs x %}{% endcomment %}d', 'ad'],
    ['{% raw %}{% tabs x %} {{ y }}{% endraw %}', '{% tabs x %} {{ y }}'],
    ['{{ "{% tabs x " }}%} {{ "{{" }} y }}', '{% tabs x %} {{ y }}'],
    ['`{% raw %}` and `{% endraw %}`', '{% raw %} and {% endraw %}'],
    ['{% if {{site.version}} == 3.1 %}a{% else if b %}b{% endif version %}', 'a'],
  ])('%s gives %s', async (body, text) => {
    expect(await build(body)).toMatchObject({ text, faults: [] });
  });

  test('the address filters add the base and the origin', async () => {
    const options = { base: '/docs/', site: 'https://example.org' };
    const { markdown } = await build(
      '{{ site.baseurl }} {{ "/x" | relative_url }} {{ "x" | absolute_url }}',
      {},
      options,
    );
    expect(markdown('/a.html')).toBe('/docs /docs/x https://example.org/docs/x\n');
  });

  test('tabs can come from a loop', async () => {
    const body =
      '{% tabs g %}\n{% for x in site.list %}\n{% tab "{{ x }}" %}\nin {{ x }}\n{% endtab %}\n{% endfor %}\n{% endtabs %}';
    expect((await build(body)).panels).toEqual(['b: in b', 'a: in a']);
  });

  test('indented HTML in a loop is not taken for code', async () => {
    const body = `<dl>
{% for x in site.list %}
    {% if true %}{% capture loud %}{{ x | upcase }}{% endcapture %}{% endif %}
    <dt><code>{{ loud }}{{ x.absent }}</code></dt>

    {% unless false %}<dd>{{ "*it*" | markdownify }}</dd>{% endunless %}
{% endfor %}
</dl>`;
    expect(await build(body)).toMatchObject({ text: 'B it A it', code: [], faults: [] });
  });

  test('a value that looks like a tag stays text', async () => {
    const { text, faults } = await build('', {
      'a.md': page({ title: '{% endtabs %}' }, '{{ page.title }}'),
    });
    expect([text, faults]).toEqual(['{% endtabs %}', []]);
  });

  test('render_with_liquid: false leaves all but tabs as typed', async () => {
    const body = tabs('g', { A: '{{ page.url }} {% if x %}' });
    const { panels } = await build('', { 'a.md': page({ render_with_liquid: false }, body) });
    expect(panels).toEqual(['A: {{ page.url }} {% if x %}']);
  });

  test('so does the option liquid: false', async () => {
    const { panels } = await build(tabs('g', { A: '{{ page.url }} {% if x %}' }), {}, { liquid: false });
    expect(panels).toEqual(['A: {{ page.url }} {% if x %}']);
  });
});

describe('in code', () => {
  test.each([
    ['lib:{{ site.version }}', 'lib:3.1'],
    ['{% if site.version %}new{% else %}old{% endif %}', 'new'],
    ['{% raw %}{{ site.version }} {% if a %}{% endraw %}', '{{ site.version }} {% if a %}'],
    ['{% assign n = 3 %}{{ n }}', '3'],
    ['{{ "{{{" }} x }}}', '{{{ x }}}'],
  ])('%s is filled in', async (code, filled) => {
    expect(await build(fence('text', code))).toMatchObject({ code: [filled], faults: [] });
  });

  test.each([
    'Map{{a}}',
    '${{ secrets.TOKEN }}',
    'int[][] m = {{1, 2}, {3}}; {{1}} {{ page }}',
    '{{ user | shout }} {{{ x }}} {{',
    '{% for user in users %}{{ user }}{% endfor %} {% include absent.html %} {% block x %}',
  ])('%s is kept as typed', async (code) => {
    const built = await build(`${fence('text', code)}\n\n    ${code}\n\n\`${code}\``);
    expect([built.texts('code'), built.faults]).toEqual([[code, code, code], []]);
  });

  test.each([
    '{% raw %}\n```\n{% if a %}\n```\n{% endraw %}',
    '{% raw %}```\n{% if a %}\n```{% endraw %}',
    '{% raw %}\n\n    {% if a %}\n{% endraw %}',
    '<!-- {% raw %} -->\n```\n{% if a %}\n```\n<!-- {% endraw %} -->',
  ])('raw works around the block: %j', async (body) => {
    expect(await build(body)).toMatchObject({ code: ['{% if a %}'], faults: [] });
  });

  test.each(['', '- item\n  ', 'Text ', '> ', '    '])('highlight makes a block after %j', async (lead) => {
    const code = 'val a = "<b>"\n\n```\n  *b*';
    const built = await build(
      `${lead}{% highlight scala linenos %}\n${code}\n{% endhighlight %}\n\n{{ site.version }}`,
    );
    expect([built.code, built.faults]).toEqual([[code], []]);
    expect(built.having('dataLanguage')[0].properties.dataLanguage).toBe('scala');
    expect(built.texts('p').at(-1)).toBe('3.1');
  });
});

test('in MDX, values are filled in and highlight works, but other double braces are JavaScript', async () => {
  const body =
    '<b style={{ top: 0 }}>{{ page.title }}</b>\n\n{% highlight text %}\n{ a < b }\n{% endhighlight %}';
  const { markdown, diagnostics } = await contentOf({ 'a.mdx': page({ title: 'Jars' }, body) });
  expect(diagnostics).toEqual([]);
  expect(markdown('/tour/a.html')).toContain('style={{ top: 0 }}');
  expect(render(markdown('/tour/a.html'), { mdx: true }).passages[0].text).toBe('Jars { a < b }');
});

describe('an include', () => {
  test('takes parameters, a computed name, and files beside the page', async () => {
    const body = `{% assign f = "say.html" %}{% include {{ f }} word="a b" n=site.version %} {% include_relative _near.md %}`;
    const files = {
      '_includes/say.html': '{{ include.word }} {{ include.n }}{{ include.absent }}',
      '_near.md': '*near*',
    };
    expect(await build(body, files)).toMatchObject({ text: 'a b 3.1 near', faults: [] });
  });

  test('may hold tabs, also through capture and markdownify', async () => {
    const files = {
      '_includes/both.md': versions('g', 'old', 'new {{ site.version }}'),
      '_includes/wrap.html':
        '{% capture c %}{% include both.md %}{% endcapture %}<div>{{ c | markdownify }}</div>',
    };
    for (const name of ['both.md', 'wrap.html'])
      expect((await build(`{% include ${name} %}`, files)).panels).toEqual([
        'Scala 2: old',
        'Scala 3: new 3.1',
      ]);
  });

  test('of HTML works indented in a tab, between lines of Markdown', async () => {
    const box =
      '<div>\n  {% if true %}\n  <b>Copy</b>\n  {% endif %}\n  <pre><code>{{ include.code }}</code></pre>\n</div>\n';
    const body = tabs('g', { A: '  *One*:\n  {% include box.html code="a * b * c" %}\n  *Two*' });
    const built = await build(body, { '_includes/box.html': box });
    expect([built.code, built.texts('em')]).toEqual([['a * b * c'], ['One', 'Two']]);
  });

  test('nests 16 deep and no deeper', async () => {
    const chain = (last) =>
      Object.fromEntries(
        Array.from({ length: last }, (_, n) => [
          `_includes/${n + 1}`,
          n + 1 < last ? `{% include ${n + 2} %}` : 'end',
        ]),
      );
    expect((await build('{% include 1 %}', chain(16))).text).toBe('end');
    expect((await build('{% include 1 %}', chain(17))).faults).toEqual([
      '_includes/16:1:1 error include-depth',
    ]);
  });

  test('that leads back to itself has its cycle named', async () => {
    const { diagnostics } = await build('{% include x %}', {
      '_includes/x': '{% include y %}',
      '_includes/y': '{% include x %}',
    });
    expect(diagnostics).toMatchObject([
      { message: 'these includes form a cycle: _includes/x → _includes/y → _includes/x' },
    ]);
  });
});

describe("a message names the author's own line", () => {
  const files = {
    '_includes/long.md': 'one\n\ntwo\n\nthree\n',
    '_includes/bad.md': 'Text {{ site.version }}\n\n  {% endtabs %}\n',
    '_includes/loop.md': '\n{% for x in site.list %}\n',
  };

  test.each([
    ['after an include', '{% include long.md %}\n{% endtab %}', 'a.md:5:1 error stray-tag'],
    ['after a value on its line', '{{ site.version }} [x](/absent.html)', 'a.md:4:20 warning broken-link'],
    ['after a comment', '{% comment %}\n\n{% endcomment -%}\n{% endtab %}', 'a.md:7:1 error stray-tag'],
    ['inside an include', '{% include bad.md %}', '_includes/bad.md:3:3 error stray-tag'],
    [
      'inside a captured include',
      '{% capture c %}{% include bad.md %}{% endcapture %}\n{{ c | markdownify }}',
      '_includes/bad.md:3:3 error stray-tag',
    ],
    ["for an include's own Liquid", '{% include loop.md %}', '_includes/loop.md:2:1 error unclosed-tag'],
    [
      'once, inside a loop',
      '{% for x in site.list %}\n{{ x.absent }}.{% endfor %}',
      'a.md:5:1 warning undefined-variable',
    ],
    ['for a missing include', 'a {% include absent.md %}', 'a.md:4:3 error include'],
    ['for an undefined site value in code', '`{{ site.absent }}`', 'a.md:4:2 warning undefined-variable'],
    ['for an unknown filter', '{{ page.title | upcaes }}', 'a.md:4:1 warning liquid'],
    ['for braces that are not Liquid', 'a {{ 1, 2 }}', 'a.md:4:3 warning liquid'],
    ['for a broken condition', 'a {% if %}{% endif %}', 'a.md:4:3 error liquid'],
    ['for an unclosed raw', 'a {% raw %}\nb', 'a.md:4:3 error unclosed-tag'],
    ['for a stray end tag', 'a {% endif %}', 'a.md:4:3 error stray-tag'],
    ['for a misspelt block', '{% iff a %}b{% endif %}', 'a.md:4:1 error unknown-tag'],
    ['for a tag without its %}', 'a {% include long.md\nb', 'a.md:4:3 error unfinished-tag'],
    ['for a link to no page', '[x]({% link absent.md %})', 'a.md:4:5 warning broken-link'],
    ['for a huge range', '{% for i in (1..999999999) %}{% endfor %}', 'a.md:4:1 error liquid-limit'],
    [
      'for loops that multiply',
      '{% for i in (1..999) %}\n{% for j in (1..999) %}{% endfor %}{% endfor %}',
      'a.md:5:1 error liquid-limit',
    ],
    [
      'for text that doubles',
      '{% assign s = "ab" %}{% for i in (1..40) %}\n{% assign s = s | append: s %}{% endfor %}',
      'a.md:5:1 error liquid-limit',
    ],
  ])('%s', async (_, body, fault) => {
    expect((await build(body, files)).faults).toEqual([fault]);
  });
});

test('any text is expanded or refused at a place in its file, and leaves no mark behind', async () => {
  const { project } = await build('', { '_includes/part.md': tabs('p', { A: '{{ c }}' }) });
  const expand = createExpander(project);
  const [sample] = project.pages;
  const property = fc.property(soup, (body) => {
    const text = sample.text.slice(0, sample.bodyOffset) + body;
    const expanded = expand({ ...sample, text });
    expect(expanded.text).not.toContain('\uFDD0');
    for (const { line, column, excerpt, message } of expanded.diagnostics.filter(
      ({ code }) => code !== 'empty-page',
    )) {
      expect(message).not.toMatch(/cannot read|is not a function|undefined/i);
      expect([line > 3 || excerpt === '{{ c }}', column <= excerpt.length]).toEqual([true, true]);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
