import { posix } from 'node:path';
import { withoutExtension } from '../../source/files/file-types.ts';
import { relativeLink } from './destinations.ts';

interface Located {
  path: string;
  address: string;
}

/** The two ends of a link. */
export interface Ends {
  page: Located;
  target: Located;
}

/** What a link may become once one of its ends has moved, starting with the forms that are like the one it had. */
export function respellings(written: string, before: Ends, after: Ends, base: string): string[] {
  const bare = (path: string): string => posix.normalize(path).replace(/(?<=.)\/$/, '');
  const [old, now] = [spellingsOf(before, base, written), spellingsOf(after, base, written)];
  const alike = now.filter((_, index) => bare(old[index] ?? '') === bare(written));
  // A final slash that the author left out stays out.
  const exact = written.endsWith('/') ? alike : alike.map((link) => link.replace(/(?<=[^.])\/$/, ''));
  const asAbsolute = now.filter((link) => link.startsWith('/') === written.startsWith('/'));
  return [...exact, ...alike, ...withNewEnding(written, before, after), ...asAbsolute];
}

/** An address may start in a way of its own, as one that leaves out the name of its release does. */
function withNewEnding(written: string, before: Ends, after: Ends): string[] {
  const partsOf = ({ target }: Ends): string[] => target.address.replace(/\/$/, '').split('/');
  const [old, now] = [partsOf(before), partsOf(after)];
  const first = old.findIndex((part, index) => part !== now[index]);
  const [oldEnding = '', newEnding = ''] = [old, now].map((parts) => `/${parts.slice(first).join('/')}`);
  const at = first === -1 ? -1 : written.lastIndexOf(oldEnding);
  return at === -1 ? [] : [written.slice(0, at) + newEnding + written.slice(at + oldEnding.length)];
}

/** The ways to write a link, always in the same order. */
function spellingsOf({ page, target }: Ends, base: string, model: string): string[] {
  const { path, address } = target;
  const stem = withoutExtension(path);
  const addresses = [address, address.replace(/(?:(?<=\/)index)?\.html$/, '')];
  const folder = stem.replace(/(?<=^|\/)(?:index|readme)$/i, '');
  return [
    ...[path, stem, `${stem}.html`, folder].map((each) => relativeLink(page.path, each, model)),
    ...addresses.map((each) => relativeLink(page.address, each, model)),
    ...addresses,
    ...addresses.map((each) => base + each.slice(1)),
    `/${path}`,
    path,
  ];
}
