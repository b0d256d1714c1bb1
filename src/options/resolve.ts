import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { UsageError } from '../diagnostics/failures.ts';
import { locatePlugins } from './plugin-schema.ts';
import { optionsSchema, type Options } from './schema.ts';
import { validate } from './validate.ts';

export const defaultContent = 'src/content/tour';

/** Validates options, and makes their paths absolute from `folder`. */
export function resolveOptions(input: unknown, folder: string, origin: string): Options {
  const options = validate(optionsSchema, input, origin);
  const existing = (name: string, path: string): string => {
    const absolute = resolve(folder, path);
    if (statSync(absolute, { throwIfNoEntry: false })?.isFile()) return absolute;
    throw new UsageError(`${origin}: option '${name}': there is no file ${absolute}`);
  };
  const locate = (name: string): string => {
    try {
      return createRequire(resolve(folder, 'config')).resolve(name);
    } catch {
      throw new UsageError(`${origin}: option 'markdown': there is no module '${name}'`);
    }
  };
  return {
    ...options,
    markdown: {
      remarkPlugins: locatePlugins(options.markdown.remarkPlugins, locate),
      rehypePlugins: locatePlugins(options.markdown.rehypePlugins, locate),
    },
    content: options.content && resolve(folder, options.content),
    docsDir: options.docsDir && resolve(folder, options.docsDir),
    releases: Array.isArray(options.releases)
      ? options.releases.map((release) => ({
          ...release,
          folder: release.folder && resolve(folder, release.folder),
        }))
      : options.releases,
    snippetFolders: options.snippetFolders.map((path) => resolve(folder, path)),
    logo: options.logo && existing('logo', options.logo),
    css: options.css.map((path) => existing('css', path)),
    components: Object.fromEntries(
      Object.entries(options.components).map(([name, path]) => [
        name,
        path && existing(`components.${name}`, path),
      ]),
    ),
  };
}

/** The stylesheets and components that the author supplies. */
export function ownCodeOf({ css, components }: Options): string[] {
  return [...css, ...Object.values(components)].flatMap((file) => file ?? []);
}
