import { fence, page as markdown, tabs, versions } from '../support/markdown.js';

const lines = (count) =>
  fence('scala', Array.from({ length: count }, (_, n) => `val n${n} = ${n}`).join('\n'));
const filler = 'Filler.\n\n'.repeat(40);
const tools = tabs('tools class=tabs-build-tool', {
  'Scala CLI': 'Run it.',
  sbt: '### Deep heading\nDeep.',
  Mill: 'Grind.',
});

const tabPages = {
  'tabtour.config.mjs':
    "export default { families: [{ class: 'tabs-api', labels: ['v1', 'v2', 'v3'], default: 'v2' }] };",
  'a.md': markdown(
    { title: 'A', num: 1 },
    versions('one', 'Old one.', 'New one.') + versions('two', 'Old two.', 'New two.'),
  ),
  'b.md': markdown({ title: 'B', num: 2 }, versions('three', lines(9), lines(2)) + '\nAfter.'),
  'uneven.md': markdown(
    { title: 'Uneven' },
    Array.from(
      { length: 12 },
      (_, n) => `Text ${n}.\n\n${versions(`g${n}`, lines(3 + ((n * 7) % 19)), lines(1 + (n % 3)))}`,
    ).join('\n'),
  ),
  'long.md': markdown(
    { title: 'Long' },
    Array.from({ length: 80 }, (_, n) => versions(`g${n}`, lines(2 + (n % 9)), lines(1))).join('\n'),
  ),
  'hidden.md': markdown(
    { title: 'Hidden' },
    `## Start\n\n[Go](#deep-heading)\n\n${filler}## Middle\n\n${versions('outer', `## Old way\n\n${tools}`, '## New way\n\nPlain.')}\n${filler}`,
  ),
  'plain.md': markdown(
    { title: 'Plain' },
    tabs(
      'ten',
      Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`Option number ${n}`, `Body ${n}.`])),
    ) + tabs('pick', { Tea: 'Leaves.', Coffee: 'Beans.' }).replace("'Coffee'", "'Coffee' defaultTab"),
  ),
  'only.md': markdown(
    { title: 'Only' },
    tabs('new', { 'Scala 3 Only': 'Enums.' }) + tabs('both', { 'Scala 2 and 3': 'Classes.' }),
  ),
  'api.md': markdown(
    { title: 'API' },
    ['x', 'y'].map((id) => tabs(`${id} class=tabs-api`, { v1: 'One.', v2: 'Two.', v3: 'Three.' })).join(''),
  ),
  'os.md': markdown(
    { title: 'Donaudampfschifffahrtsgesellschaftskapitänsmütze' },
    tabs('all class=platform-os-options', { macOS: 'M.', Linux: 'L.', Windows: 'W.' }) +
      tabs('some class=platform-os-options', { Linux: 'L.', Other: 'O.' }),
  ),
  'synced.md': markdown(
    { title: 'Synced' },
    tabs('install sync=tool', { npm: 'N.', pnpm: 'P.', Yarn: 'Y.' }) +
      tabs('run sync=tool', { npm: 'N.', pnpm: 'P.', Bun: 'B.' }),
  ),
  'twice.md': markdown(
    { title: 'Twice' },
    `## tab-same-scala-2\n\n${versions('same', 'A.', 'B.')}${versions('same', 'C.', 'D.')}`,
  ),
  'jsx.mdx': markdown(
    { title: 'JSX' },
    `import { Tabs, Tab } from 'tabtour/components';\n\n<Tabs id="jsx" class="tabs-scala-version">\n<Tab label="Scala 2">\nOld.\n</Tab>\n<Tab label="Scala 3">\nNew {1 + 1}.\n</Tab>\n</Tabs>\n\n${versions('tags', 'Old.', '[New](a.md)')}`,
  ),
};

const imports = versions(
  'imports',
  fence('scala', 'import fruit._\nimplicit val n: Int = 1'),
  fence('scala', 'import fruit.*\n  given n: Int = 1'),
);
const call = (name, before = '') => fence('js', `${before}client.${name}(user, options)`);

