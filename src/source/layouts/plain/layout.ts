import { posix } from 'node:path';
import { plainDialect } from '../../../plugins/dialect.ts';
import { encodePath } from '../../address.ts';
import { isMarkdown, withoutExtension } from '../../files/file-types.ts';
import { readYaml11FrontMatter } from '../../front-matter/front-matter.ts';
import { readData } from '../../liquid/site-data.ts';
import { isPrivateName, type Layout, type LayoutContext } from '../layout.ts';

/** `a.md` is `/tour/a.html`, and `fr/a.md` is `/fr/tour/a.html`. */
export function plainLayout({ files, folder: root, options, diagnostics }: LayoutContext): Layout {
  const { prefix = 'tour' } = options;
  const fileAddress = (path: string, locale = ''): string =>
    posix.join('/', locale, prefix, path.slice(locale.length));
  return {
    contentRoot: root,
    dialect: plainDialect,
    site: {},
    readFrontMatter: readYaml11FrontMatter,
    liquid: 'where-known',
    data: readData(files, root, '_data', diagnostics),
    wanted: (path) => !isPrivateName(posix.basename(path)),
    isPage: ({ path }) => isMarkdown(path),
    copies: () => 'when-used',
    defaults: () => ({}),
    collection: () => undefined,
    pageAddress(path, { permalink }, locale) {
      if (typeof permalink === 'string') return permalink;
      return encodePath(fileAddress(`${withoutExtension(path)}.html`, locale));
    },
    indexAddress: (path, locale) => fileAddress(posix.join(posix.dirname(path), 'index.html'), locale),
    fileAddress,
    includes: '_includes',
    // A Jekyll collection that is built on its own still links to its pages as `_tour/a.md` and `_fr/tour/a.md`.
    otherLinkPath(path) {
      const [first = '', ...rest] = path.replace(/^_/, '').split('/');
      const ownNames = [prefix, posix.basename(root).replace(/^_/, '')];
      if (ownNames.includes(first)) return rest.join('/');
      return ownNames.includes(rest[0] ?? '') ? [first, ...rest.slice(1)].join('/') : undefined;
    },
  };
}
