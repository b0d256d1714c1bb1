import { posix } from 'node:path';
import type { Diagnostic } from '../../../diagnostics/diagnostic.ts';
import type { Options } from '../../../options/schema.ts';
import { plainDialect } from '../../../plugins/dialect.ts';
import { encodePath } from '../../address.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { readData } from '../jekyll/data.ts';
import { isPrivateName, type Layout } from '../layout.ts';

/** `a.md` is `/tour/a.html`, and `fr/a.md` is `/fr/tour/a.html`. */
export function plainLayout(root: string, { prefix = 'tour' }: Options, diagnostics: Diagnostic[]): Layout {
  const fileAddress = (path: string, locale = ''): string =>
    posix.join('/', locale, prefix, path.slice(locale.length));
  return {
    contentRoot: root,
    dialect: plainDialect,
    site: {},
    liquid: 'where-meant',
    data: readData(root, '_data', diagnostics),
    wanted: (path) => !isPrivateName(posix.basename(path)),
    isPage: ({ path }) => isMarkdown(path),
    copies: () => 'when-used',
    defaults: () => ({}),
    collection: () => undefined,
    pageAddress(path, { permalink, published }, locale) {
      if (published === false) return undefined;
      if (typeof permalink === 'string') return permalink;
      return encodePath(fileAddress(`${withoutExtension(path)}.html`, locale));
    },
    indexAddress: (path, locale) => fileAddress(posix.join(posix.dirname(path), 'index.html'), locale),
    fileAddress,
    includes: '_includes',
  };
}
