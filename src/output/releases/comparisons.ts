import type { Root, RootContent } from 'hast';
import { fromParse5 } from 'hast-util-from-parse5';
import { toHtml } from 'hast-util-to-html';
import { parseFragment } from 'parse5';
import { quoted } from '../../diff/guide.ts';
import { comparePages, readVersion, type PageVersion } from '../../diff/pages.ts';
import { keyOf, type Cache } from '../../pipeline/cache/cache.ts';
import { fillTextSlots } from '../../plugins/page/slots.ts';
import { wordsFrom } from '../../plugins/words.ts';
import { localeOf } from '../../site/model.ts';
import type { Text } from '../../text/en.ts';
import { slotFiller } from '../pages/fill-slots.ts';
import type { DescribedPage } from './manifest.ts';
import { withJavaScriptAsCode } from './mdx-as-html.ts';

/** Each comparison as HTML, or '' where a reader would find no change. */
export type ComparisonCache = Cache<string>;

/** The changes between two versions of a page, as the guide shows them. Many releases have a version in common. */
export function comparisonOf(
  before: DescribedPage,
  after: DescribedPage,
  text: Text,
  cache: ComparisonCache,
): string {
  if (before.page.hash === after.page.hash) return '';
  // Of the older page's addresses, only those of its images are shown.
  const images = Object.entries(before.targets).filter(([, target]) => target.startsWith('file:'));
  const key = keyOf(before.page.hash, images, after.page, after.targets, text);
  const known = cache.get(key);
  if (known !== undefined) return known;

  const comparison = comparePages(versionOf(before), versionOf(after), { words: text, isInPlace: false });
  const html = comparison ? toHtml(quoted(comparison, after.page.href)) : '';
  cache.set(key, html, `${before.page.href} ${after.page.href}`);
  return html;
}

/** The latest release's pages are compared again and again, so they are read only once. */
const ofLatest = new WeakMap<DescribedPage, PageVersion>();

function versionOf(described: DescribedPage): PageVersion {
  const version =
    ofLatest.get(described) ?? readVersion(described.page, described.targets, contentOf(described));
  if (described.release.status === 'latest') ofLatest.set(described, version);
  return version;
}

function contentOf({ release: { content, site }, entry, rendered }: DescribedPage): RootContent[] {
  const { shown, locale } = entry;
  if (!rendered.tree) {
    const html = slotFiller(content, shown, locale)(rendered.html);
    return (fromParse5(parseFragment(html)) as Root).children;
  }
  const inJson = (value: string): string => JSON.stringify(value).slice(1, -1);
  const words = wordsFrom(localeOf(site, locale).text);
  const json = fillTextSlots(
    rendered.tree,
    (url) => inJson(content.resolveLink(url, shown, locale).href),
    (key, version) => inJson(words(key, version)),
  );
  return withJavaScriptAsCode((JSON.parse(json) as Root).children);
}
