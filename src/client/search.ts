import { fill } from '../text/fill.ts';
import { all } from './dom.ts';
import type { Version } from './passages.ts';
import { bestHit, type PageData } from './search-hit.ts';
import { spellQuery } from './search-terms.ts';
import { withWordsParted } from './search-words.ts';
import { read } from './storage.ts';
import { firstOffered, savedVersions } from './versions.ts';

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<PageData> }[] }>;
}

const dialog = document.querySelector('.tt-search') as HTMLDialogElement;
const input = dialog.querySelector('input') as HTMLInputElement;
const status = dialog.querySelector('[role=status]') as HTMLElement;
const list = dialog.querySelector('ol') as HTMLElement;
const more = dialog.querySelector('.tt-search-more') as HTMLElement;

const atOnce = 8;
const pagefind = import(/* @vite-ignore */ `${dialog.dataset.index}/pagefind.js`) as Promise<Pagefind>;
let limit = atOnce;
let latest = 0;

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  made.append(...children);
  return made;
}

/** Whether a page that the reader opens now would show a version. */
function isChosen({ family, slug }: Version): boolean {
  return firstOffered(family, savedVersions(family.family, read)) === slug;
}

function resultFor(page: PageData): HTMLElement {
  const { title, section, notes, href, excerpt } = bestHit(page, isChosen);
  const link = element(
    'a',
    element('strong', title),
    ...(section ? [' ', element('span', section)] : []),
    ' ',
    element('small', notes.join(' · ')),
    element('p', ...excerpt.map((text, index) => (index % 2 ? element('mark', text) : text))),
  );
  for (const part of all(':scope > *', link)) part.dir = 'auto';
  link.href = href;
  return element('li', link);
}

async function search(): Promise<void> {
  const turn = ++latest;
  const query = input.value.trim();
  try {
    const engine = await pagefind;
    const { results } = query
      ? await engine.search(withWordsParted(spellQuery(query), ' '))
      : { results: [] };
    const pages = await Promise.all(results.slice(0, limit).map((result) => result.data()));
    if (turn !== latest) return;
    list.replaceChildren(...pages.map(resultFor));
    more.hidden = results.length <= limit;
    status.textContent =
      query &&
      fill((results.length > 0 ? status.dataset.found : status.dataset.none) ?? '', {
        count: results.length,
      });
  } catch {
    status.textContent = status.dataset.failed ?? '';
  }
}

input.addEventListener('input', () => {
  limit = atOnce;
  void search();
});

more.addEventListener('click', () => {
  const first = limit;
  limit += atOnce;
  void search().then(() => all('a', list)[first]?.focus());
});

dialog.addEventListener('keydown', (event) => {
  const stops = [input, ...all('a', list)];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.isComposing) return;
  if (step) stops.at((stops.indexOf(event.target as HTMLElement) + step) % stops.length)?.focus();
  else if (event.key === 'Enter' && event.target === input) stops[1]?.click();
  // In a search field, the first Escape would only clear the text.
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
});

dialog.addEventListener('click', ({ target }) => {
  const link = (target as Element).closest('a');
  if (target === dialog || link) dialog.close();
  // The browser reports no change for a link to the present address, whose target may have been shut again.
  if (link?.href === location.href) dispatchEvent(new Event('hashchange'));
});

void search();
