import { error, warning } from '../../../../diagnostics/diagnostic.ts';
import { nearest } from '../../../../diagnostics/nearest.ts';
import type { Report } from '../../../report.ts';
import type { Tag, TagArguments } from '../../nodes.ts';

/** A quote ends a value only before a space, so `'What's new'` needs no escape. Curly quotes count. */
const argument = /(?:([\w-]+)\s*=\s*)?(?:['‘’](.*?)['‘’],?(?=\s|$)|["“”„«](.*?)["“”»],?(?=\s|$)|(\S+))/gu;

const shapes: Record<string, { values: string[]; named: string[]; example: string }> = {
  tabs: { values: ['name'], named: ['class', 'sync'], example: '{% tabs my-example class=my-class %}' },
  tab: { values: ['label'], named: ['for', 'defaultTab'], example: "{% tab 'My label' %}" },
  only: { values: ['label'], named: ['class'], example: "{% only 'My label' %}" },
  altDetails: { values: ['name', 'title'], named: ['class'], example: "{% altDetails my-box 'My title' %}" },
};

/** Reads the arguments of an opening tag, and reports any that it does not take. */
export function readArguments(tag: Tag, report: Report, tolerant = false): TagArguments {
  if (tag.given) return tag.given;
  const shape = shapes[tag.name] ?? { values: [], named: [], example: '' };
  const complain = (message: string): void =>
    report(tag, error('tag-arguments', message, `Write it as ${shape.example}.`));
  // Jekyll passes over what it does not know, so pages that it builds must not fail here.
  const warn = (message: string, hint: string): void => report(tag, warning('tag-arguments', message, hint));

  const result: TagArguments = { values: [], classes: [], isDefault: false };
  const { values } = result;
  const looseWords: string[] = [];
  let isLastValueBare = false;
  for (const [written, key, single, double, bare] of tag.markup.matchAll(argument)) {
    const value = (single ?? double ?? bare ?? '').replace(/\s+/g, ' ').trim();
    if (bare !== undefined && /^['"‘“]/.test(bare)) {
      complain(`the quote in ${written} is never closed`);
      return result;
    }
    const name = key ?? value;
    const guess = nearest(name, shape.named, name.length > 3 ? 2 : 1);
    const isValue = key === undefined ? values.length < shape.values.length : values.length === 0 && !guess;
    if (isValue) {
      values.push(key === undefined ? value : written);
      isLastValueBare = bare !== undefined;
    } else if (key === 'class' && guess === key) result.classes.push(...value.split(' ').filter(Boolean));
    else if (key === 'for' && guess === key) result.group = value;
    else if (key === 'sync' && guess === key) result.sync = value || undefined;
    else if (name === 'defaultTab' && guess === name) result.isDefault = value !== 'false';
    else if (key === undefined && isLastValueBare && tag.name !== 'tabs' && guess !== 'defaultTab')
      looseWords.push(value);
    else {
      const hint = guess ? `Did you mean ${guess}${guess === 'defaultTab' ? '' : '=…'}?` : 'Remove it.';
      warn(`{% ${tag.name} %} does not take ${written}`, hint);
    }
  }

  const missing = shape.values.find((_, index) => !values[index]);
  // docs.scala-lang.org's plugin takes the `class=` for the name.
  if (missing && tolerant && tag.name === 'tabs' && tag.markup)
    warn('this {% tabs %} has no name', `Write it as ${shape.example}.`);
  else if (missing) complain(`this {% ${tag.name} %} has no ${missing}`);
  if (looseWords.length > 0) {
    const whole = [values.pop(), ...looseWords].join(' ');
    values.push(whole);
    warn(`this ${shape.values.at(-1)} has spaces but no quotes`, `Write '${whole}'.`);
  }
  return result;
}
