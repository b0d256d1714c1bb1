import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';
import { traitsOfPackages } from '../../../plugins/package-traits.ts';

interface MarkdownSettings {
  /** The packages that the configuration imports. */
  packages?: readonly string[];
  math?: boolean;
  attrs?: { leftDelimiter?: string; rightDelimiter?: string };
}

export function dialectOf({ packages = [], math = false, attrs = {} }: MarkdownSettings): Dialect {
  const left = attrs.leftDelimiter || '{';
  const right = attrs.rightDelimiter || '}';
  const usesBraces = left === '{' && right === '}';
  return {
    ...plainDialect,
    headingIds: 'vitepress',
    bareAttributeLists: usesBraces,
    attributeDelimiters: usesBraces ? undefined : [left, right],
    sharedClosingFences: true,
    smartPunctuation: false,
    emojiNames: true,
    formulas: { singleDollar: math },
    ...traitsOfPackages(packages),
  };
}
