import { compareReleases } from './changes/guide.ts';
import { comparePage } from './changes/in-place.ts';

export { compareReleases, comparePage };
export { togglePage } from './changes/in-place.ts';

/** Shows the comparison that a shared address asks for. */
export async function followAddress(): Promise<void> {
  const asked = new URLSearchParams(location.search);
  const other = asked.get('release-with');
  if (other !== null) return comparePage(other);
  for (const select of document.querySelectorAll<HTMLSelectElement>('.tt-release-pair select')) {
    const name = asked.get(`release-${select.name}`);
    // The release may have been dropped from the site since.
    if ([...select.options].some(({ value }) => value === name)) select.value = name ?? '';
  }
  await compareReleases();
}
