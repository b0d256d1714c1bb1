import { plainDialect, type Dialect } from '../../../plugins/dialect.ts';

export const starlightDialect: Dialect = { ...plainDialect, headingIds: 'github', titleComments: true };
