import { orderOf } from '../../front-matter/keys.ts';
import type { KeyReader } from '../../front-matter/page-meta.ts';

export const docusaurusKeys: KeyReader = (keys) => ({
  order: orderOf(keys.data.sidebar_position),
  label: keys.text('sidebar_label'),
});
