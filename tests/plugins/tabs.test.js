import { describe, expect, test } from 'vitest';
import { familiesSchema } from '../../src/options/family-schema.ts';
import { fence, tabs, versions } from '../support/markdown.js';
import { render } from '../support/rendered.js';

const prefixed = (prefix, text) => text.trimEnd().replace(/^/gm, prefix);
const groupOf = (page) => page.having('dataTabs')[0].properties;

describe('arguments', () => {
  test.each([
    ['bare', '{% tab sbt %}', 'sbt'],
    ['in single quotes', "{% tab 'Scala 2 и 3' %}", 'Scala 2 и 3'],
    ['in double quotes', '{% tab "旧 版" for="g" %}', '旧 版'],
    ['in curly quotes', '{% tab “Old way” for=‘g’ %}', 'Old way'],
    ['with an apostrophe', "{% tab 'What's new' %}", "What's new"],
    ['with an equals sign', '{% tab x=1 %}', 'x=1'],
    ['with a percent sign and backticks', "{% tab '100% `pure`' %}", '100% `pure`'],
    ['with no spaces around it', "{%tab 'A' for=g%}", 'A'],
    ['with white-space control', "{%- tab 'A' -%}", 'A'],
    ['among non-breaking spaces', "{%\u00A0tab\u00A0'A\u00A0B'\u00A0%}\u00A0", 'A B'],
  ])('a label can be written %s', (_, tag, label) => {
    const page = render(`{% tabs g %}\n${tag}\ntext\n{% endtab %}\n{% endtabs %}`);
    expect(page.faults).toEqual([]);
    expect(page.panels).toEqual([`${label}: text`]);
  });

  test("a family's label is taken in any case, and shown in the family's", () => {
    const page = render(tabs('g class=tabs-scala-version', { 'scala 2': 'a', 'SCALA  3': 'b' }));
    expect(page.panels).toEqual(['Scala 2: a', 'Scala 3: b']);
  });

  test('other classes are kept on the group', () => {
    const page = render(tabs('g class="wide tabs-scala-version"', { 'Scala 2': 'a', 'Scala 3': 'b' }));
    expect(groupOf(page).className).toEqual(['tt-tabs', 'wide', 'tabs-scala-version']);
    expect(page.families).toEqual(['scala-version']);
  });

  test("the tab shown first is defaultTab, or the family's default, or the first", () => {
    const plain = tabs('g', { A: 'a', B: 'b' });
    expect(groupOf(render(plain)).dataDefault).toBe('a');
    expect(groupOf(render(plain.replace("'B'", "'B' defaultTab"))).dataDefault).toBe('b');
    expect(groupOf(render(versions('g', 'a', 'b'))).dataDefault).toBe('scala-3');
  });

  test('labels, names, classes and titles stay text', () => {
    const odd = '<img src=x onerror=f()>"&amp;';
    const page = render(
      `{% altDetails '${odd}' '${odd}' %}\n${tabs(`'${odd}' class='${odd}'`, { [odd]: 'a', B: 'b' })}{% endaltDetails %}\n<hr>`,
    );
    expect(page.all('img')).toEqual([]);
    expect(page.texts('summary')).toEqual([odd]);
    expect(groupOf(page).dataTabs).toBe(odd);
    expect(page.panels).toEqual([`${odd}: a`, 'B: b']);
  });
});

describe('a tag needs no blank line', () => {
  test.each([
    ['a paragraph', 'one', 'p'],
    ['a list item', '- one', 'li'],
    ['a nested list item', '1. \n   - one', 'ul'],
    ['a quote', '> one', 'blockquote'],
    ['a table row', '| |\n|---|\n| one |', 'td'],
    ['an HTML block', '<section>\none\n</section>', 'section'],
    ['an unclosed HTML block', '<section>\none', 'section'],
    ['indented code', '    one', 'pre'],
    ['a fence', fence('', 'one'), 'pre'],
    ['a heading', '## one', 'h2'],
  ])('after %s', (_, block, element) => {
    for (const indent of ['', '  ', '      ', '\t']) {
      const page = render(`${tabs('g', { A: block, B: 'two' })}after`.replaceAll('{%', `${indent}{%`));
      expect(page.faults).toEqual([]);
      expect(page.panels).toEqual(['A: one', 'B: two']);
      expect(page.texts(element)).toContain('one');
      expect(page.texts('p').at(-1)).toBe('after');
    }
  });

  test('before a list, a rule or indented code', () => {
    const page = render(tabs('g', { A: '2. one', B: '---', C: '    three' }));
    expect([page.texts('li'), page.all('hr').length, page.code]).toEqual([['one'], 1, ['three']]);
  });

  test('or a line of its own', () => {
    const page = render(
      'a {% tabs g %}{% tab A %}*one*{% endtab %} {% tab B %}two{% endtab %}{% endtabs %} z',
    );
    expect(page.panels).toEqual(['A: one', 'B: two']);
    expect(page.texts('p')).toEqual(['a', 'one', 'two', 'z']);
  });

  test.each(['- one', '> one', '## one', '| |\n|---|\n| one |', '<div>one</div>'])(
    'at the end of %j',
    (block) => {
      expect(render(`{% tabs g %}\n{% tab A %}\n${block} {% endtab %}\n{% endtabs %}`).panels).toEqual([
        'A: one',
      ]);
    },
  );
});

