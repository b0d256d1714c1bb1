import { fence, tabs, versions } from '../support/markdown.js';

// Every kind of token, inside a difference on both sides.
const everyToken = (n) =>
  fence(
    'scala mdoc:fail',
    `${['val', 'var'][n]} same = keep(all, of, these, words)\ndef f${n}(a: T${n}) = ${n} + "s${n}" // c${n}`,
  );

const everyMark = (first) =>
  fence(
    'scala title="Jar.scala" {1} ins={2} del={3} "open" showLineNumbers',
    `${first}class Jar(size: Int): // A jar.\n  def open = "yes" + 1 // Added.\n  def shut = "no" + 0 // Removed.`,
  );

const callouts = ['note', 'tip', 'important', 'warning', 'danger'].map(
  (kind) => `::: ${kind}\nSome \`code\` and a [link](basics.md).\n:::`,
);

/** A page's body with every kind of block that has markup or colours of its own. */
export const everyFeature = [
  '### A skipped level\n\n> A [quoted](basics.md) `word`.[^1]\n\n| A | B |\n| - | - |\n| 1 | 2 |\n\n[^1]: A note.\n\n## Two',
  versions('tokens', everyToken(0), everyToken(1)),
  versions('marks', everyMark('// Old.\n'), everyMark('')),
  versions('layout', fence('scala', 'class A {\n  val n = 1\n}'), fence('scala', 'class A:\n  val n = 1')),
  tabs('tools class=tabs-build-tool', { 'Scala CLI': fence('diff', '+ a\n- b'), sbt: 'B.', Mill: 'C.' }),
  tabs('synced sync=tool', { npm: fence('console', '$ npm ci\nadded 1 package'), pnpm: 'P.' }),
  tabs('old', { 'Scala 2 Only': 'Old.' }),
  "Write {% only 'Scala 2' %}[implicit](basics.md){% endonly %}{% only 'Scala 3' %}given{% endonly %} here.",
  "{% altDetails more 'More' %}\nFolded.\n{% endaltDetails %}",
  '<details open><summary>By hand</summary>\n\nOpen.\n\n</details>',
  ...callouts,
  '???+ tip "Folded"\n    Open.',
  fence('js', 'const a = "one" // Dim.\nconst b = 2 // [!code focus]'),
  `${fence('yaml', 'size: 3 # (1)!')}\n\n1. In litres.`,
  fence('mermaid', 'flowchart LR\n  A[Fill] --> B{Full?}\n  B -- yes --> C[Seal]'),
  fence('mermaid', 'sequenceDiagram\n  Cook->>Jar: fill\n  Note over Jar: Cools'),
  '::: steps\n1. Fill it.\n2. Seal it.\n:::',
  '::: cards\n- [Basics](basics.md) The start.\n- [Classes](classes.md) What follows.\n:::',
].join('\n\n');
