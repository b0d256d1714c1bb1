import { posix } from 'node:path';
import { isPrivateName } from '../layout.ts';
import { locate, withoutCollectionsFolder } from './collections.ts';
import type { JekyllConfig } from './config.ts';
import { matcher, trimSlashes } from './patterns.ts';

const alwaysExcluded = ['Gemfile', 'gemfiles', 'vendor/{bundle,cache,gems,ruby}'];

/** Says which files Jekyll reads and which folders it enters. Checked against Jekyll 4.3's entry_filter.rb. */
export function createEntryFilter(config: JekyllConfig): (path: string) => boolean {
  const isExcluded = matcher(
    [...alwaysExcluded, ...config.exclude].filter((each) => !config.include.includes(each)),
  );
  const isIncluded = matcher(config.include);
  const namedFiles = config.include.map(trimSlashes);
  const destination = posix.relative(`/${config.source}`, posix.join('/', config.destination));

  function passes(path: string): boolean {
    const name = posix.basename(path);
    const { collection, inner } = locate(path, config);
    if (path === destination || name.endsWith('.')) return false;
    if (inner === '' || `${config.collections_dir}/`.startsWith(`${path}/`)) return true;
    // `include` lets in a name, and not all that lies below it.
    if (isIncluded(name) || (collection && isIncluded(inner))) return true;
    if (isExcluded(path) || (collection && isExcluded(withoutCollectionsFolder(path, config)))) return false;
    return !isPrivateName(name);
  }

  const known = new Map([['.', true]]);
  function isReached(path: string): boolean {
    const reached = known.get(path) ?? (passes(path) && isReached(posix.dirname(path)));
    known.set(path, reached);
    return reached;
  }

  // A file that `include` names by its whole path is read wherever it lies, so the folders above it are entered.
  return (path) => isReached(path) || namedFiles.some((file) => `${file}/`.startsWith(`${path}/`));
}
