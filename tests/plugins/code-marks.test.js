import {
  transformerMetaHighlight,
  transformerNotationDiff,
  transformerNotationHighlight,
} from '@shikijs/transformers';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { bundledThemes } from 'shiki/themes';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { builtInFamilies } from '../../src/options/families.ts';
import { takeLabel } from '../../src/plugins/code/fences/fence-info.ts';
import { createHighlighter } from '../../src/plugins/code/shiki/highlighter.ts';
import { plainDialect } from '../../src/plugins/dialect.ts';
import { PageRenderer } from '../../src/plugins/page/render.ts';
import remarkTabtour from '../../src/plugins/remark.ts';
import { fence, versions } from '../support/markdown.js';
import { read, render, textOf } from '../support/rendered.js';

const abc = 'a()\nb()\nc()';
const marks = (page) => page.having('dataLine').map((line) => `${line.properties.dataLine} ${textOf(line)}`);
const titles = (page) => page.having('dataCodeTitle').map(textOf);
const numbers = (page) => page.having('dataNumber').map(({ properties }) => Number(properties.dataNumber));
const copied = (page) => page.all('button').at(-1).properties.dataCode ?? page.code.at(-1);

/** With another highlighter than the usual one, or with none, as `check` has. */
function renderWith(highlighter, text) {
  const renderer = new PageRenderer({ families: builtInFamilies, dialect: plainDialect, highlighter });
  const page = renderer.renderSync({ text, mdx: false });
  return { ...read(page.html), diagnostics: page.diagnostics };
}

describe('a title', () => {
  test.each([
    ['js title="src/a b.js"', 'src/a b.js'],
    ["js {1} title='a.js' showLineNumbers", 'a.js'],
    ['js title=a.js', 'a.js'],
    ['js title=/etc/jam/', '/etc/jam/'],
    ['js:title=a.js', 'a.js'],
    ['js [a.js]', 'a.js'],
    ['js{1}[pages/[id].js]', 'pages/[id].js'],
    ['{ .js title="a.js" }', 'a.js'],
    ['js title="{9} /x/ [y] <b>"', '{9} /x/ [y] <b>'],
  ])('is read from %j, and stands outside the code', (info, title) => {
    const page = render(fence(info, abc));
    expect([titles(page), page.code, page.faults]).toEqual([[title], [abc], []]);
    expect(page.having('dataLanguage')[0].properties.dataLanguage).toBe('js');
  });

  test('needs no language', () => {
    const page = render(fence('title="Notes"', abc));
    expect([titles(page), page.faults]).toEqual([['Notes'], []]);
  });

  test.each([
    ['js', '// src/a.js\n\nb()', ['src/a.js'], 'b()'],
    ['astro', '---\n// File: a.astro\n---\n<b />', ['a.astro'], '<b />'],
    ['js', '// Done.\n// e.g. a.js', [], '// Done.\n// e.g. a.js'],
    ['sh', '#!/bin/sh', [], '#!/bin/sh'],
    ['js title="A"', '// a.js', ['A'], '// a.js'],
  ])(
    'comes from a comment that names a file, where the dialect says so: %s %j',
    (info, code, title, shown) => {
      const page = render(fence(info, code), { dialect: { titleComments: true } });
      expect([titles(page), page.code]).toEqual([title, [shown]]);
      expect(render(fence(info, code)).code).toEqual([code]);
    },
  );

  test('is not made of a label that a tab has taken', () => {
    const code = { type: 'code', lang: 'js{1}', meta: '[a [1].js] wrap', value: '' };
    expect([takeLabel(code), code.lang, code.meta]).toEqual(['a [1].js', 'js{1}', 'wrap']);
  });
});

describe('line ranges', () => {
  test.each([
    'js {1,3}',
    'js{1,3}',
    'js{1, 3-3}',
    'js mark={1} {3}',
    'js hl_lines="1 3"',
    '{ .js hl_lines="1 3" linenums="7" }',
    'js:line-numbers{1,3}',
    'js {linenos=true,hl_lines=[1,"3-3"]}',
    'scala mdoc:nest {1,3}',
  ])('are read from %j', (info) => {
    const page = render(fence(info, abc));
    expect([marks(page), page.code, page.faults]).toEqual([['highlight a()', 'highlight c()'], [abc], []]);
  });

  test('mark added and removed lines, which say so to a screen reader', () => {
    const page = render(fence('js {1-3} del={1} ins={"New":2}', abc));
    expect(marks(page)).toEqual(['removed a()', 'added b()', 'highlight c()']);
    expect(page.having('dataSpoken').map((line) => line.properties.dataSpoken)).toEqual(['Removed', 'Added']);
    expect(page.having('dataLabel').map((label) => label.properties.dataLabel)).toEqual(['New']);
  });

  test('of one block do not reach another with the same code', () => {
    expect(marks(render([fence('js {1}', abc), fence('js', abc), fence('js {2}', abc)].join('\n')))).toEqual([
      'highlight a()',
      'highlight b()',
    ]);
  });

  test('come from the signs of a diff in another language', () => {
    const page = render(fence('diff lang="js"', '  if (a) {\n-   b()\n+   c()\n  }'));
    expect([page.code, marks(page)]).toEqual([
      ['if (a) {\n  b()\n  c()\n}'],
      ['removed   b()', 'added   c()'],
    ]);
  });
});

