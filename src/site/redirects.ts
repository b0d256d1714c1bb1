import { posix } from 'node:path';
import { warning, type Diagnostic } from '../diagnostics/diagnostic.ts';
import { isSafeLink } from '../options/navigation-schema.ts';
import { cleanAddress, fileOfAddress } from '../source/address.ts';
import type { Project } from '../source/project.ts';
import { createLinkResolver, siteRoot } from './links.ts';
import type { Site } from './model.ts';

/** A host looks for `/old.php` under that very name, and not with `.html` added. */
export function fileOfRedirect({ layout }: Project, address: string): string {
  const extension = address.endsWith('/') ? '' : posix.extname(address);
  const isKept = layout.navigation?.redirectsKeepExtension
    ? extension !== ''
    : /^\.(?:php|aspx?|jsp|cgi|[sx]html)$/i.test(extension);
  return isKept ? address.slice(1) : fileOfAddress(address);
}

/** Adds the redirects that the generator's configuration declares, wherever `isFree` says that no page stands. */
export function addConfiguredRedirects(
  project: Project,
  routes: Site['routes'],
  isFree: (address: string) => boolean,
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const { from, to, place } of project.layout.redirectsOf?.(project.pages) ?? []) {
    const leaveOut = (code: string, reason: string, hint: string): void =>
      void diagnostics.push({
        ...place,
        ...warning(code, `the redirect from ${from} is left out: ${reason}`, hint),
      });
    const address = cleanAddress(from);
    if (!address)
      leaveOut('outside-output', 'that is no address inside the site', 'Write a path such as /old/.');
    else if (!isSafeLink(to))
      leaveOut('broken-link', `'${to}' is neither a path nor a web address`, 'Start it with / or https://.');
    else if (!isFree(address))
      leaveOut('redirect-clash', 'a page has that address', 'Remove one of the two.');
    else routes.set(fileOfRedirect(project, address), { kind: 'redirect', address, locale: '', to, place });
  }
  return diagnostics;
}

/** Finds the configured redirects that lead nowhere. */
export function checkRedirects(site: Site): Diagnostic[] {
  const resolve = createLinkResolver(site);
  return [...site.routes.values()].flatMap((route) => {
    if (route.kind !== 'redirect' || route.page) return [];
    const target = resolve(route.to, siteRoot);
    if (target.missing === undefined && target.route !== route) return [];
    const message = `the redirect from ${route.address} leads to '${route.to}', which is no page or file`;
    return [{ ...route.place, ...warning('broken-link', message, 'Correct it, or remove the redirect.') }];
  });
}
