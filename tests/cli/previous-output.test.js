import { lstatSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PreviousOutput } from '../../src/output/publish/previous-output.ts';
import { writeOutputFile } from '../../src/output/publish/write-output.ts';
import { folderOf, readFiles } from '../support/folder.js';

test('writing a linked file again leaves the previous output as it was', () => {
  const [old, next] = [folderOf({ 'a/b.md': 'Generated' }), folderOf()];
  const previous = new PreviousOutput(old);
  writeOutputFile(next, 'a/b.md', 'Generated', previous);
  expect(lstatSync(join(next, 'a/b.md')).nlink).toBe(2);
  writeOutputFile(next, 'a/b.md', 'The author’s', previous);
  expect([readFiles(old), readFiles(next)].flatMap(Object.values)).toEqual(['Generated', 'The author’s']);
});

test('a file is written where the previous output has other bytes, a folder or a symbolic link', () => {
  const old = folderOf({ other: 'Texu', 'folder/inner': 'Text', target: 'Text', 'now-a-folder': 'Text' });
  symlinkSync(join(old, 'target'), join(old, 'link'));
  const [previous, next] = [new PreviousOutput(old), folderOf()];
  const paths = ['other', 'folder', 'link', 'absent', 'now-a-folder/inner'];
  for (const path of paths) writeOutputFile(next, path, 'Text', previous);
  expect(Object.values(readFiles(next))).toEqual(paths.map(() => 'Text'));
});

test('a link that cannot be made is no error, and no other is tried', () => {
  const previous = new PreviousOutput(folderOf({ a: 'Text' }));
  const next = folderOf();
  expect(previous.linkInto(join(next, 'absent'), 'a', 'Text')).toBe(false);
  writeOutputFile(next, 'a', 'Text', previous);
  expect([readFiles(next), lstatSync(join(next, 'a')).nlink]).toEqual([{ a: 'Text' }, 1]);
});
