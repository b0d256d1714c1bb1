import { join, posix } from 'node:path';
import picomatch from 'picomatch';
import { excludeMatcher } from '../../files/exclude.ts';
import { isMarkdown } from '../../files/file-types.ts';
import { isFile } from '../../files/files.ts';
import { isWithin } from '../../files/paths.ts';
import type { Layout, LayoutContext } from '../layout.ts';
import type { Config } from './config/config.ts';
import { defaultExclusions } from './config/schema.ts';
import { folderOfVersion } from './config/versions.ts';
import { translationsPathOf, type Locale } from './i18n.ts';
import type { DocsSection, Section, Sections } from './sections.ts';

/** What a path of the layout stands for: `fr/@pages/a.md` is the French `a.md` of `src/pages`. */
export interface Located {
  section: Section;
  /** A locale's prefix. */
  locale: string;
  /** From the section's folder. */
  path: string;
}

/** All the folders of one release, read as one. */
export class Content {
  readonly config: Config;
  readonly locales: Locale[];
  readonly sections: Section[];
  readonly main: DocsSection;
  readonly isLatest: boolean;
  readonly #context: LayoutContext;
  readonly #exclusions: Map<Section, (path: string) => boolean>;

  constructor(context: LayoutContext, config: Config, { main, all, isLatest }: Sections, locales: Locale[]) {
    this.#context = context;
    this.config = config;
    this.locales = locales;
    this.sections = all;
    this.main = main;
    this.isLatest = isLatest;
    this.#exclusions = new Map(all.map((section) => [section, exclusionsOf(section)]));
  }

  get mounts(): NonNullable<Layout['mounts']> {
    const { config, main, sections, locales } = this;
    const translated = locales.flatMap(({ prefix, folder }) =>
      sections.map((section) => ({
        folder: join(folder, translationsPathOf(section)),
        path: posix.join(prefix, section.mount),
        overrides: prefix === '',
      })),
    );
    const earlier = main.fallbacks.map((name) => ({
      folder: folderOfVersion(config, main.options, name),
      path: '',
    }));
    // The sections' own folders have been checked. These may be links that lead out of the project.
    const { files, folder: project } = this.#context;
    const inside = [...earlier, ...translated].filter(({ folder }) =>
      isWithin(project, files.realPath(folder) ?? folder),
    );
    const others = sections.filter((section) => section !== main);
    return [...others.map(({ folder, mount }) => ({ folder, path: mount })), ...inside];
  }

  /** `languageFolder` is one in the docs themselves, which the `languages` option may name. */
  locate(mounted: string, languageFolder = ''): Located {
    const locale =
      this.locales.find(({ prefix }) => prefix && mounted.startsWith(`${prefix}/`))?.prefix ?? languageFolder;
    const rest = locale ? mounted.slice(locale.length + 1) : mounted;
    const section = this.sections.find(({ mount }) => mount && `${rest}/`.startsWith(mount)) ?? this.main;
    return { section, locale, path: rest.slice(section.mount.length) };
  }

  /** Whether a Markdown file is one for other pages to import, by Docusaurus's default rule. */
  isPartial(mounted: string): boolean {
    const { section, path } = this.locate(mounted);
    return section.options.exclude === undefined && isExcludedByDefault(path);
  }

  /** `include` and `exclude` choose among pages. An image beside an excluded page may still be shown. */
  excludes(mounted: string): boolean {
    if (!isMarkdown(mounted) || mounted.startsWith('../')) return false;
    const { section, locale, path } = this.locate(mounted);
    // Docusaurus looks for a translation only of a file that the default locale has.
    const isOrphan = locale !== '' && !isFile(this.#context.files, join(section.folder, path));
    return isOrphan || this.#exclusions.get(section)?.(path) === true;
  }
}

const isExcludedByDefault = excludeMatcher(defaultExclusions);

function exclusionsOf({ options: { include = ['**'], exclude = [] } }: Section): (path: string) => boolean {
  const { negated = [], plain = [] } = Object.groupBy(include, (pattern) =>
    pattern.startsWith('!') ? 'negated' : 'plain',
  );
  const isIncluded = picomatch(plain.filter(Boolean));
  const isExcluded = excludeMatcher(
    [...exclude, ...negated.map((pattern) => pattern.slice(1))].filter(Boolean),
  );
  return (path) => !isIncluded(path) || isExcluded(path);
}
