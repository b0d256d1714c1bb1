import { join } from 'node:path';
import { placeAt, warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../diagnostics/nearest.ts';
import { readText, type TextFile } from '../../files/decode.ts';
import { withoutExtension } from '../../files/file-types.ts';
import { scan } from '../../files/scan.ts';
import type { FrontMatter } from '../../front-matter/front-matter.ts';
import type { SourcePage } from '../../pages/page.ts';
import type { Project } from '../../project.ts';

/** A file of a Jekyll site's `_layouts`: an HTML template that Jekyll puts a page's body into. */
export interface SiteLayout extends TextFile, FrontMatter {
  name: string;
}

export interface SiteLayouts {
  /** A page's layout and that one's parents, from the innermost, as far as they are the site's own. */
  chainOf(page: SourcePage): SiteLayout[];
  /** Names in the `layouts` option that no file has. */
  diagnostics: Diagnostic[];
}

export function readSiteLayouts(project: Project): SiteLayouts {
  const files = findLayoutFiles(project);
  const known = new Map<string, SiteLayout>();

  function named(name: unknown): SiteLayout | undefined {
    const file = typeof name === 'string' && files.get(name);
    if (!file) return undefined;
    const layout = known.get(name) ?? readLayout(project, name, file);
    known.set(name, layout);
    return layout;
  }

  return {
    chainOf(page) {
      const chain: SiteLayout[] = [];
      for (
        let layout = named(page.data.layout);
        layout && !chain.includes(layout);
        layout = named(layout.data.layout)
      )
        chain.push(layout);
      return chain;
    },
    diagnostics: project.options.layouts
      .filter((name) => !files.has(name))
      .map((name) => describeUnknown(project, name, [...files.keys()])),
  };
}

function findLayoutFiles({ files, root, layout }: Project): Map<string, string> {
  if (layout.templates === undefined) return new Map();
  const folder = `${layout.templates.replace(/^\.?\/|\/$/g, '')}/`;
  const found = scan(files, root, (path) => folder.startsWith(`${path}/`) || path.startsWith(folder), []);
  return new Map(found.map(({ path, file }) => [withoutExtension(path.slice(folder.length)), file]));
}

function readLayout({ files, layout }: Project, name: string, file: string): SiteLayout {
  const { text, fault } = readText(files, file);
  const frontMatter = layout.readFrontMatter({ file, text });
  return { name, file, text, ...frontMatter, diagnostics: fault ? [fault] : frontMatter.diagnostics };
}

function describeUnknown({ files, configFile, folder }: Project, name: string, names: string[]): Diagnostic {
  const file = configFile ?? join(folder, '_config.yml');
  const { text } = readText(files, file);
  const guess = nearest(withoutExtension(name), names);
  return {
    ...placeAt(file, text, Math.max(0, text.indexOf(name, text.indexOf('layouts')))),
    ...warning(
      'unknown-layout',
      `the 'layouts' option names '${name}', and the site has no such layout`,
      guess ? `Did you mean '${guess}'?` : 'Name a file of _layouts, without its extension.',
    ),
  };
}
