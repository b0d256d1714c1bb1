import type { Document } from '../../components/bridge.ts';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import { siteDiagnostics } from '../../pipeline/checks/diagnose.ts';
import type { Content } from '../../pipeline/content.ts';
import { familiesUsed } from '../../pipeline/families-used.ts';
import { hasVersions } from '../../pipeline/has-versions.ts';
import { emptyPage } from '../../plugins/page/facts.ts';
import { siteRoot } from '../../site/links.ts';
import { localeOf, type Route } from '../../site/model.ts';
import { createView } from '../../site/view/create-view.ts';
import { encodePath } from '../../source/address.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import type { Project } from '../../source/project.ts';
import { markdownViewOf } from '../markdown-files.ts';
import { browserScript } from '../scripts.ts';
import { accentStyle } from './accent-style.ts';
import { differencesLinks, ownDifferencesLink } from './differences-links.ts';
import { differencesPage } from './differences-page.ts';
import { slotFiller } from './fill-slots.ts';

export async function createDocument(content: Content, route: Route): Promise<Document> {
  const { site, resolveLink } = content;
  const { root, origin = '' } = site.project;
  const { tag, text } = localeOf(site, route.locale);
  if (route.kind === 'redirect') {
    const { href, route: target } = route.page
      ? resolveLink(route.page.meta.redirectTo ?? encodePath(route.to), route.page)
      : resolveLink(route.to, siteRoot);
    const title = route.page?.title ?? target?.entry?.title ?? href;
    const canonical = href.startsWith('/') ? origin + href : href;
    return { kind: 'redirect', lang: tag, title, message: text.moved, href, canonical };
  }

  const page = route.entry?.shown;
  const result = page && (await content.page(page));
  const diagnostics = [...siteDiagnostics(site), ...(result?.diagnostics ?? [])];
  if (hasErrors(diagnostics) && !site.project.isSnapshot)
    return {
      kind: 'diagnostics',
      root,
      diagnostics: diagnostics.filter(({ severity }) => severity === 'error'),
    };

  const frame = await frameOf(site.project);
  if (route.kind === 'differences') {
    const { view, html } = await differencesPage(content, route);
    return { ...frame, view, body: { html } };
  }

  const rendered = result?.rendered ?? emptyPage();
  const finish = page ? slotFiller(content, page, route.locale) : (html: string): string => html;
  const view = createView(site, route, rendered, await familiesUsed(content, route));
  view.differences = await differencesLinks(content, route);
  view.ownDifferences = await ownDifferencesLink(content, route.entry);
  view.hasVersions = await hasVersions(content);
  view.markdown = await markdownViewOf(content, route.entry);
  view.hasSidebar ||= route.kind === 'page' && view.differences.length > 0;
  return {
    ...frame,
    view,
    body:
      page && rendered.tree ? { mdx: moduleOf(site.project, page), finish } : { html: finish(rendered.html) },
  };
}

/** What every page's document has besides its view and its body. */
export async function frameOf({
  options,
}: Project): Promise<{ kind: 'page'; script: string; style: string }> {
  return { kind: 'page', script: await browserScript('page'), style: accentStyle(options.colors) };
}

/** The file that Vite knows an MDX page by. One from git gets a name of its own, beside today's files. */
export function moduleOf({ commit }: Project, { file }: SourcePage): string {
  return commit ? file.replace(/\.mdx$/i, `.git-${commit.slice(0, 12)}.mdx`) : file;
}
