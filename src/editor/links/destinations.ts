import { posix } from 'node:path';
import { encodePath } from '../../source/address.ts';
import { findText } from '../find-text.ts';
import type { Span } from '../positions.ts';

const after = String.raw`$|[\s#?)>"',]`;
/** After `](`, a quote or an `=`, or after Liquid that gives the base. */
const inLink = String.raw`\]\(\s*<?|["'=]|\}\}|,\s+`;
const inDefinition = String.raw`\]:\s*(?:<|\{\{.*\}\}|\{\{\s*["'])?`;

/**
 * Where a link's path or anchor is written: in the link, or else in the definition that it refers to. `part` is
 * decoded, and an anchor has its `#`.
 */
export function findDestination(text: string, part: string, link: Span): Span | undefined {
  const isAnchor = part.startsWith('#');
  const spellings = new Set([part, escapePath(part), encodeURI(part.toWellFormed()), encodePath(part)]);
  const find = (opening: string, within?: Span): Span | undefined => {
    const before = isAnchor ? String.raw`(?:${opening})(?:\{[{%].*[%}]\}|[^\s#])*` : opening;
    return [...spellings].flatMap((spelling) => findText(text, spelling, { before, after }, within))[0];
  };
  return find(inLink, link) ?? find(inDefinition);
}

/** A new path or anchor, encoded as much as the one that it replaces. */
export function spellLike(text: string, old: Span, part: string): string {
  const written = text.slice(old.start, old.end);
  if (text.charAt(old.start - 1) === '<' && !written.includes('%')) return part;
  return /%[89A-F]/i.test(written) ? encodeURI(part.toWellFormed()) : escapePath(part);
}

/** Encodes only what would end a Markdown link, so that other letters stay readable. */
export function escapePath(path: string): string {
  return path.replace(/[ ()<>"'%]/g, encodePath);
}

/** The link from one path or address to another. It starts with `./` if `model`, a link of the author's, does. */
export function relativeLink(from: string, to: string, model = ''): string {
  const steps = posix.relative(posix.join('/', from.replace(/[^/]*$/, '')), posix.join('/', to));
  const link = to.endsWith('/') || steps === '' ? `${steps || '.'}/` : steps;
  return model.startsWith('./') && !/^\.\.?\//.test(link) ? `./${link}` : link;
}
