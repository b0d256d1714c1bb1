import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { versionsOf } from '../../src/examples/configured-versions.ts';
import { relevanceOf } from '../../src/examples/versions.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { planOf } from '../../src/verify/plan.ts';
import { placeOf } from '../../src/verify/scripts/script.ts';
import { byVersion, fence, page, parse, tabs } from './pages.js';

const versions = versionsOf(resolveOptions({}, '.', 'test'));
const marked = (code) => fence('mdoc', code);

/** For Scala 2 and for Scala 3, each reading's fences as one string. */
function readings(text, { infer = false, name = 'a.md' } = {}) {
  const pages = parse({ [name]: text });
  return versions.map((version) =>
    planOf(pages, version, infer).jobs.map(({ script }) =>
      script.sections.map(({ fence, lines }) => lines.join('\n') + fence.marker.slice(4)).join(' '),
    ),
  );
}

describe("a version's reading", () => {
  test.each(['a.md', 'a.mdx'])('of %s has the shared fences and its own, in order', (name) => {
    const text = page(
      marked('outside'),
      byVersion(marked('two'), marked('three')),
      tabs({ 'Scala 2 and 3': marked('both') }),
      tabs({ 'Scala 3 Only': marked('new') }),
      tabs({ 'Scala 2 Only': marked('old') }),
    );
    expect(readings(text, { name })).toEqual([['outside two both old'], ['outside three both new']]);
  });

  test('has only Scala fences that are marked, in whatever case the language is written', () => {
    const others = [
      '```java mdoc\nb\n```',
      fence('', 'c'),
      fence('mdocs', 'd'),
      fence('title="with mdoc too"', 'd'),
      '```Scala title="x" mdoc:nest\ne\n```',
      '```scala{1} mdoc\nf\n```',
    ];
    expect(readings(page(marked('a'), ...others))[0]).toEqual(['a e:nest f']);
  });

  test('is one for each build tool, with the same tool chosen in every group', () => {
    const tools = (n) =>
      tabs({ 'Scala CLI': 'Prose.', sbt: marked(`sbt${n}`), Mill: marked(`mill${n}`) }, 'tabs-build-tool');
    expect(readings(page(marked('a'), tools(1), tools(2)))[1]).toEqual(['a sbt1 sbt2', 'a mill1 mill2']);
  });

  test('takes an `only` block as it takes a tab', () => {
    const only = (label, code) => `{% only '${label}' %}\n${marked(code)}\n{% endonly %}`;
    const tools = tabs(
      { 'Scala CLI': 'Prose.', sbt: marked('sbt'), Mill: marked('mill') },
      'tabs-build-tool',
    );
    expect(
      readings(page(only('Scala 2', 'two'), only('Scala 3', 'three'), tools, only('Mill', 'more'))),
    ).toEqual([
      ['two sbt', 'two mill more'],
      ['three sbt', 'three mill more'],
    ]);
  });

  test('reaches every fence of nested groups', () => {
    const inner = tabs({ X: marked('x'), Y: byVersion(marked('y2'), marked('y3')) });
    expect(readings(page(tabs({ A: inner, B: marked('b') })))).toEqual([
      ['x', 'y2', 'b'],
      ['x', 'y3', 'b'],
    ]);
  });

  test.each([
    ['Scala 3 only', 'Scala 3'],
    ['Только Scala 2', 'Scala 2'],
    ['Scala 2.13', 'Scala 2'],
    ['Scala 2 и 3', undefined],
    ['Scala 2 and Scala 3', undefined],
    ['Scala 2.12', undefined],
    ['Scala 2.12+', 'Scala 2'],
    ['Scala 2.12 / 2.13', 'Scala 2'],
    ['Scala 3.x', 'Scala 3'],
    ['Scala 3.3', undefined],
    ['Scala 3.3 and later', 'Scala 3'],
    ['Scala CLI', undefined],
    ['Python 3 Only', undefined],
  ])("takes the label '%s' to single out %s", (label, version) => {
    expect(versions.find((each) => relevanceOf([label], each) === 'own')?.name).toBe(version);
  });
});

describe('inference', () => {
  const infer = (two, three) => readings(page(byVersion(two.join('\n'), three.join('\n'))), { infer: true });

  test("gives an unmarked fence its counterpart's modifiers, in either direction", () => {
    expect(
      infer([fence('mdoc:fail', 'a'), fence('', 'b')], [fence('', 'c'), fence('mdoc:nest', 'd')]),
    ).toEqual([['a:fail b:nest'], ['c:fail d:nest']]);
  });

  test("keeps a fence's own modifiers", () => {
    expect(infer([fence('mdoc:fail', 'a')], [marked('b')])).toEqual([['a:fail'], ['b']]);
  });

  test('does not guess when the tabs have different numbers of fences', () => {
    expect(infer([marked('a')], [fence('', 'b'), fence('', 'c')])).toEqual([['a'], []]);
  });

  test('does not cross tabs that are not versions', () => {
    expect(readings(page(tabs({ A: marked('a'), B: fence('', 'b') })), { infer: true })).toEqual([
      ['a'],
      ['a'],
    ]);
  });

  test('turns a main method into one that mdoc can compile', () => {
    expect(infer([marked('a')], [fence('', '@main def b() = ()')])[1]).toEqual(['def b() = ()']);
  });
});

describe("a place in mdoc's input", () => {
  const lines = fence('mdoc', 'val a =', '', '  wrong').split('\n');
  const behind = (lead) => lines.map((line) => lead + line).join('\n');

  function placeOfWrong(files) {
    const [{ script }] = planOf(parse(files), versions[0], false).jobs;
    const { file, line, column, excerpt } = placeOf(script, 3, 2);
    return [basename(file), line, excerpt.slice(column - 1).trimEnd()];
  }

  test.each([
    ['after front matter', `---\ntitle: A\n---\n${behind('')}\n`, 7],
    ['in a list', page(`1. Step\n\n${behind('   ')}`), 8],
    ['in a quote', page(behind('> ')), 6],
    ['in a tab', page(byVersion(behind(''), 'Prose.')), 8],
    ['in a file with CRLF line endings', page(behind('> ')).replaceAll('\n', '\r\n'), 6],
  ])("is the author's own %s", (_, text, line) => {
    expect(placeOfWrong({ 'a.md': text })).toEqual(['a.md', line, 'wrong']);
  });

  test('is in the included file when the fence is', () => {
    const files = { 'a.md': page('{% include code.md %}'), '_includes/code.md': `Prose.\n\n${behind('')}\n` };
    expect(placeOfWrong(files)).toEqual(['code.md', 6, 'wrong']);
  });
});
