import { isRecord } from '../../front-matter/as-typed.ts';
import { isOn } from '../../front-matter/keys.ts';
import type { KeyReader } from '../../front-matter/page-meta.ts';

/** The keys of Material for MkDocs. */
export const mkdocsKeys: KeyReader = ({ data }) => ({
  outOfSearch: isRecord(data.search) && isOn(data.search.exclude),
});
