import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { versionsOf } from '../../src/examples/configured-versions.ts';
import { hashesOf } from '../../src/examples/hashes.ts';
import { shownOutput } from '../../src/examples/shown-output.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { briefly, contentOf } from '../support/content.js';
import { read, textOf } from '../support/rendered.js';
import { fence, page } from './pages.js';

const values = (...texts) => texts.map((value) => ({ value }));

/** A page of one fence, with these outputs recorded for it by the name of each version. */
async function siteWith(outputs, { marker = 'mdoc', code = 'val n = 1', ...options } = {}) {
  const results = versionsOf(resolveOptions(options, '.', 'test')).flatMap((version) => {
    const [hash] = hashesOf(version, [{ language: 'scala', marker, node: { value: code } }]).values();
    const output = outputs[version.name];
    return output ? { example: code, in: version.name, hash, output } : [];
  });
  const file = JSON.stringify({ version: 1, pages: { 'a.md': results } });
  const site = await contentOf({ 'a.md': page(fence(marker, code)), 'tabtour.results.json': file }, options);
  return { ...site, ...read(site.html('/tour/a.html')) };
}

describe('results that an earlier release recorded', () => {
  const folder = join(import.meta.dirname, 'released');
  const targets = [
    { label: 'Scala 2', scala: '2.13.18' },
    { label: 'Scala 3', scala: '3.9.0', extraClasspath: ['classes'] },
  ];

  test.each([{}, { targets }])(
    'are shown with the options %j, but for the first value of a variable',
    async (verify) => {
      const site = await contentOf(folder, { verify });
      const outputs = read(site.html('/tour/basics.html')).having('dataOutput').map(textOf).join('');
      expect(briefly(site.checked)).toEqual([]);
      expect(outputs).toContain('bill: Int = 2700');
      expect(outputs).not.toMatch(/sold|baked/);
    },
  );

  test("hold where they were tied to a plugin's whole path", async () => {
    const results = [{ example: '', in: 'Scala 2', hash: '3ebc1d999835c76e', output: values('n: Int = 1') }];
    const files = {
      'a.md': page(fence('mdoc', 'val n = 1')),
      'tabtour.results.json': JSON.stringify({ version: 1, pages: { 'a.md': results } }),
    };
    const scala2 = { scalacOptions: ['-Xplugin:/home/ci/kind-projector.jar'] };
    expect((await contentOf(files, { verify: { targets: [], scala2 } })).checked).toEqual([]);
  });
});

test('results do not depend on where a plugin or a classpath lies', () => {
  const setupIn = (folder) => {
    const target = { scala: '3.3.7', scalacOptions: [`-Xplugin:${folder}p.jar`], extraClasspath: [folder] };
    return versionsOf(resolveOptions({ verify: { targets: [target], folder } }, '.', 'test'))[0].setup;
  };
  expect(new Set(['/home/ci/', './lib/', 'C:\\lib\\'].map(setupIn)).size).toBe(1);
});

test('a page is shown only the results of the versions that check it', async () => {
  const [, scala3] = versionsOf(resolveOptions({}, '.', 'test'));
  const [hash] = hashesOf(scala3, [{ language: 'scala', marker: 'mdoc', node: { value: '1' } }]).values();
  const pages = { 'only.md': [{ example: '1', in: 'Scala 3', hash, output: values('res: Int = 1') }] };
  const site = await contentOf({
    'only.md': `---\nonly: Scala 3\n---\n${page(fence('mdoc', '1'))}`,
    'skipped.md': `---\nverify: false\n---\n${page(fence('mdoc', '1'))}`,
    'tabtour.results.json': JSON.stringify({ version: 1, pages }),
  });
  expect(site.checked).toEqual([]);
  expect(read(site.html('/tour/only.html')).having('dataOutput').map(textOf)).toEqual(['res: Int = 1\n']);
  expect(site.html('/tour/skipped.html')).not.toContain('tt-results');
});

