import { CompletionItemKind } from 'vscode-languageserver';
import type { Family } from '../../options/families.ts';
import { blockTagNames, liquidBlockNames, liquidTagNames } from '../../plugins/tabs/tag-names.ts';
import { containerPrefix } from '../../source/snippets/lines.ts';
import { familiesAt, newGroupName, writeLabel } from '../write-group.ts';
import type { Choice, Completer, Cursor, Part } from './choices.ts';

const blank = { placeholder: '' };

/** The arguments of tabtour's own opening tags. */
const argumentsOf: Record<string, Part[]> = {
  tabs: [{ placeholder: 'name' }],
  tab: ["'", { placeholder: 'Label' }, "'"],
  only: ["'", { placeholder: 'Label' }, "'"],
  altDetails: [{ placeholder: 'name' }, " '", { placeholder: 'Title' }, "'"],
};

const takesNothing = /^(?:end|else$|break$|continue$|comment$|raw$)/;

/** After `{%`, a whole group for each family, and every tag. On an empty line, the groups alone. */
export const completeTag: Completer = (cursor) => {
  const { source, before, after } = cursor;
  const typed = /\{%\s*\w*$/.exec(before)?.[0];
  if (typed === undefined) {
    const word = before.slice(containerPrefix(before).length);
    // A space in a list's indentation asks too, and then nothing is wanted.
    const isAsked = word === '' ? before === '' : 'tabs'.startsWith(word);
    return isAsked && after === ''
      ? { kind: CompletionItemKind.Snippet, typed: word, list: groupsAt(cursor, '') }
      : undefined;
  }

  const { options, layout } = source.content.site.project;
  const hasLiquid = options.liquid && layout.liquid !== 'never';
  const names = [...blockTagNames, ...(hasLiquid ? liquidTagNames.filter((name) => name !== '#') : [])];
  const opening = typed.replace(/\w+$/, '');
  const [ahead] = /^\w*\s*(?:%?\}|$)/.exec(after) ?? [];
  // The tag has arguments already, so only its name is replaced.
  if (ahead === undefined) {
    const list = names.map((label) => ({ label }));
    return {
      kind: CompletionItemKind.Keyword,
      typed: typed.slice(opening.length),
      ahead: /^\w*/.exec(after)?.[0],
      list,
    };
  }
  const tags = names.map((name) => ({ label: name, filterText: opening + name, parts: partsOfTag(name) }));
  return { kind: CompletionItemKind.Keyword, typed, ahead, list: [...groupsAt(cursor, opening), ...tags] };
};

function partsOfTag(name: string): Part[] {
  const given = argumentsOf[name] ?? (takesNothing.test(name) ? undefined : [blank]);
  const tag = given ? [`{% ${name} `, ...given, ' %}'] : [`{% ${name} %}`];
  const hasEnd = name in argumentsOf || liquidBlockNames.includes(name);
  return hasEnd ? [...tag, '\n', blank, `\n{% end${name} %}`] : tag;
}

function groupsAt({ source, offset }: Cursor, opening: string): Choice[] {
  const name = newGroupName(source.outline(), offset);
  return familiesAt(source, offset).map((family) => ({
    label: `tabs: ${family.title || family.className}`,
    detail: family.labels.join(', '),
    filterText: `${opening}tabs`,
    parts: partsOfGroup(name, family),
  }));
}

function partsOfGroup(name: string, { className, labels }: Family): Part[] {
  const tabs = labels.flatMap((label) => [`{% tab ${writeLabel(label)} %}\n`, blank, '\n{% endtab %}\n']);
  return ['{% tabs ', { placeholder: name }, ` class=${className} %}\n`, ...tabs, '{% endtabs %}'];
}
