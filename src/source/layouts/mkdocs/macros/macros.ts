import { resolve } from 'node:path';
import { markers } from '../../../../plugins/markers.ts';
import type { SourcePage } from '../../../pages/page.ts';
import type { Preprocessor } from '../../../snippets/reader.ts';
import type { LayoutContext } from '../../layout.ts';
import type { MkdocsConfig } from '../config.ts';
import { renderTemplate } from './render.ts';
import { delimitersOf } from './syntax.ts';
import { pageVariables, siteVariables } from './variables.ts';

/** The macros plugin makes each page a Jinja template. What needs only the site's data is worked out. */
export function macros(
  settings: Record<string, unknown>,
  config: MkdocsConfig,
  context: LayoutContext,
): Preprocessor {
  const delimiters = delimitersOf(settings);
  const starts = [...Object.values(delimiters).map(([start]) => start), markers.literalBrace];
  const site = siteVariables(settings, config, context);
  const isRendered = ({ data }: SourcePage): boolean =>
    settings.render_by_default === false
      ? data.render_macros === true || data.ignore_macros === false
      : data.render_macros !== false && data.ignore_macros !== true;

  return {
    applies: (text, page) => isRendered(page) && starts.some((start) => text.includes(start)),
    run(lines, reader) {
      const { project, page } = reader;
      for (const file of site.files) project.dependencies.add(file);
      const { include_dir: named } = settings;
      const includeFolder =
        typeof named === 'string' && named ? resolve(project.folder, named) : project.root;
      const variables = new Map(Object.entries({ ...site.values, ...pageVariables(page) }));
      return renderTemplate(lines, {
        reader,
        delimiters,
        includeFolder,
        variables,
        hasModule: site.hasModule,
      });
    },
  };
}
