import type { JekyllConfig } from './config.ts';

/** Where a file lies among the collections. */
export interface Location {
  collection?: string;
  /** The path within its collection, or from the site's root for a file in none. It is '' for the folder itself. */
  inner: string;
  /** For a post, the folders above `_posts`. */
  above: string[];
}

export function withoutCollectionsFolder(path: string, { collections_dir: folder }: JekyllConfig): string {
  return folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;
}

export function locate(path: string, config: JekyllConfig): Location {
  const outside = { inner: path, above: [] };
  const relative = withoutCollectionsFolder(path, config);
  if (config.collections_dir && relative === path) return outside;
  const parts = relative.split('/');
  const isCollection = (name = ''): boolean =>
    name.startsWith('_') && Object.hasOwn(config.collections, name.slice(1));
  const at = isCollection(parts[0]) ? 0 : parts.indexOf('_posts');
  if (at === -1) return outside;
  return { collection: parts[at]?.slice(1), inner: parts.slice(at + 1).join('/'), above: parts.slice(0, at) };
}
