import { readFileSync, realpathSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { versionsOf } from '../../src/examples/configured-versions.ts';
import { directivesIn } from '../../src/examples/scala/directives.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { pageTrees } from '../../src/pipeline/page-trees.ts';
import { loadProject } from '../../src/source/project.ts';
import { planOf } from '../../src/verify/plan.ts';
import { byApi, byVersion, fence, folderWith, page, tabs } from './pages.js';
import { posix, setUp } from './stand-ins.js';

const marked = (...lines) => fence('mdoc', ...lines);
const api = { class: 'tabs-api', labels: ['v1', 'v2'] };
const scalas = (...labels) => ({ class: 'tabs-scala-version', labels, default: labels[0] });
const byLabel = (...labels) =>
  tabs(Object.fromEntries(labels.map((each) => [each, marked(each)])), 'tabs-scala-version');

/** For each target, the fences of each script that it is given. */
function checkedBy(verify, files, families = []) {
  const folder = folderWith(files);
  const options = resolveOptions({ verify, families }, folder, 'test');
  const { pages, diagnostics } = pageTrees(loadProject(folder, options));
  expect(diagnostics).toEqual([]);
  const codeOf = ({ script }) => script.sections.map(({ lines }) => lines.join()).join(', ');
  const run = versionsOf(options).filter(({ setup }) => setup);
  return Object.fromEntries(
    run.map((version) => [version.name, planOf(pages, version, false).jobs.map(codeOf)]),
  );
}

describe('a target', () => {
  test("checks its own label's tabs, and those of other families that its compiler suits", () => {
    const targets = [
      { label: 'v1', scala: '2.13.18' },
      { label: 'v2', scala: '3.3.7' },
    ];
    const text = page(
      marked('all'),
      byApi(marked('old'), marked('new')),
      byVersion(marked('two'), marked('three')),
    );
    expect(checkedBy({ targets }, { 'a.md': text }, [api])).toEqual({
      v1: ['all, old, two'],
      v2: ['all, new, three'],
    });
  });

  test('can be one of two releases of Scala 3', () => {
    const targets = [
      { label: 'Scala 3.3', scala: '3.3.7' },
      { label: 'Scala 3.9', scala: '3.9.0' },
    ];
    const text = page(byLabel('Scala 3.3', 'Scala 3.9'), tabs({ 'Scala 3 Only': marked('both') }));
    expect(checkedBy({ targets }, { 'a.md': text }, [scalas('Scala 3.3', 'Scala 3.9')])).toEqual({
      'Scala 3.3': ['Scala 3.3, both'],
      'Scala 3.9': ['Scala 3.9, both'],
    });
  });

  test('with no label checks every tab but those that name another compiler', () => {
    const text = page(byApi(marked('old'), marked('new')), byVersion(marked('two'), marked('three')));
    expect(checkedBy({ targets: [{ scala: '2.13.18' }] }, { 'a.md': text }, [api])).toEqual({
      'Scala 2.13.18': ['old, two', 'new, two'],
    });
  });

  test('has a name of its own when another has its label, and stands beside a short form', () => {
    const targets = ['2.13.18', '3.3.7', '3.3.7'].map((scala) => ({ label: 'v1', scala }));
    expect(Object.keys(checkedBy({ targets, scala3: {} }, { 'a.md': page() }, [api]))).toEqual([
      'Scala 3',
      'v1, Scala 2.13.18',
      'v1, Scala 3.3.7',
      'v1, Scala 3.3.7, target 3',
    ]);
  });

  test('leaves a page with `only`, and its translation, to that version', () => {
    const files = {
      'a.md': `---\nonly: Scala 3\n---\n${page(marked('enum'))}`,
      'fr/a.md': page(marked('énum')),
    };
    expect(checkedBy({}, files)).toEqual({ 'Scala 2': [], 'Scala 3': ['enum', 'énum'] });
  });
});

posix('a fence is skipped with a warning', () => {
  test('where its label contradicts every compiler', async () => {
    const labels = ['Scala 2.12', 'Scala 2.13', 'Scala 3'];
    const site = setUp({
      'a.md': page(byLabel(...labels), byLabel(...labels)).replaceAll('\nScala 2.12\n', '\ncompile!\n'),
    });
    site.families = [scalas(...labels)];
    const { status, diagnostics, summary } = await site.run();
    expect(diagnostics).toMatchObject([
      {
        at: 'a.md:5',
        message: "this fence and 1 later one are skipped, since no target is for 'Scala 2.12'",
      },
    ]);
    expect([status, summary[0]]).toEqual([0, expect.stringContaining('2 fences checked')]);
  });

  test('where it has an unknown modifier, and the rest of the page is checked', async () => {
    const text = page(
      fence('mdoc:js:shared', 'compile!'),
      fence('mdoc:silnt', 'a'),
      fence('mdoc:height=3', 'b'),
    );
    const { status, diagnostics, summary } = await setUp({ 'a.md': text }).run();
    expect(diagnostics).toMatchObject([
      { at: 'a.md:3', severity: 'warning', message: expect.stringContaining('`js`') },
      { at: 'a.md:7', hint: 'Did you mean `silent`?' },
    ]);
    expect([status, summary[0]]).toEqual([0, expect.stringContaining('1 fence checked, 2 skipped')]);
  });
});

posix("a target's JVM", () => {
  test('gets the extra classpath, the plugins and the folder from the configuration file', async () => {
    const site = setUp({ 'a.md': page(marked('a')), 'classes/A.class': '', 'lib/plugin.jar': 'the plugin' });
    const target = {
      scala: '3.3.7',
      extraClasspath: ['classes'],
      scalacOptions: ['-Xplugin:./lib/plugin.jar', '-a'],
    };
    site.options = { targets: [target], folder: 'lib' };
    expect((await site.run()).summary).toEqual(['Scala 3.3.7: 1 fence checked, 0 skipped; 1 page']);

    const [{ cwd, args }] = site.launches();
    expect(cwd).toBe(realpathSync(join(site.folder, 'lib')));
    expect(args[args.indexOf('-cp') + 1].split(delimiter).slice(1)).toEqual([
      join(site.folder, 'classes'),
      join(site.bin, 'fetched.jar'),
    ]);
    // The site's path has a space, at which mdoc would split the option.
    const [, plugin] = /^ -a -Xplugin:(.*plugin\.jar)$/.exec(args.at(-1));
    expect(resolve(cwd, plugin).startsWith(realpathSync(site.scratch))).toBe(true);
  });

  test.each([
    [
      { extraClasspath: ['target/classes'] },
      /targets\[0\]\.extraClasspath` names .*classes, which does not exist/,
    ],
    [{ scalacOptions: ['-Xplugin:absent.jar'] }, /scalacOptions` names .*absent\.jar, which does not exist/],
    [{ label: 'v3' }, /label` has 'v3', which is not a label of any family/],
    [{ label: 'Scala 2' }, /has the label 'Scala 2', but the compiler 3\.3\.7/],
  ])('is not started for %j', async (target, message) => {
    const site = setUp({ 'a.md': page(marked('a')) });
    site.options = { targets: [{ scala: '3.3.7', ...target }] };
    await expect(site.run()).rejects.toThrow(message);
  });
});

describe('a directive', () => {
  test.each([
    ['//> using dep a::b:1', ['a::b:1']],
    ['//> using dep "a::b::1"', ['a::b::1']],
    ['//> using deps a::b:1 c:d:2', ['a::b:1', 'c:d:2']],
    ['//> using dependencies "a::b:1", "c:::d:2"', ['a::b:1', 'c:::d:2']],
    ['//>using lib a::b:1, c:d:2 // why', ['a::b:1', 'c:d:2']],
    ['//> using test.dep a::b:1', ['a::b:1']],
    ['import $ivy.`a::b:1`', ['a::b:1']],
  ])('is read from %s', (line, values) => {
    expect(directivesIn(`val a = 1\n${line}`)).toEqual([{ line: 1, key: 'dep', values }]);
  });

  test('is not read from a string', () => {
    expect(directivesIn('val a = """\n//> using dep a::b:1\n"""')).toEqual([]);
  });
});

posix("a page's directives", () => {
  const withTarget = (files) => Object.assign(setUp(files), { options: { targets: [{ scala: '3.3.7' }] } });

  test('go to Maven and to a JVM that only the pages with the same ones share', async () => {
    const using = page(marked('//> using dep a::b::1', '//> using option -Werror', 'a'));
    const site = withTarget({ 'a.md': using, 'b.md': page(marked('b')), 'c.md': using });
    expect((await site.run()).diagnostics).toEqual([]);
    expect(site.launches().map(({ args }) => args.at(-1).trim())).toEqual(['', '-Werror']);
    expect(readFileSync(join(site.bin, 'poms'), 'utf8')).toContain('<artifactId>b_3</artifactId><version>1<');

    site.write('c.md', using.replace('-Werror', '-Wall'));
    await site.run();
    expect(site.count('page')).toBe(1);
  });

  test.each([
    ['//> using dep a::absent:1', /Could not find artifact a:absent_3/],
    ['//> using dep cats', /'cats' is not group::name:version/],
    ['//> using scala 2.13', /asks for Scala 2\.13, but the target's compiler is 3\.3\.7/],
  ])('fail at the line of %s, and the other pages are checked', async (line, message) => {
    const text = page(marked('//> using dep c::d:1'), marked(line));
    const { diagnostics, passed } = await withTarget({ 'a.md': text, 'b.md': page(marked('b')) }).run();
    expect(diagnostics).toMatchObject([{ at: 'a.md:8', message: expect.stringMatching(message) }]);
    expect(passed.map(({ path }) => path)).toEqual(['b.md']);
  });
});
