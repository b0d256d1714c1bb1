import type { RootContent } from 'mdast';
import type { MdxJsxAttribute } from 'mdast-util-mdx-jsx';
import { textOf, type Constant } from '../constants.ts';
import type { Component } from '../element.ts';

/** React adds `px` to a number, but not for these. */
const unitless =
  /^(?:opacity|z-index|font-weight|line-height|flex(?:-grow|-shrink)?|order|zoom|aspect-ratio|--.*)$/;

/** Gives an HTML element that was written as JSX the attributes that React would give it. */
export function withPlainAttributes(component: Component): RootContent {
  const { element } = component;
  const attributes = element.attributes.flatMap((attribute): MdxJsxAttribute[] => {
    if (attribute.type !== 'mdxJsxAttribute' || /^xml(?:ns)?:/.test(attribute.name)) return [];
    const value = component.value(attribute.name);
    if (value === undefined || value === null || value === false) return [];
    const name = attribute.name.replace(/^.*:/, '');
    return [
      { type: 'mdxJsxAttribute', name, value: value === true ? null : (textOf(value) ?? cssOf(value)) },
    ];
  });
  return { ...element, attributes };
}

function cssOf(style: Constant): string {
  const declarations = Object.entries(style ?? {}).map(([key, value]) => {
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    return `${name}: ${value}${typeof value === 'number' && !unitless.test(name) ? 'px' : ''}`;
  });
  return declarations.join('; ');
}
