import { relative } from 'node:path';
import { resolveOptions } from '../../src/options/resolve.ts';
import { createExpander } from '../../src/source/expand.ts';
import { loadProject } from '../../src/source/project.ts';
import { folderOf } from '../support/folder.js';

export const titled = (title, body = '') => `---\ntitle: ${title}\n---\n${body}`;

/** Reads a project, and expands its pages without rendering them. Places are given from the project's folder. */
export function projectOf(files, options = {}) {
  const folder = typeof files === 'string' ? files : folderOf(files);
  const project = loadProject(folder, resolveOptions(options, folder, 'test'));
  const expand = createExpander(project);
  const expanded = new Map(project.pages.map((page) => [page.path, expand(page)]));
  const named = ({ file, line }) => `${relative(project.folder, file).replaceAll('\\', '/')}:${line}`;
  const diagnostics = [project, ...project.pages, ...expanded.values()].flatMap((each) => each.diagnostics);
  return {
    project,
    diagnostics,
    faults: diagnostics.map((found) => `${named(found)} ${found.severity} ${found.code}`),
    addresses: Object.fromEntries(project.pages.map(({ path, address }) => [path, address])),
    sidebar: project.layout.navigation?.sidebars?.[0]?.items,
    /** The addresses of the files that are published whether or not a page uses them. */
    copied: [...project.staticFiles.values()]
      .filter((file) => project.layout.copies(file) === 'always')
      .map(({ address }) => address),
    text: (path) => expanded.get(path).text.trim(),
    /** Where the author wrote the first `word` of a page's expanded text. */
    origin(path, word) {
      const lines = expanded.get(path).text.split('\n');
      const index = lines.findIndex((line) => line.includes(word));
      const place = expanded.get(path).locate(index + 1, lines[index].indexOf(word) + 1);
      return `${named(place)}:${place.column}`;
    },
  };
}
