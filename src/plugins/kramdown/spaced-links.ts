import { markers } from '../markers.ts';

const destination = String.raw`[^\s"'()<>,\x60|]{1,200}(?: [^\s"'()<>,\x60|]{1,200}){1,10}`;
const spaced = new RegExp(
  String.raw`(\]\()(${destination})(?=\)| ["'])|(^ {0,3}\[[^\]\n^]{1,200}\]: +)(${destination})(?= *$| ["'])`,
  'gm',
);
/** `Pair[A](left right)` in prose is no link, whatever kramdown makes of it. */
const looksLikeAddress = /^(?:https?:\/\/|\.{0,2}\/)|\.[a-z]{2,5}(?:#.*)?$/i;

/** kramdown allows spaces in a link's address. Stand-ins get them past the parser. */
export function hideSpacesInLinks(markdown: string): string {
  return markdown.replace(spaced, (written, ...groups: (string | undefined)[]) => {
    const [lead = '', address = ''] = groups[0] ? groups : groups.slice(2);
    return looksLikeAddress.test(address) ? lead + address.replaceAll(' ', markers.literalSpace) : written;
  });
}
