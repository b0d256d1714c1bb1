import { CompletionItemKind } from 'vscode-languageserver';
import type { Family } from '../../options/families.ts';
import { blocksAround } from '../outline.ts';
import { writeLabel } from '../write-group.ts';
import type { Choice, Completer, Cursor } from './choices.ts';

/** The label of a tab, or of a text for one version. */
export const completeLabel: Completer = (cursor) => {
  const { before, after } = cursor;
  const inTag = /\{%-?\s*(?<name>tab|only)\s+(?<typed>'[^']*|"[^"]*|[^\s'"%]*)$/.exec(before);
  const inElement = /<(?<name>Tab|TabItem)\s[^<>]*\blabel=(?<typed>'[^']*|"[^"]*)$/.exec(before);
  const { name, typed } = (inTag ?? inElement)?.groups ?? {};
  if (typed === undefined) return undefined;

  const quote = /^['"]/.exec(typed)?.[0];
  const ahead = new RegExp(quote ? `^[^${quote}%>]*${quote}` : String.raw`^[^\s%]*`).exec(after)?.[0];
  const labels = name === 'only' ? labelsOf(familiesOf(cursor)) : labelsForTab(cursor);
  const list = labels.map((choice) => {
    const quoted =
      quote && !choice.label.includes(quote) ? quote + choice.label + quote : writeLabel(choice.label);
    return { ...choice, parts: [quoted], filterText: quote ? quote + choice.label : choice.label };
  });
  return { kind: CompletionItemKind.EnumMember, typed, ahead, list };
};

/** The class that gives a group its family. */
export const completeClass: Completer = (cursor) => {
  const typed = /(?:\{%-?\s*(?:tabs|only)\s[^%]*|<Tabs\s(?:[^<>]*\s)?)\bclass(?:Name)?=['"]?([\w-]*)$/.exec(
    cursor.before,
  )?.[1];
  if (typed === undefined) return undefined;
  const list = familiesOf(cursor).map(({ className, labels }) => ({
    label: className,
    detail: labels.join(', '),
  }));
  return { kind: CompletionItemKind.Class, typed, ahead: /^[\w-]*/.exec(cursor.after)?.[0], list };
};

/** In a group that has a family, the labels that no other tab has taken. */
function labelsForTab(cursor: Cursor): Choice[] {
  const { source, offset, before } = cursor;
  const tagStart = offset - before.length + Math.max(before.lastIndexOf('{%'), before.lastIndexOf('<'));
  const group = blocksAround(source.outline().blocks, tagStart).findLast(
    ({ node }) => node.type === 'tabGroup',
  );
  if (group?.node.type !== 'tabGroup') return labelsOf(familiesOf(cursor));

  const { classes } = group.node;
  const named = familiesOf(cursor).filter(({ className }) => classes.includes(className));
  const others = group.children.filter(({ start }) => start !== tagStart);
  const taken = others.map(({ node }) => ('label' in node ? node.label : ''));
  return labelsOf(named.length > 0 ? named : familiesOf(cursor)).filter(
    ({ label }) => !taken.includes(label),
  );
}

export function familiesOf({ source }: Cursor): readonly Family[] {
  return source.content.site.project.options.families;
}

export function labelsOf(families: readonly Family[]): Choice[] {
  return families.flatMap(({ title, labels }) => labels.map((label) => ({ label, detail: title })));
}
