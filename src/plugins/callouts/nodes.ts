import type { Parent, RootContent } from 'mdast';

export type CalloutKind = 'note' | 'tip' | 'important' | 'warning' | 'danger';

/** Its title, if the author gave one, is a `blockTitle` at the start of its children. */
export interface Callout extends Parent {
  type: 'callout';
  /** Only a folded one may lack a kind. */
  kind?: CalloutKind;
  /** Set for one that the reader can fold: how it starts. */
  fold?: 'closed' | 'open';
  children: RootContent[];
}

declare module 'mdast' {
  interface BlockContentMap {
    callout: Callout;
  }
  interface RootContentMap {
    callout: Callout;
  }
}
