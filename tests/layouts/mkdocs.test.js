import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contentOf } from '../support/content.js';
import { folderOf } from '../support/folder.js';
import { projectOf } from './sites.js';

const site = (config, files = {}, options = {}) =>
  projectOf({ 'mkdocs.yml': `site_name: Jam\n${config}`, 'docs/index.md': '# Home', ...files }, options);

describe('meta-data with no --- around it', () => {
  test('is front matter', () => {
    const page = 'Title:   Plums: a guide\nDescription: Stones\n    and skins\nDate: May 2\n\nText';
    const { project, text, faults, origin } = site('', { 'docs/a.md': page });
    expect(faults).toEqual([]);
    expect(project.pages.find(({ path }) => path === 'a.md')).toMatchObject({
      title: 'Plums: a guide',
      data: { description: 'Stones and skins' },
    });
    expect(text('a.md')).toBe('Text');
    expect(origin('a.md', 'Text')).toBe('docs/a.md:6:1');
  });

  test.each(['Note: jars are hot.', 'https://example.org/', 'Text\ntitle: Plums'])('is not %j', (page) => {
    expect(site('', { 'docs/a.md': page }).text('a.md')).toBe(page);
  });
});

test('`pages`, the earlier name of `nav`, gives the sidebar too', () => {
  const { sidebar } = site('pages: [{ Last: z.md }, { First: index.md }]', { 'docs/z.md': '# Z' });
  expect(sidebar.map(({ label }) => label)).toEqual(['Last', 'First']);
});

describe('addresses', () => {
  const files = { 'docs/a b.md': '# A', 'docs/b/README.md': '# B', 'docs/_c.md': '# C', 'docs/b/x.png': '' };

  test('are folders, and every other file is copied', () => {
    const { addresses, copied } = site('', files);
    expect(addresses).toEqual({ 'index.md': '/', 'a b.md': '/a b/', 'b/README.md': '/b/', '_c.md': '/_c/' });
    expect(copied).toEqual(['/b/x.png']);
  });

  test('follow use_directory_urls and site_url', () => {
    const { addresses, project } = site(
      'use_directory_urls: false\nsite_url: https://example.org/jam/',
      files,
    );
    expect(addresses).toMatchObject({ 'a b.md': '/a b.html', 'b/README.md': '/b/' });
    expect(project).toMatchObject({ base: '/jam/', origin: 'https://example.org' });
  });

  test('leave out exclude_docs, draft_docs and the files that only drafts use', () => {
    const { addresses, copied } = site(
      'exclude_docs: |\n  _*.md  # partials\n  /b/\ndraft_docs: |\n  *.md\n  !index.md',
      {
        ...files,
        'docs/new.md': '# New\n![](new.png)',
        'docs/new.png': '',
      },
    );
    expect([addresses, copied]).toEqual([{ 'index.md': '/' }, []]);
  });
});

test('a page may be a link to a file beside docs/', () => {
  const folder = folderOf({ 'mkdocs.yml': '', 'README.md': '# Jam', 'docs/a.md': '# A' });
  symlinkSync(join(folder, 'README.md'), join(folder, 'docs/index.md'));
  expect(projectOf(folder)).toMatchObject({ addresses: { 'index.md': '/' }, faults: [] });
});

describe('mkdocs.yml', () => {
  test('gives the sidebar, and titles to pages without one', () => {
    const nav =
      'nav:\n  - index.md\n  - Guide:\n    - Lids: g/a.md\n    - g/typo.md\n  - Shop: https://example.org';
    const { sidebar, project, faults } = site(nav, { 'docs/g/a.md': 'Text' });
    expect(sidebar).toEqual([
      { page: 'index.md' },
      { label: 'Guide', items: [{ label: 'Lids', page: 'g/a.md' }] },
      { label: 'Shop', href: 'https://example.org' },
    ]);
    expect(project.pages[0].title).toBe('Lids');
    expect(faults).toEqual(['mkdocs.yml:6 warning sidebar']);
  });

  test('may hold Python tags, which are data', () => {
    const { project, faults } = site(
      [
        'site_description: !ENV [HOME, Preserves]',
        'repo_url: !ENV HOME',
        'theme: { features: [content.tabs.link], language: de }',
        'markdown_extensions:',
        '  - pymdownx.emoji:',
        '      emoji_index: !!python/name:material.extensions.emoji.twemoji',
        '  - toc:',
        '      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }',
      ].join('\n'),
    );
    expect(faults).toEqual([]);
    expect(project.layout).toMatchObject({
      site: { description: 'Preserves' },
      dialect: { linkedTabs: true, headingIds: 'pymdown' },
    });
    expect(project.options.language).toBe('de');
  });

  test('inherits from another file', () => {
    const { addresses } = site('INHERIT: base.yml', { 'base.yml': 'docs_dir: pages', 'pages/a.md': '# A' });
    expect(addresses).toEqual({ 'a.md': '/a/' });
  });

  test.each([
    ['use_directory_urls: [1]', 'mkdocs.yml:2 error generator-config'],
    ['INHERIT: mkdocs.yml', 'mkdocs.yml:2 error generator-config'],
    ['nav: [a', 'mkdocs.yml:2 error yaml'],
  ])('reports %s at its line', (config, fault) => {
    expect(site(config).faults).toEqual([fault]);
  });

  test.each(['..', 'none'])('with docs_dir: %s names the option that mends it', (folder) => {
    expect(() => site(`docs_dir: ${folder}`)).toThrow(/'docsDir' option/);
  });
});

