import { expect, test } from 'vitest';
import { gapMarker } from '../../src/plugins/gaps/marker.ts';
import { restoreLiterals } from '../../src/plugins/markers.ts';
import { projectOf } from '../layouts/sites.js';

/** The body starts on line 6, or on line 9 below a script of one line. */
function pageWith(script, body, more) {
  const page = `---\ntitle: A\nbeta: true\n---\n\n${script && `<script setup>\n${script}\n</script>\n`}${body}`;
  const { text, faults } = projectOf({ '.vitepress/config.js': 'export default {}', 'a.md': page, ...more });
  return { text: text('a.md').replace(/\n{3,}/g, '\n\n'), faults };
}

test.each([
  ["const name = 'kiln'", '{{ name }} `{{name}}` `{{ other }}`', 'kiln `kiln` `{{ other }}`'],
  [
    "const a = 'x', b = { c: [`${a}-y`] }",
    "{{ b.c[0] + '1' }} {{ b.c.length > 1 ? 'many' : 'one' }}",
    'x-y1 one',
  ],
  [
    "const name: string = 'kiln'\nconst list = ['a'] as const\ntype T = 1",
    '{{ name }} {{ list[0] }}',
    'kiln a',
  ],
  ["import { version } from './package.json'", '{{\n  version\n}}', '2.1.0'],
  ['const { frontmatter } = useData()', '{{ frontmatter.title }} {{ $frontmatter.none ?? 1 }}', 'A 1'],
  [
    "const name = 'kiln'",
    '```sh-vue{1}\nadd {{name}}\n```\n\n```sh\n{{name}}\n```',
    '```sh{1}\nadd kiln\n```\n\n```sh\n{{name}}\n```',
  ],
  [
    '',
    '<span v-pre>{{ a }}</span> {{ 1 }}\n\n::: v-pre\n{{ b }}\n:::',
    '<span v-pre>{{ a }}</span> 1\n\n::: v-pre\n{{ b }}\n:::',
  ],
  ['', '<p v-if="false">No</p>\n\n<template v-if="$frontmatter.beta">\n\nYes\n\n</template>', 'Yes'],
  ['', '<div v-if="undeclared">\n\n<div>{{ f() }}</div>\n\n</div>\n\nAfter', 'After'],
  [
    'const n = 2',
    '<b v-if="n === 1">1</b> <!-- or -->\n<b v-else-if="n === 2">2</b>\n<b v-else>3</b>',
    '<!-- or -->\n<b>2</b>',
  ],
  ['', '$$\n\\frac{{a}}{b}\n$$', '$$\n\\frac{{a}}{b}\n$$'],
  ['', '| {{ none \\|\\| 1 }} |\n| - |', '| 1 |\n| - |'],
  [
    "const { frontmatter } = useData(), a = ref('x'), b = a.value + frontmatter.value.title",
    '{{ a }} {{ b }}',
    'x xA',
  ],
  ['const n = 3', 'A <b v-if="n < 2">1</b><b v-else>many</b>.', 'A <b>many</b>.'],
  [
    "const name = 'a'",
    '<img :src="withBase(`/${name}.svg`)" :hidden="false" class="x" :class="{ y: name }">',
    '<img class="x y" src="/a.svg" />',
  ],
  ["const name = 'a'", '<Badge :text="name" /> <i v-text="name"></i>', '<Badge text="a" /> <i>a</i>'],
  ['', '```vue\n<p v-if="a" @click="b">{{ c }}</p>\n```', '```vue\n<p v-if="a" @click="b">{{ c }}</p>\n```'],
])('what follows from the constants is worked out: %s %s', (script, body, expected) => {
  expect(pageWith(script, body, { 'package.json': '{ "version": "2.1.0" }' })).toEqual({
    text: expected,
    faults: [],
  });
});

test("an included file sees the page's constants, whose values stay text", () => {
  const { text } = pageWith("const name = '<b>*a*'", '<!--@include: ./part.txt-->', {
    'part.txt': 'Is {{ name }}',
  });
  expect(text).not.toMatch(/[<*]/);
  expect(restoreLiterals(text)).toBe('Is <b>*a*');
});

test.each([
  ['const now = Date.now()', 'At {{ now }}', `At ${gapMarker('now')}`],
  ['const n = ref(0); function add() { n.value++ }', '{{ n }}', gapMarker('n')],
  ["import { data } from './a.data.js'", '<p v-if="data">A</p>\n<p v-else>B</p>', gapMarker('v-if="data"')],
  ['const a = f()', '<p v-for="x in a">{{ x }}</p>', gapMarker('v-for="x in a"')],
  ['const a = f()', '<a :href="a" @click="b">Go</a>', '<a>Go</a>'],
  [
    "const a = ''",
    '{{ a.constructor.constructor("return 1")() }}',
    gapMarker('a.constructor.constructor("return 1")()'),
  ],
])('what needs Vue is a gap and one warning: %s %s', (script, body, expected) => {
  expect(pageWith(script, body)).toEqual({ text: expected, faults: ['a.md:9 warning vue'] });
});

test('a script that does more than declare names is reported', () => {
  expect(pageWith('onMounted(start)', 'Text')).toEqual({ text: 'Text', faults: ['a.md:6 warning vue'] });
});
