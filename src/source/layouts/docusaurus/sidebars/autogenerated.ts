import { posix } from 'node:path';
import { withoutExtension } from '../../../files/file-types.ts';
import type { LayoutContext } from '../../layout.ts';
import { isCategoryIndex, splitName } from '../addresses.ts';
import type { DocsSection } from '../sections.ts';
import { readCategory, type Category } from './categories.ts';
import { labelOf, type Doc } from './docs.ts';
import type { Item } from './items.ts';

interface Placed {
  item: Item;
  position?: number;
  /** The name of its file or folder. */
  name: string;
}

/** The items that Docusaurus makes of a folder. */
export function autogenerate(
  context: LayoutContext,
  section: DocsSection,
  docs: Doc[],
  dirName: string,
): Item[] {
  /** `folder` is '' or ends with a slash. */
  function itemsIn(folder: string, below: Doc[]): Item[] {
    const byName = Map.groupBy(below, ({ path }) => path.slice(folder.length).replace(/\/.*/, ''));
    const placed = [...byName].map(([name, members]): Placed => {
      const doc = members.find(({ path }) => path === folder + name);
      return doc
        ? { item: { type: 'doc', id: doc.id }, position: positionOf(doc), name }
        : category(folder + name, members);
    });
    const rank = ({ position }: Placed): number => position ?? Number.MAX_SAFE_INTEGER;
    return placed.sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1)).map(({ item }) => item);
  }

  function category(folder: string, members: Doc[]): Placed {
    const settings = readCategory(context, section.folder, folder);
    const doc = linkedDoc(
      settings,
      members.filter(({ path }) => posix.dirname(path) === folder),
    );
    const { name, position } = splitName(section, posix.basename(folder));
    return {
      item: {
        ...settings,
        type: 'category',
        label: settings?.label ?? (doc ? labelOf(doc.page) : name),
        link: doc ? { type: 'doc', id: doc.id } : settings?.link,
        items: itemsIn(
          `${folder}/`,
          members.filter((member) => member !== doc),
        ),
      },
      position: settings?.position ?? (doc && positionOf(doc)) ?? position,
      name: posix.basename(folder),
    };
  }

  function linkedDoc(settings: Category | undefined, own: Doc[]): Doc | undefined {
    const link = settings?.link;
    if (link?.type === 'doc')
      return own.find(({ id }) => posix.basename(id) === link.id) ?? listed.find(({ id }) => id === link.id);
    // `"link": null` asks for no page at all.
    if (settings?.source.values.link !== undefined) return undefined;
    const indexes = own.filter(({ path }) => isCategoryIndex(path));
    // Of two at the folder's address, the one that is named as its index is published.
    return indexes.find(({ page }) => page.isIndex) ?? indexes[0];
  }

  function positionOf({ path, page: { data } }: Doc): number | undefined {
    const given = Number.parseFloat(String(data.sidebar_position));
    return Number.isFinite(given)
      ? given
      : splitName(section, withoutExtension(posix.basename(path)), data).position;
  }

  const listed = docs.filter(({ isListed }) => isListed);
  const start = posix.join('/', dirName, '/').slice(1);
  return itemsIn(
    start,
    listed.filter(({ path }) => path.startsWith(start)),
  );
}
