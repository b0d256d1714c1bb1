import type { TabGroup } from './nodes.ts';

/** How one syntax writes a group, for the messages about it. */
export interface Spelling {
  /** What opens a group. */
  group: string;
  /** A tab, with `LABEL` for its label. */
  tab: string;
  /** What makes a tab the one that is shown first. */
  default: string;
  /** Set where the generator once asked every group for a default, so that a family may overrule it with no warning. */
  defaultIsRoutine?: boolean;
  /** What stands around an argument's value. */
  quote?: string;
  /** Set for another generator's syntax. What that generator accepts is then no error, and labels find the family. */
  foreign?: boolean;
}

const tags: Spelling = { group: '{% tabs %}', tab: "{% tab 'LABEL' %}", default: 'defaultTab' };

export function spellingOf(group: TabGroup): Spelling {
  return group.spelling ?? tags;
}

/** How a message refers to a group. */
export function nameOf(group: TabGroup): string {
  return group.id ? `the group '${group.id}'` : `this ${spellingOf(group).group}`;
}

export function writeTab(group: TabGroup, label: string): string {
  return spellingOf(group).tab.replace('LABEL', () => label);
}

export function writeArgument(group: TabGroup, name: string, value: string): string {
  const { quote = '' } = spellingOf(group);
  return `${name}=${quote}${value}${quote}`;
}
