import { warning } from '../diagnostics/diagnostic.ts';
import type { Options } from '../options/schema.ts';
import { excludeMatcher } from '../source/files/exclude.ts';
import type { Entry, Site } from './model.ts';
import type { SettingDiagnostic } from './settings.ts';

interface Rule {
  pattern: string;
  factor: number;
  covers: (entry: Entry) => boolean;
}

/** Gives the author's factor for a page's score in search: its own, its original's, or the last pattern's that fits. */
export function createBoosts(options: Options): (entry: Entry) => number | undefined {
  const rules = rulesOf(options);
  return (entry) =>
    entry.own?.meta.searchBoost ??
    entry.original?.shown.meta.searchBoost ??
    rules.findLast(({ covers }) => covers(entry))?.factor;
}

export function checkBoosts({ project, entries }: Site): SettingDiagnostic[] {
  return rulesOf(project.options)
    .filter(({ covers }) => !entries.some(covers))
    .map(({ pattern }) => ({
      option: 'search',
      value: pattern,
      ...warning(
        'search-boost',
        `'${pattern}' matches no page, so it changes nothing in search`,
        "Name a file or a folder by its path in the content folder, such as 'notes' or 'guide/install.md'.",
      ),
    }));
}

function rulesOf({ search }: Options): Rule[] {
  return Object.entries(typeof search === 'object' ? search.boost : {}).map(([pattern, factor]) => {
    const matches = excludeMatcher([pattern]);
    // A translation goes with its original.
    const covers = ({ own, original }: Entry): boolean =>
      [own, original?.shown].some((page) => page !== undefined && matches(page.path));
    return { pattern, factor, covers };
  });
}
