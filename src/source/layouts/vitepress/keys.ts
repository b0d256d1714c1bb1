import { saysNoindex } from '../../front-matter/keys.ts';
import type { KeyReader } from '../../front-matter/page-meta.ts';

export const vitepressKeys: KeyReader = ({ data }) => ({
  // Each element of `head` is a list of its tag and its attributes.
  noindex: [data.head].flat().some((element) => Array.isArray(element) && saysNoindex(element[1])),
});
