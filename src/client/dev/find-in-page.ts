import { all } from '../dom.ts';
import type { Notice } from './notice.ts';

/** A shorter run of words may be in a block by chance. */
const shortestRun = 8;

/** The element that a notice is about, if that is certain. `repeat` counts the earlier notices with its address. */
export function findInPage(
  { isInPage, href, excerpt = '' }: Notice,
  repeat: number,
): HTMLElement | undefined {
  if (!isInPage) return undefined;
  const addressed = all('.tt-prose :is([href],[src])').filter(
    (element) => (element.getAttribute('href') ?? element.getAttribute('src')) === href,
  );
  if (addressed.length > 0) return addressed[repeat] ?? addressed[0];

  // The page keeps no line numbers, so the line's longest run of plain words is looked for.
  const runs = excerpt.match(/[\p{L}\p{N}][\p{L}\p{N} ,]*[\p{L}\p{N}]/gu) ?? [];
  const [longest = ''] = runs.toSorted((a, b) => b.length - a.length);
  const blocks =
    longest.length < shortestRun ? [] : all('.tt-prose :is(p,li,td,th,dt,dd,pre,h1,h2,h3,h4,h5,h6)');
  const holding = blocks.filter((block) => block.textContent.includes(longest));
  const innermost = holding.filter(
    (block) => !holding.some((other) => other !== block && block.contains(other)),
  );
  return innermost.length === 1 ? innermost[0] : undefined;
}

export function showInPage(element: HTMLElement): void {
  // The tabs' script opens all that is around a hidden element, as it does for the browser's own search.
  element.closest('[hidden]')?.dispatchEvent(new Event('beforematch', { bubbles: true }));
  for (const details of all<HTMLDetailsElement>('details')) details.open ||= details.contains(element);
  for (const marked of all('.tt-preview-target')) marked.classList.remove('tt-preview-target');
  element.classList.add('tt-preview-target');
  element.scrollIntoView({ block: 'center' });
}
