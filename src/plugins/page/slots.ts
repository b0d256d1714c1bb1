import type { Properties } from 'hast';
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

/** Only characters that neither HTML nor a Markdown link escapes. */
function pack(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replace(/['()]/g, percentEncoded);
}

/** For an ASCII character. */
export function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16)}`;
}

export function urlSlot(url: string): string {
  return markers.urlSlot + pack(url) + markers.slotEnd;
}

/** For a path in CSS. It is filled with nothing that HTML escapes, since a `<style>` would not read that back. */
export function cssUrlSlot(path: string): string {
  return `${markers.urlSlot}${pack(path)}:css${markers.slotEnd}`;
}

export const wordSlots: Words = (key, version = '') =>
  `${markers.textSlot}${key}:${pack(version)}${markers.slotEnd}`;

/** The attribute that holds an image's slot. Filling replaces it whole. */
export const imageAttribute = 'data-image';
const imageSlotPattern = new RegExp(` ${imageAttribute}="${markers.imageSlot}(\\w*):(\\w*):([^"]*)"`, 'g');

export interface ImageSize {
  width?: number;
  height?: number;
}

/** The slot asks only for what the author has not given. */
export function imageSlot({ src, width, height, loading }: Properties): string {
  const wanted = [(width ?? height) ? '' : 'size', loading ? '' : 'lazy'];
  return markers.imageSlot + [...wanted, pack(String(src))].join(':');
}

export function withoutSlots(text: string): string {
  return text.replace(slot, '');
}

/** `localImage` gives nothing for an image that is no file of the site's own. */
export function fillSlots(
  html: string,
  resolve: (url: string) => string,
  words: Words,
  localImage?: (url: string) => ImageSize | undefined,
): string {
  const withImages = html.replace(imageSlotPattern, (_, sizing: string, loading: string, url: string) => {
    const image = localImage?.(unescape(url));
    if (!image) return '';
    const { width, height } = image;
    const size = sizing === 'size' && width && height ? ` width="${width}" height="${height}"` : '';
    return loading === 'lazy' ? `${size} loading="lazy"` : size;
  });
  const escape = (value: string): string =>
    value.replace(/[&<>"']/g, (character) => (character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`));
  return fillTextSlots(
    withImages,
    (url, isInCss) => (isInCss ? resolve(url).replace(/[&<>"'\\]/g, percentEncoded) : escape(resolve(url))),
    (key, version) => escape(words(key, version)),
  );
}

/** Fills the slots of text that is not HTML. */
export function fillTextSlots(
  text: string,
  resolve: (url: string, isInCss: boolean) => string,
  words: Words,
): string {
  // Most of a page's slots repeat a few words. Each is filled once.
  const filled = new Map<string, string>();
  const fill = (kind: string, content: string): string => {
    // Raw HTML can spell a slot's marks as character references, so its content may be anything.
    const [first = '', second = ''] = content.split(':').map((part) => unescape(part));
    if (kind === markers.urlSlot) return resolve(first, second === 'css');
    return Object.hasOwn(english, first) ? words(first as keyof Text, second) : '';
  };
  return text.replace(slot, (whole, kind: string, content: string) => {
    const value = filled.get(whole) ?? fill(kind, content);
    filled.set(whole, value);
    return value;
  });
}
