import { CompletionItemKind } from 'vscode-languageserver';
import { Keys } from '../../source/front-matter/keys.ts';
import { readMeta } from '../../source/front-matter/page-meta.ts';
import type { Layout } from '../../source/layouts/layout.ts';
import { whyWithheld } from '../../source/pages/visibility.ts';
import type { Completer } from './choices.ts';
import { familiesOf, labelsOf } from './labels.ts';

/** A key that the page lacks, or a label after `only:`. */
export const completeFrontMatter: Completer = (cursor) => {
  const { source, before, after } = cursor;
  const label = /^only:\s+(?:\[(?:[^\]]*,)?\s*)?([^,[\]'"]*)$/.exec(before)?.[1];
  if (label !== undefined)
    return { kind: CompletionItemKind.EnumMember, typed: label, list: labelsOf(familiesOf(cursor)) };
  if (!/^(?:\w[\w-]*)?$/.test(before) || after.startsWith('---')) return undefined;

  const { page, content, document } = source;
  const [ahead] = /^[\w-]*(?:: ?)?/.exec(after) ?? [];
  // The YAML is broken while a key is half typed, so the page's own keys may be unknown.
  const [frontMatter = ''] = document.getText().split(/\n(?:---|\.\.\.)/);
  const list = keysReadBy(content.site.project.layout, page.path)
    .filter((key) => !frontMatter.includes(`\n${key}:`))
    .map((key) => ({ label: key, parts: [`${key}: `] }));
  return { kind: CompletionItemKind.Property, typed: before, ahead, list };
};

/** The keys that mean something in a site. They are found by letting its readers read front matter that is empty. */
function keysReadBy(layout: Layout, path: string): string[] {
  const asked = new Set<string>();
  const data = new Proxy({}, { get: (_, key) => void asked.add(String(key)) });
  const keys = new Keys(data, new Map(), () => undefined);
  readMeta(keys, []);
  whyWithheld(path, data, layout);
  layout.pageAddress(path, data);
  // Other generators' keys come last.
  readMeta(keys, layout.keyReaders ?? []);
  return [...new Set(['title', 'description', ...asked])];
}
