import { page } from '../support/markdown.js';

/** Pages by name, each titled with its file's name unless its front matter says otherwise. */
export function pages(frontMatters) {
  return Object.fromEntries(
    Object.entries(frontMatters).map(([name, more]) => [
      `${name}.md`,
      page({ title: name.split('/').at(-1), ...more }, 'Text.'),
    ]),
  );
}

/** A sidebar's titles, with each group as `{ title: [...] }`. */
export function outline(items) {
  return items.map(({ title, children }) => (children.length > 0 ? { [title]: outline(children) } : title));
}
