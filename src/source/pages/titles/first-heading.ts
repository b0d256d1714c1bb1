import type { Heading } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Dialect } from '../../../plugins/dialect.ts';
import { parseOutline } from '../outline.ts';

const levelOneLine = /^ {0,3}(?:#[ \t].*|=+[ \t]*)$/m;

/** The text of a body's first level-1 heading. */
export function firstHeading(body: string, dialect: Dialect): string | undefined {
  // The heading is nearly always the first line that looks like one, which saves parsing the rest.
  const start = upToLevelOneLine(body);
  return start === undefined ? undefined : (levelOneText(start, dialect) ?? levelOneText(body, dialect));
}

/** The text of a body's first heading, if that is of level 1. */
export function openingHeading(body: string, dialect: Dialect): string | undefined {
  const start = upToLevelOneLine(body);
  const first = start === undefined ? undefined : headingsOf(start, dialect)[0];
  return first?.depth === 1 ? textOf(first) : undefined;
}

function upToLevelOneLine(body: string): string | undefined {
  const line = levelOneLine.exec(body);
  return line ? body.slice(0, line.index + line[0].length) : undefined;
}

function levelOneText(markdown: string, dialect: Dialect): string | undefined {
  return textOf(headingsOf(markdown, dialect).find(({ depth }) => depth === 1));
}

function headingsOf(markdown: string, dialect: Dialect): Heading[] {
  return parseOutline(markdown, dialect).children.filter((node) => node.type === 'heading');
}

function textOf(heading: Heading | undefined): string | undefined {
  // An expression keeps its braces, which tell that the title is not known yet.
  const pieces = heading?.children.map((node) =>
    node.type === 'mdxTextExpression'
      ? `{${node.value}}`.replace(/^\{\s*\/\*.*/s, '')
      : toString(node, { includeHtml: false }),
  );
  return pieces?.join('').trim() || undefined;
}