describe('a group', () => {
  const group = versions('g', fence('scala', 'one'), '- two');

  test('works inside a list item, which goes on after it', () => {
    const page = render(`1. First\n${prefixed('   ', group)}\n2. Second`);
    expect(page.panels).toEqual(['Scala 2: one', 'Scala 3: two']);
    expect(page.all('ol')).toHaveLength(1);
    expect(page.texts('li')).toEqual(['First one two', 'two', 'Second']);
  });

  test('works inside a quote', () => {
    expect(render(prefixed('> ', group)).texts('blockquote')).toEqual(['one two']);
  });

  test("keeps a list's numbers when only its first tag is indented", () => {
    const page = render(`1. First\n   ${group}2. Second`);
    expect(page.panels).toEqual(['Scala 2: one', 'Scala 3: two']);
    expect(page.all('ol').at(-1).properties.start).toBe(2);
  });

  test('nests in a tab and in altDetails, which can also sit in a tab', () => {
    const details = `{% altDetails d 'More' class=note %}\n${group}{% endaltDetails %}`;
    const page = render(tabs('outer', { A: details, B: 'three' }));
    expect(page.panels).toEqual(['A: More one two', 'Scala 2: one', 'Scala 3: two', 'B: three']);
    expect(page.all('details')[0].properties).toEqual({ className: ['tt-details', 'note'], id: 'd' });
  });

  test('with one tab is a labelled block with no controls', () => {
    const page = render(tabs('g', { 'Scala 3 Only': 'one' }));
    expect(page.all('button')).toEqual([]);
    expect(groupOf(page)).toMatchObject({ className: ['tt-tabs', 'tt-single'], dataOnly: 'scala-3' });
  });

  test("can belong to the site's own family of any size", () => {
    const families = familiesSchema.parse([{ class: 'tabs-api', labels: ['v1', 'v2', 'v3'], default: 'v2' }]);
    const page = render(tabs('g class=tabs-api', { v1: 'a', v2: 'b', v3: 'c' }), { families });
    expect(groupOf(page)).toMatchObject({ dataFamily: 'api', dataVersions: 'v1 v2 v3', dataDefault: 'v2' });
    expect(render(tabs('g class=tabs-api', { v1: 'a', v3: 'c' }), { families }).faults).toEqual([
      '1:1 error missing-label',
    ]);
  });

  test('of systems may hold only some of them, and a defaultTab', () => {
    const written = tabs('g class=platform-os-options', { Linux: 'a', Other: 'b' });
    expect(render(written.replace("'Other'", "'Other' defaultTab")).faults).toEqual([]);
  });

  test('may have comments between its tabs', () => {
    const page = render(
      tabs('g', { A: 'a', B: 'b' }).replaceAll('endtab %}', 'endtab %} <!-- x -->\n<!--\ny\n-->'),
    );
    expect(page.panels).toEqual(['A: a', 'B: b']);
  });

  test('keeps unbalanced HTML inside its tab', () => {
    const page = render(`${tabs('g', { A: '<div>one', B: 'two\n</div></div>', C: 'a <Title> b' })}after`);
    expect(page.panels).toEqual(['A: one', 'B: two', 'C: a <Title> b']);
  });

  test('gives labels with no letters ids of their own', () => {
    const ids = render(tabs('g', { '*': 'a', '?': 'b', C: 'c', 'C++': 'd' }))
      .having('id')
      .map(({ properties }) => properties.id);
    expect(new Set(ids).size).toBe(8);
  });
});

test('a tag in code is text', () => {
  const example = tabs('inner', { A: fence('scala', 'x') }).trimEnd();
  const page = render(tabs('g', { A: `\`\`\`\`md\n${example}\n\`\`\`\``, B: '`{% endtab %}` and `{%`' }));
  expect(page.faults).toEqual([]);
  expect(page.code).toEqual([example]);
  expect(page.panels[1]).toBe('B: {% endtab %} and {%');
});

test('link definitions and footnotes work across tabs', () => {
  const page = render(
    `[out]\n${tabs('g', { A: '[in] [^n]\n\n[out]: /o.html', B: '[in]: /i.html\n\n[^n]: A note.' })}`,
  );
  expect(page.links.map(({ url }) => url).slice(0, 2)).toEqual(['/o.html', '/i.html']);
  expect(page.texts('li')).toEqual(['A note. ↩']);
});
