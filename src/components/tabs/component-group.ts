import type { ElementContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import type { Root } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { VFile } from 'vfile';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import { createEmbedded } from '../../plugins/embedded.ts';
import type { MarkupSettings } from '../../plugins/tabs/markup.ts';
import type { Tab } from '../../plugins/tabs/nodes.ts';
import { Ids } from '../../plugins/tree/ids.ts';

const idsOfPage = new WeakMap<object, Ids>();

/** Gives `<Tabs>`, where it runs as a component, the rules and the markup of the tags. `tabs` is its slot's HTML. */
export function renderComponentGroup(
  { id, classes, sync, tabs }: { id: string; classes: string; sync?: string; tabs: string },
  page: object,
  settings: MarkupSettings,
): string {
  const about = (reason: string): string => `<Tabs id="${id}">: ${reason}`;
  const fail = (reason: string): never => {
    throw new Error(about(reason));
  };
  const html = String(tabs);
  const nodes = fromHtml(html, { fragment: true }).children as ElementContent[];
  const children = nodes.flatMap((node): Tab[] => {
    if (node.type === 'comment' || (node.type === 'text' && !node.value.trim())) return [];
    if (node.type !== 'element' || node.tagName !== 'tabtour-tab')
      return fail('there is text between its tabs. Move it into a <Tab>.');
    const { dataLabel, dataFor, dataDefault } = node.properties;
    const inside = html.slice(
      node.children[0]?.position?.start.offset ?? 0,
      node.children.at(-1)?.position?.end.offset ?? 0,
    );
    const label = String(dataLabel ?? '').trim() || fail('one of its tabs has no label.');
    return [
      {
        type: 'tab',
        label,
        group: dataFor?.toString(),
        isDefault: dataDefault !== undefined,
        children: [{ type: 'html', value: inside }],
      },
    ];
  });

  const tree: Root = {
    type: 'root',
    children: [{ type: 'tabGroup', id, classes: classes.split(/\s+/).filter(Boolean), sync, children }],
  };
  const ids = idsOfPage.get(page) ?? new Ids(tree);
  idsOfPage.set(page, ids);
  const diagnostics = createEmbedded({ ...settings, highlighter: false }).run(
    tree,
    new VFile({ data: { ids } }),
  );
  const reasons = diagnostics.map(({ message, hint }) => (hint ? `${message}. ${hint}` : message));
  if (hasErrors(diagnostics)) fail(reasons.join(' '));
  for (const reason of reasons) console.warn(`warning: ${about(reason)}`);
  return toHtml(toHast(tree, { allowDangerousHtml: true }), { allowDangerousHtml: true });
}
