import { expect, test } from 'vitest';
import { gapMarker } from '../../src/plugins/gaps/marker.ts';
import { restoreLiterals } from '../../src/plugins/markers.ts';
import { projectOf } from '../layouts/sites.js';

const extra =
  'extra:\n  release: 2.0\n  key: !ENV [KEY, none]\n  tools: [rib, wire]\n  none: []\n  kiln: { name: "*Big*" }\n';

/** The body starts on line 5. */
function pageWith(body, { plugin = 'macros', keys = 'beta: true', ...more } = {}) {
  const { text, faults } = projectOf({
    'mkdocs.yml': `site_name: Kiln\nplugins:\n  - ${plugin}\n${extra}`,
    'docs/a.md': `---\ntitle: A\n${keys}\n---\n${body}`,
    ...more,
  });
  return { text: text('a.md'), faults };
}

test.each([
  [
    "{{ release }} {{ kiln.name }} {{ config.extra['tools'][1] }} {{ config.site_name | upper }}",
    '2.0 *Big* wire KILN',
  ],
  ["{{ beta }} {{ page.meta.title }} {{ gone | default('x') }}", 'True A x'],
  ['```\npip install kiln=={{ release }}\n```', '```\npip install kiln==2.0\n```'],
  ['{% if none %}A{% elif beta and not gone is defined %}B{% else %}C{% endif %}{# note #}', 'B'],
  ['{% for tool in tools -%}\n- {{ loop.index }} {{ tool }}\n{% endfor %}', '- 1 rib\n- 2 wire'],
  ["{% set name = 'pot' %}{% include 'part.txt' %}", 'A pot'],
  ['{% raw %}{{ release }} {% if a %}{% endraw %}', '{{ release }} {% if a %}'],
])('what follows from the data is worked out: %s', (body, expected) => {
  const { text, faults } = pageWith(body, { 'docs/part.txt': 'A {{ name }}' });
  expect([restoreLiterals(text), faults]).toEqual([expected, []]);
});

test.each([
  ['On {{ build_date() }}.', `On ${gapMarker('build_date()')}.`],
  ['{{ gone }}', gapMarker('gone')],
  ['{% if git.tag %}A{% else %}B{% endif %}', gapMarker('if git.tag')],
  ['`${{ secrets.KEY }}`', '`${{ secrets.KEY }}`'],
])('what needs Python is a warning, and a gap outside code: %s', (body, expected) => {
  expect(pageWith(body)).toEqual({ text: expected, faults: ['docs/a.md:5 warning macro'] });
});

test("a name is not taken to be false where the site's Python may define it", () => {
  const body = '{% if gone %}A{% else %}B{% endif %}';
  expect(pageWith(body).text).toBe('B');
  expect(pageWith(body, { 'main.py': '' }).text).toBe(gapMarker('if gone'));
});

test("the plugin's settings count, and nothing is filled in without it", () => {
  const body = '{{ release }} [[ glaze ]]';
  const plugin =
    "macros: { j2_variable_start_string: '[[', j2_variable_end_string: ']]', include_yaml: [data.yml] }";
  expect(pageWith(body, { plugin, 'data.yml': 'glaze: ash' }).text).toBe('{{ release }} ash');
  expect(pageWith(body, { plugin: 'search' }).text).toBe(body);
  expect(pageWith(body, { keys: 'render_macros: false' }).text).toBe(body);
  expect(pageWith(body, { plugin: 'macros: { render_by_default: false }' }).text).toBe(body);
});

test('a block that is never closed, and a file that includes itself, are errors', () => {
  expect(pageWith('{% if beta %}A').faults).toEqual(['docs/a.md:5 error unclosed-tag']);
  const include = "{% include 'b.txt' %}";
  expect(pageWith(include, { 'docs/b.txt': include }).faults).toEqual(['docs/b.txt:1 error include-cycle']);
});
