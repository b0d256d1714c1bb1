import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { formatResults } from '../../src/examples/format.ts';
import { disk } from '../../src/source/files/disk.ts';
import { readResults } from '../../src/source/recorded-results.ts';
import { addedOutput, failureOf } from '../../src/verify/commands/run-fences.ts';
import { withoutFolder } from '../../src/verify/process/scratch.ts';
import { spellType } from '../../src/verify/results/scala-types.ts';
import { stableText } from '../../src/verify/results/stable-text.ts';
import { writeResults } from '../../src/verify/results/write.ts';
import { folderOf } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';
import { apiOptions, byApi, js, page, tabs, verifyApi } from './pages.js';

const onlyV1 = (...fences) => page(tabs({ 'v1 only': fences.join('\n') }));
const outputs = (results, label) =>
  results.filter((result) => result.in === label).map(({ output }) => output);
const printed = (...lines) => lines.map((line) => ({ printed: line }));

describe('a command for each label', () => {
  let run;
  const faultsOf = (name) => run.diagnostics.filter(({ at }) => at.startsWith(name));
  beforeAll(async () => {
    run = await verifyApi({
      'fails.md': page(
        js('', 'const a = 1'),
        byApi(js('', '', 'a.b.c'), js(':crash', 'a')),
        js('', 'neverRun('),
      ),
      'claims.md': onlyV1(js('', 'console.log(1) // prints 2')),
      'modifier.md': onlyV1(js(':crsh', 'throw 1')),
      'unmarked.md': page('```js\nnot JavaScript\n```', '```json\n{}\n```'),
    });
  });

  test("reports a failure at the author's line, without its stack, and stops that page", () => {
    expect(faultsOf('fails.md')[0]).toMatchObject({
      at: 'fails.md:11',
      message: "v1: the example fails: TypeError: Cannot read properties of undefined (reading 'c')",
    });
    expect(faultsOf('fails.md').filter(({ message }) => message.startsWith('v1'))).toHaveLength(1);
  });

  test('holds a fence to its marker and to its prints comments', () => {
    expect(faultsOf('fails.md')[1].message).toMatch(/^v2: .*`verify:crash` expects it to throw/);
    expect(faultsOf('claims.md')[0].message).toContain('prints `2`, but it prints `1`');
    expect(faultsOf('modifier.md')[0].hint).toBe('Did you mean `crash`?');
  });

  test('counts the unmarked fences of its language, and says nothing of Scala', () => {
    expect(run.summary).toEqual([
      expect.stringMatching(/^v1 .*: 5 fences checked, 1 skipped; 3 pages$/),
      expect.stringMatching(/^v2 .*: 3 fences checked, 1 skipped; 1 page$/),
    ]);
  });

  test('ends an example at the time limit', async () => {
    const { diagnostics } = await verifyApi({ 'a.md': onlyV1(js('', 'for (;;);')) }, { timeLimit: 0.2 });
    expect(diagnostics).toMatchObject([{ at: 'a.md:5', code: 'example-time-limit' }]);
  });

  test('is given its arguments as they are, with paths from the configuration, and finds packages in its folder', async () => {
    const v1 = { run: [process.execPath, '--require=./first.cjs', '{file}', '$HOME; *'], folder: 'old' };
    const files = {
      'a.md': onlyV1(js('', "console.log(process.argv[2], first, require('api')) // prints $HOME; * 1 old")),
      'first.cjs': 'globalThis.first = 1',
      'old/node_modules/api.js': "module.exports = 'old'",
    };
    const { diagnostics, folder } = await verifyApi(files, { commands: { v1 } });
    expect(diagnostics).toEqual([]);
    expect(readdirSync(join(folder, 'old'))).toEqual(['node_modules']);
  });

  test('runs in the folder that `verify.folder` names, and leaves nothing there', async () => {
    const read = "console.log(require('fs').readFileSync('note.txt', 'utf8'), process.cwd())";
    const files = { 'a.md': onlyV1(js('', read)), 'data/note.txt': 'hello' };
    const { results, folder } = await verifyApi(files, { folder: 'data' });
    expect(outputs(results.pages['a.md'], 'v1')).toEqual([printed('hello .')]);
    expect(readdirSync(join(folder, 'data'))).toEqual(['note.txt']);
  });

  test('is missed, with a warning, by a marked fence that none runs', async () => {
    const { diagnostics } = await verifyApi({ 'a.md': onlyV1(js('', '1')) }, { commands: {} });
    expect(diagnostics).toMatchObject([{ at: 'a.md:5', code: 'no-command' }]);
  });

  test.each([
    [{ v1: { run: ['no-such-program'] } }, /could not start `no-such-program`: there is no such program/],
    [{ v1: { run: ['node --no-warnings'] } }, /each argument as a string of its own/],
    [{ v1: { run: ['node'], folder: 'absent' } }, /absent, which is not a folder/],
    [{ V1: { run: ['node'] } }, /not a label of any family. Did you mean 'v1'/],
  ])('that is set up as %j is a wrong call', async (commands, message) => {
    await expect(verifyApi({ 'a.md': onlyV1(js('', '1')) }, { commands })).rejects.toThrow(message);
  });
});

