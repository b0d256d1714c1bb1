import type { TabGroup, Tag } from '../../nodes.ts';

/**
 * The label of a tab that is written for the jekyll-tabs plugin: `{% tab GROUP Label words %}`. Pages reuse a
 * group's name, so it serves as the sync key.
 */
export function readJekyllTab({ markup }: Tag, group: TabGroup): string | undefined {
  const [, name, label = ''] = /^(\S+)\s+(.+)$/.exec(markup) ?? [];
  if (name !== group.id || /^(?:for\s*=|defaultTab\b)/.test(label)) return undefined;
  group.spelling = {
    group: '{% tabs %}',
    tab: `{% tab ${name} LABEL %}`,
    default: 'defaultTab',
    foreign: true,
  };
  group.sync ??= name;
  return label.replace(/^(['"])(.+)\1$/, '$2').replace(/\s+/g, ' ');
}
