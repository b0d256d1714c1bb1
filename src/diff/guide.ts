import type { Element, ElementContent } from 'hast';
import { h } from 'hastscript';
import type { Text } from '../text/en.ts';
import type { ManifestPage, PagePair } from './manifest.ts';

/** A page that differs between two releases. If both have it, `comparison` shows how, as `quoted` gives it. */
export interface PageChange extends PagePair {
  comparison?: ElementContent;
}

type State = 'added' | 'removed' | 'changed';

interface Item {
  state: State;
  page: ManifestPage;
  comparison?: ElementContent;
}

/** The id of a page's entry among the changes. */
export function entryId(pageId: string): string {
  return `change-${pageId}`;
}

/** The upgrade guide: a list of the pages that differ, and then each with its changes. */
export function renderGuide(changes: PageChange[], text: Text): ElementContent[] {
  const items = changes.flatMap(({ before, after, comparison }): Item[] => {
    if (before && after) return comparison ? [{ state: 'changed', page: after, comparison }] : [];
    return after ? [{ state: 'added', page: after }] : before ? [{ state: 'removed', page: before }] : [];
  });
  if (items.length === 0) return [h('p', { dir: 'auto' }, text.changesNone)];
  return [renderOverview(items, text), ...items.map((item) => renderEntry(item, text))];
}

function badge(state: State, text: Text): Element {
  const names = { added: text.lineAdded, removed: text.lineRemoved, changed: text.changed };
  return h('span.tt-change-badge', { dataState: state, dir: 'auto' }, names[state]);
}

function renderOverview(items: Item[], text: Text): Element {
  const states: State[] = ['added', 'changed', 'removed'];
  const rows = states.flatMap((state) => {
    const links = items
      .filter((item) => item.state === state)
      .map(({ page }) =>
        h('li', h('a', { href: `#${encodeURIComponent(entryId(page.id))}`, dir: 'auto' }, page.title)),
      );
    return links.length > 0
      ? [h('dt', [badge(state, text), ` ${links.length}`]), h('dd', h('ul', links))]
      : [];
  });
  return h('dl.tt-changes-overview', rows);
}

function renderEntry({ state, page, comparison }: Item, text: Text): Element {
  const heading = h('h2', h('a', { href: page.href, dir: 'auto' }, page.title));
  const place =
    page.groups.length > 0 ? h('span.tt-change-place', { dir: 'auto' }, page.groups.join(' › ')) : undefined;
  const summary = state === 'added' && page.summary ? h('p', page.summary) : undefined;
  return h('section', { id: entryId(page.id), dataChange: state }, [
    h('div.tt-change-head', [badge(state, text), heading, place]),
    comparison ?? summary,
  ]);
}

/** Fits a page's content into the guide: its headings stand below the entry's, and lead to the page. */
export function quoted(node: Element, pageHref: string): Element {
  const children = node.children.map((child) => (child.type === 'element' ? quoted(child, pageHref) : child));
  const { href, id } = node.properties;
  const level = /^h([1-6])$/.exec(node.tagName)?.[1];
  if (level) {
    const hasLink = children.some(
      (child) => child.type === 'element' && child.tagName === 'a' && child.properties.href,
    );
    const link =
      typeof id === 'string' &&
      !hasLink &&
      h('a', { href: `${pageHref}#${encodeURIComponent(id)}` }, children);
    const tagName = `h${Math.min(6, Math.max(3, Number(level) + 1))}`;
    return {
      ...node,
      tagName,
      properties: { ...node.properties, id: undefined },
      children: link ? [link] : children,
    };
  }
  const isOwnSection = node.tagName === 'a' && typeof href === 'string' && href.startsWith('#');
  return {
    ...node,
    properties: isOwnSection ? { ...node.properties, href: pageHref + href } : node.properties,
    children,
  };
}