describe('a value', () => {
  const shown = (result, value, marker = 'mdoc') =>
    shownOutput(result, { marker, node: { value } }).map((line) => Object.values(line)[0]);

  test('that its fence changes is shown last, as the fence leaves it', () => {
    const result = { output: values('b: Buf = [', ']', 'res: Int = 0'), changed: values('b: Buf = [1]') };
    expect(shown(result, 'val b = Buf(); b.size; b.add(1)')).toEqual(['res: Int = 0', 'b: Buf = [1]']);
  });

  test('of a variable that is not assigned to stays', () => {
    expect(shown({ output: values('n: Int = 1') }, 'var n = 1\nn == 2 // n = 3')).toEqual(['n: Int = 1']);
  });

  test.each([
    [
      'width=20',
      'List(List(1, 2), Some("a, (b"))',
      ['a: A = List(', '  List(1, 2),', '  Some("a, (b")', ')'],
    ],
    ['height=3', `List(${[...Array(100).keys()].join(', ')})`, ['a: A = List(', '  0,', '  1,', '…']],
    ['height=3', 'List(1, 2)', ['a: A = List(1, 2)']],
    ['height=2', 'one\ntwo\nthree', ['a: A = one', 'two', '…']],
    ['width=5', 'so (it) goes', ['a: A = so (it) goes']],
  ])('is laid out for %s', (modifier, text, lines) => {
    expect(shown({ output: values(...`a: A = ${text}`.split('\n')) }, 'val a', `mdoc:${modifier}`)).toEqual(
      lines,
    );
  });
});

describe("a result's box", () => {
  test.each([
    ['Values', values('n: Int = 1')],
    ['Values · Output', [...values('n: Int = 1'), { printed: 'a' }]],
    ['Compiler error', [{ error: 'a' }]],
    ['Compiler warning', [{ warning: 'a' }]],
    ['Output · Exception', [{ printed: 'a' }, { exception: 'b' }]],
    ['Further output', [{ printed: 'a' }], 'f() // prints b'],
  ])('says that it holds %s', async (caption, output, code) => {
    const { all } = await siteWith({ 'Scala 2': output, 'Scala 3': output }, { code });
    expect(all('b').map(textOf)).toEqual([caption]);
  });

  test.each([
    ['error', 'This fails in Scala 3 too, with a different message'],
    ['warning', 'This gets a warning in Scala 3 too, with a different message'],
    ['exception', 'This throws in Scala 3 too, but the exception differs'],
    ['value', 'The values or their types differ in Scala 3'],
  ])("says how another version's %s differs, and opens to show it", async (kind, note) => {
    const { all } = await siteWith({ 'Scala 2': [{ [kind]: 'two' }], 'Scala 3': [{ [kind]: 'three' }] });
    expect(all('details')[0].children.map(textOf)).toEqual([note, 'three\n']);
  });

  const families = [{ class: 'tabs-api', labels: ['v1', 'v2', 'v3'] }];
  const outputsBy = ({ having }) =>
    having('dataOnly').map((only) => [
      only.properties.dataFamily,
      /^(v\d)Values.*?(n: .*)/.exec(textOf(only))?.slice(1),
    ]);

  test("follows a family of the site's own, and is not shown for a label that has no target", async () => {
    const targets = ['v1', 'v2'].map((label) => ({ label, scala: '2.13.18', libraries: [`a::b:${label}`] }));
    const site = await siteWith(
      { v1: values('n: A = 1'), v2: values('n: A = 2') },
      { families, verify: { targets } },
    );
    expect(outputsBy(site)).toEqual([
      ['api', ['v1', 'n: A = 1']],
      ['api', ['v2', 'n: A = 2']],
    ]);
    expect([...site.content.results.values()][0].rendered.examples).toMatchObject([{ family: 'api' }]);
  });

  test('is the same for every reader of a site with one target and no label', async () => {
    const site = await siteWith(
      { 'Scala 2.13.18': values('n: Int = 1') },
      { verify: { targets: [{ scala: '2.13.18' }] } },
    );
    expect([site.having('dataOutput').map(textOf), site.having('dataOnly')]).toEqual([['n: Int = 1\n'], []]);
  });

  test('names the compiler where two targets serve the same readers', async () => {
    const outputs = { 'Scala 3.3.7': values('n: A = 1'), 'Scala 3.9.0': values('n: A = 2') };
    const site = await siteWith(outputs, { verify: { targets: [{ scala: '3.3.7' }, { scala: '3.9.0' }] } });
    expect(site.having('dataOutput').map(textOf)).toEqual(['Scala 3.3.7n: A = 1\n', 'Scala 3.9.0n: A = 2\n']);
  });
});
