import { slugOf, type Family } from '../../options/families.ts';

/** What the browser's script needs to know of a family. The header's switch carries the same. */
export function familyProperties(family: Family): Record<string, string | undefined> {
  return {
    'data-family': family.param,
    'data-versions': family.labels.map(slugOf).join(' '),
    'data-default': slugOf(family.default),
    'data-detect': family.detectSystem ? '' : undefined,
  };
}
