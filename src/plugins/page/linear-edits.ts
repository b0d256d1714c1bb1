import { EditMap } from 'micromark-util-edit-map';
import type { Event } from 'micromark-util-types';

// micromark 4.0.3 (lib/initialize/document.js) moves a few events near the end of its list each time that a list or
// quote closes. micromark-util-edit-map 1.0.0 (index.js) then copies every event of the page so far, which takes
// quadratic time in a changelog with thousands of lists.

// eslint-disable-next-line @typescript-eslint/unbound-method -- it is called with its own `this`
export const consumeAll = EditMap.prototype.consume;

/** Gives the same result as `EditMap`'s own method, and copies only the events from the first edit on. */
function consumeFromFirstEdit(this: EditMap, events: Event[]): undefined {
  const first = this.map.reduce((least, [index]) => Math.min(least, index), events.length);
  const tail = events.splice(first);
  for (const edit of this.map) edit[0] -= first;
  consumeAll.call(this, tail);
  for (const event of tail) events.push(event);
}

export function makeEditsLinear(): void {
  EditMap.prototype.consume = consumeFromFirstEdit;
}
