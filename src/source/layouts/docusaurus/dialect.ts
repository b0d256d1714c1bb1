import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';
import { traitsOfPackages } from '../../../plugins/package-traits.ts';

interface MarkdownSettings {
  /** The packages that the configuration imports. */
  packages?: readonly string[];
  emoji?: boolean;
}

export function dialectOf({ packages = [], emoji = true }: MarkdownSettings): Dialect {
  return {
    ...plainDialect,
    headingIds: 'github',
    headingIdComments: true,
    componentsInMarkdown: true,
    headElement: true,
    sharedClosingFences: true,
    anyLanguage: true,
    smartPunctuation: false,
    emojiNames: emoji,
    ...traitsOfPackages(packages),
  };
}
