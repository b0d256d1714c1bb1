import { toString } from 'mdast-util-to-string';
import { parseOutline } from './outline.ts';

/** The text of a body's first level-1 heading. */
export function firstHeading(body: string): string | undefined {
  const candidate = /^ {0,3}(?:#[ \t].*|=+[ \t]*)$/m.exec(body);
  if (!candidate) return undefined;
  // The heading is nearly always the first line that looks like one, which saves parsing the rest.
  return headingIn(body.slice(0, candidate.index + candidate[0].length)) ?? headingIn(body);
}

function headingIn(markdown: string): string | undefined {
  const heading = parseOutline(markdown).children.find((node) => node.type === 'heading' && node.depth === 1);
  return toString(heading, { includeHtml: false }).trim() || undefined;
}
