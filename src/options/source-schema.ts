import { z } from 'zod';
import { layoutNames } from './layout-names.ts';

/** The options that say how a project's files are read. */
export const sourceOptions = {
  /** The generator that the pages were written for. Its configuration file decides, unless given. */
  from: z.enum(layoutNames).optional(),
  /** A Jekyll site's own layouts to run around a page's body. */
  layouts: z.array(z.string().min(1)).default([]),
};
