import { isRecord } from '../../front-matter/as-typed.ts';
import { isOff, isOn, orderOf, saysNoindex } from '../../front-matter/keys.ts';
import type { KeyReader } from '../../front-matter/page-meta.ts';

export const starlightKeys: KeyReader = (keys) => {
  const sidebar = isRecord(keys.data.sidebar) ? keys.data.sidebar : {};
  return {
    order: orderOf(sidebar.order),
    label: keys.text('sidebar', sidebar.label ?? null),
    hidden: isOn(sidebar.hidden),
    outOfSearch: isOff(keys.data.pagefind),
    noindex: [keys.data.head].flat().some((element) => isRecord(element) && saysNoindex(element.attrs)),
  };
};
