import type { RootContent } from 'mdast';
import type { Title } from '../containers/nodes.ts';
import type { Callout, CalloutKind } from './nodes.ts';

/** Names that mean no more than their kind, whose title in the page's language then serves. */
const synonyms: Record<CalloutKind, string[]> = {
  note: ['note', 'info', 'secondary', 'notice'],
  tip: ['tip', 'hint'],
  important: ['important'],
  warning: ['warning', 'caution', 'attention'],
  danger: ['danger'],
};

/** Names that say more than their kind, and so become the title. */
const titled: Record<CalloutKind, string[]> = {
  note: [
    'abstract',
    'summary',
    'tldr',
    'todo',
    'question',
    'help',
    'faq',
    'example',
    'quote',
    'cite',
    'seealso',
  ],
  tip: ['success', 'check', 'done'],
  important: [],
  warning: [],
  danger: ['error', 'failure', 'fail', 'missing', 'bug'],
};

const kinds = new Map(
  [synonyms, titled].flatMap((table) =>
    Object.entries(table).flatMap(([kind, names]) => names.map((name) => [name, kind as CalloutKind])),
  ),
);

/** Every generator's names for callouts. */
export const calloutNames = [...kinds.keys()];

export function kindOf(name: string): CalloutKind | undefined {
  return kinds.get(name);
}

/** A callout by any generator's name for it. A name of the author's own is a note with that title. */
export function createCallout(
  name: string,
  title: Title | undefined,
  body: RootContent[],
  rest: Pick<Callout, 'fold' | 'position' | 'data'>,
): Callout {
  const kind = rest.fold && (name === '' || name === 'details') ? undefined : (kinds.get(name) ?? 'note');
  const needsName = kind !== undefined && name !== '' && !synonyms[kind].includes(name);
  const heading = title ?? (needsName ? titleOf(name.charAt(0).toUpperCase() + name.slice(1)) : undefined);
  return { type: 'callout', kind, ...rest, children: heading ? [heading, ...body] : body };
}

export function titleOf(value: string): Title {
  return { type: 'blockTitle', children: [{ type: 'text', value }] };
}
