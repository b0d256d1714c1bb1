import { root } from '../dom.ts';
import { keep, kept } from './across-reloads.ts';
import { findInPage, showInPage } from './find-in-page.ts';
import { noticesAddress, previewStylesAddress, type Notice } from './notice.ts';

const base = root.dataset.tabtourBase ?? '/';

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

function editorLink({ shownPlace, fullPlace }: Notice): HTMLElement {
  // Vite's dev server opens the file in the editor that is running, or in the one that LAUNCH_EDITOR names.
  const href = `${base}__open-in-editor?${new URLSearchParams({ file: fullPlace })}`;
  const link = create('a', { href, title: 'Open in your editor' }, shownPlace);
  link.addEventListener('click', (event) => {
    event.preventDefault();
    void fetch(href);
  });
  return link;
}

function itemFor(notice: Notice, index: number, notices: Notice[]): HTMLElement {
  const { severity, message, excerpt, hint, href } = notice;
  const repeat = notices.slice(0, index).filter((earlier) => earlier.href === href).length;
  const target = findInPage(notice, repeat);
  const places = create('p', { className: 'tt-preview-places' }, editorLink(notice));
  if (target)
    places.append(
      create('button', { type: 'button', onclick: () => showInPage(target) }, 'Show on the page'),
    );

  const item = create('li', { className: `tt-preview-${severity}` }, create('p', {}, message));
  if (excerpt?.trim()) item.append(create('pre', {}, excerpt.trim()));
  if (hint) item.append(create('p', { className: 'tt-preview-hint' }, hint));
  item.append(places);
  return item;
}

function panelFor(notices: Notice[]): HTMLElement {
  const isBroken = notices.some(({ severity }) => severity === 'error');
  const count = notices.length === 1 ? '1 warning' : `${notices.length} warnings`;
  const details = create(
    'details',
    { open: isBroken || kept('panel') === true },
    create('summary', {}, isBroken ? 'The configuration has a mistake' : count),
    create('ul', { tabIndex: 0 }, ...notices.map(itemFor)),
  );
  if (!isBroken) addEventListener('pagehide', () => keep('panel', details.open));
  const className = `tt-preview${isBroken ? ' tt-preview-broken' : ''}`;
  const panel = create('aside', { className, lang: 'en', dir: 'ltr', ariaLabel: 'Warnings' }, details);
  panel.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    details.open = false;
    details.querySelector('summary')?.focus();
  });
  return panel;
}

async function showWarnings(): Promise<void> {
  const query = new URLSearchParams({ page: location.pathname });
  // The server may be restarting, after which the page is reloaded.
  const notices = await fetch(`${base}${noticesAddress}?${query}`)
    .then((response) => response.json() as Promise<Notice[]>)
    .catch(() => []);
  if (notices.length === 0) return;
  const onload = (): void => document.body.append(panelFor(notices));
  document.head.append(create('link', { rel: 'stylesheet', href: base + previewStylesAddress, onload }));
}

addEventListener('DOMContentLoaded', () => void showWarnings());
