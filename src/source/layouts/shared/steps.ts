import { isRecord } from '../../front-matter/as-typed.ts';
import type { LayoutNavigation } from '../navigation.ts';
import { text } from './lenient.ts';

/** `prev` and `next` in the front matter of VitePress and Starlight: `false`, a label, or a label and a link. */
export const stepOfFrontMatter: NonNullable<LayoutNavigation['stepOf']> = ({ data }, side) => {
  const given = side === 'next' ? data.next : data.prev;
  if (given === false) return false;
  if (typeof given === 'string') return { label: given };
  return isRecord(given)
    ? { label: text.parse(given.label ?? given.text), href: text.parse(given.link) }
    : undefined;
};
