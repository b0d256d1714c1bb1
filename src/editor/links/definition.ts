import type { Location, Position } from 'vscode-languageserver';
import { locateRange, type Place } from '../../diagnostics/diagnostic.ts';
import { createLinkFinder } from '../../source/liquid/link-targets.ts';
import { contains, lineAround, positionOf, spanOf } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import type { Workspace } from '../sites/workspace.ts';
import { placeOfAnchor } from './anchors.ts';
import { isPage, targetOf } from './targets.ts';
import { usedFileNamed } from './used-files.ts';

/** Where the link at a position leads, or the file that is included there. */
export async function findDefinition(
  workspace: Workspace,
  source: SiteFile,
  position: Position,
): Promise<Location | null> {
  const offset = source.document.offsetAt(position);
  const url = (await linkAt(source, offset)) ?? writtenLinkAt(source, offset);
  const place = url === undefined ? includeAt(source, offset) : await placeOfLink(source, url);
  if (!place) return null;
  const start = positionOf(place);
  return { uri: workspace.uriOf(place.file), range: { start, end: start } };
}

/** The innermost link or image that the pipeline found at an offset. */
async function linkAt(
  { site, content, page, file, document }: SiteFile,
  offset: number,
): Promise<string | undefined> {
  const { expanded, rendered } = await site.render(page);
  const { files } = content.site.project;
  return rendered.links.findLast((link) => {
    const place = locateRange(link, expanded.locate);
    const isHere = place.endLine !== undefined && files.realPath(place.file) === file;
    return isHere && contains(spanOf(document, place), offset);
  })?.url;
}

/** The pipeline finds no link in a definition, nor any in a page that has an error. */
function writtenLinkAt({ document, content }: SiteFile, offset: number): string | undefined {
  const text = document.getText();
  const line = lineAround(text, offset);
  const links = text
    .slice(line.start, line.end)
    .matchAll(/\{%-?\s*(link|post_url)\s+(\S+)\s*-?%\}|(?:\[[^\]]*)?\](?:\(|:\s+)<?([^\s(){}<>]+)/g);
  const [, tag, path = '', url] =
    links.find(({ index, 0: written }) =>
      contains({ start: index, end: index + written.length }, offset - line.start),
    ) ?? [];
  return tag ? createLinkFinder(content.site.project)(tag, path).address : url;
}

async function placeOfLink(source: SiteFile, url: string): Promise<Place | undefined> {
  const link = source.content.resolveLink(url, source.page);
  // A draft has no route to lead a link back to it.
  const target = url.startsWith('#') ? source.page : targetOf(link);
  if (!target) return undefined;
  const anchor =
    link.fragment && isPage(target) ? await placeOfAnchor(source, target, link.fragment) : undefined;
  return anchor ?? { file: target.file, line: 1, column: 1 };
}

/** Of the files that the page uses, the one that the line at an offset names. The path at the offset wins. */
function includeAt({ site, page, document }: SiteFile, offset: number): Place | undefined {
  const used = site.uses.filesOf(page);
  const text = document.getText();
  const line = lineAround(text, offset);
  const paths = [
    ...text.slice(line.start, line.end).matchAll(/(?<=["'])[^"']+(?=["'])|[^\s"'=:#?{}()<>[\]]+/g),
  ];
  const isAtOffset = ({ index, 0: path }: RegExpExecArray): boolean =>
    contains({ start: index, end: index + path.length }, offset - line.start);

  for (const [written] of [...paths.filter(isAtOffset), ...paths]) {
    const file = usedFileNamed(used, written);
    if (file) return { file, line: 1, column: 1 };
  }
  return undefined;
}
