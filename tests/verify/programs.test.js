import { describe, expect, test } from 'vitest';
import { scalaPrograms } from '../../src/examples/scala/program.ts';
import { statementsIn } from '../../src/examples/scala/statements.ts';
import { contentOf } from '../support/content.js';
import { read } from '../support/rendered.js';
import { apiOptions, byVersion, fence, js, page } from './pages.js';

/** The last fence's program. A fence is its code, after its modifiers if it starts with a colon. */
function programOf(...fences) {
  const reading = fences.map((text) => {
    const [, modifiers, value] = /^((?::[\w-]+)*) ?([^]*)/.exec(text);
    return { marker: `mdoc${modifiers}`, node: { value } };
  });
  return scalaPrograms(reading, []).get(reading.at(-1)).trim().replaceAll('\n\n', '\n');
}

describe("an example's program", () => {
  test.each([
    [
      'what it names, and what that names',
      ['val a = 1\nval b = a\nval c = 3\nprintln(a)', 'b'],
      'val a = 1\nval b = a',
    ],
    [
      'a name in an interpolated string',
      ['val a = 1\nval b = 2\nval c = 3', 's"$a ${b} c" // c'],
      'val a = 1\nval b = 2',
    ],
    ['the names of a pattern', ['val (a, Some(b)) = (1, Some(2))', 'b'], 'val (a, Some(b)) = (1, Some(2))'],
    ['a class with its companion', ['class A\nobject A\nclass B', 'new A'], 'class A\nobject A'],
    [
      'imports and implicits',
      ['import a._\ngiven Int = 1\nimplicit val b = 2', '1'],
      'import a._\ngiven Int = 1\nimplicit val b = 2',
    ],
    [
      'every case of a sealed type',
      ['sealed trait A\nobject B extends A', 'def f(a: A) = 1'],
      'sealed trait A\nobject B extends A',
    ],
    [
      'assignments to its variables',
      ['var n = 0\ndef up() = n += 1', 'up()', 'n'],
      'var n = 0\ndef up() = n += 1\nup()',
    ],
    [
      "calls on a library's objects",
      ['val c = Cache()', 'println(c.put(1))', 'c.size'],
      'val c = Cache()\nprintln(c.put(1))',
    ],
    [
      'calls on global state',
      ['Random.setSeed(1)', 'val a = Random.nextInt()', 'Random.nextInt()'],
      'Random.setSeed(1)\nval a = Random.nextInt()',
    ],
    ['what a hidden fence sets up', [':invisible setUp()', '1'], 'setUp()'],
    [
      'what a fence did before it threw',
      ['var n = 0', ':crash n += 1; ???', 'n'],
      'var n = 0\nscala.util.Try {\nn += 1; ???\n}',
    ],
  ])('has %s', (_, fences, before) => {
    expect(programOf(...fences)).toBe(`${before}\n${fences.at(-1)}`);
  });

  test.each([
    ['comes before a reset', ['import a._\nval a = 1', ':reset val b = 2', 'a']],
    ['was never part of the page', [':fail val a = 1', ':compile-only val a = 2', ':warn val a = 3', 'a']],
    [
      'only has the name of a member or a parameter',
      ['val size = 1\nval n = 2', 'def f(n: String) = n.size'],
    ],
  ])('has nothing that %s', (_, fences) => {
    expect(programOf(...fences)).toBe(fences.at(-1));
  });

  test('takes the nearest of nested definitions, in a block only where it needs both', () => {
    expect(programOf('val a = 1', ':nest val a = 2', 'a')).toBe('val a = 2\na');
    expect(programOf('val a = 1\nval b = a', ':nest val a = 2', 'a + b')).toBe(
      'val a = 1\nval b = a\nlocally {\nval a = 2\na + b\n}',
    );
  });

  test("starts with the page's directives, wherever they stand", () => {
    expect(programOf('import $ivy.`a::b:1`', '//> using scala 3\n//> using lib "c::d:2"\n1')).toBe(
      '//> using dep a::b:1\n//> using dep c::d:2\n1',
    );
  });
});

