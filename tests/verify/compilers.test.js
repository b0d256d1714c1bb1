import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { verify } from './command.js';
import { byVersion, fence, folderWith, page, tabs } from './pages.js';

const missing = ['java', 'mvn'].filter((tool) => spawnSync(`${tool} -version`, { shell: true }).status !== 0);
const withCompilers = describe.skipIf(missing.length > 0 && !process.env.CI);
const env = { TABTOUR_CACHE_DIR: folderWith({}) };
const config = (options) => `export default ${JSON.stringify({ verify: options })};`;
const firstDownloadMs = 900_000;

/** Verifies the files, and gives each one's diagnostics as the text at the place, then the message. */
async function faultsIn(files, ...flags) {
  const folder = folderWith(files);
  const { status, output } = await verify(folder, env, ...flags);
  if (status === 2) throw new Error(output);
  const faults = Object.fromEntries(Object.keys(files).map((name) => [name, []]));
  for (const [, name, line, column, message] of output.matchAll(/^(\S+):(\d+):(\d+): (.*)/gm)) {
    faults[name].push([files[name].split('\n')[line - 1].slice(column - 1), message]);
  }
  return { folder, status, output, faults };
}

const said = (pattern) => expect.stringMatching(pattern);

withCompilers('the real compilers (these tests need java and mvn)', () => {
  const files = {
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
      tabs({ 'Scala 2 Only': fence('mdoc', 'println(new munit.Tag("a").value) // prints a') }),
    ),
    'tabtour.config.mjs': config({ scala2: { libraries: ['org.scalameta::munit:1.2.4'] } }),
    'tabs.md': page(
      fence('mdoc:fail', 'val two: Int = "2"'),
      byVersion(fence('mdoc', 'val two: Int = "2"'), fence('', 'val fine = 3', 'val three: Int = "3"')),
    ),
    'quoted.md': page(fence('mdoc', 'val a = 1', 'val b = a + absent').replace(/^/gm, '> ')),
    'syntax.md': page(fence('mdoc', 'val a = if true then 1 else 2'), fence('mdoc:fial', 'a')),
    'promises.md': page(
      fence('mdoc:fail', 'val a = 1'),
      fence('mdoc:crash', 'val b = 1'),
      fence('mdoc', 'println(1) // prints 2', 'println(2) // prints 2'),
      fence('mdoc:reset-object', 'val c = 1', 'List.empty[Int].head'),
    ),
    // Last by name, since the page after it would need a new JVM.
    'z-exit.md': page(fence('mdoc', 'val a = 1', 'System.exit(0)')),
  };
  let run;
  beforeAll(async () => (run = await faultsIn(files, '--infer')), firstDownloadMs);

  test('accept a page that is right in both versions, and keep its files out of the content', () => {
    expect(run.faults['good.md']).toEqual([]);
    expect(readdirSync(run.folder).sort()).toEqual(Object.keys(files).sort());
  });

  test('let examples use the libraries that the options name', () => {
    expect(run.faults['library.md']).toEqual([]);
  });

  test('catch a wrong Scala 2 tab at its line, and give status 1', () => {
    expect(run.faults['tabs.md']).toContainEqual(['"2"', said(/^error: Scala 2: type mismatch/)]);
    expect(run.output).toContain('tabs.md:10:16: error: Scala 2');
    expect(run.status).toBe(1);
  });

  test('catch a wrong Scala 3 tab at its line', () => {
    expect(run.faults['tabs.md']).toContainEqual(['"3"', said(/^error: Scala 3: Found/)]);
  });

  test('point past the marks of a quote', () => {
    expect(run.faults['quoted.md'].map(([at]) => at)).toEqual(['absent', 'absent']);
  });

  test('refuse Scala 3 syntax in shared code for Scala 2 alone, and a misspelt modifier for both', () => {
    expect(run.faults['syntax.md']).toEqual([
      [said(/true then/), said(/^error: Scala 2: /)],
      ['```scala mdoc:fial', said(/Scala 2 and Scala 3: mdoc does not accept/)],
    ]);
    expect(run.output).toContain('Did you mean `fail`?');
  });

  test.each([
    ['an mdoc:fail that compiles', '```scala mdoc:fail', /this fence compiles/],
    ['an mdoc:crash that does not throw', '```scala mdoc:crash', /expects it to throw/],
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

  test('stop an endless loop and name its page', async () => {
    const { faults } = await faultsIn({
      'loop.md': page(tabs({ 'Scala 2 Only': fence('mdoc', 'while (true) ()') })),
      'tabtour.config.mjs': config({ timeLimit: 3 }),
    });
    expect(faults['loop.md']).toEqual([[expect.any(String), said(/Scala 2: .*did not finish in 3 s/)]]);
  });

  test('blame a bad compiler option on the options, not on a page', async () => {
    const options = config({ scala3: { scalacOptions: ['-no-such-option'] } });
    const example = page(tabs({ 'Scala 3 Only': fence('mdoc', '1') }));
    const result = await verify(folderWith({ 'a.md': example, 'tabtour.config.mjs': options }), env);
    expect(result).toEqual({ status: 2, output: said(/-no-such-option[^]*verify\.scala3/) });
  });
});
