import { Liquid, type Context, type Emitter, type Template } from 'liquidjs';
import type { Diagnostic, Place } from '../../diagnostics/diagnostic.ts';
import { limits } from '../limits.ts';
import type { SourcePage } from '../page.ts';
import type { Project } from '../project.ts';
import { Expansion, type Engine } from './expansion.ts';
import { registerFilters } from './filters.ts';
import type { TracedOutput } from './output.ts';
import { registerTags } from './tags.ts';
import { createLinkFinder } from './targets.ts';
import { createTemplates } from './templates.ts';
import { createLocator } from './trace.ts';
import { siteVariables } from './variables.ts';

/** A page's body after Liquid: Markdown in which only tab tags and `altDetails` are left. */
export interface Expanded {
  text: string;
  /** Leads from a line and column of `text` to the author's own file. */
  locate: (line: number, column: number) => Place;
  /** Addresses that `{% link %}` has already warned about. */
  unresolved: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

/** A page with no Liquid but these one-line tags needs no expansion, and most pages are such. */
const liquidMark = /\{\{|\{%(?!-?\s*(?:end)?(?:tabs?|altDetails)\b[^\n]*%\})/;

export function createExpander(project: Project): (page: SourcePage) => Expanded {
  const liquid = new Liquid({
    jekyllInclude: true,
    jekyllWhere: true,
    memoryLimit: limits.liquidMemory,
    // Dates do not depend on the machine that builds the site.
    timezoneOffset: 0,
    locale: 'en-US',
    // liquidjs reads no file itself: every include goes through findInclude.
    templates: {},
  });
  const findLink = createLinkFinder(project);
  let site: Record<string, unknown> | undefined;
  const engine: Engine = {
    project,
    liquid,
    findLink,
    templates: createTemplates(liquid, project, (path) => findLink(path).found),
    site: () => (site ??= siteVariables(project)),
  };

  let running: Expansion;
  registerFilters(liquid, project);
  registerTags(liquid, () => running);
  liquid.renderer.renderTemplates = (templates: Template[], context: Context, output?: Emitter) =>
    running.render(templates, context, output as TracedOutput | undefined);

  return (page) => {
    const body = page.text.slice(page.bodyOffset);
    if (!liquidMark.test(body)) {
      const spans = [{ start: 0, source: page, offset: page.bodyOffset, copied: true }];
      return { text: body, locate: createLocator(body, spans, page), unresolved: new Set(), diagnostics: [] };
    }
    running = new Expansion(engine, page);
    const { buffer = '', spans = [] } = running.run() ?? {};
    const { unresolved, diagnostics } = running;
    return { text: buffer, locate: createLocator(buffer, spans, page), unresolved, diagnostics };
  };
}
