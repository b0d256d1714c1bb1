import { beforeAll, describe, expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';
import { read, textOf } from '../support/rendered.js';
import { apiOptions, byApi, js, page, tabs, verifyApi } from './pages.js';

const log = (text) => `console.log(${JSON.stringify(text)})`;
const onlyV1 = (...fences) => tabs({ 'v1 only': fences.join('\n') });
const chain = (first) =>
  page(js(':invisible', first), js('', 'console.log(n)'), js(':silent', log('hushed')));

const files = {
  'chain.md': chain('const n = 1'),
  'caret.md': page(onlyV1(js(':fail', String.raw`console.error('bad\na + b\n  ^'); process.exit(1)`))),
  'differs.md': page(js('', 'if (process.env.API === "2") console.log("new")')),
  'tabs.mdx': page(byApi(js('', log('{one} <b>')), js('', log('two')))),
  'html.md': page('<div>Raw <b>HTML</b></div>', js('', 'console.log(process.env.API)')),
  'long.md': page(
    onlyV1(js('', 'for (let n = 1; n <= 30; n++) console.log(n)'), js('', 'console.log("é".repeat(2000))')),
  ),
  'text.md': page(
    onlyV1(js('', String.raw`console.log('<script>x</script> "a" -- *b* &amp; \uFDD1home:\uFDD2')`)),
  ),
  'markdown.md': page(
    js(':passthrough', log('## Made\n\n[a link](absent.md)')),
    js(':passthrough', 'console.log(`For *v${process.env.API}*`)'),
  ),
  'rivals.md': page(
    onlyV1(
      tabs({ npm: js(':silent', 'const tool = "npm"'), yarn: js(':silent', 'const tool = "yarn"') }),
      js('', 'console.log(tool)'),
    ),
  ),
};

let results, site;
beforeAll(async () => {
  const recorded = await verifyApi(files, {}, { runTwice: true });
  expect(recorded.diagnostics).toEqual([]);
  results = recorded.results;
  site = await siteWith({});
});

/** The site with the results recorded for `files`, after some of those have changed. */
async function siteWith(changes, options = apiOptions()) {
  return contentOf({ ...files, 'tabtour.results.json': JSON.stringify(results), ...changes }, options);
}

const pageAt = (content, name) => read(content.html(`/tour/${name}.html`));
const outputsAt = (content, name) => pageAt(content, name).having('dataOutput').map(textOf);
const faultsAt = (content, name) => briefly(content.checked).filter((brief) => brief.startsWith(name));

describe('a recorded result', () => {
  test('stands once under a block that gives the same in every version, outside its code', () => {
    expect(outputsAt(site, 'chain')).toEqual(['1\n']);
    expect(pageAt(site, 'chain').code).toEqual(['console.log(n)', log('hushed')]);
    expect(pageAt(site, 'chain').html).not.toMatch(/tt-only|data-results-differ/);
  });

  test('stands in its own tab, in MDX too', () => {
    expect(outputsAt(site, 'tabs')).toEqual(['{one} <b>\n', 'two\n']);
  });

  test("follows the reader's version where they differ, and says that they do", () => {
    const { having } = pageAt(site, 'differs');
    expect(having('dataResultsDiffer')).toHaveLength(1);
    expect(having('dataOnly').map((only) => [only.properties.dataFamily, textOf(only)])).toEqual([
      ['api', 'v1This prints something else in v2new\n'],
      ['api', 'v2Outputnew\nThis runs in v1 too, and shows nothing more'],
    ]);
  });

  test.each(['differs.md', 'html.md'])(
    'that differs in %s goes to the page of differences with its code',
    (path) => {
      const { examples } = [...site.content.results].find(([source]) => source.path === path)[1].rendered;
      expect(examples).toEqual([
        expect.objectContaining({ family: 'api', html: expect.stringMatching(/<pre[^]*data-output/) }),
      ]);
    },
  );

  test('names the tabs before it where it depends on them', () => {
    expect(outputsAt(site, 'rivals')).toEqual(['npmnpm\n', 'yarnyarn\n']);
  });

  test('folds when it has many lines, or one very long one, and loses nothing', () => {
    const { all } = pageAt(site, 'long');
    const parts = all('samp').map((part) => textOf(part).trim());
    expect(all('details')).toHaveLength(2);
    expect(parts.slice(0, 2).map((part) => part.split('\n').length)).toEqual([8, 22]);
    expect(parts.slice(2).join('')).toBe('é'.repeat(2000));
  });

  test('keeps a caret together with the code that it points at', () => {
    const { having } = pageAt(site, 'caret');
    expect(having('dataKind').map(textOf)).toEqual(['bad\n', 'a + b\n  ^\n']);
  });

  test('stays text', () => {
    expect(outputsAt(site, 'text')).toEqual(['<script>x</script> "a" -- *b* &amp; home:\n']);
  });
});

describe('a passthrough fence', () => {
  test("gives way to its output, read as Markdown for each version's readers", () => {
    const { code, all, having } = pageAt(site, 'markdown');
    expect(code).toEqual([]);
    expect(all('h2')[0].properties.id).toBe('made');
    expect(having('dataOnly').map((only) => only.properties.dataOnly)).toEqual(['v1', 'v2']);
    expect(all('em').map(textOf)).toEqual(['v1', 'v2']);
  });

  test('is where a fault in its output is reported', () => {
    expect(faultsAt(site, 'markdown.md')).toEqual([expect.stringMatching(/^markdown\.md:3:1 .*link/)]);
  });
});

describe('a result that is out of date', () => {
  test('is not shown after an earlier fence has changed, and check warns at its fence', async () => {
    const changed = await siteWith({ 'chain.md': chain('const n = 2') });
    expect(outputsAt(changed, 'chain')).toEqual([]);
    expect(faultsAt(changed, 'chain.md')).toEqual(['chain.md:7:1 warning result-outdated']);
  });

  test('is not what new prose or a later fence makes of it', async () => {
    const changed = await siteWith({
      'chain.md': `${files['chain.md'].replace('\n', '\n\nNew.\n')}\n${js(':silent', '2')}`,
    });
    expect([outputsAt(changed, 'chain'), faultsAt(changed, 'chain.md')]).toEqual([['1\n'], []]);
  });

  test("in one version leaves the other's to its own readers", async () => {
    const options = apiOptions();
    options.verify.commands.v1.env.API = 'another';
    const changed = await siteWith({}, options);
    expect(pageAt(changed, 'chain').having('dataOnly').map(textOf)).toEqual([
      'v1Copy program',
      'v2OutputCopy program1\n',
    ]);
    expect(changed.checked.find(({ at }) => at === 'chain.md:7:1').message).toContain(
      'result in v1 is out of date',
    );
  });
});

test('a result holds on a machine where the program lies elsewhere', async () => {
  const options = apiOptions();
  options.verify.commands.v1.run = [String.raw`C:\Program Files\nodejs\node.exe`];
  expect(faultsAt(await siteWith({}, options), 'chain.md')).toEqual([]);
});

test('a site with no results is warned only of its passthrough fences, whose code it shows', async () => {
  const bare = await contentOf(files, apiOptions());
  expect(briefly(bare.checked)).toEqual([
    'markdown.md:3:1 warning passthrough-missing',
    'markdown.md:7:1 warning passthrough-missing',
  ]);
  expect(pageAt(bare, 'markdown').code).toHaveLength(2);
});

test('a damaged results file is one warning, and the pages are still built', async () => {
  const damaged = await contentOf(
    { 'chain.md': files['chain.md'], 'tabtour.results.json': '{' },
    apiOptions(),
  );
  expect(briefly(damaged.diagnostics)).toEqual(['tabtour.results.json:1:2 warning results-file']);
  expect(pageAt(damaged, 'chain').code).toHaveLength(2);
});