describe('recording', () => {
  let run;
  beforeAll(async () => {
    const files = {
      'flood.md': onlyV1(
        js('', String.raw`console.log('x\n'.repeat(300_000) + 'y'.repeat(900_000))`),
        js('', 'console.log("after")'),
        js('', 'console.log("later")'),
      ),
      'shared.md': page(js('', 'const api = process.env.API; console.log(api)')),
      'one.md': onlyV1(
        js(':silent', 'let n = 1; console.log("hushed")'),
        js(':crash', 'console.log(++n); throw new RangeError("too big")'),
        js('', 'console.log(n) // prints 1', 'console.log(__filename.replace("\\\\", "/"))'),
        js(':reset', 'let n = Math.random(); console.log(n)'),
        js('', 'console.log("steady")'),
      ),
    };
    run = await verifyApi(files, {}, { runTwice: true });
  });

  test('keeps what each version gave, with the pages sorted', () => {
    expect(Object.keys(run.results.pages)).toEqual(['flood.md', 'one.md', 'shared.md']);
    expect(run.results.pages['shared.md'].map(({ output }) => output)).toEqual([printed('1'), printed('2')]);
  });

  test('gives each fence its own output, without silent ones, claimed lines or temporary paths', () => {
    expect(outputs(run.results.pages['one.md'], 'v1')).toEqual([
      [...printed('2'), { exception: 'RangeError: too big' }],
      printed('./example.js'),
      undefined,
      printed('steady'),
    ]);
  });

  test('cuts a flood of output short, and shows that it did', () => {
    expect(run.results.pages['flood.md'][0].output.slice(999)).toEqual(printed('x', '…'));
  });

  test('keeps the output of a fence that comes after a flood', () => {
    expect(outputs(run.results.pages['flood.md'], 'v1').slice(1)).toEqual([
      printed('after'),
      printed('later'),
    ]);
  });

  test('warns of output that varies, and leaves it out', () => {
    expect(run.diagnostics).toMatchObject([{ at: 'one.md:15', severity: 'warning', code: 'result-varies' }]);
    expect(run.results.pages['one.md'][2].varies).toBe(true);
  });
});

test('recording twice gives the same bytes, and verify then fails for code that has changed', async () => {
  const files = { 'a.md': onlyV1(js('', 'console.log(process.cwd())')) };
  const [first, second] = await Promise.all([verifyApi(files), verifyApi(files)]);
  expect(formatResults(second.results)).toBe(formatResults(first.results));
  const changed = await verifyApi(
    { 'a.md': onlyV1(js('', '1'), js('', '2')) },
    {},
    { recorded: first.results },
  );
  expect(changed.diagnostics).toMatchObject([{ at: 'a.md:5', severity: 'error', code: 'result-outdated' }]);
});

test('only --write writes the file, and not if its only page is wrong', async () => {
  const cwd = folderOf({
    'a.md': onlyV1(js('', 'console.log(process.env.SAY.trim())')),
    'tabtour.config.mjs': `export default ${JSON.stringify(apiOptions())}`,
  });
  const file = join(cwd, 'tabtour.results.json');
  const verify = (say, ...flags) => warmTabtour(['verify', '.', ...flags], { cwd, env: { SAY: say } });

  expect((await verify('hello', '--write')).stdout).toContain('Recorded 1 result in tabtour.results.json.');
  const recorded = readFileSync(file, 'utf8');
  expect(recorded).toContain('\n          { "printed": "hello" }\n');

  const [changed, wrong] = await Promise.all([verify('goodbye'), verify(undefined, '--write')]);
  expect(changed.stderr).toMatch(
    /a\.md:5:1: error: v1: .*now gives `goodbye`, but its recorded result has `hello`/,
  );
  expect(wrong.stdout).toContain('was not written');
  expect([changed.status, wrong.status]).toEqual([1, 1]);
  expect(readFileSync(file, 'utf8')).toBe(recorded);
  expect(readdirSync(cwd).sort()).toEqual(['a.md', 'tabtour.config.mjs', 'tabtour.results.json']);
});

