import type { BlockContent, DefinitionContent, Heading, Node, Parent, RootContent } from 'mdast';
import type { Family } from '../../options/families.ts';
import type { Spelling } from './spelling.ts';

export interface TagArguments {
  /** The values that have no name: an id, a label or a title. */
  values: string[];
  classes: string[];
  group?: string;
  sync?: string;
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
  spelling?: Spelling;
}

export interface TabGroup extends Parent {
  type: 'tabGroup';
  /** Where the author gave none, it is empty until the rules pass has run. */
  id: string;
  classes: string[];
  /** How it was written, if not with tabtour's tags. */
  spelling?: Spelling;
  /** Groups with the same key switch together. */
  sync?: string;
  /** Set for a group that switches with all others of its kind, in a site that links its tabs. */
  linkable?: boolean;
  /** Set for one that does so in any site. */
  linked?: boolean;
  /** Set in a Jekyll site, where what docs.scala-lang.org's plugin accepts is no error. */
  tolerant?: boolean;
  /** Set by a reader that has reported a mistake in it. It may then lack tabs. */
  broken?: boolean;
  /** Set by the rules pass for a group that switches with others. */
  family?: Family;
  children: Tab[];
}

export interface Tab extends Parent {
  type: 'tab';
  /** In a family, the rules pass corrects its case and spacing to the family's own. */
  label: string;
  /** What the reader chooses with it, if not its label: Docusaurus's `value`, or the label of the family that it joined. */
  value?: string;
  /** The heading that named it, to which links may still lead. */
  heading?: Heading;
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

/** Text for one version: `{% only %}`. */
export interface Only extends Parent {
  type: 'only';
  label: string;
  classes: string[];
  /** Set when it lies inside a run of text. */
  inline?: boolean;
  /** Set by the rules pass, as is what the label stands for in it. */
  family?: Family;
  value?: string;
  children: RootContent[];
}

declare module 'mdast' {
  interface BlockContentMap {
    tag: Tag;
    tabGroup: TabGroup;
    details: Details;
    only: Only;
  }
  interface PhrasingContentMap {
    only: Only;
    tag: Tag;
  }
  interface RootContentMap {
    tag: Tag;
    tabGroup: TabGroup;
    tab: Tab;
    only: Only;
    details: Details;
  }
}
