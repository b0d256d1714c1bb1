import { warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Family } from '../../options/families.ts';
import { placeOfKey, type SourcePage } from '../../source/pages/page.ts';
import { familyWith } from '../versions.ts';

/** Finds an `only` key whose labels no family has, so that no reader would be told. */
export function checkVersions(pages: SourcePage[], families: readonly Family[]): Diagnostic[] {
  return pages.flatMap((page) => {
    const { only } = page.meta;
    if (only.length === 0 || familyWith(only, families)) return [];
    const place = placeOfKey(page, 'only');
    const unknown = only.find((label) => !familyWith([label], families));
    if (unknown === undefined) {
      const message = `only names ${only.join(', ')}, which are not of one family`;
      return [{ ...place, ...warning('unknown-version', message, 'Keep the labels of one family.') }];
    }
    const guess = nearest(
      unknown,
      families.flatMap(({ labels }) => labels),
    );
    const hint = guess
      ? `Did you mean '${guess}'?`
      : "Add a family with this label to the 'families' option.";
    return [
      { ...place, ...warning('unknown-version', `only names '${unknown}', which no family has`, hint) },
    ];
  });
}
