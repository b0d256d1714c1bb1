import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';
import { traitsOfPackages } from '../../../plugins/package-traits.ts';

/** `packages` are those that the configuration imports. */
export function dialectOf({ packages = [] }: { packages?: readonly string[] }): Dialect {
  return {
    ...plainDialect,
    headingIds: 'github',
    titleComments: true,
    sharedClosingFences: true,
    ...traitsOfPackages(packages),
  };
}
