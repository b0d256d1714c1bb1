import { afterEach, expect, test, vi } from 'vitest';
import { Session } from '../../src/integration/session.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { emptyPage } from '../../src/plugins/page/facts.ts';
import { loadReleases } from '../../src/source/releases/load.ts';
import { folderOf } from '../support/folder.js';
import { renderPage } from '../support/rendered.js';

afterEach(() => vi.unstubAllEnvs());

test('a page that once ran out of time is in the search index of the next build', async () => {
  vi.stubEnv('TABTOUR_CACHE_DIR', folderOf());
  const folder = folderOf({ 'a.md': '# A\n\nWombats dig.' });
  const build = (render, cache) =>
    new Session({
      load: () => loadReleases(folder, resolveOptions({}, folder, 'test')),
      pool: { render: (jobs) => jobs.map(async ({ text }) => render(text)), close() {} },
      report() {},
      cache,
    }).build();

  const diagnostic = { line: 1, column: 1, severity: 'error', code: 'too-slow', message: 'too slow' };
  const failed = build(() => emptyPage([diagnostic]), true);
  await expect(failed.checked).rejects.toThrow('faults');
  await failed.searchIndex.catch(() => undefined);

  expect(await build(renderPage, true).searchIndex).toEqual(await build(renderPage, false).searchIndex);
});
