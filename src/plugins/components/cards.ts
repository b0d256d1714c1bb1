import type { RootContent } from 'mdast';
import { wrapInElement, wrapInline, type Markup } from '../tree/element.ts';

export function cardGrid(cards: RootContent[]): Markup {
  return wrapInElement('div', { className: ['tt-boxes'] }, cards);
}

export function card(title: RootContent[], body: RootContent[], ...classes: string[]): Markup {
  const heading = wrapInline('div', { className: ['tt-box-title'] }, title);
  return wrapInElement(
    'div',
    { className: ['tt-box', ...classes] },
    title.length > 0 ? [heading, ...body] : body,
  );
}

/** The stylesheet stretches the link over the whole card, so its name stays as short as its title. */
export function linkCard(link: RootContent, description: RootContent[]): Markup {
  return card([link], description, 'tt-link-box');
}
