import { textOfHtml } from '../../pages/html-text.ts';
import type { LayoutLink } from '../navigation.ts';
import { nameOfService } from '../shared/social.ts';
import type { VitepressLocale } from './locales.ts';
import type { Item } from './schema.ts';

/** The header of each language: `nav`, and then `socialLinks` by their names. */
export function linksOf(locales: VitepressLocale[]): LayoutLink[] {
  const linkOf = ({ text, link, items }: Item): LayoutLink[] => {
    // A group without a label only sets its links apart.
    if (text === undefined) return items?.flatMap(linkOf) ?? [];
    return [{ label: textOfHtml(text), href: link, items: items?.flatMap(linkOf) }];
  };
  const own = locales.filter(({ href }) => !href);
  return own.flatMap(({ folder, theme: { nav = [], socialLinks = [] } }) => {
    const social = socialLinks.map(({ icon, link, ariaLabel }) => ({
      label: icon === undefined ? ariaLabel : nameOfService(icon),
      href: link,
    }));
    return [...nav.flatMap(linkOf), ...social].map((link) =>
      own.length > 1 ? { ...link, locale: folder } : link,
    );
  });
}
