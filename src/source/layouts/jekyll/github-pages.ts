import { join, posix } from 'node:path';
import { readText, startsWithFrontMatter } from '../../files/decode.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { isWithin } from '../../files/paths.ts';
import type { FoundFile } from '../../files/scan.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { LayoutContext } from '../layout.ts';
import { locate } from './collections.ts';
import type { JekyllConfig } from './config.ts';

/** Files about the repository, which GitHub Pages does not make pages of. */
const aboutTheRepository =
  /^(?:readme|licen[sc]e|copying|code_of_conduct|contributing|(?:issue|pull_request)_template)$/i;

/** The Markdown files that are pages although they have no front matter. */
export interface BarePages {
  paths: Set<string>;
  /** The READMEs among them that stand at their folder's address. */
  indexes: Set<string>;
}

/** Does what two of GitHub Pages' default plugins do: jekyll-optional-front-matter and jekyll-readme-index. */
export function findBarePages(context: LayoutContext, found: FoundFile[], config: JekyllConfig): BarePages {
  const markdown = found.filter(({ path }) => isMarkdown(path));
  const isHosted = isForGitHubPages(context, markdown, config);
  const uses = (plugin: string): boolean => {
    const settings = config.variables[plugin.replaceAll('-', '_')];
    return (
      (isHosted || config.plugins.includes(`jekyll-${plugin}`)) &&
      !(isRecord(settings) && settings.enabled === false)
    );
  };
  const needsNoFrontMatter = uses('optional-front-matter') && !config.variables.require_front_matter;
  const usesReadme = uses('readme-index');
  if (!needsNoFrontMatter && !usesReadme) return { paths: new Set(), indexes: new Set() };

  const nameOf = (path: string): string => withoutExtension(posix.basename(path));
  const bare = markdown
    .filter(
      ({ path, file }) => !locate(path, config).collection && !startsWithFrontMatter(context.files, file),
    )
    .map(({ path }) => path);
  const withIndex = new Set(
    found
      .filter(({ path }) => /(?:^|\/)index\.(?:html?|m\w+)$/.test(path))
      .map(({ path }) => posix.dirname(path)),
  );
  const indexes = bare.filter(
    (path) => usesReadme && /^readme$/i.test(nameOf(path)) && !withIndex.has(posix.dirname(path)),
  );
  const others = bare.filter(
    (path) => needsNoFrontMatter && (!aboutTheRepository.test(nameOf(path)) || config.include.includes(path)),
  );
  return { paths: new Set([...indexes, ...others]), indexes: new Set(indexes) };
}

/** GitHub turns its plugins on without a word in `_config.yml`, so other signs must tell. */
function isForGitHubPages(
  { files, folder }: LayoutContext,
  markdown: FoundFile[],
  { variables, plugins }: JekyllConfig,
): boolean {
  const gemfile = files.realPath(join(folder, 'Gemfile'));
  const namesGem =
    gemfile !== undefined &&
    isWithin(folder, gemfile) &&
    /^\s*gem\W+github-pages\b/m.test(readText(files, gemfile).text);
  if (namesGem || plugins.includes('github-pages')) return true;
  const hasGitHubTheme = typeof variables.theme === 'string' && variables.theme.startsWith('jekyll-theme-');
  if (!gemfile && (hasGitHubTheme || variables.remote_theme)) return true;
  return !markdown.some(({ file }) => startsWithFrontMatter(files, file));
}
