import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { resolveOptions } from '../../src/options/resolve.ts';
import { summaryOfFaults } from '../../src/pipeline/checks/releases.ts';
import { releasesOfTags } from '../../src/source/releases/tags.ts';
import { folderOf, readFiles, writeFiles } from '../support/folder.js';
import { git, releasesOf, repositoryOf } from './sites.js';

const pageOf = (text) => ({ 'docs/a.md': `# A\n\n${text}` });
const twoTags = () => repositoryOf({ 'v1.0.0': pageOf('One.'), 'v2.0.0': pageOf('Two.') }, pageOf('Three.'));
const listed = (git) => ({ content: 'docs', releases: [{ name: 'now' }, { name: 'old', git }] });
const byTags = { content: 'docs', releases: { tags: 'v*' } };

test.each([
  [['v1.9.0', 'v1.10.0', 'v1.10.2', 'v1.2'], 'v*', 5, ['1.10 v1.10.2', '1.9 v1.9.0', '1.2 v1.2']],
  [['v1.0.0', 'v1.1.0', 'v2.0.0-rc.1', 'v2.0.0-M2', 'very'], 'v*', 1, ['1.1 v1.1.0']],
  [['log4j-2.1.0', 'log4j-3'], 'log4j-*', 5, ['3.0 log4j-3', '2.1 log4j-2.1.0']],
  [['v1.2.0', 'v1.3.1+build.5'], 'v1.*', 5, ['1.3 v1.3.1+build.5', '1.2 v1.2.0']],
  [['@pots/kiln@0.4.1', '0.5.0'], '*', 5, ['0.5 0.5.0', '0.4 @pots/kiln@0.4.1']],
])('of the tags %j, %s keeps the highest of each minor version', (tags, pattern, keep, expected) => {
  const found = releasesOfTags(tags, pattern, keep);
  expect(found.map(({ name, git }) => `${name} ${git.replace('refs/tags/', '')}`)).toEqual(expected);
});

test('tags become releases beside the working content, and the repository is left as it was', async () => {
  const folder = twoTags();
  const before = readFiles(folder, 'latin1');
  const { names, html } = await releasesOf(folder, byTags);
  expect(names).toEqual(['next', '2.0', '1.0']);
  const texts = await Promise.all(['/1.0', '', '/next'].map((start) => html(`${start}/tour/a.html`)));
  expect(texts.map((text) => /<p>(.*?)</.exec(text)[1])).toEqual(['One.', 'Two.', 'Three.']);
  expect(readFiles(folder, 'latin1')).toEqual(before);
});

test("a commit's includes, snippets, data, links and odd names are its own", async () => {
  const state = (word) => (folder) => {
    writeFiles(folder, {
      'docs/é "a".md':
        '# A\n\n{% include part.md %} {{ site.data.facts.word }}\n\n```js file=../code.js\n```',
      'docs/_includes/part.md': `Part ${word}.`,
      'docs/_data/facts.yml': `word: data-${word}`,
      'code.js': `code_${word}`,
      'HELP.md': `# Help ${word}`,
    });
    symlinkSync('../HELP.md', join(folder, 'docs/help.md'));
    symlinkSync('loop.png', join(folder, 'docs/loop.png'));
  };
  const folder = repositoryOf({ v1: state('then') }, state('now'));
  const { html, view } = await releasesOf(folder, { ...listed('v1'), snippetFolders: ['.'] });
  expect(await html('/old/tour/é "a".html')).toMatch(/Part then\. data-then.*code_then/s);
  expect((await view('/old/tour/help.html')).title).toBe('Help then');
});

test('a branch that a clone has only from its origin is found, and a folder can be named within it', async () => {
  const origin = repositoryOf({ v1: { 'manual/a.md': '# A\n\nThen.' }, v2: pageOf('Now.') });
  git(origin, 'branch', '1.x', 'v1');
  const clone = folderOf();
  git(clone, 'clone', origin, '.');
  const releases = [{ name: '2' }, { name: '1', git: '1.x', folder: 'manual' }];
  expect(await (await releasesOf(clone, { content: 'docs', releases })).html('/1/tour/a.html')).toContain(
    'Then.',
  );
});

