import { expect, test } from 'vitest';
import { gapMarker } from '../../src/plugins/gaps/marker.ts';
import { render } from '../support/rendered.js';

const gapsIn = (page) =>
  page.having('dataGap').map(({ tagName, children }) => `${tagName} ${children[1].children[0].value}`);

test.each([false, true])('a marker becomes a gap wherever an element can stand (MDX: %s)', (mdx) => {
  const marker = gapMarker('a<b>_c_()');
  const page = render(
    `${marker}\n\nOf ${marker}.\n\n<div title="${marker}">${marker}</div>\n\n\`${marker}\``,
    { mdx },
  );
  expect(gapsIn(page)).toEqual(['div a<b>_c_()', 'span a<b>_c_()', 'span a<b>_c_()']);
  expect([page.having('title')[0].properties.title, page.texts('code').at(-1)]).toEqual([
    'a<b>_c_()',
    'a<b>_c_()',
  ]);
});

test('a gap is named in the Markdown copy, and is no part of search or the summary', () => {
  const page = render('See <Chart /> here.\n\n<Demo />', { data: { wantsMarkdown: true } });
  expect(gapsIn(page)).toEqual(['span Chart', 'div Demo']);
  expect(page.markdown).toMatch(/^See \(.*gap.*: Chart\) here.\n\n\(.*: Demo\)\n$/);
  expect([page.summary, page.passages[0].text]).toEqual(['See here.', 'See here.']);
});

test('<ClientOnly> shows its content, with no gap of its own', () => {
  const page = render('<ClientOnly>\n\nText.\n\n</ClientOnly>');
  expect([page.faults, page.text]).toEqual([[], 'Text.']);
});

test("mkdocstrings' directive is a gap with the object's id, and takes only its own options", () => {
  const markdown =
    '::: kiln.core\n    options:\n      members: true\nAfter.\n\n## ::: kiln.fire\n\n=== "A"\n    ::: kiln.a\n    Inside.';
  const page = render(markdown, { dialect: { apiDirectives: true } });
  expect(page.text).toBe(
    'Not shown here: kiln.core After. Not shown here: kiln.fire Not shown here: kiln.a Inside.',
  );
  expect(page.faults).toEqual(['1:1', '6:1', '9:5'].map((place) => `${place} warning unsupported`));
  expect(page.ids).toContain('kiln.core');
});

test('cross-references show their text, with one warning', () => {
  const markdown =
    'See [`Kiln`][kiln.Kiln], [typing][], [it][a.__init__] and [this][known].\nNot rows[i][j] or [0][1].\n\n[known]: /a';
  const page = render(markdown, { dialect: { crossReferences: true } });
  expect(page.text).toBe('See Kiln, typing, it and this. Not rows[i][j] or [0][1].');
  expect([page.faults, page.texts('code'), page.texts('a')]).toEqual([
    ['1:5 warning unsupported'],
    ['Kiln'],
    ['this'],
  ]);
});

test("Laika's directives get a warning", () => {
  expect(render('Text.\n\nSee @:api(kiln.Kiln).\n\n@:callout(warning)\nHot.\n@:@').faults).toEqual([
    '3:5 warning unsupported',
  ]);
});
