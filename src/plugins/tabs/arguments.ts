import { error, warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Report } from '../report.ts';
import type { Tag, TagArguments } from './nodes.ts';

/** A quote ends a value only before a space, so `'What's new'` needs no escape. Curly quotes count. */
const argument = /(?:([\w-]+)\s*=\s*)?(?:['‘’](.*?)['‘’](?=\s|$)|["“”„«](.*?)["“”»](?=\s|$)|(\S+))/gu;

const shapes: Record<string, { values: string[]; named: string[]; example: string }> = {
  tabs: { values: ['name'], named: ['class'], example: '{% tabs my-example class=my-class %}' },
  tab: { values: ['label'], named: ['for', 'defaultTab'], example: "{% tab 'My label' %}" },
  altDetails: { values: ['name', 'title'], named: ['class'], example: "{% altDetails my-box 'My title' %}" },
};

/** Reads the arguments of an opening tag, and reports any that it does not take. */
export function readArguments(tag: Tag, report: Report): TagArguments {
  const shape = shapes[tag.name] ?? { values: [], named: [], example: '' };
  const complain = (message: string): void =>
    report(tag, error('tag-arguments', message, `Write it as ${shape.example}.`));

  const result: TagArguments = tag.given ?? { values: [], classes: [], isDefault: false };
  const extra: string[] = [];
  for (const [written, key, single, double, bare] of tag.markup.matchAll(argument)) {
    const value = (single ?? double ?? bare ?? '').replace(/\s+/g, ' ').trim();
    if (bare !== undefined && /^['"‘“]/.test(bare)) {
      complain(`the quote in ${written} is never closed`);
      return { ...result, values: [...result.values, value] };
    }
    if (key === undefined && result.values.length < shape.values.length) result.values.push(value);
    else if (result.values.length === 0 && !nearest(key ?? '', shape.named, 1)) result.values.push(written);
    else if (!shape.named.includes(key ?? value)) extra.push(written);
    else if (key === 'class') result.classes.push(...value.split(' ').filter(Boolean));
    else if (key === 'for') result.group = value;
    else if (written === 'defaultTab' || key === 'defaultTab') result.isDefault = value !== 'false';
    else extra.push(written);
  }

  const missing = shape.values.find((_, index) => !result.values[index]);
  if (missing) complain(`this {% ${tag.name} %} has no ${missing}`);
  const [unexpected] = extra;
  if (unexpected !== undefined) {
    const guess = nearest(unexpected.replace(/=.*/, ''), shape.named);
    const quoted = [result.values.at(-1), ...extra.filter((word) => !word.includes('='))].join(' ');
    const advice = unexpected.includes('=')
      ? 'Remove it.'
      : `If it belongs to the ${shape.values.at(-1)}, add quotes: '${quoted}'.`;
    const hint = guess ? `Did you mean ${guess}${guess === 'defaultTab' ? '' : '=…'}?` : advice;
    // Jekyll passes over what it does not know, so pages that it builds must not fail here.
    report(tag, warning('tag-arguments', `{% ${tag.name} %} does not take ${unexpected}`, hint));
  }
  return result;
}