describe('marked words', () => {
  const code = 'const jar = open(lid, lid2)';
  test.each([
    ['"jar = op"', ['jar = op']],
    ["'lid'", ['lid', 'lid']],
    ['/lid[0-9]/', ['lid2']],
    ['/const (j.r)/', ['jar']],
    ['/open(lid,/', ['open(lid,']],
    ['"jar =" "= open"', ['jar = open']],
  ])('are found by %s, across tokens', (option, words) => {
    const page = render(fence(`js ${option}`, code));
    expect([page.all('mark').map(textOf), page.code, page.faults]).toEqual([words, [code], []]);
  });

  test('may be added or removed', () => {
    const page = render(fence('js ins="lid2" del="lid, "', code));
    expect([page.texts('ins'), page.texts('del')]).toEqual([['lid2'], ['lid,']]);
    expect(copied(page)).toBe('const jar = open(lid2)');
  });
});

describe('line numbers', () => {
  test.each([
    ['js showLineNumbers', 1],
    ['js showLineNumbers=9', 9],
    ['js showLineNumbers{9}', 9],
    ['js showLineNumbers startLineNumber=9', 9],
    ['js:line-numbers', 1],
    ['js:line-numbers=9 {1}', 9],
    ['js linenums="9"', 9],
  ])('are read from %j, and are no part of the text', (info, first) => {
    const page = render(fence(info, abc));
    expect([numbers(page), page.code, page.faults]).toEqual([[first, first + 1, first + 2], [abc], []]);
  });

  test.each(['js:no-line-numbers', 'js showLineNumbers=false', 'js title="showLineNumbers"'])(
    'are not shown for %j',
    (info) => expect(numbers(render(fence(info, abc)))).toEqual([]),
  );

  test('skip the comments that are taken out', () => {
    expect(numbers(render(fence('js showLineNumbers', 'a()\n// highlight-next-line\nb()')))).toEqual([1, 2]);
  });
});

describe('comments', () => {
  test.each([
    ['js', 'a() // [!code ++]\nb() // [!code --]', 'a()\nb()', ['added a()', 'removed b()']],
    ['js', 'a() // why [!code highlight]', 'a() // why', ['highlight a() // why']],
    ['js', 'a() // [!code ++] // [!code focus]', 'a()', ['added a()']],
    ['js', '  // [!code focus:2]\na()\nb()\nc()', abc, ['focus a()', 'focus b()']],
    ['js', 'a() { /* [!code error] */', 'a() {', ['highlight a() {']],
    ['py', "a() # it's [!code hl]", "a() # it's", ["highlight a() # it's"]],
    ['sql', 'a(); -- [!code ++]', 'a();', ['added a();']],
    ['html', '<a> <!-- [!code ++] -->', '<a>', ['added <a>']],
    ['text', 'a # [!code ++]', 'a', ['added a']],
    ['js', 'a()\n  // highlight-next-line\nb()\nc()', abc, ['highlight b()']],
    ['yaml', '# highlight-start\na()\nb()\n# highlight-end', 'a()\nb()', ['highlight a()', 'highlight b()']],
    ['jsx', '{/* highlight-next-line */}\n<A />', '<A />', ['highlight <A />']],
  ])('in %s mark lines, and are taken out: %j', (language, code, shown, marked) => {
    const page = render(fence(language, code));
    expect([page.code, marks(page), page.faults]).toEqual([[shown], marked, []]);
  });

  test.each([
    ['js', 'log("// [!code ++]")'],
    ['js', 'a = [!code ++]'],
    ['js', '// Write highlight-next-line above it.'],
    ['css', '.highlight-start {}'],
    ['md', 'a() // [!code ++]\n// highlight-next-line\nb() # (1)!'],
  ])('in %s that only look like marks stay: %j', (language, code) => {
    const page = render(fence(language, code));
    expect([page.code, marks(page), page.faults]).toEqual([[code], [], []]);
  });

  test('mark a word in as many lines as they say', () => {
    const page = render(fence('js', 'jar\n// [!code word:jar:1]\njar.a\njar.b'));
    expect([page.code, page.texts('mark')]).toEqual([['jar\njar.a\njar.b'], ['jar']]);
  });

  test('that focus a line put the others out of focus', () => {
    const page = render(fence('js', 'a()\nb() // [!code focus] [!code ++]\nc()'));
    expect(page.having('dataUnfocused').map(textOf)).toEqual(['a()', 'c()']);
  });

  test('are not counted by Compare', () => {
    const page = render(
      versions('g', fence('scala "n = 1"', 'val n = 1 // [!code ++]'), fence('scala {1}', 'val n = 2')),
    );
    expect([page.having('dataDiff').map(textOf), page.texts('mark')]).toEqual([['1', '2'], ['n = 1']]);
  });
});

