import type { SidebarItem } from '../../../options/navigation-schema.ts';
import { withoutExtension } from '../../files/file-types.ts';
import type { SourcePage } from '../page.ts';

/** Gives the label that a sidebar, or else the page's own front matter, has for a page. */
export function createLabelFinder(sidebar: SidebarItem[] = []): (page: SourcePage) => string | undefined {
  const labels = new Map<string, string>();
  const collect = (item: SidebarItem): void => {
    if (typeof item === 'string') return;
    if (item.page && item.label) labels.set(item.page.replace(/^\.?\//, ''), item.label);
    item.items?.forEach(collect);
  };
  sidebar.forEach(collect);

  return ({ path, meta }) => labels.get(path) ?? labels.get(withoutExtension(path)) ?? meta.label;
}
