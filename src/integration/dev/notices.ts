import { setImmediate } from 'node:timers/promises';
import type { Notice } from '../../client/dev/notice.ts';
import { sortDiagnostics, type Diagnostic, type Place } from '../../diagnostics/diagnostic.ts';
import { shownPath } from '../../diagnostics/format.ts';
import { pageDiagnostics, siteDiagnostics } from '../../pipeline/checks/diagnose.ts';
import { workingDiagnostics } from '../../pipeline/checks/releases.ts';
import type { Content } from '../../pipeline/content.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import type { ReleaseRoute } from '../../site/releases/model.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import { devPathWarnings } from '../errors/special-characters.ts';

/** What troubles the whole site, whichever page is asked for. */
export function diagnoseSite(releases: Releases): Diagnostic[] {
  return workingDiagnostics(releases, ({ site }) => siteDiagnostics(site));
}

/** A page that comes from a git commit is past mending. */
export function editablePageAt({ release, route }: ReleaseRoute<Release>): SourcePage | undefined {
  return release.origin === 'git' ? undefined : route.entry?.shown;
}

/** All that a build would say of one page. That takes the ids of each page that it links into. */
export async function diagnosePage(content: Content, page: SourcePage): Promise<Diagnostic[]> {
  const result = await content.page(page);
  const { links, imports } = result.rendered;
  const anchored = links.map(({ url }) => content.resolveLink(url, page)).filter(({ fragment }) => fragment);
  for (const target of new Set(anchored.flatMap(({ route }) => route?.entry?.shown ?? []))) {
    // The page itself is being served meanwhile, and must not be held up.
    await setImmediate();
    await content.page(target);
  }
  const importsFiles = imports.some(({ specifier }) => specifier.startsWith('.'));
  return [...devPathWarnings(importsFiles ? [page.file] : []), ...pageDiagnostics(content, page, result)];
}

/** What the browser shows at a route: the `faults` of the settings, and the warnings about the site and the page. */
export async function noticesAt(
  releases: Releases,
  at: ReleaseRoute<Release>,
  faults: Diagnostic[],
): Promise<Notice[]> {
  const { content } = at.release;
  const { folder, pages } = releases.working;
  const page = editablePageAt(at);
  const noticeOf = ({ file, line, column, severity, message, hint, excerpt }: Diagnostic): Notice => ({
    severity,
    message,
    hint,
    excerpt,
    shownPlace: `${shownPath(file, folder)}:${line}:${column}`,
    fullPlace: `${file}:${line}:${column}`,
    isInPage: false,
  });

  const otherPages = new Set(pages.filter((other) => other.file !== page?.file).map(({ file }) => file));
  const ofSite = diagnoseSite(releases).filter(({ file }) => !otherPages.has(file));
  const [ofFaults, ofSettings] = [faults.map(noticeOf), warningsAmong(ofSite).map(noticeOf)];
  if (!page) return [...ofFaults, ...ofSettings];

  const { rendered, expanded } = await content.page(page);
  const urls = new Map(
    rendered.links.map(({ url, line, column }) => [placeKey(expanded.locate(line, column)), url]),
  );
  const ofPage = warningsAmong(await diagnosePage(content, page)).map((warning): Notice => {
    const url = urls.get(placeKey(warning));
    const href = url && !url.startsWith('#') ? content.resolveLink(url, page, at.route.locale).href : url;
    return { ...noticeOf(warning), isInPage: true, href };
  });
  return [...ofFaults, ...ofPage, ...ofSettings];
}

/** An error takes the page's place, and needs no notice. */
function warningsAmong(diagnostics: Diagnostic[]): Diagnostic[] {
  return sortDiagnostics(diagnostics).filter(({ severity }) => severity === 'warning');
}

function placeKey({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}