describe('the results file', () => {
  test.each([
    ['{\n  "version": 1,\n<<<<<<< HEAD\n', 3, 'has a merge conflict'],
    ['{\n  "version": 1\n  "pages"', 3, 'is not JSON'],
    ['', 1, 'is not JSON'],
    [Buffer.from([0xff, 0xfe, 0x7b, 0]), 1, 'is not in UTF-8'],
    ['{ "version": 2 }', 1, 'has format 2'],
    ['{ "version": 1, "pages": { "a.md": [{}] } }', 1, 'at pages["a.md"][0].example'],
  ])('is refused with a reason when it holds %j', (text, line, reason) => {
    expect(readResults(disk, folderOf({ 'tabtour.results.json': text }))).toEqual({
      diagnostics: [expect.objectContaining({ line, message: expect.stringContaining(reason) })],
    });
  });

  test('is read with a byte-order mark and CRLF line endings', () => {
    const folder = folderOf({ 'tabtour.results.json': '\uFEFF{\r\n"version": 1, "pages": {}\r\n}\r\n' });
    expect(readResults(disk, folder).results).toEqual({ version: 1, pages: {} });
  });

  test('leaves no draft behind when it cannot be replaced', async () => {
    const folder = folderOf();
    mkdirSync(join(folder, 'tabtour.results.json'));
    await expect(writeResults(folder, { version: 1, pages: {} })).rejects.toThrow('could not write');
    expect(readdirSync(folder)).toEqual(['tabtour.results.json']);
  });
});

test.each([
  ['repl.MdocSession$MdocApp$Lamp@5e9f23b4', 'Lamp@…'],
  ['List(java.lang.Object@1b6d3586, [I@7a81197d)', 'List(java.lang.Object@…, [I@…)'],
  ['repl.MdocSession$MdocApp0$$Lambda$812/0x00007f3c18@1f2a3b4c', '<function>'],
  ['cannot be accessed from object MdocApp in object MdocSession', 'cannot be accessed from the example'],
  ['(a : MdocApp0.this.Lamp) from class MdocApp0.\n', '(a : Lamp) from the example.\n'],
  ['<Lamp object at 0x7f3a9c2b1d90>', '<Lamp object at 0x…>'],
  ['\u001b[31mred\u001b[0m\r\n', 'red\n'],
  [
    'Ada@decade.org, ada@cafe12, Build@2024, 0xdeadbeef',
    'Ada@decade.org, ada@cafe12, Build@2024, 0xdeadbeef',
  ],
])('the output %j is recorded as %j', (output, recorded) => {
  expect(stableText(output)).toBe(recorded);
});

test('a short folder is left out of output only where it stands whole', () => {
  expect(withoutFolder('/app/a /application example.org/app', '/app')).toBe(
    './a /application example.org/app',
  );
});

test('a Windows folder is left out of output however a program spells it', () => {
  const said = String.raw`C:\Temp\t 1\a.js 'C:\\Temp\\t 1' C:/Temp/t 1/b`;
  expect(withoutFolder(said, String.raw`C:\Temp\t 1`)).toBe(String.raw`.\a.js '.' ./b`);
});

test.each([
  ['follows the earlier output', 'a\n', 'a\nb\n', 'b\n'],
  ["comes before an earlier fence's timer", 'a\nlate\n', 'a\nb\nlate\n', 'b\n'],
  ['follows output that varies', 'a\n0.1\n', 'a\n0.2\nb\n', 'b\n'],
])("a fence's output is found when it %s", (_, before, after, own) => {
  expect(addedOutput(before, after)).toBe(own);
});

test.each([
  [
    'Traceback (most recent call last):\n  File "./example.py", line 4, in <module>\n    1 / 0\nZeroDivisionError: by zero\n',
    'ZeroDivisionError: by zero',
  ],
  ['example.sh: line 3: nope: command not found\n', 'nope: command not found'],
  ['', 'exit status 3'],
])('the error report %j is told as %j', (stderr, told) => {
  expect(failureOf(stderr, { status: 3 })).toBe(told);
});

test.each([
  ['collection.mutable.ListBuffer[java.time.LocalDate]', 'ListBuffer[LocalDate]'],
  ['Roast.Dark.type', 'Dark'],
  ['Tally{type State = Int}', 'Tally { type State = Int }'],
  ['Tally {\n  type State >: Int <: Int\n}', 'Tally { type State = Int }'],
  ['List[Tuple2[Int, Function0[Long]]]', 'List[(Int, () => Long)]'],
  ['Function2[Int, Map[A, B], Function1[Int, Int]]', '(Int, Map[A, B]) => Int => Int'],
  ['Function1[Function1[Int, Int], Int]', '(Int => Int) => Int'],
  ['Function1[Tuple2[A, B], Int]', '((A, B)) => Int'],
  ['PartialFunction[Int, "a.b" | 1.5]', 'PartialFunction[Int, "a.b" | 1.5]'],
])('the type %s is recorded as %s', (type, spelt) => {
  expect(spellType(type)).toBe(spelt);
});
