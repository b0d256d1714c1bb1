import type { SourcePage } from '../../../pages/page.ts';

/** An original page of some docs. */
export interface Doc {
  id: string;
  /** From the docs' own folder. */
  path: string;
  page: SourcePage;
  /** Whether a sidebar may show it. One that names a draft or an unlisted page is not at fault. */
  isListed: boolean;
}

export function labelOf({ data, title }: SourcePage): string {
  return typeof data.sidebar_label === 'string' ? data.sidebar_label : title;
}
