import { fill } from '../../text/fill.ts';
import { all } from '../dom.ts';
import type { Version } from '../passages.ts';
import { read } from '../storage.ts';
import { firstOffered, savedVersions } from '../tabs/versions.ts';
import { loadFinder, type Finder, type Found } from './find.ts';
import { bestHit } from './hit.ts';
import { resultItem } from './result.ts';

const atOnce = 8;

/** Makes the dialog search as the reader types. */
export class SearchDialog {
  readonly #dialog: HTMLDialogElement;
  readonly #input: HTMLInputElement;
  readonly #status: HTMLElement;
  readonly #list: HTMLElement;
  readonly #more: HTMLElement;
  #finder?: Promise<Finder>;
  #limit = atOnce;
  /** Counts the searches, so that a slow one does not replace a later one's hits. */
  #turn = 0;
  /** The last search. It gives whether its hits are shown. */
  #latest = Promise.resolve(false);

  constructor(dialog: HTMLDialogElement) {
    this.#dialog = dialog;
    this.#input = dialog.querySelector('input') as HTMLInputElement;
    this.#status = dialog.querySelector('[role=status]') as HTMLElement;
    this.#list = dialog.querySelector('ol') as HTMLElement;
    this.#more = dialog.querySelector('.tt-search-more') as HTMLElement;
  }

  start(): void {
    this.#input.addEventListener('input', () => void this.#search(atOnce));
    this.#more.addEventListener('click', () => void this.#showMore());
    this.#dialog.addEventListener('keydown', (event) => this.#onKey(event));
    this.#dialog.addEventListener('click', (event) => this.#onClick(event));
    new MutationObserver(() => this.#onOpen()).observe(this.#dialog, { attributeFilter: ['open'] });
    if (this.#dialog.open) void this.#search(atOnce);
  }

  /** The last query is asked again, since the reader's versions or connection may have changed. */
  #onOpen(): void {
    if (!this.#dialog.open) return;
    this.#input.select();
    void this.#search(this.#limit);
  }

  #search(limit: number): Promise<boolean> {
    this.#limit = limit;
    return (this.#latest = this.#showHits(++this.#turn));
  }

  async #showHits(turn: number): Promise<boolean> {
    const query = this.#input.value.trim();
    const { index = '', language = '' } = this.#dialog.dataset;
    const { found = '', none = '', failed = '' } = this.#status.dataset;
    // Even without a query, so that the index loads while the reader starts to type.
    const loading = (this.#finder ??= loadFinder(index, language));
    try {
      const finder = await loading;
      const hits = query && turn === this.#turn ? await finder.find(query) : [];
      if (turn !== this.#turn) return false;
      const items = await Promise.all(
        hits.slice(0, this.#limit).map((hit) => this.#itemFor(hit, query, finder)),
      );
      if (turn !== this.#turn) return false;
      const count = hits.length;
      this.#show(items, query && fill(count > 0 ? found : none, { count }), count > items.length);
      return true;
    } catch {
      // The next search starts afresh, in case the site has been deployed again.
      if (this.#finder === loading) this.#finder = undefined;
      if (turn === this.#turn) this.#show([], failed, false);
      return false;
    }
  }

  #show(items: HTMLElement[], status: string, hasMore: boolean): void {
    const focused = all('a', this.#list).indexOf(document.activeElement as HTMLElement);
    const hadFocus = focused >= 0 || (document.activeElement === this.#more && !hasMore);
    this.#list.replaceChildren(...items);
    this.#status.textContent = status;
    this.#more.hidden = !hasMore;
    if (hadFocus) (all('a', this.#list)[focused] ?? this.#input).focus();
  }

  async #itemFor(found: Found, query: string, { originalLanguage }: Finder): Promise<HTMLElement> {
    const { language = '', outdated = '', original = '' } = this.#dialog.dataset;
    const lang = found.isForeign || found.page.isUntranslated ? originalLanguage : undefined;
    const marks = found.page.isOutdated ? [outdated] : [];
    if (lang) {
      const name = new Intl.DisplayNames(language, { type: 'language' }).of(lang) ?? lang;
      marks.push(fill(original, { language: name }));
    }
    return resultItem(bestHit(await found.data(), query, found.name, isChosen), marks, lang);
  }

  async #showMore(): Promise<void> {
    const first = this.#limit;
    if (await this.#search(first + atOnce)) all('a', this.#list)[first]?.focus();
  }

  /** The list may still be the last query's, so this waits for the present one's. After a failure it tries again. */
  async #openHit(at: number): Promise<void> {
    const awaited = this.#finder ? this.#latest : this.#search(this.#limit);
    const isShown = await awaited;
    if (isShown && awaited === this.#latest && this.#dialog.open) all('a', this.#list)[at]?.click();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const stops = [this.#input, ...all('a', this.#list)];
    const at = stops.indexOf(event.target as HTMLElement);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const asksForWindow = at > 0 && (event.ctrlKey || event.metaKey || event.shiftKey);
    if (step) stops.at((at + step) % stops.length)?.focus();
    else if (event.key === 'Enter' && at >= 0 && !asksForWindow) void this.#openHit(Math.max(0, at - 1));
    // In a search field, the first Escape would only clear the text.
    else if (event.key === 'Escape') this.#dialog.close();
    else return;
    event.preventDefault();
  }

  #onClick({ target }: MouseEvent): void {
    const link = (target as Element).closest('a');
    if (target === this.#dialog || link) this.#dialog.close();
    // The browser reports no change for a link to the present address, whose target may have been shut again.
    if (link?.href === location.href) dispatchEvent(new Event('hashchange'));
  }
}

/** Whether a page that the reader opens now would show a version. */
function isChosen({ family, slug }: Version): boolean {
  return firstOffered(family, savedVersions(family.family, read)) === slug;
}
