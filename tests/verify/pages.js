import { mkdtempSync } from 'node:fs';
import { basename, join } from 'node:path';
import { inject } from 'vitest';
import { hasErrors, sortDiagnostics } from '../../src/diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../../src/diagnostics/format.ts';
import { resolveOptions } from '../../src/options/resolve.ts';
import { pageTrees } from '../../src/pipeline/page-trees.ts';
import { loadProject } from '../../src/source/project.ts';
import { verifyPages } from '../../src/verify/verify-pages.ts';
import { writeFiles } from '../support/folder.js';

/** A new folder, with spaces in its path, that holds these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(inject('scratch'), 'a folder '));
  writeFiles(folder, files);
  return folder;
}

export const page = (...blocks) => `# A page\n\n${blocks.join('\n\n')}\n`;

export const fence = (meta, ...lines) => [`\`\`\`scala ${meta}`.trim(), ...lines, '```'].join('\n');

let groups = 0;

export function tabs(panels, className) {
  return [
    `{% tabs group-${++groups}${className ? ` class=${className}` : ''} %}`,
    ...Object.entries(panels).flatMap(([label, body]) => [`{% tab '${label}' %}`, body, '{% endtab %}']),
    '{% endtabs %}',
  ].join('\n');
}

export const byVersion = (two, three) => tabs({ 'Scala 2': two, 'Scala 3': three }, 'tabs-scala-version');

/** A page as a library's Docusaurus site has it, with a fence in each version's tab. */
export function docusaurusPage(two, three) {
  const item = (value, label, body) => `<TabItem value="${value}" label="${label}">\n\n${body}\n\n</TabItem>`;
  return page(
    "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';",
    `<Tabs groupId="scala">\n${item('old', 'Scala 2.13', two)}\n${item('new', 'Scala 3.x', three)}\n</Tabs>`,
  );
}

/** The pages as every command reads them. */
export function parse(files) {
  const folder = folderWith(files);
  const { pages, diagnostics } = pageTrees(loadProject(folder, resolveOptions({}, folder, 'test')));
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return pages;
}

export const js = (modifiers, ...lines) => [`\`\`\`js verify${modifiers}`, ...lines, '```'].join('\n');

export const byApi = (v1, v2) => tabs({ v1, v2 }, 'tabs-api');

/** The options of a site whose two versions Node runs, each with its number in the variable API. */
export function apiOptions(verify = {}) {
  const command = (API) => ({ run: [process.execPath], env: { API } });
  return {
    families: [{ class: 'tabs-api', labels: ['v1', 'v2'] }],
    verify: { commands: { v1: command('1'), v2: command('2') }, ...verify },
  };
}

/** Verifies a folder as the command does. Each diagnostic has its place as `file:line`. */
export async function verifyFolder(folder, given, request = {}) {
  const options = resolveOptions(given, folder, 'test');
  const { pages } = pageTrees(loadProject(folder, options));
  const quiet = { onFetch() {}, onProgress() {} };
  const verified = await verifyPages({ pages, options, root: folder, ...quiet, ...request });
  const diagnostics = sortDiagnostics(verified.diagnostics).map((found) => ({
    ...found,
    at: `${basename(found.file)}:${found.line}`,
  }));
  const output = [...diagnostics.map((found) => formatDiagnostic(found, folder)), ...verified.summary].join(
    '\n',
  );
  return { ...verified, diagnostics, folder, output, status: Number(hasErrors(diagnostics)) };
}

/** Verifies the files of a site with `apiOptions`. */
export function verifyApi(files, verify, request) {
  return verifyFolder(folderWith(files), apiOptions(verify), request);
}
