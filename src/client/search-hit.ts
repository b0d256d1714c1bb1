/** The part of a Pagefind result that the dialog reads. */
export interface PageData {
  raw_content: string;
  meta: { title: string; href: string; tour?: string };
  /** The positions of the words that matched. */
  locations: number[];
  /** Where each passage starts. Its id is `id?param=version&…?n`. */
  anchors: { id: string; location: number }[];
}

export interface Hit {
  href: string;
  /** The words around the match. Each odd one is a match. */
  excerpt: string[];
  /** `param=version` for each version that must be shown for the match to be seen. */
  needs: string[];
}

/** Picks the passage that matches best. Among equals, one that the reader's versions show wins, then the first. */
export function bestHit({ raw_content, meta, locations, anchors }: PageData, shownVersions: string[]): Hit {
  // Pagefind parts the words of languages that have no spaces with U+200B.
  const gap = raw_content.includes('\u200B') ? '\u200B' : ' ';
  const words = raw_content.split(gap).map((word) => word.replaceAll('&lt;', '<').replaceAll('&gt;', '>'));
  const starts = [{ id: '??', location: 0 }, ...anchors];

  const passages = starts.map(({ id: written, location: start }, index) => {
    const [id = '', versions = ''] = written.split('?');
    const end = starts[index + 1]?.location ?? words.length;
    const matches = locations.filter((at) => at >= start && at < end);
    const needs = versions.split('&').filter((version) => version && !shownVersions.includes(version));
    const distinct = new Set(
      matches.map((at) =>
        words[at]
          ?.toLowerCase()
          .replace(/[^\p{L}\p{N}]/gu, '')
          .slice(0, 4),
      ),
    ).size;
    return { id, start, end, matches, needs, distinct };
  });
  const wanted = (passage: (typeof passages)[number]): number =>
    passage.distinct * 2 - Math.sign(passage.needs.length);
  const best = passages.reduce((leader, passage) => (wanted(passage) > wanted(leader) ? passage : leader));

  // A title or heading is a poor excerpt of itself, so the text after it is shown too.
  const from = Math.max(best === passages[0] ? best.end : best.start, (best.matches[0] ?? 0) - 8);
  const to = Math.min(from + 26, best.end - best.start < 10 ? words.length : best.end);
  const excerpt = [from > best.start && best !== passages[0] ? '… ' : ''];
  for (let at = from; at < to; at++) {
    const space = gap.trim() ? '' : ' ';
    if (locations.includes(at)) excerpt.push(words[at] ?? '', space);
    else excerpt[excerpt.length - 1] += words[at] + space;
  }
  if (to < best.end) excerpt[excerpt.length - 1] += '…';

  const query = best.needs.length > 0 ? `?${best.needs.join('&')}` : '';
  return {
    href: decodeURIComponent(meta.href) + query + (best.id && `#${best.id}`),
    excerpt,
    needs: best.needs,
  };
}
