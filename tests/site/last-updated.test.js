import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { contentOf } from '../support/content.js';
import { folderOf, writeFiles } from '../support/folder.js';

/** A repository in which `a.md` last changed in January, and `é b.md` in March. */
function repository() {
  const folder = folderOf({ 'docs/a.md': '# A', 'docs/é b.md': '# B', 'docs/fr/a.md': '# Un' });
  const commit = (date) => {
    const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
    const identity = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.org',
      '-c',
      'commit.gpgsign=false',
    ];
    execFileSync('git', ['add', '.'], { cwd: folder });
    execFileSync('git', [...identity, 'commit', '-qm', 'Edit'], { cwd: folder, env });
  };
  execFileSync('git', ['init', '-q'], { cwd: folder });
  commit('2024-01-05T12:00:00Z');
  writeFiles(folder, { 'other.txt': '' });
  commit('2024-02-01T12:00:00Z');
  writeFiles(folder, { 'docs/é b.md': '# B again' });
  commit('2024-03-09T12:00:00Z');
  return folder;
}

const daysOf = ({ view }, names) => names.map((name) => view(`/tour/${name}.html`).lastUpdated?.day);

test('a page shows the day of its last commit in its language, unless its front matter says otherwise', async () => {
  const docs = join(repository(), 'docs');
  writeFiles(docs, { 'new.md': '# New', 'own.md': '---\nlastUpdated: 2020-06-01\n---\n# Own' });
  const site = await contentOf(docs, { lastUpdated: true });
  expect(daysOf(site, ['a', 'é b', 'new', 'own'])).toEqual([
    '2024-01-05',
    '2024-03-09',
    undefined,
    '2020-06-01',
  ]);
  expect(site.view('/fr/tour/a.html').lastUpdated.text).toContain('5 janvier 2024');
  expect(site.diagnostics).toEqual([]);
  expect(daysOf(await contentOf(docs), ['a'])).toEqual([undefined]);
});

test('a shallow clone gives no date that it cannot know, and a warning', async () => {
  const clone = folderOf({});
  execFileSync('git', ['clone', '-q', '--depth', '2', pathToFileURL(repository()).href, clone]);
  const site = await contentOf(join(clone, 'docs'), { lastUpdated: true });
  expect(daysOf(site, ['a', 'é b'])).toEqual([undefined, '2024-03-09']);
  expect(site.diagnostics).toMatchObject([
    { code: 'last-updated', hint: expect.stringContaining('--unshallow') },
  ]);
});

test('a folder outside any repository gives a warning', async () => {
  const { diagnostics } = await contentOf({ 'a.md': '# A' }, { lastUpdated: true });
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'last-updated' }]);
});
