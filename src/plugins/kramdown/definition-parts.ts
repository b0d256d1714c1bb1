import type { Event, Resolver } from 'micromark-util-types';

/** What may stand between two lists that are shown as one. */
const prefixes = new Set([
  'linePrefix',
  'blockQuotePrefix',
  'blockQuoteMarker',
  'blockQuotePrefixWhitespace',
]);

/**
 * micromark-extension-definition-list 2.0.1 (lib/syntax.js) inserts each term's events into the whole page's, which
 * takes quadratic time. This gives its resolver one list at a time.
 */
export function resolvingInParts(resolve: Resolver): Resolver {
  return (events, context) => {
    const parts = splitAfterLists(events);
    // micromark goes on with the array that it gave.
    events.length = 0;
    for (const part of parts) append(events, resolve(part, context));
    return events;
  };
}

function isList(event: Event | undefined, side: Event[0]): event is Event {
  return event?.[0] === side && event[1].type === 'defList';
}

/** Each part but the last ends with a list that lies in no other. */
function splitAfterLists(events: Event[]): Event[][] {
  const parts: Event[][] = [];
  let start = 0;
  let depth = 0;
  for (const [index, event] of events.entries()) {
    if (isList(event, 'enter')) depth++;
    if (isList(event, 'exit')) depth--;
    if (depth > 0 || !isList(event, 'exit')) continue;
    parts.push(events.slice(start, index + 1));
    start = index + 1;
  }
  return [...parts, events.slice(start)];
}

/** A list that follows another at once continues it, as the resolver would have it. */
function append(events: Event[], part: Event[]): void {
  const first = part.findIndex(([, { type }]) => !prefixes.has(type));
  const earlierEnd = events.at(-1);
  const laterEnd = part.at(-1);
  let start = 0;
  if (earlierEnd && laterEnd && isList(part[first], 'enter')) {
    events.pop();
    earlierEnd[1].end = laterEnd[1].end;
    laterEnd[1] = earlierEnd[1];
    start = first + 1;
  }
  for (const event of part.slice(start)) events.push(event);
}
