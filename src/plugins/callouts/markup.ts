import { h } from 'hastscript';
import { splitTitle } from '../containers/nodes.ts';
import { embedElement, wrapInElement, wrapInline, type Markup } from '../tree/element.ts';
import { classesOf } from '../tree/has-class.ts';
import type { Words } from '../words.ts';
import type { Callout } from './nodes.ts';

const titleKeys = {
  note: 'calloutNote',
  tip: 'calloutTip',
  important: 'calloutImportant',
  warning: 'calloutWarning',
  danger: 'calloutDanger',
} as const;

/** A callout's element. docs/theming.md describes it. */
export function renderCallout(callout: Callout, words: Words): Markup {
  const { kind, fold, position } = callout;
  const { title, body } = splitTitle(callout);
  const { className, ...own } = callout.data?.hProperties ?? {};
  const classes = classesOf({ className });
  const name = words(kind ? titleKeys[kind] : 'calloutDetails');
  const heading = wrapInline(fold ? 'summary' : 'div', { className: ['tt-callout-title'] }, [
    title ? wrapInline('span', {}, title.children) : embedElement(h('span.tt-callout-name', name)),
  ]);
  const element = fold
    ? wrapInElement(
        'details',
        { className: ['tt-details', ...classes], dataKind: kind, open: fold === 'open', ...own },
        [heading, ...body],
      )
    : wrapInElement(
        'div',
        // Under the author's title only the icon tells the kind, so the label tells it to a screen reader.
        {
          className: ['tt-callout', ...classes],
          dataCallout: kind,
          role: 'note',
          ariaLabel: title && name,
          ...own,
        },
        [heading, ...body],
      );
  return { ...element, position };
}
