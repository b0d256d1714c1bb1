import { expect, test } from 'vitest';
import { briefly, contentOf } from '../support/content.js';

async function read(yaml, body = 'Text.') {
  const { project, diagnostics } = await contentOf({ 'a.md': `---\n${yaml}\n---\n${body}` });
  return { ...[...project.pages, ...project.unpublished][0], faults: briefly(diagnostics) };
}

test('known keys are read, as one value or a list, and unknown ones are fine', async () => {
  const { meta, faults } = await read(
    'title: Jars\nnum: 2.5\npartof: shop\nlayout: x\nmine: 1\nredirect_from: /old\ntopics: lids, jam\nprerequisite-knowledge: [a, b]\nassumed-knowledge: b, c',
  );
  expect(faults).toEqual([]);
  expect(meta).toMatchObject({
    num: 2.5,
    partof: 'shop',
    redirectFrom: ['/old'],
    topics: ['lids', 'jam'],
    prerequisites: ['a', 'b', 'c'],
  });
});

test.each(['2.10', '007', 'No', 'true', '2024-01-02'])('the title %s stays as typed', async (title) => {
  expect(await read(`title: ${title}`)).toMatchObject({ title, faults: [] });
});

test('the first # heading outside code can supply the title', async () => {
  expect((await read('num: 1', '```sh\n# comment\n```\n# Real *one* {#x}')).title).toBe('Real one');
});

test('a repeated key warns, and the last wins', async () => {
  expect(await read('title: A\ntitle: B')).toMatchObject({
    title: 'B',
    faults: ['a.md:3:1 warning repeated-key'],
  });
});

test("YAML that Jekyll's parser accepts is accepted", async () => {
  const { data, faults } = await read(
    'title: "one\ntwo"\nlist: [a,\nb]\nflag: no\nword: "no"#why\nno: Norsk',
  );
  expect(faults).toEqual([]);
  expect(data).toEqual({ title: 'one two', list: ['a', 'b'], flag: false, word: 'no', no: 'Norsk' });
});

const bomb = Array.from({ length: 20 }, (_, n) => `k${n + 1}: &k${n + 1} [*k${n}, *k${n}]`).join('\n');

test.each([
  ['a colon in a bare value', 'title: Jars: a guide', 'a.md:2:8 error yaml'],
  ['an unclosed quote', 'title: "Jars\nnum: 1', 'a.md:2:8 error yaml'],
  ['no space after the colon', 'title:Jars', 'a.md:2:1 error yaml'],
  ['a tab for indentation', 'title: A\nlist:\n\t- b', 'a.md:4:1 error yaml'],
  ['a value that starts with *', 'title: *Jars', 'a.md:2:8 error yaml'],
  ['an alias that holds itself', 'title: A\nself: &s [*s]', 'a.md:3:11 error yaml'],
  ['aliases that multiply', `k0: &k0 x\n${bomb}`, 'a.md:2:1 error yaml'],
  [
    'deep nesting',
    `title: ${'['.repeat(5000)}${']'.repeat(5000)}`,
    expect.stringMatching(/^a.md:2:\d+ error yaml/),
  ],
  ['no title', 'num: 1', 'a.md:1:1 warning no-title'],
  ['a list for a title', 'title: [draft]', 'a.md:2:1 warning front-matter'],
  ['a word for num', 'title: A\nnum: first', 'a.md:3:1 warning front-matter'],
  ['a permalink out of the site', 'title: A\npermalink: /../x.html', 'a.md:3:1 error outside-output'],
  ['an encoded way out', 'title: A\nredirect_from: /%2e%2e/x', 'a.md:3:1 error outside-output'],
  ['a way out by backslashes', 'title: A\nredirect_from: ..\\x', 'a.md:3:1 error outside-output'],
  ['a redirect to a script', 'title: A\nredirect_to: "javascript:f()"', 'a.md:3:1 error front-matter'],
])('%s is one message at its place', async (_, yaml, fault) => {
  expect((await read(yaml, '{{ page.title }}')).faults).toEqual([fault]);
});

test('front matter that is never closed is an error', async () => {
  expect(briefly((await contentOf({ 'a.md': '\n---\ntitle: A\n' })).diagnostics)).toEqual([
    'a.md:2:1 error yaml',
  ]);
});
