import { fieldOf, isScalar } from '../../../plugins/components/expressions.ts';
import { replaceFences, replaceInProse } from '../../snippets/code-map.ts';
import { standIn } from '../../snippets/lines.ts';
import type { Preprocessor } from '../../snippets/reader.ts';
import { asLiteral } from '../../snippets/values.ts';

/** `src={require('./a.png').default}` and `src={useBaseUrl('/a.png')}`. */
const computedAddress = /(?<==)\{\s*(?:require|useBaseUrl)\(\s*["']([^"']+)["']\s*\)(?:\.default)?\s*\}/g;
/** `{frontMatter.key}` in text, and not as an attribute's value. */
const frontMatterValue = /(?<![=\\])\{frontMatter\.([\w.]+)\}/g;
/** The imports of what is rewritten here, or with the lists of cards. */
const needlessImport =
  /^import\s+(?:useBaseUrl|DocCardList|\{\s*useCurrentSidebarCategory\s*\})\s+from\s+["']@(?:theme|docusaurus)\/[^"']+["'];?\s*$/g;

/** Rewrites what Docusaurus's pages use to get around their tools, into what it stands for. */
export const idioms: Preprocessor = {
  applies: (text) => /mdx-code-block|=\{\s*require\(|useBaseUrl|\{frontMatter\./.test(text),
  run(source, reader) {
    // Such a fence only hides MDX from editors and translators.
    const lines = replaceFences(source, reader, ({ opening, info, body }) =>
      info.trim() === 'mdx-code-block' ? [standIn(opening, ''), ...body, standIn(opening, '')] : undefined,
    );
    const withAddresses = replaceInProse(
      lines,
      computedAddress,
      ([whole, path = '']) => `"${whole.includes('useBaseUrl') ? path.replace(/^\/?/, '/') : path}"`,
      reader,
    );
    const valueOf = ([, path = '']: string[]): string | undefined => {
      const value = path.split('.').reduce<unknown>(fieldOf, reader.page.data);
      return isScalar(value) ? asLiteral(String(value)) : undefined;
    };
    const withValues = replaceInProse(withAddresses, frontMatterValue, valueOf, reader);
    return replaceInProse(withValues, needlessImport, () => '', reader);
  },
};
