/** Stands after a page's last tag. */
export const endOfText = '';

/** Whether a tag may come next, given the innermost open block. */
export function fits(name: string, innermost: string | undefined): boolean {
  if (name === endOfText) return innermost === undefined;
  if (name.startsWith('end')) return name === `end${innermost}`;
  if (name === 'tab') return innermost === 'tabs';
  return name !== 'tabs' || innermost !== 'tabs';
}

/** The tag that an author may have typed this one for. */
export function twinOf(name: string): string | undefined {
  if (!name.includes('tab')) return undefined;
  return name.endsWith('s') ? name.slice(0, -1) : `${name}s`;
}

/** What would make a tag fit: closing the innermost block, renaming the tag, opening a group, or removing the tag. */
export type Repair = 'close' | 'rename' | 'open' | 'remove';

/** How many tags a repair is tried on, and how many open blocks it takes into account. */
export const lookahead = 40;

/**
 * Finds the mistake behind a tag that does not fit: the repair after which most of the following tags do.
 * `open` names the open blocks, outermost first, and `names` starts with the tag.
 */
export function likeliestRepair(open: string[], names: string[]): Repair {
  const [name = endOfText, ...rest] = names;
  const twin = twinOf(name);
  const toKeep = open.findLastIndex((_, index) => fits(name, open[index - 1]));
  const reach: [Repair, number][] = [
    ['close', toKeep === -1 ? -1 : fitting(open.slice(0, toKeep), names)],
    ['rename', twin === undefined ? -1 : fitting(open, [twin, ...rest])],
    ['open', name === 'tab' ? fitting([...open, 'tabs'], names) : -1],
    ['remove', name.startsWith('end') ? fitting(open, rest) + 1 : -1],
  ];
  // A rename is believed only if the tag after it agrees.
  const likely = reach.filter(
    ([repair, count]) => count > (repair === 'rename' ? 2 : -1) || count === names.length,
  );
  return likely.reduce((best, next) => (next[1] > best[1] ? next : best), ['close', -1])[0];
}

/** How many of the tags fit before one does not. */
function fitting(before: string[], names: string[]): number {
  const open = [...before];
  const misfit = names.findIndex((name) => {
    if (!fits(name, open.at(-1))) return true;
    if (name.startsWith('end')) open.pop();
    else open.push(name);
    return false;
  });
  return misfit === -1 ? names.length : misfit;
}

/** The nodes among whose children a tag may stand around blocks. */
export const holdsBlocks = new Set([
  'root',
  'blockquote',
  'listItem',
  'footnoteDefinition',
  'defListDescription',
  'mdxJsxFlowElement',
  'container',
]);