describe('a mistake', () => {
  test.each([
    ['js {4}', abc, "'{4}' names a line that this code does not show: 4"],
    ['js {1,2-99999999999}', abc, 'does not show: 2-99999999999'],
    ['js {0}', abc, 'does not show: 0'],
    ['js {2-}', abc, 'does not show: 2-'],
    ['js hl_lines="two"', abc, 'does not show: two'],
    ['js ins="d()"', abc, 'ins="d()" matches nothing'],
    ['js /(/', 'a', '/(/ matches nothing'],
    ['js', 'a()\n// highlight-next-line', "'highlight-next-line' in line 2 of this code marks no line"],
    ['js', '// highlight-start\na()', 'is never ended'],
    ['js', 'a()\n// highlight-end', 'ends nothing'],
    ['js', '// [!code word:d]\na()', 'matches nothing'],
    ['js', 'a() // [!code hilight]', "'[!code hilight]' is not a mark"],
    ['py', 'a() # (1)!', "the annotation '(1)!' has no text"],
  ])('in %j with %j is a warning at the fence, with or without a highlighter', (info, code, message) => {
    const text = `Text.\n\n${fence(info, code)}`;
    const page = render(text);
    expect(page.faults).toEqual(['3:1 warning unmatched-mark']);
    expect(page.diagnostics[0].message).toContain(message);
    expect(renderWith(undefined, text).diagnostics).toEqual(page.diagnostics);
  });

  test('an option that would change the block warns once in a page; other words do not', () => {
    const infos = ['js live', 'js live', 'js collapse={1-2}', 'js frame="none" output x=1 verify'];
    expect(render(infos.map((info) => fence(info, 'a')).join('\n')).faults).toEqual([
      '1:1 warning unsupported-fence-option',
      '7:1 warning unsupported-fence-option',
    ]);
  });
});

describe('Copy', () => {
  test.each([
    ['console', '$ sbt test\n[success] all passed', 'sbt test'],
    ['bash', '# Clean up\n$ sbt clean\n\n$ ls\n> a', 'sbt clean\nls'],
    ['', '$ jam \\\n    --lid\ndone', 'jam \\\n    --lid'],
    ['sh', '$ cat <<EOF\n> one\n> EOF\none', 'cat <<EOF\none\nEOF'],
    ['sh', '$ echo "a\nb"\na\nb', 'echo "a\nb"'],
    ['sh', '$ for a in b; do\n  echo $a\ndone\nb', 'for a in b; do\n  echo $a\ndone'],
    ['sh', "$ ls # it's short\na", "ls # it's short"],
    ['sh', "$ say don't\n$ ls\na", "say don't\nls"],
    ['console', 'Welcome\n(env) ann@box:~/jam$ ls\na', 'ls'],
    ['powershell', 'PS C:\\jam> cd lids\\\nok', 'cd lids\\'],
    ['shell', '> compile\n[info] done', 'compile'],
    ['pycon', '>>> if a:\n...     b()\n3', 'if a:\n    b()'],
    ['scala', 'scala> def f =\n     |   1\ndef f: Int', 'def f =\n  1'],
    ['js showLineNumbers del={2}', 'a() // [!code --]\nb()\nc() // [!code ++]', 'c()'],
  ])('of %j gives only what is to be typed: %j', (info, code, expected) => {
    expect(copied(render(fence(info, code)))).toBe(expected);
  });

  test.each([
    ['bash', 'cat <<EOF\n$ ls\nEOF'],
    ['bash', '$JAM/bin/open'],
    ['console', '# Install\nnpm install'],
    ['js', '$ = find\nrun()'],
    ['text', '> A quotation\nand more'],
    ['diff', '-a\n+b'],
  ])('of %j gives all of a block that is no session: %j', (info, code) => {
    expect(render(fence(info, code)).having('dataCode')).toEqual([]);
  });

  test('is not offered by a block with the class no-copy', () => {
    expect(render(fence('{ .js .no-copy }', abc)).all('button')).toEqual([]);
  });
});

