import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';

export const vitepressDialect: Dialect = {
  ...plainDialect,
  headingIds: 'vitepress',
  bareAttributeLists: true,
  smartPunctuation: false,
};
