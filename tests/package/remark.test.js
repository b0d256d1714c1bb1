import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { checkout } from '../support/command.js';
import { fence, tabs } from '../support/markdown.js';
import { projectWith } from './packed.js';

const families = [{ class: 'tabs-python', labels: ['Python 2', 'Python 3'], default: 'Python 3' }];
const python = (id) =>
  tabs(`${id} class=tabs-python`, {
    'Python 2': fence('python', `print "${id}"`),
    'Python 3': fence('python', `print("${id}")`),
  });

const cases = {
  sound: [`# Title\n\n${python('first')}\n${python('second')}`, { families }],
  french: [python('first'), { families, language: 'fr' }],
  unhighlighted: [python('first'), { families, highlight: false }],
  warned: [`Text\n\n${fence('pythom', 'pass')}`],
  unclosed: ["Text\n\n{% tabs a %}\n{% tab 'A' %}\nText\n{% endtab %}\n"],
  misconfigured: ['Text', { familes: [] }],
};

const pipeline = `
  import rehypeStringify from 'rehype-stringify';
  import remarkParse from 'remark-parse';
  import remarkRehype from 'remark-rehype';
  import remarkTabtour from 'tabtour/remark';
  import { unified } from 'unified';

  const results = { style: import.meta.resolve('tabtour/styles.css'), script: import.meta.resolve('tabtour/client.js') };
  for (const [name, [text, options]] of Object.entries(${JSON.stringify(cases)})) {
    const processor = unified().use(remarkParse).use(remarkTabtour, options).use(remarkRehype).use(rehypeStringify);
    try {
      const { value, messages } = await processor.process(text);
      results[name] = { html: value, messages, sync: processor.processSync(text).value };
    } catch (thrown) {
      results[name] = { thrown: { ...thrown, message: thrown.message } };
    }
  }
  console.log(JSON.stringify(results));`;

const manual = readFileSync(join(checkout, 'docs/embedding.md'), 'utf8');
const [example] = /^\/\/ render\.mjs$.*?(?=^```$)/ms.exec(manual);

let project, results;
beforeAll(async () => {
  const others = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify'];
  ({ project } = await projectWith({ 'pipeline.js': pipeline, 'render.mjs': example }, others));
  results = JSON.parse(execFileSync(process.execPath, ['pipeline.js'], { cwd: project }));
});

test('process and processSync give the same groups, with highlighted code', () => {
  const { html, sync, messages } = results.sound;
  expect(html).toMatch(/<h1>Title<\/h1>.*data-tabs="first".*data-tab-label="Python 2".*class="tt-code"/s);
  expect(sync).toBe(html);
  expect(messages).toEqual([]);
});

test("the manual's pipeline renders its group", () => {
  const html = execFileSync(process.execPath, ['render.mjs'], { cwd: project, encoding: 'utf8' });
  expect(html).toMatch(/data-family="api".*data-tab-label="v2".*<code>\/v2\/items<\/code>/s);
});

test("`language` translates the controls' text", () => {
  expect(results.french.html).toContain('>Comparer<');
});

test('`highlight: false` leaves code blocks to another highlighter', () => {
  expect(results.unhighlighted.html).toContain('<pre><code class="language-python">print "first"');
});

test("a warning goes to the file's messages, with its place", () => {
  expect(results.warned.messages).toMatchObject([
    { line: 3, ruleId: 'unknown-language', source: 'tabtour', fatal: false },
  ]);
});

test('an error is thrown, with its place', () => {
  expect(results.unclosed.thrown).toMatchObject({
    line: 3,
    column: 1,
    fatal: true,
    message: expect.stringContaining('endtabs'),
  });
});

test('a mistyped option suggests the nearest', () => {
  expect(results.misconfigured.thrown.message).toContain("Did you mean 'families'?");
});

describe('with the exported stylesheet and script', () => {
  const open = useBrowser();
  const openWith = (name, script) => {
    const file = join(project, `${name}.html`);
    const head = `<meta charset="utf-8"><link rel="stylesheet" href="${results.style}">${script}`;
    writeFileSync(file, `<!doctype html><html lang="en"><head>${head}</head><body>${results.sound.html}`);
    return open(pathToFileURL(file).href);
  };

  test.each(['classic', 'deferred', 'module'])(
    'groups switch together and compare, from a %s script',
    async (kind) => {
      const page = await openWith(
        kind,
        {
          classic: `<script src="${results.script}"></script>`,
          deferred: `<script defer src="${results.script}"></script>`,
          // A browser loads no module from a file, so this one is inline.
          module: `<script type="module">${readFileSync(new URL(results.script), 'utf8')}</script>`,
        }[kind],
      );
      const shown = () => page.getByRole('tabpanel').locator('pre').allInnerTexts();
      expect(await shown()).toEqual(['print("first")', 'print("second")']);
      await page.getByRole('tab', { name: 'Python 2' }).first().click();
      await page.reload();
      expect(await shown()).toEqual(['print "first"', 'print "second"']);
      await page.getByRole('button', { name: 'Compare' }).first().click();
      const [left, right] = await Promise.all(
        [0, 1].map((side) => page.getByRole('tabpanel').nth(side).boundingBox()),
      );
      expect(right.y).toBe(left.y);
      expect(right.x).toBeGreaterThan(left.x);
    },
  );

  test("without the script every panel shows, and the page's own elements keep their look", async () => {
    const page = await openWith('plain', '');
    expect(await page.locator('pre:visible').count()).toBe(4);
    expect(await page.getByRole('button').count()).toBe(0);
    const look = () =>
      page.evaluate(() =>
        ['html', 'body', 'h1'].map((name) => {
          const { color, backgroundColor, font, margin } = getComputedStyle(document.querySelector(name));
          return { color, backgroundColor, font, margin };
        }),
      );
    const styled = await look();
    await page.locator('link').evaluate((link) => link.remove());
    expect(await look()).toEqual(styled);
  });
});
