import { lookup } from 'mrmime';
import { join } from 'node:path';
import { CompletionItemKind } from 'vscode-languageserver';
import { publicAddress } from '../../site/links.ts';
import { isFolder } from '../../source/files/files.ts';
import { scan } from '../../source/files/scan.ts';
import { escapePath, relativeLink } from '../links/destinations.ts';
import type { SiteFile } from '../site-file.ts';
import type { Choice, Completer } from './choices.ts';

const openings = [
  String.raw`(?<image>!\[[^\]]*\]\(|\b(?:src|poster)=["'])`,
  String.raw`\]\(`,
  String.raw`\bhref=["']`,
  String.raw`^\s*\[[^^\]][^\]]*\]:\s+`,
];
/** The base, which older Jekyll pages put in front, is passed over. */
const destination = new RegExp(
  String.raw`(?:${openings.join('|')})(?:\{\{[^}]*\}\})?(?<typed>[^\s()"'<>{}]*)$`,
);

/** A link's page or file, and after its `#` that page's anchors. */
export const completeLink: Completer = async ({ source, before, after }) => {
  const { typed, image } = destination.exec(before)?.groups ?? {};
  if (typed === undefined || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(typed)) return undefined;
  const ahead = /^[^\s()"'<>#]*/.exec(after)?.[0];
  const hash = typed.indexOf('#');
  if (hash === -1)
    return { kind: CompletionItemKind.File, typed, ahead, list: targetsFor(source, typed, Boolean(image)) };
  const list = await anchorsIn(source, typed.slice(0, hash));
  return { kind: CompletionItemKind.Reference, typed: typed.slice(hash), ahead, list };
};

/** The file that a `{% link %}` or an `{% include %}` names. */
export const completeTagPath: Completer = ({ source, before, after }) => {
  const [, name, typed] = /\{%-?\s*(link|include)\s+([^\s%]*)$/.exec(before) ?? [];
  if (typed === undefined) return undefined;
  const { files, root, layout, pages } = source.content.site.project;
  const folder = join(root, layout.includes);
  const includes = name === 'include' && isFolder(files, folder) ? scan(files, folder, () => true, []) : [];
  const list =
    name === 'link'
      ? pages.map(({ path, title }) => ({ label: path, detail: title }))
      : includes.map(({ path }) => ({ label: path }));
  return { kind: CompletionItemKind.File, typed, ahead: /^[^\s%]*/.exec(after)?.[0], list };
};

/** Addresses after a slash, and otherwise paths from the page's own file, the nearest first. */
function targetsFor({ content: { site }, page }: SiteFile, typed: string, wantsImage: boolean): Choice[] {
  const { pages, staticFiles } = site.project;
  const isImage = ({ path }: { path: string }): boolean =>
    /^(?:image|video|audio)\//.test(lookup(path) ?? '');
  const targets: { path: string; address: string; title?: string }[] = wantsImage
    ? [...staticFiles.values()].filter(isImage)
    : [...pages.filter((each) => each !== page), ...staticFiles.values()];

  const choices = targets.map(({ path, address, title }) => {
    const link = typed.startsWith('/') ? publicAddress(site, address) : relativeLink(page.path, path, typed);
    return { label: link, detail: title, parts: [escapePath(link)] };
  });
  const steps = ({ label }: Choice): number => label.split('/').length;
  return choices.toSorted((a, b) => steps(a) - steps(b));
}

async function anchorsIn({ content, site, page }: SiteFile, path: string): Promise<Choice[]> {
  const target = path === '' ? page : content.resolveLink(path, page).route?.entry?.shown;
  if (!target) return [];
  const { headings, ids } = (await site.render(target)).rendered;
  const titles = new Map(headings.map(({ id, text }) => [id, text]));
  return [...new Set([...titles.keys(), ...ids])].map((id) => ({
    label: `#${id}`,
    detail: titles.get(id),
    parts: [`#${escapePath(id)}`],
  }));
}
