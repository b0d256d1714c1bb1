import { readFileSync } from 'node:fs';

/** Each line of values.txt is some Liquid, an arrow, and what Jekyll prints for it in this site. */
export const values = readFileSync(new URL('values.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => line.split(/ → ?/));

const between = '\n=====\n';

export function printedIn(text) {
  return text
    .split(between)
    .slice(1, -1)
    .map((printed) => printed.replaceAll('\n', '⏎').trimEnd());
}

export const valuesSite = {
  '_config.yml': `url: https://example.org
baseurl: /base
timezone: Europe/Paris
scala: 3.0
next: 3.10
octal: 010
hash: 12e45
nothing:
collections:
  steps: { output: true, sort_by: rank, note: mine }
  jams: { output: true, order: [quince.md, absent.md, damson.md] }
  books: {}
defaults:
  - { scope: { path: "" }, values: { since: 2.0, shop: { town: Ely, open: true } } }
`,
  '_data/jars.yml': `- { name: a, v: 3, w: 2, tags: [red, big], lid: { kind: tin } }
- { name: B, v: 2, tags: red, on: true }
- { name: c, v: "3", w: "10", tags: [], note: "" }
- { name: d, v: 3.0, w: 1.5 }`,
  '_data/notes.yml': '3: new\n2.0: old\nlater: soon\n1: first',
  '_data/lists.yml': `floats: [2.0, 1.5, 3]
words: [pear, Fig, apple, Fig]
nested: [[2, b], [1, z], [2, a]]
gaps: [a, null, b]
none: []
hollow: {}
base: &base { v: 1.0 }
merged: { <<: *base, w: 2 }
day: 2024-03-09
utc: 2024-03-09 23:30:00
tokyo: 2024-03-09 01:30:00 +09:00`,
  '_data/sizes.csv': 'name,n\nbig,10\nsmall,9',
  '_includes/say.html': '{{ include.it }}',
  '_steps/a.md': '---\nrank: 10\n---\n',
  '_steps/b.md': '---\nrank: 9\n---\n',
  '_steps/c.md': '---\n---\n',
  '_steps/sub/first-step.md': '---\nrank: 1\ntags: x y\n---\n',
  '_jams/apple.md': '---\n---\n',
  '_jams/damson.md': '---\n---\n',
  '_jams/quince.md': '---\n---\n',
  '_books/a.md': '---\ndate: 2021-01-01\n---\n',
  '_books/b.md': '---\ndate: 2020-01-01\n---\n',
  '_books/off.md': '---\npublished: false\n---\n',
  '_posts/2020-01-02-one.md':
    '---\ntitle: One\ntags: jam lids\ncategory: Big News\n---\nFirst *bit*.\n\nMore {{ site.scala }}.',
  '_posts/2020-07-03-two.md':
    '---\ntitle: Two\ntag: jam\ncategories: a 2020\nexcerpt_separator: <!--x-->\n---\nA\n\nB<!--x-->C',
  '_posts/2020-07-03-three.md': '---\ntitle: Three\ndate: 2020-07-03 10:00:00 -0800\n---\n',
  '_posts/2999-01-01-later.md': '---\ntags: secret\n---\n',
  'a/z.md': '---\n---\n',
  'b/c d.md': '---\ntitle: Spaced\n---\n',
  'pic.png': '',
  'values.html': `---\ntitle: Values\nv: 1.0\nshop: { open: false }\n---\n${['Values', ...values.map(([liquid]) => liquid), ''].join(between)}`,
};