test.each([
  'val a = List(\n1\n)',
  'val a = b\n.map(f)',
  'val a =\n1',
  'val a = """\nval b\n"""',
  'val a = 1 /*\nval b */ + 2',
  "val a = '('",
  'if (a) b\nelse c',
  'try a\ncatch b\nfinally c',
  'a match\ncase 1 => 2',
  '// Why.\n@tailrec\ndef a = 1 // So.',
  'object A:\n  def b = 1\n\n  def c = 2\nend A',
])('%j is one statement', (code) => {
  expect(statementsIn(`import a.*\n${code}\ncase class Z()`).map(({ text }) => text)).toEqual([
    'import a.*',
    code,
    'case class Z()',
  ]);
});

describe('the controls under an example', () => {
  const playground = 'https://example.org/?code={code}&run=1';
  const shown = async (text, options, files) =>
    read((await contentOf({ 'a.md': text, ...files }, options)).html('/tour/a.html'));
  const linked = ({ having }) =>
    having('dataRun').map(({ properties }) => new URL(properties.href).searchParams.get('code'));

  test("link each version's readers to their own program, with what hidden fences define", async () => {
    const text = page(
      byVersion(fence('mdoc:invisible', 'val a = 2'), fence('mdoc:invisible', 'val a = 3')),
      fence('mdoc', "a + '&'"),
    );
    const html = await shown(text, { playground });
    expect(linked(html)).toEqual([
      "//> using scala 2.13.18\n\nval a = 2\n\na + '&'\n",
      "//> using scala 3.9.0\n\nval a = 3\n\na + '&'\n",
    ]);
    expect(html.having('dataOnly').map(({ properties }) => properties.dataOnly)).toEqual([
      'Scala 2',
      'Scala 3',
    ]);
    expect(html.having('dataCode')).toEqual([]);
  });

  test("name the target's libraries, plugins and options, and none of its files", async () => {
    const target = {
      scala: '2.13.18',
      libraries: ['a::b:1'],
      compilerPlugins: ['c:::d:2'],
      scalacOptions: ['-Wconf:a,b', '-Xplugin:./e.jar', '-release 11'],
    };
    const [program] = linked(
      await shown(page(fence('mdoc', '1')), { playground, verify: { targets: [target] } }),
    );
    expect(program.split('\n').slice(0, 5)).toEqual([
      '//> using scala 2.13.18',
      '//> using dep a::b:1',
      '//> using plugin c:::d:2',
      '//> using options "-Wconf:a,b" -release 11',
      expect.stringMatching(/^\/\/ .*the project's own classes/),
    ]);
  });

  test('offer only the copy where the address would be too long', async () => {
    const code = `"${'é'.repeat(400)}"`;
    const html = await shown(page(fence('mdoc', code)), { playground });
    expect(linked(html)).toEqual([]);
    expect(html.having('dataCode')[1].properties.dataCode).toBe(`//> using scala 3.9.0\n\n${code}\n`);
  });

  test("give a command's example the fences before it, if there are any", async () => {
    const text = page(js('', 'const a = 1'), js(':crash', 'throw a'), js('', 'a'));
    const html = await shown(text, apiOptions(), { 'tabtour.results.json': '{ "version": 1, "pages": {} }' });
    expect(html.having('dataCode').map(({ properties }) => properties.dataCode)).toEqual([
      'const a = 1\nthrow a\n',
      'const a = 1\na\n',
    ]);
  });

  test('are absent from fences that are not checked, and from a site with no results or playground', async () => {
    expect((await shown(page(fence('', '1'), fence('mdoc:js', '2')), { playground })).html).not.toContain(
      'tt-results',
    );
    expect((await shown(page(fence('mdoc', '1')), {})).html).not.toContain('tt-results');
  });
});
