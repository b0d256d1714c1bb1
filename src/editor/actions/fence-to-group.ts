import { nodeAt, spanOfNode } from '../outline.ts';
import { indentAt, lineAround, replace } from '../positions.ts';
import type { SiteFile } from '../site-file.ts';
import { familiesAt, newGroupName, writeLabel } from '../write-group.ts';
import type { Fix } from './fix.ts';

/** For each family, turns the fence at an offset into a group in which every tab has a copy of it. */
export function groupsForFence(source: SiteFile, offset: number): Fix[] {
  const { document, outline } = source;
  const text = document.getText();
  const code = nodeAt(outline(), 'code', lineAround(text, offset).end);
  const span = code?.data?.fence && !code.data.unclosed ? spanOfNode(code) : undefined;
  if (!span) return [];

  const fence = text.slice(span.start, span.end);
  const name = newGroupName(outline(), span.start);
  return familiesAt(source, span.start).map(({ title, className, labels }) => {
    const tabs = labels.flatMap((label) => [`{% tab ${writeLabel(label)} %}`, fence, '{% endtab %}']);
    const lines = [`{% tabs ${name} class=${className} %}`, ...tabs, '{% endtabs %}'];
    return {
      title: `Turn into tabs: ${title || className} (${labels.join(', ')})`,
      edits: [replace(document, span, lines.join(`\n${indentAt(text, span.start)}`))],
    };
  });
}
