import { join } from 'node:path';
import { parse } from 'postcss';
import { expect, test } from 'vitest';
import { checkout } from '../support/command.js';
import { readFiles } from '../support/folder.js';

// With such a rule, Chromium styles the whole of a long page again at each click on a tab.
test('no rule styles all that lies within an element that :has() picks', () => {
  const selectors = [];
  for (const [path, css] of Object.entries(readFiles(join(checkout, 'src/styles'))))
    if (path.endsWith('.css')) parse(css).walkRules((rule) => void selectors.push(...rule.selectors));
  const withHas = selectors.filter((selector) => selector.includes(':has('));
  expect(withHas.length).toBeGreaterThan(10);
  expect(withHas.filter((selector) => /:has\([^()]*\) [^>+~]/.test(selector))).toEqual([]);
});
