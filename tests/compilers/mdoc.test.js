import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { readFiles } from '../support/folder.js';
import { byVersion, docusaurusPage, fence, folderWith, page, tabs, verifyFolder } from '../verify/pages.js';
import { firstDownloadMs, withCompilers } from './tools.js';

// The first asks for cats-core 2.6.1, which Maven would take, and the second needs a later one.
const libraries = ['io.circe::circe-core:0.14.1', 'org.typelevel::cats-effect:3.5.7'];

/** Verifies the files, and gives each one's diagnostics as the text at the place, then the message. */
async function faultsIn(files, verify, request) {
  const folder = folderWith(files);
  const run = await verifyFolder(folder, { verify }, { cacheFor: folder, ...request });
  const faults = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
  for (const [, name, line, column, message] of run.output.matchAll(/^(\S+):(\d+):(\d+): (.*)/gm)) {
    faults[name].push([files[name].split('\n')[line - 1].slice(column - 1), message]);
  }
  return { ...run, faults };
}

const said = (pattern) => expect.stringMatching(pattern);

withCompilers('the real compilers', () => {
  const released = readFiles(join(import.meta.dirname, '../verify/released'));
  const files = {
    'basics.md': released['basics.md'],
    'good.md': page(
      fence(
        'mdoc',
        'val a = 1; val b = 2',
        'println(a + b) // prints 3',
        'System.out.println("é") // prints é',
      ),
      byVersion(
        fence('mdoc', 'implicit val n: Int = 4', 'println(implicitly[Int]) // prints 4'),
        fence('mdoc', 'enum Hue:', '  case Red', 'given Hue = Hue.Red', 'println(summon[Hue]) // prints Red'),
      ),
      fence('mdoc:nest:silent', 'val a = "// prints no @claim@"', 'println(a.length) // prints 20'),
      fence('mdoc:fail', 'val c: Int = a'),
      fence('mdoc:crash', 'println("first") // prints first', 'sys.error("then")'),
      fence('mdoc:compile-only', 'while (true) ()'),
      fence('mdoc:reset', 'val b = new java.io.File("litter").createNewFile()'),
      fence('', 'not Scala at all'),
    ),
    'library.md': page(
      tabs({
        'Scala 3 Only': fence(
          'mdoc',
          'import cats.syntax.all.*, cats.effect.*, cats.effect.unsafe.implicits.global',
          'println(List(1, 2).parTraverse(n => IO(n)).unsafeRunSync()) // prints List(1, 2)',
          'throw NoSuchMethodError("a.B.c")',
        ),
      }),
    ),
    'results.md': page(
      fence(
        'mdoc',
        'case class Pin(at: Int, name: String); class Plain',
        'val pins = scala.collection.mutable.ListBuffer(Some(Pin(1, "a")))',
        'pins.clear()',
        'val (twice, plain) = ((n: Int) => (n, n), new Plain)',
        'val later = LazyList.continually(println("forced"))',
        'println("said") // prints said',
        'println("unsaid")',
      ),
      fence('mdoc:to-string', 'Pin(2, "b")'),
      fence('mdoc:silent', 'val hushed = println("hushed")'),
      fence('mdoc:passthrough', 'val title = "## Made"; println(title)'),
      fence('mdoc:crash', 'println("first")', '(plain: Any).asInstanceOf[Pin].at'),
      fence('mdoc:fail', 'val wrong: Pin = plain'),
      fence('mdoc:warn', 'def some(o: Option[Int]) = o match { case Some(n) => n }'),
    ),
    'values.md': page(
      fence('mdoc', 'val glaze = null', 'var sold = 0', 'sold += 4'),
      fence('mdoc:height=150', '(1 to 120).toList'),
    ),
    'tabs.md': page(
      fence('mdoc:fail', 'val two: Int = "2"'),
      byVersion(fence('mdoc', 'val two: Int = "2"'), fence('', 'val fine = 3', 'val three: Int = "3"')),
    ),
    'docusaurus.md': docusaurusPage(fence('mdoc', 'val a: Int = "old"'), fence('mdoc', 'given Int = "new"')),
    'quoted.md': page(fence('mdoc', 'val a = 1', 'val b = a + absent').replace(/^/gm, '> ')),
    'syntax.md': page(fence('mdoc', 'val a = if true then 1 else 2'), fence('mdoc:fial', 'a')),
    'promises.md': page(
      fence('mdoc:fail', 'val a = 1'),
      fence('mdoc:crash', 'val b = 1'),
      fence('mdoc:warn', 'val w = 1'),
      fence('mdoc', 'println(1) // prints 2', 'println(2) // prints 2'),
      fence('mdoc:reset-object', 'val c = 1', 'List.empty[Int].head'),
    ),
    // Last by name, since the page after it would need a new JVM.
    'z-exit.md': page(fence('mdoc', 'val a = 1', 'System.exit(0)')),
  };
  let run;
  beforeAll(
    async () => (run = await faultsIn(files, { scala3: { libraries }, timeLimit: 300 }, { infer: true })),
    firstDownloadMs,
  );

  test('accept a page that is right in both versions, and keep its files out of the content', () => {
    expect(run.faults['good.md']).toEqual([]);
    expect(readdirSync(run.folder).sort()).toEqual(Object.keys(files).sort());
  });

  test('give each library the highest version that is asked for, and blame a linkage error on libraries', () => {
    expect(run.faults['library.md']).toEqual([[said(/^throw /), said(/throws java.lang.NoSuchMethodError/)]]);
    expect(run.diagnostics.find(({ at }) => at.startsWith('library.md')).hint).toMatch(
      /^A library is missing/,
    );
  });

  const outputsIn = (label) =>
    run.results.pages['results.md'].filter((result) => result.in === label).map(({ output }) => output);

  test.each(['Scala 2', 'Scala 3'])('give values, output and exceptions alike in %s', (label) => {
    expect(outputsIn(label).slice(0, 4)).toEqual([
      [
        { value: 'pins: ListBuffer[Some[Pin]] = ListBuffer(Some(Pin(at = 1, name = "a")))' },
        { value: 'twice: Int => (Int, Int) = <function>' },
        { value: 'plain: Plain = Plain@…' },
        { value: 'later: LazyList[Unit] = LazyList(<not computed>)' },
        { printed: 'unsaid' },
      ],
      [{ value: 'res: Pin = Pin(2,b)' }],
      [{ printed: '## Made' }],
      [
        { printed: 'first' },
        { exception: 'java.lang.ClassCastException: class Plain cannot be cast to class Pin' },
      ],
    ]);
  });

  test.each(['Scala 2', 'Scala 3'])('give a null, a changed variable and a tall value in %s', (label) => {
    expect(run.results.pages['values.md'].filter((result) => result.in === label)).toMatchObject([
      {
        output: [{ value: 'glaze: Null = null' }, { value: 'sold: Int = 0' }],
        changed: [{ value: 'sold: Int = 4' }],
      },
      { output: [{ value: said(/119, 120\)$/) }] },
    ]);
  });

  test('give what an earlier release recorded', () => {
    expect(run.faults['basics.md']).toEqual([]);
    const withoutHash = ({ example, output }) => ({ example, output });
    const recorded = JSON.parse(released['tabtour.results.json']).pages['basics.md'];
    expect(run.results.pages['basics.md'].map(withoutHash)).toEqual(recorded.map(withoutHash));
  });

  test("give each compiler's own message", () => {
    expect(outputsIn('Scala 2')[4]).toContainEqual({ error: ' required: Pin' });
    expect(outputsIn('Scala 3')[4]).toContainEqual({ error: 'Required: Pin' });
    expect(outputsIn('Scala 2')[5]).toContainEqual({ warning: said(/following input: None/) });
    expect(outputsIn('Scala 3')[5]).toContainEqual({ warning: said(/pattern case: None/) });
    expect(outputsIn('Scala 3')[5][0]).toEqual(outputsIn('Scala 2')[5][0]);
    expect(JSON.stringify(run.results)).not.toMatch(/Mdoc|repl\./);
  });

  test('catch a wrong Scala 2 tab at its line, and give status 1', () => {
    expect(run.faults['tabs.md']).toContainEqual(['"2"', said(/^error: Scala 2: type mismatch/)]);
    expect(run.output).toContain('tabs.md:10:16: error: Scala 2');
    expect(run.status).toBe(1);
  });

  test('catch a wrong Scala 3 tab at its line', () => {
    expect(run.faults['tabs.md']).toContainEqual(['"3"', said(/^error: Scala 3: Found/)]);
  });

  test("check each of Docusaurus's tabs with its own compiler", () => {
    expect(run.faults['docusaurus.md']).toEqual([
      ['"old"', said(/^error: Scala 2: type mismatch/)],
      ['"new"', said(/^error: Scala 3: Found/)],
    ]);
  });

  test('point past the marks of a quote', () => {
    expect(run.faults['quoted.md'].map(([at]) => at)).toEqual(['absent', 'absent']);
  });

  test('refuse Scala 3 syntax in shared code for Scala 2 alone, and skip a misspelt modifier', () => {
    expect(run.faults['syntax.md']).toEqual([
      [said(/true then/), said(/^error: Scala 2: /)],
      ['```scala mdoc:fial', said(/^warning: this fence is skipped/)],
    ]);
    expect(run.output).toContain('Did you mean `fail`?');
  });

  test.each([
    ['an mdoc:fail that compiles', '```scala mdoc:fail', /this fence compiles/],
    ['an mdoc:crash that does not throw', '```scala mdoc:crash', /expects it to throw/],
    ['an mdoc:warn with no warning', '```scala mdoc:warn', /expected a warning, but this fence compiles/],
    ['a wrong prints comment', '// prints 2', /prints `2`, but it prints `1`/],
    ['an exception', 'List.empty[Int].head', /throws java.util.NoSuchElementException/],
  ])('catch %s at its line', (_, at, message) => {
    expect(run.faults['promises.md'].filter(([text]) => text === at)).toEqual([[at, said(message)]]);
  });

  test('point at the call that ends the JVM', () => {
    expect(run.faults['z-exit.md']).toEqual([
      ['System.exit(0)', said(/Scala 2 and Scala 3: .*ended the JVM/)],
    ]);
  });

  test.concurrent('stop an endless loop and name its page', async () => {
    const loop = page(tabs({ 'Scala 2 Only': fence('mdoc', 'while (true) ()') }));
    const { faults } = await faultsIn({ 'loop.md': loop }, { timeLimit: 1 });
    expect(faults['loop.md']).toEqual([[expect.any(String), said(/Scala 2: .*did not finish in 1 s/)]]);
  });

  test.concurrent('blame a bad compiler option on the options, not on a page', async () => {
    const example = page(tabs({ 'Scala 3 Only': fence('mdoc', '1') }));
    const running = faultsIn(
      { 'a.md': example },
      { scala3: { libraries, scalacOptions: ['-no-such-option'] } },
    );
    await expect(running).rejects.toThrow(/-no-such-option[^]*verify\.scala3/);
  });
});
