import { basename, dirname, join } from 'node:path';
import type { z } from 'zod';
import type { TextFile } from '../../../files/decode.ts';
import { findFile, type Files } from '../../../files/files.ts';
import { scriptExtensions } from '../../generator.ts';
import type { LayoutContext } from '../../layout.ts';
import { evaluateScript } from '../../script/evaluate.ts';
import { readSettings } from '../../script/settings.ts';
import { packageOf } from '../../script/values.ts';
import { instancesOf, optionsOfPlugin } from './plugins.ts';
import {
  blogSchema,
  docsSchema,
  pagesSchema,
  redirectsSchema,
  siteSchema,
  type BlogOptions,
  type DocsOptions,
  type PagesOptions,
  type RedirectOptions,
  type SiteSettings,
} from './schema.ts';
import { fromVersion1, version1Schema, type Version1 } from './version-1.ts';

/** A site's configuration, with Docusaurus's defaults for whatever it does not say. */
export interface Config {
  /** The site's own folder, from which its paths start. */
  folder: string;
  file?: string;
  /** Whether there is a configuration, and it could be evaluated. */
  isKnown: boolean;
  /** The package whose function the whole configuration is passed through. */
  wrapper?: string;
  /** Version 1's settings are given in version 2's form. These are the ones that have none there. */
  version1?: Version1;
  site: SiteSettings;
  docs: DocsOptions[];
  pages: PagesOptions[];
  blogs: BlogOptions[];
  redirects: RedirectOptions[];
  packages: string[];
  sources: TextFile[];
  /** The paths that were read or looked for. Whatever reads another of the site's files adds it. */
  dependencies: Set<string>;
}

const version1Name = 'siteConfig.js';
const configNames = [...scriptExtensions.map((extension) => `docusaurus.config.${extension}`), version1Name];

/** The configuration of a site that lies in a folder, or in its `website` folder. */
export function findDocusaurusConfig(files: Files, folder: string): string | undefined {
  const file = findFile(files, folder, configNames) ?? findFile(files, join(folder, 'website'), configNames);
  // Other projects have a file of version 1's name too.
  const isOther =
    file !== undefined &&
    basename(file) === version1Name &&
    !findFile(files, dirname(file), ['sidebars.json', 'core/Footer.js']);
  return isOther ? undefined : file;
}

export function readConfig(context: LayoutContext): Config {
  const file = findDocusaurusConfig(context.files, context.folder);
  const folder = file === undefined ? context.folder : dirname(file);
  const script = file === undefined ? undefined : evaluateScript(context, file, { cwd: folder });
  const { value, sources = [], packages = [], files = [] } = script ?? {};
  const read = <Schema extends z.ZodType>(schema: Schema, values: unknown): z.output<Schema> =>
    readSettings(schema, values, sources, context.diagnostics);

  const version1 = file && basename(file) === version1Name ? read(version1Schema, value) : undefined;
  const site = read(siteSchema, version1 ? fromVersion1(version1, context.files, folder) : value);
  return {
    folder,
    file,
    isKnown: value !== undefined,
    wrapper: packageOf(value)?.package,
    version1,
    site,
    docs: instancesOf('docs', site).map((options) => read(docsSchema, options)),
    pages: instancesOf('pages', site).map((options) => read(pagesSchema, options)),
    blogs: instancesOf('blog', site).map((options) => read(blogSchema, options)),
    redirects: optionsOfPlugin('client-redirects', site).map((options) => read(redirectsSchema, options)),
    packages,
    sources,
    dependencies: new Set(files),
  };
}