describe('annotations', () => {
  const annotated = `${fence('yaml', 'a: 1 # (1)!\nb: 2 # why (2)!')}\n\n1. First *note*.\n2. Second.\n`;

  test.each([false, true])('link to the items of the list after the block (MDX: %s)', (mdx) => {
    const page = render(`${annotated}\nText.\n\n${annotated}`, { mdx });
    const ids = page.all('li').map(({ properties }) => `#${properties.id}`);
    expect([page.code[0], page.faults, new Set(ids).size]).toEqual(['a: 1\nb: 2 # why', [], 4]);
    expect(page.all('a').map(({ properties }) => properties.href)).toEqual(ids);
  });

  test('need their exclamation mark, unless the block has the class annotate', () => {
    const codeOf = (info) => render(`${fence(info, 'f(1) # (1)')}\n\n1. Note.`).code;
    expect([codeOf('py'), codeOf('{ .py .annotate }')]).toEqual([['f(1) # (1)'], ['f(1)']]);
  });

  test('that have no item stay in the code, with a warning', () => {
    const page = render(`${fence('py', 'a # (2)!')}\n\n1. Note.`);
    expect([page.code, page.faults]).toEqual([['a # (2)!'], ['1:1 warning unmatched-mark']]);
  });
});

describe('all of it together', () => {
  const block = fence(
    'scala mdoc:fail title="A.scala" {2} showLineNumbers',
    'a() // [!code --]\nb() // (1)!',
  );
  const markdown = versions('g', `- Item\n\n${`${block}\n\n1. Note.`.replace(/^/gm, '  ')}`, 'None.');
  const expectAll = (page) =>
    expect([titles(page), marks(page), numbers(page), page.code, copied(page)]).toEqual([
      ['A.scala'],
      ['removed a()', 'highlight b()'],
      [1, 2],
      ['a()\nb()'],
      'b()',
    ]);

  test.each([false, true])('works in a list in a tab (MDX: %s)', (mdx) =>
    expectAll(render(markdown, { mdx })),
  );

  test('works with tabtour/remark', () => {
    const processor = unified().use(remarkParse).use(remarkTabtour).use(remarkRehype).use(rehypeStringify);
    expectAll(read(String(processor.processSync(markdown))));
  });
});

describe("a user's own", () => {
  test('notation transformers still see the comments, and each line is marked once', () => {
    const transformers = [
      transformerNotationDiff({ classLineAdd: 'mine' }),
      transformerNotationHighlight(),
      transformerMetaHighlight(),
    ];
    const code = '// [!code highlight]\na()\nb() // [!code ++] [!code focus]\nc()';
    const page = renderWith(createHighlighter({ transformers }), fence('js {4} showLineNumbers', code));
    expect([page.code, numbers(page), page.diagnostics]).toEqual([[abc], [1, 2, 3], []]);
    expect(marks(page)).toEqual(['highlight a()', 'added b()', 'highlight c()']);
    expect(page.having('dataLine').map(({ properties }) => properties.className[1])).toEqual([
      'highlighted',
      'mine',
      'highlighted',
    ]);
  });

  test('transformer may rewrite the code, and take an option that tabtour lacks', () => {
    const transformers = [{ preprocess: (code) => code.split('// cut\n')[1] }];
    const text = fence('js twoslash', 'setUp()\n// cut\na() // [!code ++]\nb()');
    const page = renderWith(createHighlighter({ transformers }), text);
    expect([page.code, marks(page), page.diagnostics]).toEqual([['a()\nb()'], ['added a()'], []]);
  });

  test('themes colour the whole frame, also of a block that was seen before', async () => {
    const [light, dark] = await Promise.all([bundledThemes['min-light'](), bundledThemes.nord()]);
    const highlighter = createHighlighter({ themes: { light: light.default, dark: dark.default } });
    const block = fence('js title="a.js"', 'a() // [!code ++]');
    const page = renderWith(highlighter, `${block}\n${block}`);
    const background = expect.stringContaining('background-color:light-dark(#ffffff, #2e3440ff)');
    expect(page.having('dataLanguage').map(({ properties }) => properties.style)).toEqual([
      background,
      background,
    ]);
    expect(page.code).toEqual(['a()', 'a()']);
  });
});
