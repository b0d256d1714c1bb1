import { hasErrors } from '../diagnostics/diagnostic.ts';
import type { Content } from '../pipeline/content.ts';
import { siteDiagnostics } from '../pipeline/diagnose.ts';
import { familiesUsed } from '../pipeline/families-used.ts';
import { emptyPage } from '../plugins/page/facts.ts';
import { fillSlots } from '../plugins/page/slots.ts';
import { wordsFrom } from '../plugins/words.ts';
import { createView, localeOf } from '../site/create-view.ts';
import type { Route } from '../site/model.ts';
import { encodePath } from '../source/address.ts';
import { accentStyle } from './accent-style.ts';
import type { Document } from './bridge.ts';
import { browserScript } from './scripts.ts';

export async function createDocument(content: Content, route: Route): Promise<Document> {
  const { site, resolveLink } = content;
  const { root, options, origin = '' } = site.project;
  const { tag, text } = localeOf(site, route.locale);
  if (route.kind === 'redirect') {
    const { href } = resolveLink(route.page.meta.redirectTo ?? encodePath(route.to), route.page);
    const canonical = href.startsWith('/') ? origin + href : href;
    return { kind: 'redirect', lang: tag, title: route.page.title, message: text.moved, href, canonical };
  }

  const page = route.entry?.shown;
  const result = page && (await content.page(page));
  const diagnostics = [...siteDiagnostics(site), ...(result?.diagnostics ?? [])];
  if (hasErrors(diagnostics))
    return {
      kind: 'problems',
      root,
      diagnostics: diagnostics.filter(({ severity }) => severity === 'error'),
    };

  const rendered = result?.rendered ?? emptyPage();
  const finish = (html: string): string =>
    fillSlots(html, (url) => (page ? resolveLink(url, page, route.locale).href : url), wordsFrom(text));
  return {
    kind: 'page',
    view: createView(site, route, rendered, await familiesUsed(content, route)),
    body: page && rendered.tree ? { mdx: page.path, finish } : { html: finish(rendered.html) },
    script: await browserScript('page'),
    style: accentStyle(options.colors),
  };
}
