import { describe, expect, test } from 'vitest';
import { tabs, versions } from '../support/markdown.js';
import { render } from '../support/rendered.js';

/** A page from its lines. One that starts with % is a tag. */
const lines = (...each) => each.map((line) => line.replace(/^%(.*)/, '{% $1 %}')).join('\n');
const family = '%tabs g class=tabs-scala-version';
const two = ["%tab 'Scala 2'", 'old', '%endtab'];
const three = ["%tab 'Scala 3'", 'new', '%endtab'];
const sound = `\n\nProse.\n\n${versions('later', 'a', 'b')}`;

describe('one mistake gives one message, at its place and with its mend', () => {
  // prettier-ignore
  const mistakes = [
    ['an unclosed group', [family, ...two, ...three], '1:1 error unclosed-tag', 'Add {% endtabs %}'],
    ['an unclosed first tab', [family, "%tab 'Scala 2'", 'old', ...three, '%endtabs'], '2:1 error unclosed-tag', 'Add {% endtab %}'],
    ['an unclosed last tab', [family, ...two, "%tab 'Scala 3'", 'new', '%endtabs'], '5:1 error unclosed-tag', 'Add {% endtab %}'],
    ['an unclosed inner group', ['%tabs a', '%tab A', family, ...two, ...three, '%endtab', '%endtabs'], '3:1 error unclosed-tag', 'Add {% endtabs %}'],
    ['an unclosed altDetails', ["%altDetails d 'More'", 'text'], '1:1 error unclosed-tag', 'Add {% endaltDetails %}'],
    ['endtab for endtabs', [family, ...two, ...three, '%endtab'], '1:1 error unclosed-tag', 'line 8 has {% endtab %} in place of {% endtabs %}'],
    ['endtabs for endtab', [family, "%tab 'Scala 2'", 'old', '%endtabs', ...three, '%endtabs'], '2:1 error unclosed-tag', 'line 4 has {% endtabs %}'],
    ['tabs for tab', [family, "%tabs 'Scala 2'", 'old', '%endtab', ...three, '%endtabs'], '2:1 error misplaced-tag', 'Did you mean {% tab %}?'],
    ['tab for tabs', ['%tab g class=tabs-scala-version', ...two, ...three, '%endtabs'], '1:1 error tab-outside-tabs', 'Did you mean {% tabs %}?'],
    ['a stray endtab', ['Text.', '%endtab'], '2:1 error stray-tag', 'Remove it'],
    ['a doubled endtab', [family, ...two, '%endtab', ...three, '%endtabs'], '5:1 error stray-tag', 'Remove it'],
    ['a doubled endtabs', [family, ...two, ...three, '%endtabs', '%endtabs'], '9:1 error stray-tag', 'Remove it'],
    ['a tab with no opening tag', [family, 'old', '%endtab', ...three, '%endtabs'], '3:1 error stray-tag', 'add the {% tab %}'],
    ['a tab outside any group', two, '1:1 error tab-outside-tabs', 'between {% tabs name %}'],
    ['a group with no opening tag', [...two, ...three, '%endtabs'], '1:1 error tab-outside-tabs', 'between {% tabs name %}'],
    ['for= naming another group', ['%tabs g', '%tab A for=h', '%endtab', '%endtabs'], '2:1 error wrong-group', 'Write for=g'],
    ['a renamed group', ['%tabs g', '%tab A for=h', '%endtab', '%tab B for=h', '%endtab', '%endtabs'], '2:1 error wrong-group', 'Name the group h'],
    ['for= naming the outer group', ['%tabs a', '%tab A', '%tabs b', '%tab B', '%endtab', '%tab C for=a', '%endtab', '%endtabs', '%endtab', '%endtabs'], '6:1 error wrong-group', 'Write for=b'],
    ['a repeated label', [family, ...two, ...two, '%endtabs'], '5:1 error repeated-label', 'its own label'],
    ['a missing label', [family, ...two, '%endtabs'], '1:1 error missing-label', "Add {% tab 'Scala 3' %}"],
    ['an unknown label', [family, ...two, "%tab 'Scalla 3'", '%endtab', '%endtabs'], '5:1 error unknown-label', "Did you mean 'Scala 3'?"],
    ["a family's labels without its class", ['%tabs g', ...two, ...three, '%endtabs'], '1:1 error missing-class', '{% tabs g class=tabs-scala-version %}'],
    ['a misspelt class', ['%tabs g class=tab-scala-version', ...two, ...three, '%endtabs'], '1:1 error missing-class', 'not class=tab-scala-version'],
    ['two families at once', ['%tabs g class="tabs-scala-version tabs-build-tool"', ...two, ...three, '%endtabs'], '1:1 error two-families', 'Nest one'],
    ['defaultTab in a family', [family, ...two, "%tab 'Scala 3' defaultTab", '%endtab', '%endtabs'], '5:1 error default-tab', 'Remove defaultTab'],
    ['text between tabs', [family, ...two, 'Lost', '', 'words.', ...three, '%endtabs'], '5:1 error text-between-tabs', 'Move it into a tab'],
    ['a group with text and no tabs', ['%tabs g', 'Lost.', '%endtabs'], '2:1 error text-between-tabs', 'Move it into a tab'],
    ['an empty group', [family, '%endtabs'], '1:1 error empty-group', 'remove the group'],
    ['a misspelt tab', [family, "%tba 'Scala 2'", '%endtab', ...three, '%endtabs'], '2:1 error unknown-tag', 'Did you mean {% tab %}?'],
    ['a misspelt endtab', [family, "%tab 'Scala 2'", '%endtabb', ...three, '%endtabs'], '3:1 error unknown-tag', 'Did you mean {% endtab %}?'],
    ['an end tag in two words', [family, ...two, ...three, '%end tabs'], '8:1 error unknown-tag', 'Did you mean {% endtabs %}?'],
    ['a capital letter', ['%Tabs g', '%tab A', '%endtab', '%endtabs'], '1:1 error unknown-tag', 'Did you mean {% tabs %}?'],
    ["a plugin's tag", ['See {% video 12 %}.'], '1:5 warning unknown-tag', 'put it in backticks'],
    ['a tag without its %}', ['%tabs g', '{% tab A }', '%endtab', '%endtabs'], '2:1 error unfinished-tag', 'End the tag with %}'],
    ['an unclosed quote', [family, "%tab 'Scala 2", '%endtab', ...three, '%endtabs'], '2:1 error tag-arguments', "the quote in 'Scala is never closed"],
    ['a group with no name', ['%tabs class=tabs-scala-version', ...two, ...three, '%endtabs'], '1:1 error tag-arguments', 'has no name'],
    ['a tab with no label', [family, '%tab', '%endtab', ...three, '%endtabs'], '2:1 error tag-arguments', 'has no label'],
    ['a label with spaces and no quotes', [family, '%tab Scala 2', '%endtab', ...three, '%endtabs'], '2:1 warning tag-arguments', "Write 'Scala 2'"],
    ['a misspelt argument', ['%tabs g', "%tab 'A' defaulttab", '%endtab', '%endtabs'], '2:1 warning tag-arguments', 'Did you mean defaultTab?'],
    ['a group in a table cell', ['| a |', '|---|', '| {% tabs g %}{% tab A %}x{% endtab %}{% endtabs %} y |'], '3:3 error misplaced-tag', 'a line of its own'],
    ['a mistake inside a list item', ['1. Step', '', '   {% tabs g %}', '   {% endtabs %}'], '3:4 error empty-group', 'remove the group'],
    ['a mistake inside a quote', ['> Note', '> {% endtabs %}'], '2:3 error stray-tag', 'Remove it'],
    ['an unclosed fence in the first tab', [family, "%tab 'Scala 2'", '```scala', '%endtab', "%tab 'Scala 3'", '```scala', '```', '%endtab', '%endtabs'], '2:1 error unclosed-tag', 'code fence, opened on line 3, swallowed its {% endtab %}'],
    ['an unclosed bare fence in the first tab', [family, "%tab 'Scala 2'", '```', '%endtab', "%tab 'Scala 3'", '```', 'x', '```', '%endtab', '%endtabs'], '2:1 error unclosed-tag', 'opened on line 3'],
    ['an unclosed fence in the last tab', [family, ...two, "%tab 'Scala 3'", '~~~~', '%endtab', '%endtabs'], '5:1 error unclosed-tag', 'Close the fence with ~~~~'],
    ['an unclosed fence above a group', ['```scala', '%tabs g', '%tab A', '```scala', '```', '%endtab', '%endtabs'], '6:1 error stray-tag', 'opened on line 1, swallowed its {% tab %}'],
    ['an unclosed comment in a tab', ['%tabs g', '%tab A', '<!-- draft', '%endtab', '%endtabs'], '2:1 error unclosed-tag', 'HTML comment or element, opened on line 3'],
    ['an unclosed fence outside any group', ['Text.', '', '```scala', 'val n = 1'], '3:1 warning unclosed-fence', 'Close it with ```'],
  ];

  test.each(mistakes)('%s', (_, written, fault, advice) => {
    for (const after of ['', sound]) {
      const { faults, diagnostics } = render(lines(...written) + after);
      expect(faults).toEqual([fault]);
      expect(`${diagnostics[0].message} ${diagnostics[0].hint}`).toContain(advice);
    }
  });
});

