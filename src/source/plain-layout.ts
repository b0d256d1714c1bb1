import { posix } from 'node:path';
import { encodePath } from './address.ts';
import { isPrivateName, type Layout } from './layout.ts';
import { withoutExtension } from './scan.ts';

/** `a.md` is `/tour/a.html`, and `fr/a.md` is `/fr/tour/a.html`. */
export function plainLayout(prefix: string, languageFolders: ReadonlySet<string>): Layout {
  const fileAddress = (path: string): string => {
    const [first = '', ...rest] = path.split('/');
    return languageFolders.has(first)
      ? posix.join('/', first, prefix, ...rest)
      : posix.join('/', prefix, path);
  };
  return {
    kind: 'plain',
    wanted: (path) => !isPrivateName(posix.basename(path)),
    defaults: () => ({}),
    collection: () => undefined,
    pageAddress(path, { permalink, published }) {
      if (published === false) return undefined;
      if (typeof permalink === 'string') return permalink;
      return encodePath(fileAddress(`${withoutExtension(path)}.html`));
    },
    fileAddress,
    includes: '_includes',
  };
}
