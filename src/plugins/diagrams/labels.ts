import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';
import { CannotDraw } from './statements.ts';

const lineBreak = /<br\s*\/?>|\\n/gi;
export const emphasisTag = /(<\/?(?:b|strong|i|em|u|s|del)>)/i;
const plainTag = /<\/?(?:code|small|span|center)(?:\s[^<>]*)?>/gi;
/** Mermaid gives these a meaning, which would be lost. It shows other tags as text. */
const unsupportedTag = /<\/(a|sub|sup|ins|strike)>/i;

/** Mermaid writes `&quot;` as `#quot;` and `&#35;` as `#35;`, and takes HTML's spelling too. */
export const entity = /(?:&#?|#)(\w+);/g;

export function decodeEntities(text: string): string {
  return text.replace(entity, (written, name: string) => {
    const html = written.startsWith('&') ? written : `&${/^\d/.test(name) ? '#' : ''}${name};`;
    const decoded = toString(fromHtml(html, { fragment: true }));
    return decoded === html ? written : decoded;
  });
}

/** For the places where quotes only enclose a label. Those of a Markdown string, "`…`", are left to mark it as one. */
export function unquoted(label: string): string {
  return /^"(?!`.*`"$)([^"]*)"$/s.exec(label.trim())?.[1] ?? label;
}

/** For the places where any label is Markdown, as in state and ER diagrams. */
export function fromMarkdown(label: string): string {
  return label
    .replace(/^"`(.*)`"$/s, '$1')
    .replace(/`([^`]+)`/g, (_, code: string) => code.replace(/[*_<]/g, (each) => `#${each.charCodeAt(0)};`))
    .replace(/(?<!\w)(\*\*|__)(?=\S)(.+?)(?<=\S)\1(?!\w)/g, '<b>$2</b>')
    .replace(/(?<!\w)([*_])(?=\S)(.+?)(?<=\S)\1(?!\w)/g, '<i>$2</i>');
}

/** `List~List~int~~` is `List<List<int>>`. */
export function withGenerics(text: string): string {
  return text.replace(/(?<=\w)~(?=\w.*~)/g, '<').replace(/(?<=<.*)~/g, '>');
}

/** A label's lines, in which emphasis is HTML. */
export function linesOf(label: string): string[] {
  const tag = unsupportedTag.exec(label)?.[1];
  if (tag) throw new CannotDraw(`<${tag}> in a label is not supported`);
  const text = label.trim();
  return (/^"`.*`"$/s.test(text) ? fromMarkdown(text) : text)
    .replace(plainTag, '')
    .replace(lineBreak, '\n')
    .split('\n')
    .map((line) => line.trim());
}

/** The text of each line of a label. */
export function plainLines(label: string): string[] {
  return linesOf(label).map((line) => decodeEntities(line.replace(new RegExp(emphasisTag, 'gi'), '')));
}

export function plainText(label: string): string {
  return plainLines(label).join(' ');
}
