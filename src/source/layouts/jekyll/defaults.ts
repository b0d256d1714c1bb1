import { mergeMaps } from '../../front-matter/as-typed.ts';
import { locate, withoutCollectionsFolder } from './collections.ts';
import type { JekyllConfig } from './config.ts';
import { matcher, trimSlashes } from './patterns.ts';

/** Jekyll still takes these older names. */
const singularTypes = ['page', 'post'];

/** Gives the front matter that `defaults` sets for a file. A static file outside the collections has no type. */
export function createDefaults(
  config: JekyllConfig,
): (path: string, isPage?: boolean) => Record<string, unknown> {
  const scopes = config.defaults
    .map(({ scope, values }) => {
      const path = trimSlashes(scope?.path ?? '');
      const pattern = withoutCollectionsFolder((scope?.path ?? '').replace(/^\.?\/+/, ''), config);
      const type = scope?.type && singularTypes.includes(scope.type) ? `${scope.type}s` : scope?.type;
      const covers = path ? matcher([pattern], { starCrossesFolders: false }) : () => true;
      return { path, type, values: values ?? {}, covers };
    })
    // The more specific scope wins, so it comes later: a longer path, then one with a type.
    .sort((a, b) => a.path.length - b.path.length || Number(Boolean(a.type)) - Number(Boolean(b.type)));

  return (path, isPage = true) => {
    const type = locate(path, config).collection ?? (isPage ? 'pages' : undefined);
    const relative = withoutCollectionsFolder(path, config);
    return scopes
      .filter((scope) => (!scope.type || scope.type === type) && scope.covers(relative))
      .reduce((merged, scope) => mergeMaps(merged, scope.values), {});
  };
}