export const oldJar = `sealed trait Lid
object Lid {
  case object Tin extends Lid
  case object Cork extends Lid
}

val label = "${'a long label that wraps '.repeat(4)}"
def weight(lid: Lid) = 1`;
export const newJar = `enum Lid:
  case Tin, Cork

val label = "short"
def weight(lid: Lid) = 1`;

const comparePages = {
  'imports.md': markdown(
    { title: 'Imports' },
    imports + versions('prose', 'Old.', 'New.') + tabs('one', { 'Scala 2 and 3': 'Both.' }),
  ),
  'calls.md': markdown(
    { title: 'Calls' },
    tabs('api class=tabs-api', { v1: call('load'), v2: call('load'), v3: call('fetch') }) +
      tabs('three', {
        A: call('send'),
        B: call('send', '// One.\n'),
        C: call('send', '// Two.\n// Three.\n'),
      }),
  ),
  'level.md': markdown(
    { title: 'Level' },
    versions(
      'jar',
      [
        fence('scala', oldJar),
        'Then weigh it. '.repeat(12),
        fence('scala', 'println(weight(Tin))'),
        'Done.',
      ].join('\n\n'),
      [
        'An enum is shorter.',
        fence('scala', newJar),
        'Then weigh it.',
        fence('scala', 'import Lid.*\nprintln(weight(Tin))'),
        'Done.',
      ].join('\n\n'),
    ) + `\n${filler}`,
  ),
  'nested.md': markdown(
    { title: 'Nested' },
    versions(
      'outer',
      `${tabs('inner', { Short: lines(1), Long: lines(6) })}\n1. Run:\n\n   ~~~js\n   start()\n   finish()\n   ~~~`,
      '1. Run:\n\n   ~~~js\n   finish()\n   ~~~',
    ),
  ),
  'mixed.md': markdown(
    { title: 'Mixed' },
    imports + tools + tabs('drinks', { Tea: 'Leaves.', Coffee: 'Beans.' }),
  ),
  'wrapped.md': markdown(
    { title: 'Wrapped' },
    versions(
      'wrapped',
      fence('scala', `def f =\n    g(${'pear, '.repeat(20)})`),
      fence('scala', 'def f = g()'),
    ),
  ),
  'layout.md': markdown(
    { title: 'Layout' },
    versions(
      'braces',
      fence('scala', 'class Jar {\n  val n = 1\n}'),
      fence('scala', 'class Jar:\n  val n = 1'),
    ) + versions('words', fence('scala', 'val s = "a b"'), fence('scala', 'val s = "a  b"')),
  ),
};

const only = (label, body) => `{% only '${label}' %}${body}{% endonly %}`;
const onlyBlock = (label, body) => only(label, `\n${body}\n`);

const versionTextPages = {
  'text.md': markdown(
    { title: 'Text' },
    `## Start\n\nWrite ${only('Scala 2', 'implicit')} ${only('Scala 3', 'given')} here.\n\n## Middle\n\n${filler}${onlyBlock('Scala 2', `## Old way\n\nAardvarks dig.\n\n${lines(12)}`)}\n\nRead on.\n\n${filler}`,
  ),
};

const row = (cells) => `| ${cells.join(' | ')} |\n`;
const table = (head, cells) => row(head) + row(head.map(() => '-')) + row(cells);
const nine = (cell) => Array.from({ length: 9 }, (_, n) => cell(n));

const displayPages = {
  'wide.md': markdown(
    { title: 'Wide' },
    table(
      nine((n) => `Size${n}`),
      nine((n) => `\`jar_number_${n}\``),
    ),
  ),
  'options.md': markdown(
    { title: 'Options' },
    table(
      ['Option', 'Type', 'Meaning'],
      [
        '`maximumJarsPerShelf`',
        '`Option[Int]`',
        'How many jars a shelf takes before the next shelf is begun',
      ],
    ),
  ),
  'ar/plain.md': markdown({ title: 'العملاء' }, tabs('client', { 'C++': 'أ', 'C#': 'ب', '.NET': 'ج' })),
};

/** The site for the tests of tabs, Compare, text for one version and other displays. */
export const tabsSite = {
  name: 'tabs',
  files: { ...tabPages, ...comparePages, ...versionTextPages, ...displayPages },
};
