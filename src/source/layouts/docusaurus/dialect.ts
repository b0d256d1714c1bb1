import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';

export const docusaurusDialect: Dialect = {
  ...plainDialect,
  headingIds: 'github',
  componentsInMarkdown: true,
  anyLanguage: true,
  smartPunctuation: false,
};
