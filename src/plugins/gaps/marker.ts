import { markers } from '../markers.ts';

export const anyGapMarker = new RegExp(`${markers.gapStart}([\\da-f]*)${markers.gapEnd}`, 'g');

/** What a preprocessor writes in place of something that it cannot make. No parser acts on any of its characters. */
export function gapMarker(name: string): string {
  return markers.gapStart + Buffer.from(name).toString('hex') + markers.gapEnd;
}

/** Replaces each marker in a text with what `change` makes of its name. */
export function replaceGapMarkers(text: string, change: (name: string) => string): string {
  return text.replace(anyGapMarker, (_, digits: string) => change(nameIn(digits)));
}

export function nameIn(digits: string): string {
  return Buffer.from(digits, 'hex').toString();
}
