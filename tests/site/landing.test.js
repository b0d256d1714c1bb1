import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../src/components/home/site-outline.ts';
import { headHtml, ownHeadOf } from '../../src/components/page/head-elements.ts';
import { assetsOf } from '../../src/output/assets.ts';
import { briefly, contentOf } from '../support/content.js';
import { outline, pages } from './sidebar.js';

const withMatter = (matter, body = '') => `---\n${matter}\n---\n${body}`;

describe('a landing page', () => {
  const matter = `hero:
  name: Pears
  text: In <em onclick="go()">baskets</em><script>go()</script>
  tagline: They never spill
  image: { light: day.svg, dark: night.svg, alt: A pear }
  actions:
    - { text: Start, link: a.md }
    - { text: Shop, link: 'https://example.org/' }
    - { text: Run, link: 'javascript:go()' }
features:
  - { icon: 🧺, title: Sturdy, details: 'Holds <a href="a.md">nine</a> & more', link: a.md, linkText: How }`;
  const files = { 'index.md': withMatter(matter), 'day.svg': '', 'night.svg': '', ...pages({ a: {} }) };

  test('has buttons, a picture and cards in a plain folder, and no sidebar', async () => {
    const { view, content, diagnostics } = await contentOf(files, { base: '/b/' });
    expect(diagnostics).toEqual([]);
    expect(view('/')).toMatchObject({ title: 'Pears', description: 'They never spill', showsOutline: false });
    expect(view('/tour/index.html').hasSidebar).toBe(false);
    expect(view('/').landing).toEqual({
      hero: {
        heading: 'Pears',
        slogan: 'In <em>baskets</em>',
        tagline: 'They never spill',
        picture: { light: '/b/tour/day.svg', dark: '/b/tour/night.svg', alt: 'A pear' },
        actions: [
          { title: 'Start', href: '/b/tour/a.html', isPrimary: true },
          { title: 'Shop', href: 'https://example.org/', isPrimary: false },
        ],
      },
      features: [
        {
          icon: '🧺',
          title: 'Sturdy',
          details: 'Holds <a href="/b/tour/a.html">nine</a> &#x26; more',
          href: '/b/tour/a.html',
          linkText: 'How',
        },
      ],
    });
    expect([...assetsOf(content).keys()]).toEqual(expect.arrayContaining(['tour/day.svg', 'tour/night.svg']));
  });

  test('is warned of a link or a picture that leads nowhere, at its key', async () => {
    const broken = 'title: A\nhero: { tagline: B, image: none.png }\nfeatures: [{ title: C, link: none.md }]';
    const { view, diagnostics } = await contentOf({ 'index.md': withMatter(broken) });
    expect(briefly(diagnostics)).toEqual([
      'index.md:3:1 warning broken-image',
      'index.md:4:1 warning broken-link',
    ]);
    expect(view('/').landing.hero.picture).toBeUndefined();
  });

  test('that leads nowhere is followed by the outline', async () => {
    const { view } = await contentOf({
      'index.md': withMatter('features: [{ title: Sturdy }]'),
      ...pages({ a: {} }),
    });
    expect(view('/').showsOutline).toBe(true);
  });

  test('may be translated in its front matter alone', async () => {
    const { view } = await contentOf({
      ...files,
      'fr/index.md': withMatter('hero: { name: Poires }'),
      'fr/a.md': '# A',
    });
    expect(view('/fr/').landing.hero.heading).toBe('Poires');
  });

  test.each([
    ['hero: pear.png', ''],
    ['features: [light, strong]', ''],
    ['features: [{ title: Sturdy }]', '{% for each in page.features %}{{ each.title }}{% endfor %}'],
  ])('is not made of %j with the body %j', async (other, body) => {
    const { view } = await contentOf({ 'a.md': withMatter(`title: A\n${other}`, body) });
    expect(view('/tour/a.html').landing).toBeUndefined();
  });
});

describe('the home page', () => {
  test('of a generator shows the outline if it has no body', async () => {
    const { view } = await contentOf({
      'mkdocs.yml': '',
      'docs/index.md': withMatter('template: home.html'),
      'docs/a.md': '# A',
    });
    expect(view('/')).toMatchObject({ kind: 'home', showsOutline: true });
  });

  test('of many tours has cards for a few, those of the header first, and folds the rest away by title', async () => {
    const names = Array.from({ length: 24 }, (_, n) => `t${n}`);
    const parts = names.flatMap((name) => [
      [`${name}/a`, { partof: name }],
      [`${name}/b`, { partof: name }],
    ]);
    const links = [
      { label: 'Learn', items: ['t9', 't3'].map((name) => ({ label: name, href: `${name}/b.md` })) },
    ];
    const { view } = await contentOf(pages(Object.fromEntries(parts)), { links });
    const { cards, others, isFolded } = outlineOf(view('/'));
    expect(cards.map(({ name }) => name)).toEqual(['T9', 'T3', 'T0', 'T1', 'T10', 'T11']);
    expect([others.length, others[0].title, others.at(-1).title, isFolded]).toEqual([18, 'T2', 'T23', true]);
  });
});

