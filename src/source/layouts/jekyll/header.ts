import { z } from 'zod';
import { isRecord } from '../../front-matter/as-typed.ts';
import { textOfHtml } from '../../pages/html-text.ts';
import type { LayoutLink } from '../navigation.ts';
import { itemsOf, mapOf, optional, text } from '../shared/lenient.ts';

const mostLinks = 10;

/** Each theme has its own names for the same three things. */
const links: z.ZodType<LayoutLink[]> = itemsOf(z.record(z.string(), z.unknown())).transform((entries) =>
  entries.flatMap((entry): LayoutLink[] => {
    const label = text.parse(entry.title ?? entry.name ?? entry.text ?? entry.label);
    const written = text.parse(entry.url ?? entry.link ?? entry.href);
    // A menu's label often links to `#`, for a script to take over.
    const href = written && !/^(?:#|javascript:)/.test(written) ? written : undefined;
    const inner = entry.submenu ?? entry.children ?? entry.dropdown ?? entry.subitems ?? entry.items;
    const items = optional(links).parse(inner);
    return label && (href ?? items?.length) ? [{ label: textOfHtml(label), href, items }] : [];
  }),
);

/**
 * The header's links. Jekyll has no setting for them, so they are taken from the data file that is named for the
 * purpose, such as `navigation.yml` or `nav-header.yml`, and from the settings of the Just the Docs theme.
 */
export function headerLinksOf(
  data: Record<string, unknown>,
  settings: Record<string, unknown>,
): LayoutLink[] {
  const candidates = Object.entries(data)
    .filter(([name]) => isHeaderName(name))
    .map(([, value]) => (isRecord(value) ? (value.main ?? value.header ?? value.top) : value))
    .map((value) => optional(links).parse(value) ?? [])
    // A longer list is a sidebar's.
    .filter((list) => list.length <= mostLinks);
  // Of several, the one that leads into this site is the documentation's own.
  const [best = []] = candidates.toSorted((a, b) => countOwnLinks(b) - countOwnLinks(a));

  const auxiliary = mapOf(z.union([z.string(), z.array(z.string())])).parse(settings.aux_links);
  return [
    ...best,
    ...Object.entries(auxiliary).map(([label, hrefs]) => ({ label, href: [hrefs].flat()[0] })),
  ];
}

function isHeaderName(name: string): boolean {
  const words = name.toLowerCase().split(/[-_]/);
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  if (has(/^(?:navbar|topnav|masthead)$/)) return true;
  return has(/^(?:nav|navigation|menu)$/) && (words.length === 1 || has(/^(?:header|main|top|primary)$/));
}

function countOwnLinks(list: LayoutLink[]): number {
  const isOwn = (href = 'none:'): boolean => !URL.canParse(href);
  return list.reduce((count, { href, items = [] }) => count + Number(isOwn(href)) + countOwnLinks(items), 0);
}
