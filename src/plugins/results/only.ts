import type { Element, ElementContent, Properties } from 'hast';
import { h } from 'hastscript';
import { slugOf } from '../../options/families.ts';
import { familyProperties } from '../tabs/family-properties.ts';
import type { Audience } from './variants.ts';

type Only = NonNullable<Audience['only']>;

/** What makes an element follow the reader's version. Without a family, every version's stays on show. */
export function onlyProperties({ label, family }: Only): Properties {
  if (!family) return {};
  return { className: ['tt-only'], dataOnly: label, dataVersion: slugOf(label), ...familyProperties(family) };
}

/** An element for one version's readers, under that version's label. */
export function forVersion(tagName: string, only: Only, children: ElementContent[]): Element {
  // hastscript would rename `data-family`, by which the page of differences finds the element.
  return { ...h(tagName, [badge(only.label), ...children]), properties: onlyProperties(only) };
}

export function badge(text: string): Element {
  return h('span.tt-only-label', text);
}
