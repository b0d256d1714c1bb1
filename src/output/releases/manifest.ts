import { hash } from 'node:crypto';
import type { Manifest, ManifestPage } from '../../diff/manifest.ts';
import { keyOf } from '../../pipeline/cache/cache.ts';
import type { Release, Releases } from '../../pipeline/releases.ts';
import type { LinkFact, RenderedPage } from '../../plugins/page/facts.ts';
import { visibilityOf } from '../../site/entries.ts';
import { hrefOf, type ResolvedLink } from '../../site/links.ts';
import type { Entry } from '../../site/model.ts';
import { localeIn, sharedAddress } from '../../site/releases/model.ts';
import { groupsAround } from '../../site/view/navigation.ts';
import type { Files } from '../../source/files/files.ts';

/** A page as comparisons know it, with what its own addresses stand for. */
export interface DescribedPage {
  release: Release;
  entry: Entry;
  rendered: RenderedPage;
  page: ManifestPage;
  targets: Manifest['targets'];
}

const described = new WeakMap<Entry, Promise<DescribedPage>>();

export function describePage(releases: Releases, release: Release, entry: Entry): Promise<DescribedPage> {
  const known = described.get(entry) ?? describe(releases, release, entry);
  described.set(entry, known);
  return known;
}

/** The listed pages of a release as one language's readers meet them, in reading order. It renders them all. */
export function describeRelease(
  releases: Releases,
  release: Release,
  wanted: string,
): Promise<DescribedPage[]> {
  const { tours, entries } = release.site;
  const locale = localeIn(release, wanted);
  const inOrder = [...tours.filter((tour) => !tour.locale).flatMap((tour) => tour.entries), ...entries];
  const ids = new Set(
    inOrder.flatMap((entry) => (['', locale].includes(entry.locale) && releases.idOf(entry)) || []),
  );
  const shown = [...ids].flatMap((id) => releases.entryIn(release, id, locale) ?? []);
  const listed = shown.filter((entry) => visibilityOf(entry).isListed);
  return Promise.all(listed.map((entry) => describePage(releases, release, entry)));
}

export function manifestOf(pages: DescribedPage[]): Manifest {
  return {
    pages: pages.map(({ page }) => page),
    targets: Object.fromEntries(pages.flatMap(({ targets }) => Object.entries(targets))),
  };
}

async function describe(releases: Releases, release: Release, entry: Entry): Promise<DescribedPage> {
  const { content, site } = release;
  const { key, result } = content.start(entry.shown);
  const { rendered } = await result;
  const targets = rendered.links.flatMap((link) => {
    const resolved = content.resolveLink(link.url, entry.shown, entry.locale);
    const path = resolved.href.replace(/[?#].*/s, '');
    return /^\/(?!\/)/.test(path)
      ? [[path, targetOf(releases, release, link, resolved) ?? pathIn(release, path)] as const]
      : [];
  });
  const page: ManifestPage = {
    id: releases.idOf(entry) ?? '',
    title: entry.title,
    href: hrefOf(site, entry.address),
    groups: groupsAround(site, entry).map(({ title }) => title),
    summary: entry.shown.meta.description ?? rendered.summary,
    hash: keyOf(
      key,
      entry.title,
      targets.map(([, target]) => target),
    ).slice(0, 16),
  };
  return { release, entry, rendered, page, targets: Object.fromEntries(targets) };
}

/** A link stands for a page, wherever that has moved. An image stands for its content. */
function targetOf(
  releases: Releases,
  { project }: Release,
  { embedded }: LinkFact,
  { route, file }: ResolvedLink,
): string | undefined {
  if (file && embedded) return hashOfFile(project.files, file.file);
  const id = route?.entry && releases.idOf(route.entry);
  return id && `page:${id}`;
}

function pathIn(release: Release, path: string): string {
  const { base } = release.project;
  return path.startsWith(base) ? sharedAddress(release, path.slice(base.length - 1)) : path;
}

/** By a file's stamp, which the releases in git have in common while it does not change. */
const hashes = new Map<string, string>();

function hashOfFile(files: Files, file: string): string {
  const stamp = `${file} ${files.stat(file)?.stamp}`;
  const known = hashes.get(stamp) ?? `file:${hash('sha1', files.read(file)).slice(0, 16)}`;
  hashes.set(stamp, known);
  return known;
}
