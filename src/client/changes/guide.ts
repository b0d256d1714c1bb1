import { toDom } from 'hast-util-to-dom';
import { quoted, renderGuide, type PageChange } from '../../diff/guide.ts';
import { differingPages } from '../../diff/manifest.ts';
import { comparePages } from '../../diff/pages.ts';
import { fill } from '../../text/fill.ts';
import { loadIndex, loadManifest, loadVersion, setAddress, status } from './load.ts';

let requests = 0;

/** Shows the changes between the two releases that the page of changes has selected. */
export async function compareReleases(): Promise<void> {
  const list = document.querySelector('.tt-changes-list');
  const [from, to] = Array.from(
    document.querySelectorAll<HTMLSelectElement>('.tt-release-pair select'),
    ({ value }) => value,
  );
  if (!list) return;
  const request = ++requests;
  status.textContent = '';
  list.setAttribute('aria-busy', 'true');

  const { releases, text } = await loadIndex();
  const [older, newer] = [from, to].map((name) => releases.find((release) => release.name === name));
  if (!older || !newer) throw new Error('the site no longer has that release');
  const [before, after] = await Promise.all([loadManifest(older), loadManifest(newer)]);
  const changes = differingPages(before, after).map(async (pair): Promise<PageChange> => {
    if (!pair.before || !pair.after) return pair;
    const versions = await Promise.all([loadVersion(pair.before, before), loadVersion(pair.after, after)]);
    const comparison = comparePages(...versions, { words: text, isInPlace: false });
    return { ...pair, comparison: comparison && quoted(comparison, pair.after.href) };
  });
  const children = renderGuide(await Promise.all(changes), text);
  if (request !== requests) return;

  const title = fill(text.changesBetween, { from: older.label, to: newer.label });
  const heading = document.querySelector('main h1');
  if (heading) {
    document.title = document.title.replace(heading.textContent.trim(), () => title);
    heading.textContent = title;
  }
  list.replaceChildren(toDom({ type: 'root', children }, { fragment: true }));
  list.removeAttribute('aria-busy');
  setAddress({ 'release-from': from, 'release-to': to });
  if (location.hash && request === 1)
    document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
}
