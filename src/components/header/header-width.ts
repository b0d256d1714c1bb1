import type { View } from '../../site/view/view.ts';

/**
 * On which screens the header's links get a row of their own, since they would not fit beside the rest. The widths
 * are estimates, in characters of a link, so that the page needs no script to be laid out.
 */
export function ownRowOfLinks({
  menu,
  site,
  families,
  languages,
  releases,
}: View): 'always' | 'below-wide' | undefined {
  const links = menu.reduce(
    (sum, { title, children }) => sum + widthOf(title) + (children.length > 0 ? 4 : 2),
    0,
  );
  const brand = site.logoReplacesTitle ? 20 : 6 + widthOf(site.title) * 1.3;
  const picker = releases ? 12 : 0;
  const switches = families
    .flatMap(({ labels }) => labels)
    .reduce((sum, label) => sum + widthOf(label) + 3, 0);
  const compare = families.length > 0 ? 18 : 0;
  const tools = languages.length > 1 ? 44 : 32;
  const total = links + brand + picker + switches + compare + tools;
  // A few links are better squeezed than given a row.
  if (links < 30 || total < 135) return undefined;
  return total < 160 ? 'below-wide' : 'always';
}

/** Chinese, Japanese and Korean characters are twice as wide as others. */
function widthOf(text: string): number {
  return text.replace(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu, '  ').length;
}

/** Whether the links are a drawer of their own on a phone. A page with a sidebar has them in that. */
export function hasLinksDrawer({ hasSidebar, menu }: View): boolean {
  return !hasSidebar && menu.length > 3;
}
