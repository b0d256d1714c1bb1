import { markdownStartTag } from '../../html/open-elements.ts';
import { endOfContent, markdownRegionAt, markdownRegionStart } from './markdown-regions.ts';

/** kramdown reads these as part of a paragraph. */
const spanElements = new Set(
  `a abbr acronym b bdo big br button cite code del dfn em i img input ins kbd label mark option q rb rbc rp rt rtc
  ruby samp select small span strong sub sup tt u var`.split(/\s+/),
);
/** CommonMark already takes these to their end tags. */
const rawElements = new Set(['script', 'style', 'textarea']);

const tag = String.raw`<(?<slash>/?)(?<name>[a-z][\w:-]*)(?<rest>(?:\s(?:"[^"]{0,5000}"|'[^']{0,5000}'|[^<>"']){0,5000})?/?)>`;
const tabEnd = String.raw`(?<tabEnd>\{%-?\s*end(?:tabs?|altDetails)\b)`;
const token = `<!--|${tag}|${tabEnd}|${markdownRegionStart.source}`;

/** Gives a function that finds where the line of elements ends that starts at an offset of `text`. */
export function createElementFinder(text: string): (start: number) => number | undefined {
  /** The start tags that are known to have no end, which would each be followed to the end of the page. */
  const unclosed = new Set<number>();
  const startTag = new RegExp(tag, 'iy');

  const findEnd = (start: number): number | undefined => {
    startTag.lastIndex = start;
    const { 0: written = '', groups: { slash, name = '', rest = '' } = {} } = startTag.exec(text) ?? {};
    const element = name.toLowerCase();
    const isBlock = element && !slash && !spanElements.has(element) && !rawElements.has(element);
    if (!isBlock || rest.endsWith('/') || unclosed.has(start) || markdownStartTag.test(written))
      return undefined;

    const end = findEndTag(text, start, element, unclosed);
    if (end === undefined) return undefined;
    // Another element may open on the line on which this one closes.
    const gap = /^[ \t]*(?=<)/.exec(text.slice(end, end + 100))?.[0];
    return (gap !== undefined && findEnd(end + gap.length)) || end;
  };
  return findEnd;
}

/** Only tags of the element's own name are counted, so a `<p>` or `<li>` inside it needs no end tag. */
function findEndTag(text: string, start: number, element: string, unclosed: Set<number>): number | undefined {
  const open: number[] = [];
  const pattern = new RegExp(token, 'gi');
  const skipPast = (closer: string): void => {
    const at = text.indexOf(closer, pattern.lastIndex);
    if (at !== -1) pattern.lastIndex = at + closer.length;
  };
  const skipElement = (name: string): void => {
    pattern.lastIndex = endOfContent(text, pattern.lastIndex, name) + 1;
  };

  pattern.lastIndex = start;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { slash, name, rest = '', tabEnd } = match.groups ?? {};
    // Jekyll renders each tab on its own, so no element reaches beyond the one that it starts in.
    if (tabEnd) break;
    if (match[0] === '<!--') skipPast('-->');
    else if (name === undefined)
      pattern.lastIndex = markdownRegionAt(text, match.index)?.end ?? pattern.lastIndex;
    else if (!slash && rawElements.has(name.toLowerCase())) skipPast(`</${name}`);
    else if (markdownStartTag.test(match[0])) skipElement(name);
    else if (name.toLowerCase() !== element || rest.endsWith('/')) continue;
    else if (slash) open.pop();
    else open.push(match.index);
    if (open.length === 0) return pattern.lastIndex;
  }
  for (const offset of open) unclosed.add(offset);
  return undefined;
}
