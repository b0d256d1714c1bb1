import { unescape } from 'node:querystring';
import { english, type Text } from '../../text/en.ts';
import { markers } from '../markers.ts';
import type { Words } from '../words.ts';

/**
 * A page's HTML has slots where it depends on the rest of the site: each address, and each piece of interface
 * text. So a rendered page stays valid in the cache when other pages come and go, and one rendering serves
 * every language that falls back to it. A slot is set off by markers.
 */
const slot = new RegExp(
  `([${markers.urlSlot}${markers.textSlot}])([^${markers.slotEnd}]*)${markers.slotEnd}`,
  'g',
);

/** Only characters that no HTML serialiser escapes. */
function pack(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replaceAll("'", '%27');
}

export function urlSlot(url: string): string {
  return markers.urlSlot + pack(url) + markers.slotEnd;
}

export const wordSlots: Words = (key, version = '') =>
  `${markers.textSlot}${key}:${pack(version)}${markers.slotEnd}`;

export function withoutSlots(text: string): string {
  return text.replace(slot, '');
}

export function fillSlots(html: string, resolve: (url: string) => string, words: Words): string {
  return html.replace(slot, (_, kind: string, content: string) => {
    // Raw HTML can spell a slot's marks as character references, so its content may be anything.
    const [first = '', second = ''] = content.split(':').map((part) => unescape(part));
    if (kind !== markers.urlSlot && !Object.hasOwn(english, first)) return '';
    const value = kind === markers.urlSlot ? resolve(first) : words(first as keyof Text, second);
    return value.replace(/[&<>"']/g, (character) =>
      character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`,
    );
  });
}
