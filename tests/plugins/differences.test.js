import { expect, test } from 'vitest';
import { contentOf } from '../support/content.js';
import { apiOptions, byApi, js, page, verifyApi } from '../verify/pages.js';

const failing = (modifier) => js(modifier, 'console.error(`bad in ${process.env.API}`); process.exit(1)');
const printing = js('', 'console.log(process.env.API)');

test('results count as a difference, but for a compiler’s error that is only worded differently', async () => {
  const files = {
    'worded.md': page(failing(':fail')),
    'worded-in-tabs.md': page(byApi(failing(':fail'), failing(':fail'))),
    'thrown.md': page(failing(':crash')),
    'printed.md': page(printing),
    'printed-in-tabs.md': page(byApi(printing, printing)),
  };
  const { results, diagnostics } = await verifyApi(files);
  expect(diagnostics).toEqual([]);
  const { content } = await contentOf(
    { ...files, 'tabtour.results.json': JSON.stringify(results) },
    apiOptions(),
  );
  const differing = [...content.results].filter(([, { rendered }]) => rendered.examples.length > 0);
  expect(differing.map(([{ path }]) => path).sort()).toEqual([
    'printed-in-tabs.md',
    'printed.md',
    'thrown.md',
  ]);
});