describe('a Jekyll site’s header', () => {
  const site = (files, config = '') => contentOf({ '_config.yml': config, ...pages({ a: {} }), ...files });

  test('comes from the navigation data that leads into the site, without its dead links', async () => {
    const { view, diagnostics } = await site({
      '_data/nav-header.yml': '- { title: Blog, url: "https://example.org/" }',
      '_data/doc-nav-header.yml': `- { title: Learn, url: '#', submenu: [{ title: A, url: /a.html }, { title: Gone, url: /gone }] }`,
      '_data/footer-nav.yml':
        '- { title: A, url: /a.html }\n- { title: B, url: /a.html }\n- { title: C, url: /a.html }',
    });
    expect([outline(view('/a.html').menu), diagnostics]).toEqual([[{ Learn: ['A'] }], []]);
  });

  test('comes from `main` in navigation.yml, and from aux_links', async () => {
    const data = {
      '_data/navigation.yml': 'main: [{ name: Start, link: /a.html }]\ndocs: [{ name: No, link: /a.html }]',
    };
    const { view } = await site(data, 'aux_links: { Source: ["https://example.org/"] }');
    expect(outline(view('/a.html').menu)).toEqual(['Start', 'Source']);
  });
});

describe('the head', () => {
  const headOf = (view) => headHtml([...ownHeadOf(view, undefined), ...view.head]);
  const meta = (name, content) => ({ tag: 'meta', attrs: { name, content } });

  test('has the option’s elements, and front matter’s in place of their like', async () => {
    const matter = `title: A
head:
  - { tag: title, content: <Own> }
  - [meta, { name: author, content: Page }]
  - { tag: meta, attrs: { name: robots, content: 'noindex, nofollow' } }`;
    const head = [
      meta('author', 'Site'),
      { tag: 'script', attrs: { src: '/a.js', defer: true, async: false } },
    ];
    const html = headOf((await contentOf({ 'a.md': withMatter(matter) }, { head })).view('/tour/a.html'));
    expect(html.match(/<title.*?title>|<script.*?>|<meta name="(?:author|robots).*?>/g)).toEqual([
      '<script src="/a.js" defer>',
      '<title>&#x3C;Own></title>',
      '<meta name="author" content="Page">',
      '<meta name="robots" content="noindex, nofollow">',
    ]);
  });

  test('has the image for previews at its full address, and a page’s own in its place', async () => {
    const files = {
      'public/social.png': '',
      'b.png': '',
      ...pages({ a: {}, b: { image: 'b.png' }, c: { image: 'alpine:3' } }),
    };
    const { view, content, diagnostics } = await contentOf(files, {
      image: '/social.png',
      site: 'https://example.org/jam/',
    });
    expect(headOf(view('/tour/a.html'))).toContain(
      'property="og:image" content="https://example.org/jam/social.png"',
    );
    expect(['b', 'c'].map((name) => view(`/tour/${name}.html`).image)).toEqual([
      'https://example.org/jam/tour/b.png',
      'https://example.org/jam/social.png',
    ]);
    expect([...assetsOf(content).keys()]).toEqual(expect.arrayContaining(['social.png', 'tour/b.png']));
    expect(diagnostics).toEqual([]);
  });
});

test('a banner keeps its words and links', async () => {
  const { view } = await contentOf({
    'a.md': withMatter(`title: A\nbanner: { content: 'See <a href="a.md">this</a>' }`),
  });
  expect(view('/tour/a.html').banner).toBe('See <a href="/tour/a.html">this</a>');
});

test('the image option may be a file’s path, and a favicon beside the logo is the tab’s icon', async () => {
  const files = {
    '_art/logo.png': '',
    '_art/favicon.svg': '',
    '_art/social.png': 'social',
    ...pages({ a: {} }),
  };
  const { view, content, diagnostics } = await contentOf(files, {
    logo: '_art/logo.png',
    image: '_art/social.png',
  });
  expect(view('/')).toMatchObject({
    image: '/_tabtour/preview.png',
    site: { icon: '/_tabtour/favicon.svg' },
  });
  expect([String(await assetsOf(content).get('_tabtour/preview.png')()), diagnostics]).toEqual([
    'social',
    [],
  ]);
});
