import { error } from '../../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../../diagnostics/nearest.ts';
import type { Report } from '../../../report.ts';
import type { Tag } from '../../nodes.ts';
import { blockTagNames, liquidTagNames } from '../../tag-names.ts';
import { fits } from './nesting.ts';

/** Reports a tag that is misspelt or lacks its `%}`. Gives the name that was meant, if it is one of ours. */
export function checkSpelling(tag: Tag, innermost: string | undefined, report: Report): string | undefined {
  if (tag.unfinished) {
    report(tag, error('unfinished-tag', `this {% ${tag.name} has no closing %}`, 'End the tag with %}.'));
  }
  if (blockTagNames.includes(tag.name)) return tag.name;
  if (tag.unfinished) return undefined;

  const guess = intendedName(tag, innermost);
  const hint =
    guess && guess !== tag.name ? `Did you mean {% ${guess} %}?` : 'To show it as text, put it in backticks.';
  report(tag, error('unknown-tag', `there is no tag {% ${tag.name} %}`, hint));
  return guess && blockTagNames.includes(guess) ? guess : undefined;
}

/** The known tag that a tag is, or is a misspelling of. One that fits in the innermost open block is likelier. */
export function intendedName({ name, markup }: Tag, innermost?: string): string | undefined {
  const written = name === 'end' ? `end${markup}` : name;
  const expected = blockTagNames.filter((each) => fits(each, innermost));
  return (
    nearest(written, [...blockTagNames, ...liquidTagNames], 0) ??
    nearest(written, [...expected, ...liquidTagNames], 1) ??
    nearest(written, expected) ??
    nearest(written, [...blockTagNames, ...liquidTagNames.filter((each) => each.length > 3)])
  );
}
