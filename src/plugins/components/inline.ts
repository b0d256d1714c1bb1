import { h } from 'hastscript';
import type { PhrasingContent, RootContent } from 'mdast';
import { kindOf } from '../callouts/kinds.ts';
import { embedElement, wrapInline } from '../tree/element.ts';
import type { Component } from './element.ts';

/** Starlight's icons that a character can stand for. */
const glyphs = new Map(
  Object.entries({
    'up-arrow': '↑',
    'down-arrow': '↓',
    'left-arrow': '←',
    'right-arrow': '→',
    'up-caret': '▴',
    'down-caret': '▾',
    'left-caret': '‹',
    'right-caret': '›',
    'approve-check': '✓',
    'approve-check-circle': '✓',
    external: '↗',
    download: '↓',
    close: '×',
    error: '✕',
    warning: '⚠',
    information: 'ⓘ',
    star: '★',
    heart: '♥',
    sun: '☀',
    moon: '☾',
    pencil: '✎',
    setting: '⚙',
    email: '✉',
    bars: '☰',
  }),
);

/** The character for a card's or a button's icon. Such an icon is decoration, so one that has none is left out. */
export function decoration(component: Component): PhrasingContent[] {
  const glyph = glyphs.get(component.text('icon') ?? '');
  return glyph ? [embedElement(h('span', { ariaHidden: 'true' }, ` ${glyph} `))] : [];
}

/** An icon that no character stands for is shown as its label or its name. */
export function icon(component: Component): RootContent {
  component.require('name');
  const name = component.text('name') ?? '';
  const label = component.text('label');
  const glyph = glyphs.get(name);
  if (!glyph) return embedElement(h('span.tt-tag', label ?? name.replace(/^\w+:/, '')));
  return embedElement(h('span', label ? { role: 'img', ariaLabel: label } : { ariaHidden: 'true' }, glyph));
}

/** Starlight's has a `variant`, and VitePress's a `type`. */
export function badge(component: Component): RootContent {
  const properties = {
    className: ['tt-tag'],
    dataKind: kindOf(component.text('variant') ?? component.text('type') ?? ''),
  };
  if (component.words.length > 0) return wrapInline('span', properties, component.words);
  component.require('text');
  if (component.computed('text')) return wrapInline('span', properties, component.shown('text'));
  // As a finished element, its text is no part of the id of a heading that it stands in.
  return embedElement(h('span', properties, component.text('text')));
}

export function link(component: Component, children: PhrasingContent[]): RootContent {
  const name = component.attribute('to') ? 'to' : 'href';
  const { position } = component;
  component.require(name);
  const computed = component.computed(name);
  if (computed)
    return {
      type: 'mdxJsxTextElement',
      name: 'a',
      attributes: [{ ...computed, name: 'href' }],
      children,
      position,
    };
  const url = component.text(name);
  if (url === undefined) return wrapInline('span', {}, children);
  const hProperties = { target: component.text('target'), rel: component.text('rel')?.split(' ') };
  return { type: 'link', url, children, data: { hProperties }, position };
}

export function linkButton(component: Component): RootContent {
  const isIconFirst = component.text('iconPlacement') === 'start';
  const { words } = component;
  const children = isIconFirst ? [...decoration(component), ...words] : [...words, ...decoration(component)];
  const properties = { className: ['tt-link-button'], dataVariant: component.text('variant') ?? 'primary' };
  return wrapInline('span', properties, [link(component, children)]);
}
