import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { resolveOptions } from '../../src/options/resolve.ts';
import { pageTrees } from '../../src/pipeline/page-trees.ts';
import { loadProject } from '../../src/source/project.ts';

const parent = realpathSync(mkdtempSync(join(tmpdir(), 'tabtour verify tests ')));
afterAll(() => rmSync(parent, { recursive: true, force: true }));

/** A new folder, with spaces in its path, that holds these files. */
export function folderWith(files) {
  const folder = mkdtempSync(join(parent, 'a folder '));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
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

/** The pages as every command reads them. */
export function parse(files) {
  const folder = folderWith(files);
  const { pages, diagnostics } = pageTrees(loadProject(folder, resolveOptions({}, folder, 'test')));
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return pages;
}
