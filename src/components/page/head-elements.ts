import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { HeadTag } from '../../plugins/page/facts.ts';
import { mergeHead } from '../../site/front-matter/head.ts';
import type { View } from '../../site/view/view.ts';

/** tabtour's own elements for a page's head, but for those that the author has replaced. */
export function ownHeadOf(view: View, prefetched: string | undefined): HeadTag[] {
  const { title, description = '', site, canonical, image } = view;
  const link = (attrs: HeadTag['attrs']): HeadTag => ({ tag: 'link', attrs });
  const named = (name: string, content: string): HeadTag => ({ tag: 'meta', attrs: { name, content } });
  const preview = (name: string, content: string): HeadTag => ({
    tag: 'meta',
    attrs: { property: `og:${name}`, content },
  });

  const own = [
    { tag: 'title', attrs: {}, content: title === site.title ? title : `${title} | ${site.title}` },
    named('description', description),
    ...(view.kind === 'missing' ? [] : [link({ rel: 'canonical', href: canonical })]),
    ...view.alternates.map(({ lang, href }) => link({ rel: 'alternate', hreflang: lang, href })),
    ...(prefetched ? [link({ rel: 'prefetch', href: prefetched })] : []),
    ...(view.markdown ? [link({ rel: 'alternate', type: 'text/markdown', href: view.markdown.href })] : []),
    link({ rel: 'icon', href: site.icon }),
    preview('title', title),
    preview('description', description),
    preview('type', view.kind === 'page' ? 'article' : 'website'),
    preview('url', canonical),
    preview('site_name', site.title),
    preview('locale', view.content.lang.replace('-', '_')),
    ...(image ? [preview('image', image), named('twitter:card', 'summary_large_image')] : []),
  ];
  return mergeHead(own, view.head).filter((element) => own.includes(element));
}

export function headHtml(elements: HeadTag[]): string {
  const nodes = elements.map(({ tag, attrs, content = '' }) => {
    // These two hold markup, as the generators that they come from have it.
    const holdsMarkup = tag === 'noscript' || tag === 'template';
    return h(tag, attrs, holdsMarkup ? fromHtml(content, { fragment: true }).children : content || []);
  });
  return toHtml(nodes);
}