describe('a snippet', () => {
  const files = {
    'README.md': 'one\ntwo\nthree\n',
    'src/a.py': 'def f():\n    # --8<-- [start:body]\n    pass\n    # --8<-- [end:body]\n',
  };
  const pageWith = (body, config = '', more = {}) =>
    site(config, { ...files, 'docs/index.md': `# Home\n${body}`, ...more });

  test.each([
    ['--8<-- "README.md"', 'one\ntwo\nthree'],
    ['=== "A"\n    --8<-- \'README.md:2\'', '=== "A"\n    two\n    three'],
    ['--8<-- "README.md::1,-2:"', 'one\nthree'],
    ['--8<--\nREADME.md:1:1\n; skipped.md\n\nREADME.md:3\n--8<--', 'one\n\nthree'],
    ['```py\n--8<-- "src/a.py:body"\n```', '```py\n    pass\n```'],
    ['```py\n--8<-- "src/a.py"\n```', '```py\ndef f():\n    pass\n```'],
    [';--8<-- "README.md"', '--8<-- "README.md"'],
  ])('%j is spliced in', (body, expected) => {
    const { text, faults } = pageWith(body);
    expect([text('index.md'), faults]).toEqual([`# Home\n${expected}`, []]);
  });

  test('is traced to its own file, through another', () => {
    const { origin } = pageWith('  --8<-- "b.md"\nAfter', '', { 'b.md': '\n  --8<-- "README.md"' });
    expect([origin('index.md', 'wo'), origin('index.md', 'After')]).toEqual([
      'README.md:2:2',
      'docs/index.md:3:1',
    ]);
  });

  test("follows the extension's settings", () => {
    const settings =
      'base_path: [!relative $config_dir/src, .], dedent_subsections: true, auto_append: [README.md]';
    const { text } = pageWith(
      '--8<-- "a.py:body"',
      `markdown_extensions:\n  pymdownx.snippets: { ${settings} }`,
    );
    expect(text('index.md')).toBe('# Home\npass\n\none\ntwo\nthree');
  });

  test.each([
    ['none.md', '', 'warning snippet'],
    ['none.md', 'markdown_extensions: [pymdownx.snippets: { check_paths: true }]', 'error snippet'],
    ['src/a.py:none', '', 'warning snippet'],
    ['README.md:9', '', 'warning snippet'],
    ['https://example.org/a.md', '', 'warning snippet'],
    ['../above.md', '', 'error outside-content'],
    ['docs/index.md', '', 'error include-cycle'],
  ])('%s is reported at its line', (name, config, fault) => {
    expect(pageWith(`--8<-- "${name}"`, config).faults).toEqual([`docs/index.md:2 ${fault}`]);
  });

  test("shows a template's tags as text, in prose and in code", async () => {
    const { html, diagnostics } = await contentOf({
      'mkdocs.yml': '',
      'docs/index.md': '# Home\n--8<-- "a.txt"\n```\n--8<-- "a.txt"\n```',
      'a.txt': '{% if a %}{{ site.b }}',
    });
    expect(diagnostics).toEqual([]);
    expect(html('/').split('{% if a %}{{ site.b }}')).toHaveLength(3);
  });

  test('that multiplies is stopped at the size of a page', () => {
    const levels = Array.from({ length: 9 }, (_, n) => [`${n}.md`, `--8<-- "${n + 1}.md"\n`.repeat(9)]);
    const { faults } = pageWith('--8<-- "0.md"', '', {
      ...Object.fromEntries(levels),
      '9.md': 'x'.repeat(9999),
    });
    expect(faults).toEqual([expect.stringMatching(/error too-large/)]);
  });
});
