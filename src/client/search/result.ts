import { all } from '../dom.ts';
import type { Hit } from './hit.ts';

/** A hit's line in the dialog. `marks` warn of a page that is outdated, or in another language. */
export function resultItem(
  { title, section, notes, href, excerpt }: Hit,
  marks: string[],
  lang?: string,
): HTMLElement {
  const heading = [element('strong', title), ...(section ? [element('span', section)] : [])];
  const text = element('p', ...excerpt.map((part, index) => (index % 2 ? element('mark', part) : part)));
  if (lang) for (const part of [...heading, text]) part.lang = lang;
  const tags = marks.map((mark) => Object.assign(element('b', mark), { className: 'tt-tag' }));

  const spaced = [...heading, ...tags].flatMap((part) => [part, ' ']);
  const link = element('a', ...spaced, element('small', notes.join(' · ')), text);
  for (const part of all(':scope > *', link)) part.dir = 'auto';
  link.href = href;
  return element('li', link);
}

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}
