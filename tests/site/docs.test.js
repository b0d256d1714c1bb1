import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { expect, test } from 'vitest';
import { formatDiagnostic } from '../../src/diagnostics/format.ts';
import { secondsForOnePage } from '../../src/diagnostics/time-limit.ts';
import { tabLimits } from '../../src/plugins/tabs/rules.ts';
import { limits } from '../../src/source/limits.ts';
import { contentOf } from '../support/content.js';
import { read } from '../support/rendered.js';
import { outline } from './sidebar.js';

const doc = (name) => readFileSync(join(import.meta.dirname, '../../docs', name), 'utf8');

/** A doc's fences that have a title, by that title. */
function examples(name) {
  const titled = fromMarkdown(doc(name)).children.filter(({ meta }) => meta?.startsWith('title='));
  return Object.fromEntries(titled.map(({ meta, value }) => [meta.split('=')[1], `${value}\n`]));
}

const { 'mistake.md': mistake, Output: output, ...soundPages } = examples('writing.md');

test('the pages in writing.md pass check', async () => {
  const { addresses, checked } = await contentOf(soundPages);
  expect([addresses.length, checked]).toEqual([4, []]);
});

test('the mistake in writing.md gives the message shown there', async () => {
  const { diagnostics, project } = await contentOf({ 'mistake.md': mistake });
  const shown = diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, project.root)}\n`);
  expect(shown).toEqual([output]);
});

test('the site in jekyll.md builds as described', async () => {
  const { html, view, checked } = await contentOf(examples('jekyll.md'));
  expect(checked).toEqual([]);
  expect(read(html('/jam/setup.html')).texts('code')).toEqual(['jam-core:2.4.1']);
  expect(view('/jam/setup.html').tour.name).toBe('Making jam');
  const notes = read(html('/notes.html'));
  expect(['li', 'abbr', 'dt', 'code', 'em'].flatMap(notes.texts)).toEqual([
    'Storage',
    'JAR',
    'Pectin',
    'a | b',
    'inside',
  ]);
});

test('the site in translations.md builds as described', async () => {
  const { 'tabtour.config.mjs': config, ...pages } = examples('translations.md');
  const { default: options } = await import(`data:text/javascript,${encodeURIComponent(config)}`);
  const { view, checked } = await contentOf(pages, options);
  expect(checked).toEqual([]);
  expect(view('/fr/tour/lids.html')).toMatchObject({
    content: { isFallback: true },
    text: { compare: 'Côte à côte' },
  });
});

test('the site in navigation.md builds as described', async () => {
  const { 'tabtour.config.mjs': config, ...pages } = examples('navigation.md');
  const { default: options } = await import(`data:text/javascript,${encodeURIComponent(config)}`);
  const sidebarWith = async (given) => {
    const { view, checked } = await contentOf(pages, given);
    expect(checked).toEqual([]);
    return outline(view('/').tour.items);
  };
  expect(await sidebarWith({})).toEqual(['Jam', { 'Jars and lids': ['Sealing', 'Corks'] }]);
  expect(await sidebarWith(options)).toEqual([
    'Start',
    { 'Jars and lids': ['Sealing', 'Corks'] },
    { Help: ['Forum'] },
  ]);
});

test('limits.md states every limit', () => {
  const { pageBytes, ...counts } = limits;
  const figures = [...Object.values({ ...counts, ...tabLimits }), secondsForOnePage].map((n) =>
    n.toLocaleString('en'),
  );
  for (const figure of [...figures, `${pageBytes / 2 ** 20} MB`])
    expect(doc('limits.md')).toContain(`| ${figure} |`);
});
