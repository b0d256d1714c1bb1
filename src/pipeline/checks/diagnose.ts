import { hasErrors, sortDiagnostics, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { checkLinks } from '../../site/checks/links.ts';
import { checkOptionFiles } from '../../site/checks/option-files.ts';
import { checkOrder } from '../../site/checks/order.ts';
import { checkTranslation } from '../../site/checks/translations.ts';
import { isFallback, type Site } from '../../site/model.ts';
import { checkRedirects } from '../../site/redirects.ts';
import { checkBoosts } from '../../site/search-boost.ts';
import type { SettingDiagnostic } from '../../site/settings.ts';
import { checkSiteLinks } from '../../site/site-links.ts';
import { brandingOf } from '../../site/view/branding.ts';
import { historyOf } from '../../source/pages/last-updated.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import type { Project } from '../../source/project.ts';
import { loadResults } from '../../source/recorded-results.ts';
import type { Content, PageResult } from '../content.ts';
import { locateSetting } from './locate-setting.ts';

const ofSites = new WeakMap<Site, Diagnostic[]>();

/** What stops or troubles the whole site, whichever page is asked for. */
export function siteDiagnostics(site: Site): Diagnostic[] {
  let diagnostics = ofSites.get(site);
  if (!diagnostics) ofSites.set(site, (diagnostics = diagnoseSite(site)));
  return diagnostics;
}

function diagnoseSite(site: Site): Diagnostic[] {
  const { project } = site;
  const isTolerated = ({ code }: Diagnostic): boolean =>
    code === 'redirect-clash' && project.layout.navigation?.toleratesRedirectClashes === true;
  const clashes = site.clashes.map((clash): Diagnostic =>
    isTolerated(clash) ? { ...clash, severity: 'warning' } : clash,
  );
  const others = [
    ...site.diagnostics,
    ...checkSiteLinks(site),
    ...checkRedirects(site),
    ...checkOptionFiles(project.options),
    ...brandingOf(project).diagnostics,
    ...checkHistory(project),
    ...checkBoosts(site),
  ]
    // The options are today's, and may name what an older release lacks.
    .filter((found) => !(project.isSnapshot && 'option' in found && project.options[found.option]))
    .map((found) => ('option' in found ? locateSetting(project, found) : found));
  return [...project.diagnostics, ...loadResults(project).diagnostics, ...clashes, ...others];
}

/** A generator shows no dates without git and says nothing, so only the option is held to them. */
function checkHistory(project: Project): SettingDiagnostic[] {
  const fault = project.options.lastUpdated ? historyOf(project).fault : undefined;
  return fault ? [{ option: 'lastUpdated', value: 'lastUpdated', ...fault }] : [];
}

/** What is wrong with one rendered page, its links included. */
export function pageDiagnostics(content: Content, page: SourcePage, result: PageResult): Diagnostic[] {
  return [...result.diagnostics, ...checkLinks(content.site, page, result, content.idsOf)];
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
  // `check` reports redirect clashes as errors. Sorting drops the build's earlier warning for the same clash.
  return sortDiagnostics([
    ...buildDiagnostics(content),
    ...site.clashes,
    ...site.tours.flatMap((tour) => checkOrder(site, tour)),
    ...behind,
  ]);
}
