import type { Element } from 'hast';
import { h } from 'hastscript';

const iconName = /^(?:material|simple|octicons|fontawesome-(?:solid|regular|brands))-(.+?)(?:-(?:16|24))?$/;

/** The icons that a character can stand for. Each set has them in several shapes. */
const glyphs: [name: RegExp, glyph: string][] = [
  [/^(?:circle-|square-)?check(?:-(?:all|bold|circle.*))?$/, '✓'],
  [/^(?:circle-)?(?:close|x|xmark)(?:-(?:thick|circle.*))?$/, '✕'],
  [/^(?:arrow|chevron)-right\b/, '→'],
  [/^(?:arrow|chevron)-left\b/, '←'],
  [/^(?:arrow|chevron)-up\b/, '↑'],
  [/^(?:arrow|chevron)-down\b|^download\b/, '↓'],
  [/^(?:open-in-new|link-external)$/, '↗'],
  [/^(?:alert|triangle-exclamation)\b/, '⚠'],
  [/^(?:circle-)?info(?:rmation)?\b/, 'ⓘ'],
  [/^star\b/, '★'],
  [/^heart\b/, '♥'],
];

/** What stands for one of MkDocs Material's icons: a character, or else its name. */
export function iconOf(code: string): Element | undefined {
  const name = iconName.exec(code)?.[1];
  if (name === undefined) return undefined;
  const glyph = glyphs.find(([pattern]) => pattern.test(name))?.[1];
  return glyph
    ? h('span', glyph)
    : h('span.tt-tag', name.replace(/-(?:outline|fill)$/, '').replaceAll('-', ' '));
}
