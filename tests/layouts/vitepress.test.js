import { describe, expect, test } from 'vitest';
import { projectOf, titled } from './sites.js';

const site = (files) => projectOf({ 'docs/.vitepress/config.mts': 'export default {};', ...files });
const pageWith = (body, more) => site({ 'docs/a.md': titled('A', body), ...more });

test('pages keep their addresses, public/ is copied, and a dynamic route is reported', () => {
  const { addresses, copied, faults } = site({
    'README.md': '# Not in docs',
    'docs/index.md': '# Home',
    'docs/g/index.md': '# G',
    'docs/g/a.md': '# A',
    'docs/g/[name].md': '# B',
    'docs/public/a.png': '',
    'docs/public/notes.md': '',
  });
  expect(addresses).toEqual({ 'index.md': '/', 'g/index.md': '/g/', 'g/a.md': '/g/a.html' });
  expect(copied).toEqual(['/a.png', '/notes.md']);
  expect(faults).toEqual(['docs/g/[name].md:1 warning dynamic-route']);
});

describe('an include', () => {
  const part = { 'docs/parts/b.md': titled('B', 'one\n<!-- #region r -->\ntwo\n<!-- #endregion r -->\n') };

  test.each([
    ['<!--@include: ./parts/b.md-->', 'one\n<!-- #region r -->\ntwo\n<!-- #endregion r -->'],
    ['x <!-- @include: @/parts/b.md#r --> y <!--@include: parts/b.md{4,4}-->', 'x two y one'],
    ['> <!--@include: parts/b.md{4,5}-->', '> one\n> <!-- #region r -->'],
    ['```md\n<!--@include: ./none.md-->\n```', '```md\n<!--@include: ./none.md-->\n```'],
  ])('%j is spliced in', (body, expected) => {
    const { text, faults } = pageWith(body, part);
    expect([text('a.md'), faults]).toEqual([expected, []]);
  });

  test('is traced to its own file, and the rest of its line to the page', () => {
    const { origin } = pageWith('x <!--@include: parts/b.md#r--> y', part);
    expect(['x', 'two', 'y'].map((word) => origin('a.md', word))).toEqual([
      'docs/a.md:4:1',
      'docs/parts/b.md:6:1',
      'docs/a.md:4:33',
    ]);
  });

  test('that is missing gets a warning at its line', () => {
    expect(pageWith('<!--@include: ./none.md-->').faults).toEqual(['docs/a.md:4 warning snippet']);
  });
});
