import { hasErrors, sortDiagnostics, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { checkLinks } from '../site/checks/links.ts';
import { checkOrder } from '../site/checks/order.ts';
import { checkTranslation } from '../site/checks/translations.ts';
import { isFallback, type Site } from '../site/model.ts';
import type { SourcePage } from '../source/page.ts';
import type { Content, PageResult } from './content.ts';

/** What stops or troubles the whole site, whichever page is asked for. */
export function siteDiagnostics({ project, clashes }: Site): Diagnostic[] {
  // Jekyll builds a site whose redirects clash, so a build of such a site only warns. `check` is stricter.
  const eased = (clash: Diagnostic): Diagnostic =>
    project.jekyll && clash.code === 'redirect-clash' ? { ...clash, severity: 'warning' } : clash;
  return [...project.diagnostics, ...clashes.map(eased)];
}

/** What is wrong with one rendered page, its links included. */
export function pageDiagnostics(content: Content, page: SourcePage, result: PageResult): Diagnostic[] {
  return [...result.diagnostics, ...checkLinks(page, result, content.resolveLink, content.idsOf)];
}

/** What a build reports about the pages that have been rendered. */
export function buildDiagnostics(content: Content): Diagnostic[] {
  const ofPages = [...content.results].flatMap(([page, result]) => pageDiagnostics(content, page, result));
  return sortDiagnostics([...siteDiagnostics(content.site), ...ofPages]);
}

/** What `check` reports: all that a build does, and faults that a build can work around. */
export function checkDiagnostics(content: Content): Diagnostic[] {
  const { site, results } = content;
  const behind = site.entries.flatMap((entry) => {
    const original = entry.original?.shown;
    const [own, model] = [results.get(entry.shown), original && results.get(original)];
    if (!original || !own || !model || isFallback(entry) || hasErrors(own.diagnostics)) return [];
    return checkTranslation(
      entry.shown,
      own.rendered.groups,
      own.expanded.locate,
      original,
      model.rendered.groups,
    );
  });
  // A later diagnostic replaces its twin, so each clash ends up an error.
  return sortDiagnostics([
    ...buildDiagnostics(content),
    ...site.clashes,
    ...site.tours.flatMap(checkOrder),
    ...behind,
  ]);
}
