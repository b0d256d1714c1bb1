import { slug } from 'github-slugger';
import { join, posix } from 'node:path';
import { z } from 'zod';
import { findFile } from '../../files/files.ts';
import { splitNumberPrefix } from '../../pages/file-names.ts';
import type { PageFile } from '../../pages/page-file.ts';
import type { LayoutContext } from '../layout.ts';
import { checkSettings, readSettingsFile, type SettingsFile } from '../settings-file.ts';

const categorySchema = z.object({
  label: z.coerce
    .string()
    .transform((label) => label.trim() || undefined)
    .optional(),
  position: z.coerce.number().optional(),
  description: z.string().optional(),
  collapsed: z.boolean().optional(),
  collapsible: z.boolean().optional(),
  link: z
    .discriminatedUnion('type', [
      z.object({ type: z.literal('doc'), id: z.string() }),
      z.object({
        type: z.literal('generated-index'),
        title: z.string().optional(),
        description: z.string().optional(),
        slug: z.string().optional(),
      }),
    ])
    .optional(),
});

/** What a folder's `_category_` file says. */
export type Category = z.output<typeof categorySchema> & { source: SettingsFile };

const categoryNames = ['_category_.json', '_category_.yml', '_category_.yaml'];

export function isCategoryFile(path: string): boolean {
  return categoryNames.includes(posix.basename(path));
}

/** Gives the category of a folder, by its path in the content folder. Each file is read once. */
export function createCategoryReader(
  context: LayoutContext,
  root: string,
): (folder: string) => Category | undefined {
  const known = new Map<string, Category | undefined>();
  return (folder) => {
    if (!known.has(folder)) {
      const file = findFile(context.files, join(root, folder), categoryNames);
      const source =
        file === undefined ? undefined : readSettingsFile({ ...context, folder: root }, file, '1.2');
      known.set(folder, source && { ...checkSettings(categorySchema, source, context.diagnostics), source });
    }
    return known.get(folder);
  };
}

/** The page that lists a category's pages, if it asks for one. `slugs` are those that others have taken. */
export function generatedIndex(
  folder: string,
  category: Category | undefined,
  slugs: Set<string>,
): PageFile | undefined {
  if (category?.link?.type !== 'generated-index') return undefined;
  const { link, source, label = splitNumberPrefix(posix.basename(folder)).name } = category;
  let name = slug(label);
  for (let count = 1; slugs.has(name); count++) name = `${slug(label)}-${count}`;
  slugs.add(name);
  const introduction = link.description?.replace(/[\\`*_[\]<>{}]/g, '\\$&') ?? '';
  return {
    file: source.file,
    text: `${introduction}\n\n<DocCardList />\n`,
    present: false,
    data: {
      title: link.title ?? label,
      description: link.description,
      slug: posix.join('/', link.slug ?? `category/${name}`),
    },
    keys: new Map(),
    bodyOffset: 0,
    diagnostics: [],
  };
}
