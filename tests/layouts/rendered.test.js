import { expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { read } from '../support/rendered.js';

test("a Docusaurus partial's tabs and a category's cards are rendered, with no message", async () => {
  const { html, diagnostics } = await contentOf({
    'docusaurus.config.js': '',
    'docs/lids/_category_.json': '{ "link": { "type": "generated-index", "description": "All {lids}." } }',
    'docs/lids/01-tin.mdx':
      "import Steps from '../_steps.mdx';\n\n# Tin & <i>co</i>\n\n1. Open\n\n   <Steps />\n\n![](@site/static/a.png) [b](./glass)",
    'docs/lids/02-glass.md': '# Glass',
    'docs/_steps.mdx': [
      "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n",
      '<Tabs>\n  <TabItem value="Left">Twist</TabItem>\n  <TabItem value="Right">Pull</TabItem>\n</Tabs>',
    ].join('\n'),
    'static/a.png': '',
  });
  expect(diagnostics).toEqual([]);
  expect(read(html('/docs/lids/tin/')).panels).toEqual(['Left: Twist', 'Right: Pull']);
  expect(html('/docs/lids/tin/')).toMatch(/src="\/a.png"[^]*href="\/docs\/lids\/glass\/"/);
  const index = read(html('/docs/category/lids/'));
  expect(index.text).toMatch(/^All \{lids\}\. Tin & co ?Glass$/);
  expect(index.all('a').map(({ properties }) => properties.href)).toEqual([
    '/docs/lids/tin/',
    '/docs/lids/glass/',
  ]);
});

test('each <<< line in a code group is a tab', async () => {
  const { html, diagnostics } = await contentOf(
    { 'a.md': '# A\n::: code-group\n<<< @/b.js\n<<< @/c.ts{1} [Typed]\n:::', 'b.js': 'one', 'c.ts': 'two' },
    { from: 'vitepress' },
  );
  expect(diagnostics).toEqual([]);
  expect(read(html('/a.html')).panels).toEqual(['b.js: one', 'Typed: two']);
});

test("a snippet fills a tab's fence, and a fault in one is reported in its own file", async () => {
  const { html, diagnostics } = await contentOf({
    'mkdocs.yml': '',
    'docs/index.md':
      '# A\n=== "One"\n    ```py\n    --8<-- "b.py"\n    ```\n=== "Two"\n    --8<-- "docs/.parts/c.md"',
    'b.py': 'if a:\n\n    pass\n',
    'docs/.parts/c.md': 'Text\n\nSee [this](none.md).',
  });
  expect(read(html('/')).code).toEqual(['if a:\n\n    pass']);
  expect(briefly(diagnostics)).toEqual(['.parts/c.md:3:5 warning broken-link']);
});
