import { describe, expect, test } from 'vitest';
import { fence, tabs, versions } from '../support/markdown.js';
import { render, textOf } from '../support/rendered.js';

const keywords = (page) =>
  page
    .all('span')
    .filter(({ properties }) => properties.className?.[0] === 'tt-keyword')
    .map(textOf);

describe('a fence', () => {
  test.each(['scala', 'Scala', 'SCALA mdoc', 'scala mdoc:nest', 'scala mdoc:reset:silent', 'scala:x', 'sbt'])(
    'marked %j is coloured as Scala, and shows only its code',
    (info) => {
      const page = render(fence(info, 'given size: Int = 4'));
      expect([page.faults, page.text, keywords(page)]).toEqual([[], 'given size: Int = 4', ['given']]);
    },
  );

  test.each([
    ['mdoc:fail', 'does not compile'],
    ['mdoc:reset:crash', 'throws'],
  ])('with %s gets a mark outside the code', (modifier, mark) => {
    const page = render(fence(`scala ${modifier}`, 'oops'));
    expect(page.code).toEqual(['oops']);
    expect(page.text.toLowerCase()).toBe(`oops${mark}`);
  });

  test('with mdoc:invisible is left out, of the search index too', () => {
    expect(render(fence('scala mdoc:invisible', 'secret'))).toMatchObject({ html: '', passages: [] });
  });

  test('in an unknown language warns, and is plain text', () => {
    const page = render(`Text.\n\n${fence('scalla', 'val n = 1')}`);
    expect([page.faults, page.code, keywords(page)]).toEqual([
      ['3:1 warning unknown-language'],
      ['val n = 1'],
      [],
    ]);
    expect(page.diagnostics[0].hint).toBe("Did you mean 'scala'?");
  });

  test('may have the name that another highlighter has for its language', () => {
    const page = render(
      ['python3', 'shell-session', 'gitignore'].map((name) => fence(name, 'import a')).join('\n'),
    );
    expect([page.faults, keywords(page)]).toEqual([[], ['import']]);
  });

  test('warns only of a typing mistake, where the dialect takes any language', () => {
    const page = render(`${fence('jamscript', 'a')}\n${fence('scalla', 'a')}`, {
      dialect: { anyLanguage: true },
    });
    expect(page.faults).toEqual(['4:1 warning unknown-language']);
  });

  test('keeps its text exactly', () => {
    const code = '\n\tval s = "<b>&amp;</b>" -- ...  \n\n  // 🙂 \u00A0\n';
    for (const language of ['scala', 'text', 'html'])
      expect(render(fence(language, code)).code).toEqual([code]);
  });
});

describe('differences between tabs', () => {
  const marked = (markdown) =>
    render(markdown)
      .having('dataDiff')
      .map((span) => `${textOf(span)} ≠${span.properties.dataDiff}`);
  const pair = (left, right) => marked(versions('g', fence('scala', left), fence('scala', right)));

  test('are the words that only one version has', () => {
    expect(pair('import shop._\nval n = 1', 'import shop.*\nval n = 1')).toEqual(['_ ≠1', '* ≠0']);
  });

  test('leave the code as it was written', () => {
    const code = ['class Jar(size: Int) {\n  def open = size\n}', 'class Jar(size: Int):\n  def open = size'];
    expect(render(versions('g', ...code.map((each) => fence('scala', each)))).code).toEqual(code);
  });

  test('do not include indentation or line breaks', () => {
    expect(pair('if (a)\n    b(1, 2)', 'if (a) b(1,\n 2)')).toEqual([]);
  });

  test('are not marked between unrelated programs', () => {
    expect(pair('val jar = open(lid)', 'def count(xs: Seq[Int]) = xs.size')).toEqual([]);
  });

  test('are not marked in huge blocks, which still render', () => {
    const huge = (name) => Array.from({ length: 3000 }, (_, n) => `${name} = ${n}`).join('\n');
    const page = render(versions('g', fence('text', huge('a')), fence('text', huge('b'))));
    expect([page.having('dataDiff'), page.code]).toEqual([[], [huge('a'), huge('b')]]);
  });

  test('name the tabs that they differ from, when there are three', () => {
    const call = (name) => fence('text', `client.${name}(path, body)`);
    expect(marked(tabs('g', { v1: call('send'), v2: call('send'), v3: call('post') }))).toEqual([
      'send ≠2',
      'send ≠2',
      'post ≠0 1',
    ]);
  });

  test("in a nested group are that group's own", () => {
    const inner = tabs('inner', { A: fence('text', 'run one fast'), B: fence('text', 'run two fast') });
    expect(marked(tabs('outer', { X: inner, Y: fence('text', 'run one slow') }))).toEqual([
      'one ≠1',
      'two ≠0',
    ]);
  });
});
