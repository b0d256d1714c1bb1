import { posix } from 'node:path';
import { warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { placeOfKey, type SourcePage } from '../../source/pages/page.ts';
import type { Site, Tour } from '../model.ts';
import { nameOf } from '../order.ts';
import { directions, findNamed, neighbourOf } from '../view/neighbours.ts';

/** Finds a repeated `num`, and a `next-page` or `previous-page` that dangles or disagrees with the order. */
export function checkOrder(site: Site, tour: Tour): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const numbered = new Map<string, SourcePage>();
  for (const entry of tour.entries) {
    const page = entry.own;
    if (!page) continue;
    const report = (key: string, code: string, message: string, hint: string): void =>
      void diagnostics.push({ ...placeOfKey(page, key), ...warning(code, message, hint) });

    const { num } = page.meta;
    // Each folder may count from 1.
    const place = `${posix.dirname(page.path)}:${num}`;
    const earlier = numbered.get(place);
    if (earlier)
      report(
        'num',
        'repeated-num',
        `num ${num} is also that of ${earlier.path}`,
        'Give each page of a tour its own number.',
      );
    else if (num !== undefined) numbered.set(place, page);

    for (const { key, side, step } of directions) {
      const written = page.meta[side];
      if (written === undefined) continue;
      const named = findNamed(site, entry, written);
      const inOrder = neighbourOf(entry, step);
      let translated = inOrder;
      while (translated && !translated.own) translated = neighbourOf(translated, step);
      const mend = inOrder ? `Write ${key}: ${nameOf(inOrder)}` : `Remove ${key}`;
      if (!named) {
        const guess = nearest(written, tour.entries.map(nameOf));
        report(
          key,
          'dangling-page',
          `${key} names '${written}', which is no page of this tour`,
          guess ? `Did you mean '${guess}'?` : `${mend}.`,
        );
      } else if (named.tour === tour && named !== inOrder && named !== translated) {
        const found = inOrder ? `the ${side} page is '${nameOf(inOrder)}'` : `there is no ${side} page`;
        report(
          key,
          'page-order',
          `${key} names '${written}', but in the tour's order ${found}`,
          `${mend}, or correct num.`,
        );
      }
    }
  }
  return diagnostics;
}
