import { expect, test } from 'vitest';
import { filesUsed } from '../../src/pipeline/files-used.ts';
import { briefly, contentOf } from '../support/content.js';

async function siteWith(markdown, files) {
  const site = await contentOf(
    { 'a.md': `# A\n\n${markdown}\n`, 'unused.png': '', ...files },
    { base: '/b/' },
  );
  const used = filesUsed(site.content).map(({ path }) => path);
  return { html: site.html('/tour/a.html'), used: used.sort(), faults: briefly(site.diagnostics) };
}

test.each([
  `<div style="background: URL( 'jar.png' )"></div>`,
  `<div style="background: image-set('jar.png' 1x)"></div>`,
  '<style>a > b { background: url(jar.png?a&b) }</style>',
  '<style>@import "jar.png";</style>',
  '<img srcset="https://example.org/a.png 1x,jar.png 2x">',
  '<link rel="preload" imagesrcset="jar.png 2x">',
  '<input type="image" src="jar.png">',
  '<svg><image href="jar.png"/></svg>',
  '<svg><use xlink:href="jar.png#lid"/></svg>',
])('the file in %s is published and gets the base, or is reported', async (markup) => {
  expect(await siteWith(markup, { 'jar.png': '' })).toEqual({
    html: expect.stringContaining('/b/tour/jar.png'),
    used: ['jar.png'],
    faults: [],
  });
  expect((await siteWith(markup)).faults).toEqual([
    expect.stringMatching(/^a.md:3:\d+ warning broken-image/),
  ]);
});

test('an address in a <style> holds no character reference, and a missing file is reported at its line', async () => {
  const css = `a { b: url("it's.png?c&d") }\na { b: url(gone.png), url(#e), url("data:,<'>") }`;
  const { html, faults } = await siteWith(`<style>\n${css}\n</style>`, { "it's.png": '' });
  expect(html).toContain('url("/b/tour/it%27s.png?c&d")');
  expect(html).toContain(`url(#e), url("data:,<'>")`);
  expect(faults).toEqual(['a.md:5:8 warning broken-image']);
});

test('a stylesheet or an HTML file that a page uses brings the files that it names', async () => {
  const files = {
    'css/a.css': '@import "b.css"; /* url(../unused.png) */',
    'css/b.css': Buffer.from('/* café */ @import "a.css"; a { b: url(../font.woff?v=1#c) }', 'latin1'),
    'demo.html': `<p style="background: url(&quot;a b.png&quot;)">unused.png</p><script>image.src = 'c.png'</script>`,
    ...{ 'font.woff': '', 'a b.png': '', 'c.png': '' },
  };
  const { used } = await siteWith('<link rel="stylesheet" href="css/a.css">\n\n[Demo](demo.html)', files);
  expect(used).toEqual(Object.keys(files).sort());
});
