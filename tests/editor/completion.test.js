import { expect, test } from 'vitest';
import { splitInfo, readFenceInfo } from '../../src/plugins/code/fences/fence-info.ts';
import { config, editorOn, page, scalaGroup, tab } from './editor.js';

const python = { class: 'tabs-python', labels: ['3.11', '3.12'] };
const site = {
  ...config({ families: [python] }),
  'guide/a.md': page(),
  'guide/two words.md': page(),
  'b.md': page('## Lids and jars', '', '<a id="old"></a>'),
  'jar.png': '',
  '_includes/note.md': 'Note.',
};

async function completing(files = site, settings) {
  const editor = await editorOn(files, settings);
  await editor.type('guide/a.md');
  expect(editor.codes('guide/a.md')).toEqual([]);
  return (text) => editor.completions('guide/a.md', text);
}

test('a tag comes with its end tag, and replaces the bracket that the editor closed', async () => {
  const offered = await (await completing())(page('{%‸}'));
  expect(offered.get('tab')).toBe(page("{% tab 'Label' %}", '', '{% endtab %}'));
  expect(offered.get('endtabs')).toBe(page('{% endtabs %}'));
  expect(offered.has('include')).toBe(true);
});

test('a tag’s arguments are kept, and a site without Liquid is offered none of its tags', async () => {
  const complete = await completing({ ...site, ...config({ liquid: false }) });
  const offered = await complete(page("{% ta‸ 'A' %}"));
  expect([offered.get('tab'), offered.has('include')]).toEqual([page("{% tab 'A' %}"), false]);
});

test('a whole group of the site’s own family is written at once, indented as its first line is', async () => {
  const complete = await completing();
  const group = ['{% tabs jam class=tabs-python %}', ...tab('3.11', ''), ...tab('3.12', ''), '{% endtabs %}'];
  for (const typed of ['{% ta‸ %}', 'tabs‸', '‸'])
    expect((await complete(page(typed))).get('tabs: Python')).toBe(page(...group));
  expect((await complete(page('- Item', '', '  {%‸'))).get('tabs: Python')).toBe(
    page('- Item', '', ...group.map((line) => `  ${line}`)),
  );
});

test('an editor that takes snippets gets a stop for the name and for each tab', async () => {
  const offered = await (await completing(site, { snippets: true }))(page('{%‸'));
  expect(offered.get('tabs: Python').match(/\$\{.*?\}/g)).toEqual(['${1:jam}', '${2:}', '${3:}']);
});

test('a tab is offered the labels that its group lacks', async () => {
  const complete = await completing();
  const wanted = page(...scalaGroup(...tab('Scala 2'), ...tab('Scala 3')));
  for (const typed of ["'‸'", '‸', 'Sc‸', "'Sc‸ala 3'"])
    expect([...(await complete(wanted.replace("'Scala 3'", typed)))]).toEqual([['Scala 3', wanted]]);
  const unfinished = await complete(page(...scalaGroup(...tab('Scala 2'), "{% tab '‸")));
  expect([...unfinished.keys()]).toEqual(['Scala 3']);
});

test('classes, and the labels of every family, are offered where any will do', async () => {
  const complete = await completing();
  expect((await complete(page('{% tabs a class=‸ %}'))).get('tabs-python')).toBe(
    page('{% tabs a class=tabs-python %}'),
  );
  expect((await complete(page('A {% only "‸" %}'))).get('3.12')).toBe(page('A {% only "3.12" %}'));
  expect((await complete(page('<Tab label="‸">'))).get('sbt')).toBe(page('<Tab label="sbt">'));
  expect((await complete('---\nonly: ‸\n---\n')).get('Scala 3')).toBe('---\nonly: Scala 3\n---\n');
});

test('a link is offered pages from its own folder, addresses after a slash, and images for an image', async () => {
  const complete = await completing();
  const offered = await complete(page('[b](‸)'));
  expect([...offered.keys()]).toEqual(['two words.md', '../b.md', '../jar.png']);
  expect(offered.get('two words.md')).toBe(page('[b](two%20words.md)'));
  expect((await complete(page('[b]: /t‸'))).get('/tour/b.html')).toBe(page('[b]: /tour/b.html'));
  expect([...(await complete(page('![jar](‸)'))).keys()]).toEqual(['../jar.png']);
  expect([...(await complete(page('{% include ‸ %}'))).keys()]).toEqual(['note.md']);
  expect((await complete(page('[b]({% link ‸ %})'))).get('b.md')).toBe(page('[b]({% link b.md %})'));
});

test('anchors are those of the linked page, or of this one as it is typed', async () => {
  const complete = await completing();
  const offered = await complete(page('[b](../b.md#li‸)'));
  expect([...offered.keys()]).toEqual(['#jam', '#lids-and-jars', '#old']);
  expect(offered.get('#lids-and-jars')).toBe(page('[b](../b.md#lids-and-jars)'));
  expect([...(await complete(page('[up](#‸)', '', '## Unsaved'))).keys()]).toEqual(['#jam', '#unsaved']);
});

test('front matter is offered the keys that the site reads and the page lacks', async () => {
  const offered = await (await completing())('---\ntitle: Jam\nre‸\n---\n');
  expect(offered.get('redirect_from')).toBe('---\ntitle: Jam\nredirect_from: \n---\n');
  expect([...offered.keys()]).toEqual(expect.arrayContaining(['num', 'draft', 'permalink', 'sidebar_label']));
  expect([offered.has('title'), offered.has('slug')]).toEqual([false, false]);

  const docusaurus = await editorOn({ 'docusaurus.config.js': 'export default {};', 'docs/a.md': page() });
  expect((await docusaurus.completions('docs/a.md', '---\n‸\n---\n')).has('slug')).toBe(true);
});

test('a fence is offered languages, then its marker, then the marker’s modifiers', async () => {
  const complete = await completing();
  const labels = async (line) => [...(await complete(page(line, '```'))).keys()];
  expect(await labels('```sc‸')).toContain('scala');
  expect(await labels('```scala ‸')).toContain('mdoc');
  expect(await labels('```python ‸')).not.toContain('mdoc');
  expect(await labels('```scala mdoc:nest:‸')).toContain('fail');
  expect(await labels('```scala mdoc:nest:‸')).not.toContain('nest');
  expect(await labels('```scala title="a ‸')).toEqual([]);
});

test('each option that a fence is offered is one that is read', async () => {
  const offered = await (await completing())(page('```js ‸', '```'));
  const read = (info) => readFenceInfo(splitInfo(info));
  // `file=` is read before the fence is.
  offered.delete('file');
  expect(offered.size).toBeGreaterThan(4);
  for (const text of offered.values()) expect(read(/```(.*)/.exec(text)[1]), text).not.toEqual(read('js'));
});

test('nothing is offered in prose, in code or for another site', async () => {
  const complete = await completing();
  const places = [['Some ‸'], ['```', '{% ‸', '```'], ['`[a](‸)`'], ['```js', '```‸'], ['[a](https://‸)']];
  for (const lines of places) expect([...(await complete(page(...lines))).keys()], lines.join()).toEqual([]);
});
