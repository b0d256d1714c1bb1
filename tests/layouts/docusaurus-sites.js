import { relative } from 'node:path';
import { contentOf } from '../support/content.js';

/** The source of a configuration with the classic preset. Both arguments are the source of an object's inside. */
export const configOf = (docs = '', site = '') =>
  `export default {\n  title: 'Kiln',\n  presets: [['classic', { docs: { ${docs} } }]],\n  ${site}\n};`;

/** Pages that hold only a heading, which is their name with a capital. */
export const pagesOf = (...paths) =>
  Object.fromEntries(
    paths.map((path) => [path, `# ${/(\w+)\.\w+$/.exec(path)[1].replace(/^./, (c) => c.toUpperCase())}`]),
  );

const outline = (items) =>
  items.map(({ title, href, children }) =>
    children.length > 0 ? { [title]: outline(children) } : `${title} ${href}`,
  );

/** Reads and renders a site. Faults are placed from the project's folder. */
export async function siteOf(files, options) {
  const content = await contentOf(files, options);
  const { project, view, checked } = content;
  return {
    ...content,
    notice: project.layout.notice,
    faults: checked.map(
      ({ file, line, severity, message }) =>
        `${relative(project.folder, file).replaceAll('\\', '/')}:${line} ${severity}: ${message}`,
    ),
    sidebar: (address) => outline(view(address).tour?.items ?? []),
    header: (address) => outline(view(address).menu),
  };
}
