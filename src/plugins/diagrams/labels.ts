import { fromHtml } from 'hast-util-from-html';
import { toString } from 'hast-util-to-string';

const lineBreak = /<br\s*\/?>|\\n/gi;
const emphasisTag = /(<\/?(?:b|strong|i|em|u|s|del)>)/i;
const plainTag = /<\/?(?:code|small|span|center)(?:\s[^<>]*)?>/gi;

/** Mermaid writes `&quot;` as `#quot;` and `&#35;` as `#35;`, and takes HTML's spelling too. */
function decodeEntities(text: string): string {
  return text.replace(/(?:&#?|#)(\w+);/g, (written, name: string) => {
    const entity = written.startsWith('&') ? written : `&${/^\d/.test(name) ? '#' : ''}${name};`;
    const decoded = toString(fromHtml(entity, { fragment: true }));
    return decoded === entity ? written : decoded;
  });
}

/** A label's lines, in which emphasis is HTML. In backticks it is written as in Markdown. */
function linesOf(label: string): string[] {
  const unquoted = /^"([^"]*)"$/.exec(label.trim())?.[1] ?? label;
  const markdown = /^`([^]*)`$/.exec(unquoted)?.[1];
  const html = markdown
    ?.replace(/\*\*(.+?)\*\*/g, '<b>$1</b>')
    .replace(/(?<!\w)([*_])(.+?)\1(?!\w)/g, '<i>$2</i>');
  return (html ?? unquoted)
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

// beautiful-mermaid has no way to escape a character, and ends a label at the first bracket, also inside quotes.
// So such characters pass through it as characters of the Private Use Area.
const disguiseOffset = 0xef00;

export function disguise(text: string, characters = /[[\](){}|*~"<>&\\/:$\n]/g): string {
  return text.replace(characters, (each) => String.fromCharCode(disguiseOffset + each.charCodeAt(0)));
}

export function undisguise(text: string): string {
  return text.replace(/[\uEF00-\uEF7F]/g, (each) => String.fromCharCode(each.charCodeAt(0) - disguiseOffset));
}

/** A label in the form in which beautiful-mermaid shows it as Mermaid would. */
export function libraryLabel(label: string): string {
  const convert = (part: string): string => (emphasisTag.test(part) ? part : disguise(decodeEntities(part)));
  const lines = linesOf(label).map((line) => line.split(emphasisTag).map(convert).join(''));
  return lines.join('<br>') || disguise(' ', / /);
}
