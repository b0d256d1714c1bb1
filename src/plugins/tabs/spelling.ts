import { error } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Report } from '../report.ts';
import { fits } from './nesting.ts';
import type { Tag } from './nodes.ts';
import { blockTagNames, liquidTagNames } from './tag-names.ts';

/** Reports a tag that is misspelt or lacks its `%}`. Gives the name that was meant, if it is one of ours. */
export function checkSpelling(tag: Tag, innermost: string | undefined, report: Report): string | undefined {
  if (tag.unfinished) {
    report(tag, error('unfinished-tag', `this {% ${tag.name} has no closing %}`, 'End the tag with %}.'));
  }
  if (blockTagNames.includes(tag.name)) return tag.name;
  if (tag.unfinished) return undefined;

  const written = tag.name === 'end' ? `end${tag.markup}` : tag.name;
  const expected = blockTagNames.filter((name) => fits(name, innermost));
  const guess =
    nearest(written, [...blockTagNames, ...liquidTagNames], 0) ??
    nearest(written, [...expected, ...liquidTagNames], 1) ??
    nearest(written, expected) ??
    nearest(written, [...blockTagNames, ...liquidTagNames.filter((name) => name.length > 3)]);
  const hint =
    guess && guess !== tag.name ? `Did you mean {% ${guess} %}?` : 'To show it as text, put it in backticks.';
  report(tag, error('unknown-tag', `there is no tag {% ${tag.name} %}`, hint));
  return guess && blockTagNames.includes(guess) ? guess : undefined;
}
