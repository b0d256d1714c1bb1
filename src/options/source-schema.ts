import { z } from 'zod';
import { layoutNames } from './layout-names.ts';
import { releasesSchema } from './release-schema.ts';

/** The options that say how a project's files are read. */
export const sourceOptions = {
  /** The generator that the pages were written for. Its configuration file decides, unless given. */
  from: z.enum(layoutNames).optional(),
  /** The folder of pages in a project whose generator's configuration moves it. */
  docsDir: z.string().min(1).optional(),
  /** The first part of each address: `tour` in a plain folder, `docs` for Docusaurus, and otherwise none. */
  prefix: z
    .string()
    .regex(/^\/?(?:[\p{L}\p{N}_-]+(?:\/|$))*$/u, "expected a path such as 'guide', or '' for none")
    .optional(),
  /** Files of the content folder that are neither pages nor published, as patterns such as `notes/**`. */
  exclude: z
    .array(z.string().regex(/^(?!\.?\/?$|!)/, "expected a pattern such as 'notes/**', with no ! in front"))
    .default([]),
  /** The releases of the docs. They replace those that the generator keeps. */
  releases: releasesSchema.optional(),
  /** Folders outside the project's own that pages may take code and text from. */
  snippetFolders: z.array(z.string().min(1)).default([]),
  /** A Jekyll site's own layouts to run around a page's body. */
  layouts: z.array(z.string().min(1)).default([]),
};
