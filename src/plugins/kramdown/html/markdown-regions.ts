import { verbatimHtml } from '../../html/open-elements.ts';
import { markers } from '../../markers.ts';

// Jekyll turns tab groups and the results of `markdownify` into HTML before kramdown sees the page. So they are
// Markdown wherever they stand, also in an element whose other content is not.

export const markdownRegionStart = new RegExp(
  String.raw`\{%-?\s*(?:tabs|altDetails)\s|${markers.markdownStart}`,
);

/** A tag in a fence is text. */
const fence = String.raw`(?:^[ \t>]*|(?<=%\}[ \t]*))(?<fence>\x60{3,}|~{3,})[^]*?\k<fence>`;
const boundary = String.raw`\{%-?\s*(?<end>end)?(?:tabs|altDetails)\b[^\n]*?%\}|${markers.markdownStart}|(?<marker>${markers.markdownEnd})`;

/** Sets Markdown apart from the HTML that may be around it. */
export function asMarkdownRegion(markdown: string): string {
  return ['', markers.markdownStart, markdown, markers.markdownEnd, ''].join('\n\n');
}

/** The Markdown that `asMarkdownRegion` was given, with white space around it. Any other text stays as it is. */
export function withoutRegionMarkers(text: string): string {
  const inner = text.trim();
  return inner.startsWith(markers.markdownStart) && inner.endsWith(markers.markdownEnd)
    ? inner.slice(1, -1)
    : text;
}

/** The region that starts at an offset, if it has an end. */
export function markdownRegionAt(text: string, start: number): { start: number; end: number } | undefined {
  const pattern = new RegExp(`${fence}|${boundary}`, 'gm');
  pattern.lastIndex = start;
  let depth = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { fence: isCode, end, marker } = match.groups ?? {};
    if (!isCode) depth += (end ?? marker) ? -1 : 1;
    if (depth === 0) return { start, end: pattern.lastIndex };
  }
  return undefined;
}

/** The first region in some HTML that is not commented out or shown as code. */
export function findMarkdownRegion(html: string): { start: number; end: number } | undefined {
  for (const { 0: written, index } of html.matchAll(
    new RegExp(`${verbatimHtml}|${markdownRegionStart.source}`, 'gi'),
  )) {
    const region = written.startsWith('<') ? undefined : markdownRegionAt(html, index);
    if (region) return region;
  }
  return undefined;
}

/** Where the element whose Markdown content starts at `from` is closed, or the end if that is in a later block. */
export function endOfContent(html: string, from: number, element: string): number {
  let depth = 1;
  const tagOrCode = new RegExp(String.raw`(\x60+|~{3,})[^]*?\1|<(/?)${element}\b`, 'gi');
  for (const { 1: code, 2: slash, index } of html.slice(from).matchAll(tagOrCode)) {
    if (!code) depth += slash ? -1 : 1;
    if (depth === 0) return from + index;
  }
  return html.length;
}
