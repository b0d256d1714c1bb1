import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderOf, readFiles } from '../support/folder.js';
import { warmTabtour } from '../support/warm-command.js';

/** Vite writes a file under 4 KB into the stylesheet. */
const large = (name) => `<svg xmlns="http://www.w3.org/2000/svg"><desc>${name.repeat(5000)}</desc></svg>`;
const config = (options) => `export default ${JSON.stringify(options, undefined, 1)};`;

async function build(files, ...flags) {
  const inSite = Object.entries({ 'a.md': '# A', ...files }).map(([path, text]) => [`site/${path}`, text]);
  const cwd = folderOf(Object.fromEntries(inSite));
  const { status, stderr } = await warmTabtour(['build', 'site', '--base', '/b/', ...flags], { cwd });
  const output = status === 0 ? readFiles(join(cwd, 'dist')) : {};
  const css = Object.entries(output).flatMap(([path, text]) => (path.endsWith('.css') ? text : []));
  const urlOf = (name) => new RegExp(`--${name}:url\\("?([^)"]*)`).exec(css.join(''))[1];
  const messages = stderr.match(/(?<=^site.).*: (?:warning|error): .*/gm) ?? [];
  const fileAt = (url) => output[decodeURI(url).replace(/^\/b\/|[?#].*/g, '')];
  return { status, messages, css: css.join(''), urlOf, fileAt };
}

describe('sound CSS', () => {
  let site;
  beforeAll(async () => {
    site = await build({
      'tabtour.config.mjs': config({ css: ['_own.css'], components: { Footer: '_Footer.astro' } }),
      '_own.css': `@import './_parts/more.css';
        a { --near: url(img/a.svg); --root: url("/img/a b.svg#part"); --based: url(/b/img/c.svg);
          --public: url( '/p.svg' ); --font: url(/f.woff2?v=1); --packaged: url(paper/grain.svg);
          --far: url(https://example.org/a.png); --part: url(#g); --empty: url(); content: "url(no.png)" }`,
      '_parts/more.css': 'b { --imported: url(/img/d.svg) }',
      '_Footer.astro': '<p>F</p><style>p { --scoped: url(/img/e.svg) }</style>',
      ...Object.fromEntries(['a', 'a b', 'c', 'd', 'e'].map((name) => [`img/${name}.svg`, large(name)])),
      'public/p.svg': large('p'),
      'node_modules/paper/grain.svg': large('g'),
      'f.woff2': 'font',
    });
  });

  test('gives no message', () => expect(site).toMatchObject({ status: 0, messages: [] }));

  test.each([
    ['near', 'a'],
    ['root', 'a b'],
    ['based', 'c'],
    ['imported', 'd'],
    ['scoped', 'e'],
    ['public', 'p'],
    ['packaged', 'g'],
  ])('has its file for --%s published under the base', (name, content) => {
    expect(site.urlOf(name)).toMatch(/^\/b\//);
    expect(site.fileAt(site.urlOf(name))).toBe(large(content));
  });

  test('keeps fragments and other hosts', () => {
    expect(site.urlOf('root')).toMatch(/#part$/);
    expect([site.urlOf('far'), site.urlOf('part')]).toEqual(['https://example.org/a.png', '#g']);
  });

  test('has even a small font as a file, which the security policy allows', () => {
    expect(site.fileAt(site.urlOf('font'))).toBe('font');
  });
});

test('a file that the site publishes anyway keeps its address', async () => {
  const { urlOf, fileAt } = await build({
    '_config.yml': 'title: T',
    'a.md': '---\ntitle: A\n---\n',
    'tabtour.config.mjs': config({ css: ['_own.css'] }),
    '_own.css': 'a { --root: url(/favicon.svg) }',
    'favicon.svg': '<svg/>',
  });
  expect([urlOf('root'), fileAt(urlOf('root'))]).toEqual(['/b/favicon.svg', '<svg/>']);
});

test('each mistake is one warning at its line, and the site is still built', async () => {
  const { status, messages, css } = await build({
    'tabtour.config.mjs': config({
      css: ['_own.css', '_open.css', '_notes.txt'],
      logo: '_notes.txt',
      components: { Footer: '_Footer.astro' },
    }),
    '_own.css': "@import './_more.css';\na {\n  background:\n    url(/gone.png);\n}\n@import './_late.css';",
    '_more.css': '/* url(./gone.png) */\nb { background: url(./gone.png) }',
    '_late.css': 'i { top: 0 }',
    '_open.css': '\nq { --last: 1',
    '_notes.txt': 'u { top: 0 }',
    '_Footer.astro': '<p>F</p>\n<style>\np { background: url(lost.png) }\np { color red }\n</style>',
  });
  expect(messages.toSorted()).toEqual([
    "_Footer.astro:3:21: warning: there is no file 'lost.png'",
    '_Footer.astro:4:1: warning: broken CSS: Unknown word color',
    "_more.css:2:21: warning: there is no file './gone.png'",
    '_open.css:2:1: warning: broken CSS: Unclosed block',
    "_own.css:4:9: warning: there is no file '/gone.png'",
    expect.stringMatching(/^_own.css:6:1: warning: @import statements must precede/),
    "tabtour.config.mjs:5:3: warning: '_notes.txt' is not read as a stylesheet",
    "tabtour.config.mjs:7:10: warning: '_notes.txt' is not named as an image",
  ]);
  expect([status, css]).toEqual([0, expect.stringContaining('--last:1')]);
});

test('with --strict, a mistake in CSS that only an MDX page imports stops the build', async () => {
  const files = { 'b.mdx': "import './_own.css';\n\n# B", '_own.css': 'a { background: url(gone.png) }' };
  expect(await build(files, '--strict')).toMatchObject({
    status: 1,
    messages: ["_own.css:1:21: warning: there is no file 'gone.png'"],
  });
});
