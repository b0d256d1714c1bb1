import type { Image, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { evaluate, fieldOf, textOf } from '../components/constants.ts';
import type { Component } from '../components/element.ts';
import { gap } from '../gaps/markup.ts';
import { wrapInline } from '../tree/element.ts';

/** `require('./a.png').default` and `useBaseUrl('a.png')`, which stand for an address. */
const addressCall = /\b(require|useBaseUrl)\(\s*(["'])(.+?)\2\s*\)(?:\.default)?/g;

/** Docusaurus's `<ThemedImage sources={{ light, dark }}>`, as an image for each theme. */
export function themedImage(component: Component): RootContent {
  const { position, scope } = component;
  const written = component.attribute('sources')?.value;
  const code = typeof written === 'object' && written ? written.value : '';
  const sources = evaluate(code.replace(addressCall, toAddress), scope.constants);
  const [alt, title, width, height] = ['alt', 'title', 'width', 'height'].map((name) => component.text(name));

  const images = ['light', 'dark'].flatMap((theme): Image[] => {
    const url = textOf(fieldOf(sources, theme));
    const hProperties = { width, height, dataForTheme: theme };
    return url === undefined ? [] : [{ type: 'image', url, alt, title, position, data: { hProperties } }];
  });
  if (images.length === 2) return wrapInline('span', {}, images);

  const message = `the sources of this ${component.written} are missing or computed, so a gap is marked in its place`;
  const hint = "Write them out, as in sources={{ light: './day.png', dark: './night.png' }}.";
  component.report(component, warning('unsupported', message, hint));
  return gap(alt ?? 'ThemedImage', 'inline');
}

function toAddress(_: string, name: string, __: string, path: string): string {
  const isFromRoot = name === 'useBaseUrl' && !URL.canParse(path);
  return JSON.stringify(isFromRoot ? path.replace(/^\/?/, '/') : path);
}
