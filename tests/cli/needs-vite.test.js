import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needsVite } from '../../src/integration/dev/needs-vite.ts';
import { folderOf } from '../support/folder.js';

const needs = (files) => needsVite(join(folderOf(files), 'a.js'));

test.each([
  ["import 'virtual:astro:manifest';", true],
  ["export { a } from 'astro:assets';", true],
  ["import '#astro-internal/ambient-manifest';", true],
  ["import 'astro/zod';", true],
  ['export const load = (name) => import(name);', true],
  ['export const base = import.meta.env.BASE_URL;', true],
  ['import.meta.hot?.accept();', true],
  ["import './styles.css';", true],
  ["import './absent.js';", true],
  ["import '@astrojs/absent';", true],
  ["import 'node:fs'; import 'clsx'; import 'astronomy';", false],
  ['export const both = [import.meta.url, import.meta.env?.DEV];', false],
  ["// import 'astro:assets';\nexport const advice = 'Use import.meta.env.SITE.';", false],
])('whether `%s` needs Vite is %s', (code, expected) => {
  expect(needs({ 'a.js': code, 'styles.css': '' })).toBe(expected);
});

test.each([
  ['import.meta.env.DEV;', true],
  ['', false],
])('it follows imports through a circle and into Astro’s other packages (%#)', (last, expected) => {
  const files = {
    'a.js': "import './b.js';",
    'b.js': "import './a.js'; import('@astrojs/last');",
    'node_modules/@astrojs/last/index.js': last,
  };
  expect(needs(files)).toBe(expected);
});
