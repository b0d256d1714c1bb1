import { Liquid, type Context, type Emitter, type Template } from 'liquidjs';
import {
  warning,
  type Diagnostic,
  type UnplacedDiagnostic,
  type Place,
} from '../../diagnostics/diagnostic.ts';
import { limits } from '../limits.ts';
import type { SourcePage } from '../pages/page.ts';
import type { Project } from '../project.ts';
import { Expansion, type Engine } from './expansion.ts';
import { registerFilters } from './filters/register.ts';
import { createLayoutRunner } from './layouts/with-layouts.ts';
import { createLinkFinder } from './link-targets.ts';
import { hideFromLiquid, otherTags, withTagsAsText } from './masking/marks.ts';
import { operators } from './ruby/operators.ts';
import { createValueReader } from './ruby/values.ts';
import { registerTags } from './tags.ts';
import { createTemplates } from './templates.ts';
import { createLocator, type Traced } from './tracing/trace.ts';
import type { TracedOutput } from './tracing/traced-output.ts';
import { Variables, zoneOf } from './variables.ts';

/** A page's body after Liquid: Markdown in which only tab tags and `altDetails` are left. */
export interface Expanded {
  text: string;
  /** Leads from a line and column of `text` to the author's own file. */
  locate: (line: number, column: number) => Place;
  /** Addresses that `{% link %}` has already warned about. */
  unresolved: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

/** A page with no Liquid but tab tags of one line needs no expansion, and most pages are such. */
const liquidMark = new RegExp(String.raw`\{\{|${otherTags.source}`);

export function createExpander(project: Project): (page: SourcePage) => Expanded {
  const liquid = new Liquid({
    jekyllInclude: true,
    operators,
    memoryLimit: limits.liquidMemory,
    locale: 'en-US',
    // liquidjs reads no file itself: every include goes through findInclude.
    templates: {},
  });
  const findLink = createLinkFinder(project);
  let running: Expansion;
  const report = (diagnostic: UnplacedDiagnostic): void => running.reportHere(diagnostic);
  const zone = zoneOf(project);
  const readValues = createValueReader(zone, (typed, printed) =>
    report(describeUnquotedNumber(typed, printed)),
  );
  const engine: Engine = {
    project,
    liquid,
    findLink,
    templates: createTemplates(liquid, project, findLink),
    readValues,
    variables: new Variables(project, readValues, quotedBody),
  };

  registerFilters(liquid, project, zone, report);
  registerTags(liquid, () => running);
  // liquidjs has no hook for tracing. Its block tags all call this method (src/render/render.ts in 10.31.0).
  liquid.renderer.renderTemplates = (templates: Template[], context: Context, output?: Emitter) =>
    running.render(templates, context, output as TracedOutput | undefined);

  const runLayouts = createLayoutRunner(project);

  function expandBody(page: SourcePage): Traced {
    const text = page.text.slice(page.bodyOffset);
    const spans = [{ start: 0, source: page, offset: page.bodyOffset, copied: true }];
    if (!liquidMark.test(text)) return { text, spans };
    if (
      !project.options.liquid ||
      project.layout.liquid === 'never' ||
      page.data.render_with_liquid === false
    )
      return { text: text.replace(otherTags, withTagsAsText), spans };
    return running.runPage() ?? { text: '', spans: [] };
  }

  const quoted = new Map<SourcePage, { text: string; diagnostics: Diagnostic[] }>();
  /** The page that is being expanded, and each whose content it is waiting for. */
  let waiting: SourcePage[] = [];

  /** A page's body after Liquid, for another page to show. Where that would go in circles, Liquid is not run. */
  function quotedBody(page: SourcePage): string {
    if (waiting.includes(page) || waiting.length > limits.includeDepth)
      return page.text.slice(page.bodyOffset);
    const outer = running;
    let body = quoted.get(page);
    if (!body) {
      running = new Expansion(engine, page);
      waiting.push(page);
      body = { text: hideFromLiquid(expandBody(page).text), diagnostics: running.diagnostics };
      waiting.pop();
      running = outer;
      quoted.set(page, body);
    }
    // A page without an address has no other way to be reported on.
    if (!page.address) outer.diagnostics.push(...body.diagnostics);
    return body.text;
  }

  return (page) => {
    running = new Expansion(engine, page);
    waiting = [page];
    const { text, spans } = runLayouts(page, expandBody(page), running);
    const { unresolved, diagnostics } = running;
    return { text, locate: createLocator(text, spans, page), unresolved, diagnostics };
  };
}

function describeUnquotedNumber(typed: string, printed: string): UnplacedDiagnostic {
  const message = `${typed} has no quotes in its YAML, so it is a number and is shown as ${printed}`;
  return warning('number-as-text', message, `Write it as "${typed}" there.`);
}
