import type { Content } from '../../pipeline/content.ts';
import { imageSizeOf } from '../../pipeline/image-size.ts';
import { fillSlots } from '../../plugins/page/slots.ts';
import { wordsFrom } from '../../plugins/words.ts';
import { localeOf } from '../../site/model.ts';
import type { SourcePage } from '../../source/pages/page.ts';

/**
 * Gives a function that fills the slots in a page's HTML, for the readers of one language. For HTML that is shown
 * somewhere else, `ownHref` is where a link to `#section` must lead.
 */
export function slotFiller(
  content: Content,
  page: SourcePage,
  locale: string,
  ownHref = '',
): (html: string) => string {
  const words = wordsFrom(localeOf(content.site, locale).text);
  const hrefOf = (url: string): string =>
    url.startsWith('#') ? ownHref + url : content.resolveLink(url, page, locale).href;
  const imageOf = (url: string): ReturnType<typeof imageSizeOf> | undefined => {
    const { file } = content.resolveLink(url, page, locale);
    return file && imageSizeOf(content.site.project.files, file.file);
  };
  return (html) => fillSlots(html, hrefOf, words, imageOf);
}
