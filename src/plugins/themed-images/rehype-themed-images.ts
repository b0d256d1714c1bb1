import type { Element, Root } from 'hast';
import type { Plugin } from 'unified';
import { hasClass } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';

/** MkDocs Material's `#only-dark`, and GitHub's `#gh-dark-mode-only`. */
const themeFragment = /#(?:only-(light|dark)|gh-(light|dark)-mode-only)$/;
const themeQuery = /^\(\s*prefers-color-scheme:\s*(light|dark)\s*\)$/;

/** Marks the images that are for one theme. The stylesheet hides them in the other. */
export const rehypeThemedImages: Plugin<[], Root> = () => (tree) => {
  walkHast(tree, (node) => {
    if (node.type !== 'element') return true;
    if (node.tagName === 'picture') splitPicture(node);
    if (node.tagName === 'img') markImage(node);
    return node.tagName !== 'pre';
  });
};

function markImage(image: Element): void {
  const { properties } = image;
  const [fragment, material, github] = themeFragment.exec(String(properties.src)) ?? [];
  if (fragment) {
    properties.src = String(properties.src).slice(0, -fragment.length);
    properties.dataForTheme = material ?? github;
  }
  // Starlight's classes.
  if (hasClass(image, 'light:sl-hidden')) properties.dataForTheme = 'dark';
  if (hasClass(image, 'dark:sl-hidden')) properties.dataForTheme = 'light';
}

/** A `<picture>` would follow the reader's system, and not the site's switch. So it becomes an image for each theme. */
function splitPicture(picture: Element): void {
  const elements = picture.children.filter((child) => child.type === 'element');
  const image = elements.find(({ tagName }) => tagName === 'img');
  const sources = elements.filter(({ tagName }) => tagName === 'source');
  const themeOf = ({ properties }: Element): string | undefined =>
    themeQuery.exec(String(properties.media))?.[1];
  if (!image || sources.length === 0 || !sources.every(themeOf)) return;

  picture.tagName = 'span';
  picture.children = ['light', 'dark'].map((theme) => {
    const source = sources.find((each) => themeOf(each) === theme);
    const properties = { ...image.properties, dataForTheme: theme };
    return source
      ? { ...image, position: source.position, properties: { ...properties, ...addressesOf(source) } }
      : { ...image, properties };
  });
}

function addressesOf({ properties }: Element): { src: string; srcSet?: string } {
  const candidates = [properties.srcSet].flat().join(', ').trim();
  const [src = ''] = candidates.split(/,?\s/);
  return { src, srcSet: candidates === src ? undefined : candidates };
}