test("all of a page's mistakes are reported together", () => {
  const page = lines(
    family,
    ...two,
    '%endtabs',
    '%endtab',
    '%tabs e',
    '%endtabs',
    '%tabs u',
    '%tab A',
    '%endtab',
  );
  expect(render(page).faults).toEqual([
    '1:1 error missing-label',
    '6:1 error stray-tag',
    '7:1 error empty-group',
    '9:1 error unclosed-tag',
  ]);
});

test('a group id used twice warns, and both groups work with ids of their own', () => {
  const page = render(versions('same', 'a', 'b') + versions('same', 'c', 'd'));
  expect(page.faults).toEqual(['9:1 warning repeated-group-id']);
  expect(page.diagnostics[0].message).toContain('on line 1');
  expect(page.panels).toEqual(['Scala 2: a', 'Scala 3: b', 'Scala 2: c', 'Scala 3: d']);
  expect(new Set(page.ids).size).toBe(page.ids.length);
});

describe('limits', () => {
  const nested = (depth) => (depth === 0 ? 'core' : tabs(`g${depth}`, { A: nested(depth - 1) }));
  const wide = (count) =>
    tabs('g', Object.fromEntries(Array.from({ length: count }, (_, n) => [`T${n}`, 'x'])));

  test('groups nest 8 deep and no deeper', () => {
    expect(render(nested(8)).faults).toEqual([]);
    expect(render(nested(9)).faults).toEqual(['17:1 error tabs-too-deep']);
    expect(render(nested(500)).faults).toEqual(['17:1 error tabs-too-deep']);
  });

  test('a group holds 32 tabs and no more', () => {
    expect(render(wide(32)).panels).toHaveLength(32);
    expect(render(wide(33)).faults).toEqual(['98:1 error too-many-tabs']);
  });

  test('nesting that would exhaust the stack is refused', () => {
    expect(render('<div>\n'.repeat(20_000)).faults).toEqual(['1:1 error too-deep']);
  });
});

test.each([
  ["{% only 'Python 3.11' %}a{% endonly %}", /^Write a label/],
  ["{% only 'Scala3.x' %}a{% endonly %}", /^Did you mean 'Scala 3'/],
  [
    "{% tabs a class=tabs-scala-version %}{% tab 'Scala 2' %}{% endtab %}{% tab 'Python 3.11' %}{% endtab %}{% endtabs %}",
    /^Write one of those/,
  ],
])('in %j a label is suggested only if it is like the one that is written', (markdown, hint) => {
  expect(render(markdown).diagnostics).toMatchObject([
    { code: 'unknown-label', hint: expect.stringMatching(hint) },
  ]);
});
