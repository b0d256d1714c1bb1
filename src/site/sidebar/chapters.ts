import { placingOf } from '../entries.ts';
import type { Entry, NavNode } from '../model.ts';

const levels = ['chapter', 'section', 'subsection'];

/** A chapter is the original's, under whatever name one of its translated pages gives it. */
function chapterOf(entry: Entry | undefined): string | undefined {
  return entry && (placingOf(entry).chapter ?? entry.own?.meta.chapter);
}

/** -1 for a page whose `type` is no level. */
function levelOf(entry: Entry | undefined): number {
  return entry ? levels.indexOf(entry.own?.meta.type ?? placingOf(entry).type ?? '') : -1;
}

/** Whether `chapter` or `type` says where the page belongs, so that its folder does not. */
export function isInChapter(entry: Entry): boolean {
  return chapterOf(entry) !== undefined || levelOf(entry) >= 0;
}

/** Nests neighbours under their `chapter` headings, and sections under the chapter before them. */
export function nestChapters(nodes: NavNode[]): NavNode[] {
  const names = new Map(
    nodes
      .filter(({ entry }) => entry?.own?.meta.chapter)
      .map(({ entry }) => [chapterOf(entry), entry?.own?.meta.chapter]),
  );

  const nested: NavNode[] = [];
  let chapter: string | undefined;
  let open: { level: number; node: NavNode }[] = [];
  for (const node of nodes) {
    if (chapterOf(node.entry) !== chapter) {
      chapter = chapterOf(node.entry);
      open = [];
      if (chapter !== undefined) {
        const heading = { label: names.get(chapter) ?? chapter, children: [], isOpen: true };
        nested.push(heading);
        open.push({ level: -1, node: heading });
      }
    }
    const level = levelOf(node.entry);
    while ((open.at(-1)?.level ?? -1) >= Math.max(0, level)) open.pop();
    (open.at(-1)?.node.children ?? nested).push(node);
    if (level >= 0) open.push({ level, node });
  }
  return nested;
}
