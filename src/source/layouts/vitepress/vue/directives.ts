import { warning } from '../../../../diagnostics/diagnostic.ts';
import { compute, isScalar, unknown, type Scope } from '../../../../plugins/components/expressions.ts';
import { builtInNames, isComponentName } from '../../../../plugins/components/names.ts';
import { gapMarker } from '../../../../plugins/gaps/marker.ts';
import { lineFrom, replaceRanges, standIns, type Edit, type Line } from '../../../snippets/lines.ts';
import type { SnippetReader } from '../../../snippets/reader.ts';
import { asLiteral } from '../../../snippets/values.ts';
import { isDirective, plainStartTag } from './attributes.ts';
import { elementsOf, type Element } from './elements.ts';

const anyDirective = /\s(?:v-\w|[:@][\w.-]+=["'])|<template\s/g;
const hint = 'Write out what it would have shown.';

/** Keeps the elements whose `v-if` holds, and gives bound attributes their values. */
export function applyDirectives(lines: Line[], scope: Scope, reader: SnippetReader): Line[] {
  const map = reader.mapCode(lines);
  if (![...map.text.matchAll(anyDirective)].some(({ index }) => map.isProseAt(index + 1))) return lines;
  const edits: Edit[] = [];
  const lineAt = (offset: number): Line => lineFrom(lines, map.pointAt(offset));
  const replace = (start: number, end: number, text: string): void =>
    void edits.push({
      start: map.pointAt(start),
      end: map.pointAt(end),
      inserted: standIns(lineAt(start), text),
    });
  /** Where the last element ends that was taken as a whole. Those inside it need no look. */
  let doneUntil = 0;
  /** For the end of each branch of a `v-if`, whether that branch or an earlier one was taken. */
  const branchEnds = new Map<number, boolean>();

  function replaceWhole({ start, end }: Element, text: string): void {
    replace(start, end, text);
    doneUntil = end;
  }

  function leaveGap(element: Element, directive: string): void {
    const written = `${directive}="${element.attributes.get(directive)}"`;
    const message = `${written} needs Vue, which is not run, so this <${element.tag.name}> is left out`;
    reader.report(lineAt(element.start), warning('vue', message, hint));
    replaceWhole(element, gapMarker(written));
  }

  /** Removes an element that is not shown, and says whether it stays. */
  function decide(element: Element): boolean {
    const { attributes, start, end } = element;
    const isLaterBranch = attributes.has('v-else') || attributes.has('v-else-if');
    const wasTaken = isLaterBranch && branchEnds.get(endOfPrevious(map.text, start)) === true;
    const directive = ['v-if', 'v-else-if', 'v-show'].find((name) => attributes.has(name));
    const holds = !wasTaken && (!directive || compute(attributes.get(directive) ?? '', scope));
    if (directive) branchEnds.set(end, wasTaken || Boolean(holds));
    if (holds === unknown) leaveGap(element, directive ?? '');
    else if (!holds) replaceWhole(element, '');
    return holds !== unknown && Boolean(holds);
  }

  function rewrite(element: Element): void {
    const { tag, attributes, start, contentStart, contentEnd, end } = element;
    if (tag.name === 'template') {
      replace(start, contentStart, '');
      return replace(contentEnd, end, '');
    }
    const { text, leftOut } = plainStartTag(element, scope);
    const filling = ['v-text', 'v-html'].find((name) => attributes.has(name));
    if (filling) {
      const value = compute(attributes.get(filling) ?? '', scope);
      if (!isScalar(value)) return leaveGap(element, filling);
      const content = filling === 'v-html' ? String(value) : asLiteral(String(value));
      replaceWhole(element, `${text.replace(/ \/>$/, '>')}${content}</${tag.name}>`);
    } else replace(start, contentStart, text);
    // A component that tabtour lacks is reported as a whole.
    if (leftOut.length === 0 || (isComponentName(tag.name) && !builtInNames.includes(tag.name))) return;
    const message = `this <${tag.name}> is shown without its ${leftOut.join(', ')}, since Vue is not run`;
    reader.report(lineAt(start), warning('vue', message, hint));
  }

  for (const element of elementsOf(map, reader)) {
    const { attributes, start, end } = element;
    if (start < doneUntil) continue;
    if (attributes.has('v-pre')) doneUntil = end;
    else if (attributes.has('v-for')) leaveGap(element, 'v-for');
    else if ([...attributes.keys()].some(isDirective) && decide(element)) rewrite(element);
  }
  edits.sort((a, b) => a.start.line - b.start.line || a.start.column - b.start.column);
  return replaceRanges(lines, edits);
}

/** Where the text before an offset ends, without the white space and comments that may part two branches. */
function endOfPrevious(text: string, offset: number): number {
  const before = text
    .slice(0, offset)
    .replace(/(?<=\n)[ >]+$/, '')
    .trimEnd();
  const comment = before.endsWith('-->') ? before.lastIndexOf('<!--') : -1;
  return comment === -1 ? before.length : endOfPrevious(text, comment);
}
