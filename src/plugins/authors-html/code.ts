import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import { copyButton } from '../code/copy.ts';
import { builtInLanguages } from '../code/shiki/languages.ts';
import { codeToPre } from '../code/to-hast.ts';
import { wordSlots } from '../page/slots.ts';
import { hasClass } from '../tree/has-class.ts';

/** A single line that is longer than this is a command, which should be seen whole before it is run. */
const longestUnwrapped = 60;

/** An author's `<pre>` as a code block. One that holds links or other markup keeps them, and gains only its frame. */
export function asCodeBlock(pre: Element): Element {
  // Mermaid's script looks for that class.
  if (hasClass(pre, 'mermaid')) return pre;
  const [only, more] = pre.children.filter((child) => child.type !== 'text' || child.value.trim());
  if (!only) return pre;
  const code = only.type === 'element' && only.tagName === 'code' && !more ? only : pre;

  // A formula is still in this form.
  if (hasClass(code, 'language-math')) return pre;

  const lines = code.children.map(plainTextOf);
  if (lines.includes(undefined)) return h('div.tt-code', { dataLongStart: '' }, pre, copyButton(wordSlots));

  const value = lines.join('').replace(/^\n|\n[ \t]*$/g, '');
  const lang = languageOf(code) ?? languageOf(pre);
  const meta = !value.includes('\n') && value.length > longestUnwrapped ? 'wrap' : undefined;
  const block: Code = { type: 'code', lang: lang ?? (meta && 'text'), meta, value, position: pre.position };
  return { ...codeToPre(block), properties: pre.properties };
}

function plainTextOf(node: ElementContent): string | undefined {
  if (node.type === 'text') return node.value;
  return node.type === 'element' && node.tagName === 'br' ? '\n' : undefined;
}

/** From a class such as `language-scala`, or highlight.js's bare `scala`, or from GitHub's `lang`. */
function languageOf({ properties: { className, lang } }: Element): string | undefined {
  const names = [className ?? [], lang ?? []].flat().map((name) =>
    String(name)
      .toLowerCase()
      .replace(/^lang(?:uage)?-/, ''),
  );
  return names.find((name) => builtInLanguages.has(name));
}
