import type { Element } from 'hast';
import { toDom } from 'hast-util-to-dom';
import { h } from 'hastscript';
import type { ReleaseIndex } from '../../diff/manifest.ts';
import { comparePages } from '../../diff/pages.ts';
import { fill } from '../../text/fill.ts';
import { on } from '../dom.ts';
import { loadIndex, loadManifest, loadVersion, setAddress, status, tools } from './load.ts';

const content = document.querySelector('[data-page-content]') as HTMLElement;
const toggle = tools.querySelector('button');
const { release: ownName, page: pageId } = tools.dataset;
/** The page's own content, which is put aside during a comparison. Its title stays. */
const ownNodes = [...content.childNodes];
const title = content.querySelector(':scope > h1');
let chooser: HTMLElement | undefined;
let requests = 0;

/** Compares the page with the release that a reader most likely means, or ends the comparison. */
export async function togglePage(): Promise<void> {
  if (chooser) return close();
  const { releases } = await loadIndex();
  const own = releases.findIndex(({ name }) => name === ownName);
  const latestName = document.querySelector<HTMLElement>('[data-release-notice]')?.dataset.releaseNotice;
  await comparePage(latestName ?? (releases[own + 1] ?? releases[own - 1])?.name ?? '');
}

/** Shows, in place of the page, how it differs from that of another release. */
export async function comparePage(otherName: string): Promise<void> {
  const request = ++requests;
  const index = await loadIndex();
  const { releases, text } = index;
  const [newer, older] = releases.filter(({ name }) => name === ownName || name === otherName);
  if (!newer || !older || !toggle) return;
  openChooser(index, otherName);
  status.textContent = '';

  const [before, after] = await Promise.all([loadManifest(older), loadManifest(newer)]);
  const [earlier, later] = [before, after].map(({ pages }) => pages.find(({ id }) => id === pageId));
  const versions =
    earlier && later && (await Promise.all([loadVersion(earlier, before), loadVersion(later, after)]));
  if (request !== requests) return;

  const comparison = versions && comparePages(...versions, { words: text, isInPlace: true });
  show(comparison);
  setAddress({ 'release-with': otherName });
  if (comparison) status.textContent = fill(text.changesBetween, { from: older.label, to: newer.label });
  else if (versions) status.textContent = text.changesNone;
  else status.textContent = fill(text.releaseLacksPage, { release: (earlier ? newer : older).label });
}

function openChooser({ releases, text }: ReleaseIndex, chosen: string): void {
  if (!chooser) {
    const options = releases
      .filter(({ name }) => name !== ownName)
      .map(({ name, label }) => h('option', { value: name }, label));
    chooser = toDom(
      h('label', [h('span', { dir: 'auto' }, text.changesCompareWith), h('select', options)]),
    ) as HTMLElement;
    toggle?.after(chooser);
    toggle?.setAttribute('aria-expanded', 'true');
  }
  (chooser.lastChild as HTMLSelectElement).value = chosen;
}

function show(comparison: Element | undefined): void {
  content.replaceChildren(...(comparison ? [...(title ? [title] : []), toDom(comparison)] : ownNodes));
}

function close(): void {
  requests++;
  chooser?.remove();
  chooser = undefined;
  toggle?.setAttribute('aria-expanded', 'false');
  status.textContent = '';
  show(undefined);
  setAddress({ 'release-with': undefined });
}

/** Shows the unchanged blocks that follow a fold, and moves the focus to them. */
function unfold(fold: HTMLElement): void {
  const first = fold.nextElementSibling as HTMLElement;
  for (
    let next: globalThis.Element | null = first;
    next?.hasAttribute('hidden');
    next = next.nextElementSibling
  )
    next.removeAttribute('hidden');
  fold.remove();
  first.tabIndex = -1;
  first.focus({ preventScroll: true });
}

on('click', '.tt-comparison .tt-fold', unfold);

// A link may lead to a heading that is folded away.
on('click', 'a[href^="#"]', (link: HTMLAnchorElement) => {
  const target = document.getElementById(decodeURIComponent(link.hash.slice(1)));
  let fold = target?.closest('.tt-comparison [hidden]');
  while (fold?.hasAttribute('hidden')) fold = fold.previousElementSibling;
  if (fold) unfold(fold as HTMLElement);
});
