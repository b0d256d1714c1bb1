import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { buildSite } from '../support/builder.js';
import { checkout } from '../support/command.js';
import { readFiles } from '../support/folder.js';
import { read, textOf } from '../support/rendered.js';
import { fence, folderWith, verifyFolder } from '../verify/pages.js';
import { firstDownloadMs, withCompilers } from './tools.js';

const markers = { error: 'mdoc:fail', warning: 'mdoc:warn', exception: 'mdoc:crash' };

function descendants(node, property) {
  const own = node?.properties?.[property] === undefined ? [] : [node];
  return [...own, ...(node?.children ?? []).flatMap((child) => descendants(child, property))];
}

/** Each program that a page links to, with the lines that the page shows under its example. */
function programsIn(html) {
  const isBar = ({ properties }) => properties?.className?.includes('tt-result-bar');
  const boxes = read(html)
    .all('div')
    .filter(({ children }) => children.some(isBar));
  return boxes.flatMap(({ children }) =>
    children.filter(isBar).flatMap((bar) => {
      const [output] = descendants(children[children.indexOf(bar) + 1], 'dataOutput');
      const shown = descendants(output, 'dataKind').flatMap((span) =>
        textOf(span)
          .slice(0, -1)
          .split('\n')
          .map((text) => ({ [span.properties.dataKind]: text })),
      );
      const linked = descendants(bar, 'dataRun').map(({ properties }) =>
        new URL(properties.href).searchParams.get('c'),
      );
      const copied = descendants(bar, 'dataCode').map(({ properties }) => properties.dataCode);
      return [...linked, ...copied].map((code) => ({ code, shown }));
    }),
  );
}

/** A page that holds nothing but the program, for the compiler that the program asks for. */
function pageOf({ code, shown }) {
  const [, major] = /^\/\/> using scala (\d)/.exec(code);
  const outcome = shown.map((line) => markers[Object.keys(line)[0]]).find(Boolean);
  const marker = outcome ?? (code.includes('@main') ? 'mdoc:reset-object' : 'mdoc');
  return `---\ntitle: A program\nonly: Scala ${major}\n---\n${fence(marker, code)}\n`;
}

/** What was printed, thrown or said by the compiler. mdoc quotes the faulty line differently in a longer fence. */
function messagesIn(output, code) {
  const isCaret = (line) => /^\s*\^+$/.test(line?.error ?? line?.warning);
  const isQuote = (line, index) => isCaret(output[index + 1]) || code.split('\n').includes(line.error);
  return output.filter((line, index) => !line.value && !isCaret(line) && !isQuote(line, index));
}

withCompilers('each program of the built tour, compiled and run by itself', () => {
  let programs, run;
  beforeAll(async () => {
    const { out } = await buildSite(readFiles(join(checkout, 'src/content/tour')));
    const found = Object.entries(readFiles(out))
      .filter(([path]) => path.endsWith('.html') && !path.includes('differences'))
      .flatMap(([, html]) => programsIn(html));
    programs = [...new Map(found.map((program) => [JSON.stringify(program), program])).values()];

    const versions = [...new Set(programs.map(({ code }) => /^\/\/> using scala (\S+)/.exec(code)[1]))];
    const targets = versions.map((scala) => ({ scala }));
    const files = Object.fromEntries(programs.map((program, index) => [`${index}.md`, pageOf(program)]));
    run = await verifyFolder(folderWith(files), { verify: { targets, timeLimit: 300 } });
  }, 3 * firstDownloadMs);

  test('compiles, fails or throws as its example does, and prints what its comments say', () => {
    const errors = run.diagnostics.filter(({ severity }) => severity === 'error');
    expect(errors.map(({ at, message }) => [message, programs[parseInt(at)].code])).toEqual([]);
    expect(programs.length).toBeGreaterThan(450);
    expect(Object.keys(run.results.pages)).toHaveLength(programs.length);
  });

  test('gives the result that the page shows', () => {
    for (const [index, { code, shown }] of programs.entries()) {
      const [{ output = [], changed = [] } = {}] = run.results.pages[`${index}.md`] ?? [];
      // The earlier statements of a program define values too.
      const values = shown.filter(({ value }) => value);
      expect.soft([...output, ...changed], code).toEqual(expect.arrayContaining(values));
      if (shown.length > 0) expect.soft(messagesIn(output, code), code).toEqual(messagesIn(shown, code));
    }
  });
});