test('an image in Git LFS is taken from the clone, and is a fault if it has not been fetched', async () => {
  const pointerTo = (digit) =>
    `version https://git-lfs.github.com/spec/v1\noid sha256:${digit.repeat(64)}\nsize 6\n`;
  const old = {
    ...pageOf('![a](a.svg) ![b](b.svg)'),
    'docs/a.svg': pointerTo('a'),
    'docs/b.svg': pointerTo('b'),
  };
  const folder = repositoryOf({ v1: old }, pageOf('Now.'));
  writeFiles(folder, { [`.git/lfs/objects/aa/aa/${'a'.repeat(64)}`]: '<svg/>' });
  const { releases } = await releasesOf(folder, listed('v1'));
  const { files, root } = releases.all[1].project;
  expect(String(files.read(join(root, 'a.svg')))).toBe('<svg/>');
  expect(summaryOfFaults(releases)).toContain('old has 1 warning (b.svg:1)');
});

test('a tag from before the docs is no release', async () => {
  const folder = repositoryOf({ 'v0.1.0': { 'code.js': '' }, 'v0.2.0': pageOf('Two.') });
  expect((await releasesOf(folder, byTags)).names).toEqual(['next', '0.2']);
  await expect(releasesOf(folder, listed('v0.1.0'))).rejects.toThrow(
    /release 'old': there is no folder.*'folder'/,
  );
});

describe('the message says what to do about', () => {
  const shallowClone = (...flags) => {
    const clone = folderOf();
    git(clone, 'clone', '--depth=1', ...flags, pathToFileURL(twoTags()).href, '.');
    return clone;
  };

  test('a missing tag', async () => {
    await expect(releasesOf(twoTags(), listed('v1.0.1'))).rejects.toThrow(
      /no tag or branch 'v1.0.1'. Did you mean 'v1.0.0'\?.*git fetch --tags/,
    );
  });

  test.each(['--output=written', '$(touch written)', 'v1.0.0; touch written'])(
    'the name %s, which is only a name',
    async (name) => {
      const folder = twoTags();
      await expect(releasesOf(folder, listed(name))).rejects.toThrow(`no tag or branch '${name}'`);
      expect(Object.keys(readFiles(folder)).filter((path) => path.includes('written'))).toEqual([]);
    },
  );

  test('a shallow clone', async () => {
    await expect(releasesOf(shallowClone(), listed('v1.0.0'))).rejects.toThrow(/shallow.*fetch-depth: 0/);
    await expect(releasesOf(shallowClone('--no-tags'), byTags)).rejects.toThrow(/shallow.*fetch-depth: 0/);
    const { releases } = await releasesOf(shallowClone(), byTags);
    expect(releases.working.diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/shallow.*1 of the 5/) },
    ]);
  });

  test('a project with no release yet, which is built alone', async () => {
    const { releases, has } = await releasesOf(repositoryOf({ draft: pageOf('One.') }), byTags);
    expect([has('/tour/a.html'), has('/changes.html')]).toEqual([true, false]);
    expect(releases.working.diagnostics).toMatchObject([{ hint: expect.stringContaining('Tag a release') }]);
  });

  test('a folder that is in no repository', async () => {
    const folder = folderOf(pageOf('One.'));
    vi.stubEnv('GIT_CEILING_DIRECTORIES', folder);
    onTestFinished(vi.unstubAllEnvs);
    await expect(releasesOf(folder, byTags)).rejects.toThrow(/git cannot read.*Build from a clone/s);
  });

  test('a machine without git', async () => {
    const folder = twoTags();
    vi.stubEnv('PATH', folderOf());
    onTestFinished(vi.unstubAllEnvs);
    await expect(releasesOf(folder, byTags)).rejects.toThrow(/Install git/);
  });

  test.each([
    [[{ name: '1', gti: 'v1' }], "unknown option 'releases[0].gti'. Did you mean 'git'?"],
    [[{ name: '../up' }], "option 'releases[0].name': expected a name that can stand in an address"],
    [[{ name: 'a' }, { name: 'A' }], 'expected each release to have its own name'],
    [[{ name: 'next', unreleased: true }], 'expected a release that is not unreleased'],
    [{ tags: 'v*', keep: 0 }, "option 'releases.keep'"],
    ['v*', 'expected a list of releases'],
  ])('the option %j', (releases, message) => {
    expect(() => resolveOptions({ releases }, '.', 'test')).toThrow(message);
  });
});
