import { plainDialect, type Dialect, type PythonSlugs } from '../../../plugins/dialect.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import type { MkdocsConfig } from './config.ts';

export function dialectOf(config: MkdocsConfig): Dialect {
  const { markdown_extensions: extensions, plugins, theme } = config;
  /** Whether an extension is listed, and this part of it is not turned off. */
  const has = (name: string, part = ''): boolean =>
    extensions.has(name) && extensions.get(name)?.[part] !== false;
  return {
    ...plainDialect,
    headingIds: slugsOf('toc', config) ?? 'python-markdown',
    tabIds: tabIdsOf(config),
    bareAttributeLists: true,
    anyLanguage: true,
    linkedTabs: theme.features?.includes('content.tabs.link') ?? false,
    smartPunctuation: has('smarty'),
    formulas: formulasOf(config),
    emojiNames: has('pymdownx.emoji'),
    iconNames: has('pymdownx.emoji'),
    keys: keysOf(config),
    highlights: has('pymdownx.mark'),
    insertions: has('pymdownx.caret', 'insert'),
    superscripts: has('pymdownx.caret', 'superscript'),
    subscripts: has('pymdownx.tilde', 'subscript'),
    criticMarkup: criticModeOf(config),
    inlineCodeLanguages: has('pymdownx.inlinehilite'),
    apiDirectives: plugins.has('mkdocstrings') || has('mkdocs-click') || has('mkautodoc'),
    crossReferences: plugins.has('mkdocstrings') || plugins.has('autorefs'),
  };
}

function formulasOf({ markdown_extensions: extensions }: MkdocsConfig): Dialect['formulas'] {
  const arithmatex = extensions.get('pymdownx.arithmatex');
  if (arithmatex) {
    const marks = arithmatex.inline_syntax;
    return { latex: true, singleDollar: !Array.isArray(marks) || marks.includes('dollar') };
  }
  const math = extensions.get('mdx_math');
  return math ? { latex: true, singleDollar: math.enable_dollar_delimiter === true } : {};
}

function keysOf({ markdown_extensions: extensions }: MkdocsConfig): Dialect['keys'] {
  const settings = extensions.get('pymdownx.keys');
  if (!settings) return undefined;
  const labels = isRecord(settings.key_map) ? Object.entries(settings.key_map) : [];
  return Object.fromEntries(labels.map(([name, label]) => [name, String(label)]));
}

function criticModeOf({ markdown_extensions: extensions }: MkdocsConfig): Dialect['criticMarkup'] {
  const settings = extensions.get('pymdownx.critic');
  if (!settings) return undefined;
  return settings.mode === 'accept' || settings.mode === 'reject' ? settings.mode : 'view';
}

function tabIdsOf(config: MkdocsConfig): Dialect['tabIds'] {
  const extension = config.markdown_extensions.has('pymdownx.tabbed')
    ? 'pymdownx.tabbed'
    : 'pymdownx.blocks.tab';
  const slugs = slugsOf(extension, config);
  const afterHeading = config.markdown_extensions.get(extension)?.combine_header_slug === true;
  return slugs ? { slugs, afterHeading } : 'numbered';
}

/** The rule that an extension's `slugify` names. It is a YAML tag, which only the file's text still has. */
function slugsOf(extension: string, { markdown_extensions, sources }: MkdocsConfig): PythonSlugs | undefined {
  const setting = markdown_extensions.get(extension)?.slugify;
  if (setting === undefined) return undefined;
  const tag = new RegExp(String.raw`\b${extension}:[^]*?\bslugify:\s*(?:&\S+\s+)?(\S+)`);
  const name = sources.map(({ text }) => tag.exec(text)?.[1]).find(Boolean) ?? '';

  if (name.endsWith('toc.slugify')) return 'python-markdown';
  if (name.endsWith('slugify_unicode')) return 'python-markdown-unicode';
  const keywords = isRecord(setting) && isRecord(setting.kwds) ? setting.kwds : {};
  const keepsCase = name.endsWith('slugs.slugify')
    ? (keywords.case ?? 'none') === 'none'
    : name.includes('cased');
  return keepsCase ? 'pymdown-cased' : 'pymdown';
}
