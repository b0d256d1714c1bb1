import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { afterEach, describe, expect, inject, test, vi } from 'vitest';
import { readBuildRecord } from '../../src/output/publish/build-record.ts';
import { clearStaging, replaceSite } from '../../src/output/publish/replace-site.ts';
import { environment } from '../support/command.js';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';

/** Makes a function of `node:fs` throw the code that `codeFor` gives for its arguments, if any. */
function failing(name, codeFor) {
  const real = fs[name];
  vi.spyOn(fs, name).mockImplementation((...args) => {
    const code = codeFor(...args);
    if (code) throw Object.assign(new Error(code), { code });
    return real(...args);
  });
  syncBuiltinESMExports();
}

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

describe.each([
  ['a folder', false],
  ['a mount point', true],
])('an output on another disk that is %s', (_, isMountPoint) => {
  const newSite = { 'a.html': 'New', 'big/z.bin': 'Big', 'same.css': 'Same' };

  /** `renameFailure` may make further renames fail. */
  function setUp(renameFailure = () => undefined) {
    const disk = folderOf();
    const out = join(disk, 'out');
    replaceSite(folderOf({ 'a.html': 'Old', 'gone/b.html': 'Old', 'same.css': 'Same' }), out, '/');
    failing('renameSync', (from, to) => {
      if (!from.startsWith(disk)) return 'EXDEV';
      return isMountPoint && from === out ? 'EBUSY' : renameFailure(from, to);
    });
    return { disk, out, before: readFiles(disk) };
  }

  test('is replaced, and an unchanged file takes no more room meanwhile', () => {
    const { disk, out } = setUp();
    const { ino } = fs.statSync(join(out, 'same.css'));
    replaceSite(folderOf(newSite), out, '/docs/');
    expect(readFiles(out)).toEqual({ ...newSite, '.tabtour-build.json': expect.any(String) });
    expect(readBuildRecord(out)).toEqual({ base: '/docs/', files: Object.keys(newSite) });
    expect([fs.readdirSync(disk), fs.statSync(join(out, 'same.css')).ino]).toEqual([['out'], ino]);
  });

  test('is as it was after the disk has filled', () => {
    const { disk, out, before } = setUp();
    const built = folderOf(newSite);
    failing('writeFileSync', (file) => file.endsWith('z.bin') && 'ENOSPC');
    expect(() => replaceSite(built, out, '/')).toThrow('ENOSPC');
    expect(readFiles(disk)).toEqual(before);
  });

  test('keeps the old site when the new one cannot be moved in', () => {
    const { disk, out, before } = setUp((from) =>
      /[\\/]\.tabtour-next.big$/.test(from) || (!isMountPoint && from.endsWith('tabtour-next'))
        ? 'EIO'
        : undefined,
    );
    expect(() => replaceSite(folderOf(newSite), out, '/')).toThrow('EIO');
    expect(readFiles(disk)).toEqual({ ...before, [join('out', '.tabtour-build.json')]: expect.any(String) });
    expect(readBuildRecord(out).files).toContain('gone/b.html');
  });
});

test('what a killed build left beside or inside the output is cleared', () => {
  const disk = folderOf({ 'out/a.html': 'Old' });
  const before = readFiles(disk);
  writeFiles(disk, { '.out.tabtour-next/a.html': '', 'out/.tabtour-next/a.html': '' });
  clearStaging(join(disk, 'out'));
  expect(readFiles(disk)).toEqual(before);
});

test.skipIf(process.platform === 'win32').each([
  ['build pages', 40, /the temporary folder/],
  ['init site', 40, /site/],
  ['check pages --format json >log', 0, /the standard output/],
])(
  '`tabtour %s` under a limit on the size of files ends with one line and status 2',
  (call, blocks, target) => {
    const cwd = folderOf({ 'pages/a.md': '# A', log: '' });
    const script = `ulimit -f ${blocks}; exec "$0" "$1" ${call}`;
    const args = ['-c', script, process.execPath, join(inject('built'), 'bin/tabtour.js')];
    const { status, stderr } = spawnSync('sh', args, { cwd, env: environment(), encoding: 'utf8' });
    const lines = stderr.split('\n').filter((line) => line && !/^(Rendering|Writing)/.test(line));
    expect(lines).toEqual([
      expect.stringMatching(/^tabtour: could not write to .*: a file is larger than the system allows/),
    ]);
    expect([status, lines[0]]).toEqual([2, expect.stringMatching(target)]);
    expect(fs.readdirSync(cwd)).toEqual(['log', 'pages']);
  },
);
