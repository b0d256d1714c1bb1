import { join } from 'node:path';
import { z } from 'zod';
import { findFile } from '../../../files/files.ts';
import type { LayoutContext } from '../../layout.ts';
import { checkSettings, readSettingsFile, type SettingsFile } from '../../settings-file.ts';
import { categoryLinkSchema } from './items.ts';

const categorySchema = z.object({
  label: z.coerce
    .string()
    .transform((label) => label.trim() || undefined)
    .optional(),
  key: z.string().optional(),
  position: z.coerce.number().optional(),
  description: z.string().optional(),
  collapsed: z.boolean().optional(),
  collapsible: z.boolean().optional(),
  link: categoryLinkSchema.optional(),
});

/** What a folder's `_category_` file says. */
export type Category = z.output<typeof categorySchema> & { source: SettingsFile };

const categoryNames = ['_category_.json', '_category_.yml', '_category_.yaml'];

/** Reads the category of a folder below `root`. */
export function readCategory(context: LayoutContext, root: string, folder: string): Category | undefined {
  const file = findFile(context.files, join(root, folder), categoryNames);
  const source = file === undefined ? undefined : readSettingsFile({ ...context, folder: root }, file, '1.2');
  return source && { ...checkSettings(categorySchema, source, context.diagnostics), source };
}
