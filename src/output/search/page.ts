import type { Passage } from '../../client/passages.ts';
import type { Content } from '../../pipeline/content.ts';
import { hrefOf } from '../../site/links.ts';
import { localeOf, type Entry, type Site } from '../../site/model.ts';
import { textOfHtml } from '../../source/pages/html-text.ts';
import type { Landing } from '../../source/pages/landing.ts';

export interface SearchPage {
  title: string;
  lang: string;
  href: string;
  tour?: string;
  topics: string[];
  passages: Passage[];
}

/** What the index holds of a page besides its body. It is known before the page is rendered. */
export function withoutBody(site: Site, { address, locale, title, shown, tour }: Entry): SearchPage {
  return {
    title,
    lang: localeOf(site, locale).tag,
    href: hrefOf(site, address),
    tour: tour?.name,
    topics: shown.meta.topics,
    passages: shown.landing ? landingPassages(shown.landing) : [],
  };
}

export async function searchPageOf(content: Content, entry: Entry): Promise<SearchPage> {
  const page = withoutBody(content.site, entry);
  const { rendered } = await content.page(entry.shown);
  return { ...page, passages: [...page.passages, ...rendered.passages] };
}

function landingPassages({ hero, features }: Landing): Passage[] {
  const texts = [
    ...(hero ? [hero.name, hero.title, hero.text, hero.tagline] : []),
    ...features.flatMap(({ title, details }) => [title, details]),
  ];
  return texts
    .map((html) => textOfHtml(html ?? '').replace(/\s+/g, ' '))
    .filter(Boolean)
    .map((text) => ({ id: '', versions: [], text }));
}
