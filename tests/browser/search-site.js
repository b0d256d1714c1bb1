import { fence, page as markdown, tabs, versions } from '../support/markdown.js';

export const hostile = '<img src=x onerror="window.ran=1"> & "Tom" &lt;';
export const longTitle = 'The Complete Field Guide to Jars, Lids and Everything in Them';

const options = {
  title: longTitle,
  colors: { accent: '#b3261e' },
  families: [{ class: 'tabs-api', labels: ['Version one', 'Version two', 'Version three'] }],
  links: ['Reference', 'Community forum', 'Release notes'].map((label) => ({
    label,
    href: 'https://example.org/',
  })),
};

const only = (label, body) => `{% only '${label}' %}${body}{% endonly %}`;

const fourFamilies = [
  versions('scala', fence('scala', 'val n = 2'), fence('scala', 'val m = 1\nval n = 3')),
  tabs('tool class=tabs-build-tool', { 'Scala CLI': 'Tapir.', sbt: 'Tapir.', Mill: 'Okapi.' }),
  tabs('os class=platform-os-options', { macOS: 'M.', Linux: 'L.', Windows: 'W.' }),
  tabs('api class=tabs-api', { 'Version one': 'A.', 'Version two': 'B.', 'Version three': 'C.' }),
].join('\n');

/** The site for the tests of search, the header and the Content Security Policy. It lies under a base. */
export const searchSite = {
  name: 'search',
  flags: ['--base', '/docs/'],
  files: {
    'tabtour.config.mjs': `export default ${JSON.stringify(options)};`,
    'a.md': markdown({ title: 'Welcome', num: 1 }, `Lanterns glow.\n\n${versions('w', 'Old.', 'New.')}`),
    'b.md': markdown(
      { title: 'Context', num: 2 },
      `${'Filler.\n\n'.repeat(40)}## Harbours\n\nBoats rest here.\n\n${versions('ctx', fence('scala', 'val walrus = shared'), fence('scala', 'val narwhal = shared'))}`,
    ),
    'hostile.md': markdown({ title: hostile }, `Porcupine \`${hostile}\` ends.`),
    'fr/a.md': markdown({ title: 'Bienvenue' }, 'Les lanternes brillent.'),
    'ja/a.md': markdown({ title: 'ようこそ' }, '提灯が夜の港を照らしています。演算子`::`とC#を使います。'),
    ...Object.fromEntries(
      Array.from({ length: 11 }, (_, n) => [`many/${n}.md`, markdown({ title: `Many ${n}` }, 'Herring.')]),
    ),

    'lists.md': markdown(
      { title: 'Lists' },
      `A bound is \`A <: B\`. A context function is \`A ?=> B\`. Append with \`+=\`.\n\n## Cons\n\n${fence('scala', 'val ys = x::xs')}`,
    ),
    'cats.md': markdown({ title: 'Cats' }, 'Note: cats chase classes, in C or with `:::`.'),
    'ports.md': markdown({ title: 'Ports' }, '灯笼照亮了夜晚的港口，船用`++`计数。\n\nสุนัขวิ่งเล่นในสวน'),
    'scripts.md': markdown({ title: 'Scripts' }, 'ພາສາລາວງ່າຍ ភាសាខ្មែរគឺស្រួល မြန်မာဘာသာစကား'),
    'native.md': markdown({ title: 'Native' }, 'Call it from C# too.'),
    'markup.md': markdown({ title: 'Markup', redirect_from: '/old.html' }, 'This one is about HTML.'),
    'sealed.md': markdown(
      { title: 'Sealed' },
      `${'Filler.\n\n'.repeat(40)}{% altDetails seal 'How?' %}\nWith paraffin.\n{% endaltDetails %}\n\n<details><summary>Else?</summary>\n\nWith beeswax.\n\n</details>`,
    ),
    'text.md': markdown(
      { title: 'Text' },
      `## Beasts\n\nFeed the ${only('Scala 2', 'aardvark')}${only('Scala 3', 'zebra')} daily.`,
    ),
    'families.md': markdown(
      { title: 'Families' },
      `${fourFamilies}\n${'Filler.\n\n'.repeat(30)}## Far\n\n${'Filler.\n\n'.repeat(30)}`,
    ),
  },
};
