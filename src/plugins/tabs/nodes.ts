import type { BlockContent, DefinitionContent, Node, Parent } from 'mdast';
import type { Family } from '../../options/families.ts';

export interface TagArguments {
  /** The values that have no name: an id, a label or a title. */
  values: string[];
  classes: string[];
  group?: string;
  isDefault: boolean;
}

/** One `{% … %}` tag as written, before it is paired with its end tag. */
export interface Tag extends Node {
  type: 'tag';
  name: string;
  /** The whole tag. One that stands for an element has none. */
  written?: string;
  /** Everything between the name and the closing `%}`. */
  markup: string;
  /** Whether the line ended before the closing `%}`. */
  unfinished?: boolean;
  /** Set when the tag stands for a `<Tabs>` or `<Tab>` element, whose attributes need no parsing. */
  given?: TagArguments;
}

export interface TabGroup extends Parent {
  type: 'tabGroup';
  id: string;
  classes: string[];
  /** Set by a reader that has reported a mistake in it. It may then lack tabs. */
  broken?: boolean;
  /** Set by the rules pass when one of `classes` names a family. */
  family?: Family;
  children: Tab[];
}

export interface Tab extends Parent {
  type: 'tab';
  /** In a family, the rules pass corrects its case and spacing to the family's own. */
  label: string;
  /** The `for=` argument. */
  group?: string;
  isDefault: boolean;
  children: (BlockContent | DefinitionContent)[];
}

/** An `{% altDetails %}` block. */
export interface Details extends Parent {
  type: 'details';
  id: string;
  title: string;
  classes: string[];
  children: (BlockContent | DefinitionContent)[];
}

declare module 'mdast' {
  interface BlockContentMap {
    tag: Tag;
    tabGroup: TabGroup;
    details: Details;
  }
  interface PhrasingContentMap {
    tag: Tag;
  }
  interface RootContentMap {
    tag: Tag;
    tabGroup: TabGroup;
    tab: Tab;
    details: Details;
  }
}
