import type { Root, RootContent } from 'mdast';
import type { Plugin } from 'unified';
import type { Dialect } from '../dialect.ts';
import { wrapInline } from '../tree/element.ts';
import { addPairedSyntax, type PairedSyntax } from '../tree/paired-syntax.ts';

type Mode = NonNullable<Dialect['criticMarkup']>;
type Show = (content: RootContent[]) => RootContent[];

/** Reads Critic Markup: `{++added++}`, `{--removed--}`, `{~~old~>new~~}`, `{==marked==}` and `{>>a comment<<}`. */
export const remarkCritic: Plugin<[Mode], Root> = function (mode) {
  /** Where changes are not shown, the content stays only in the modes that `keptIn` names. */
  const shownAs =
    (tagName: string, keptIn: Mode[], ...className: string[]): Show =>
    (content) => {
      if (mode === 'view') return [wrapInline(tagName, className.length > 0 ? { className } : {}, content)];
      return keptIn.includes(mode) ? content : [];
    };
  const added = shownAs('ins', ['accept']);
  const removed = shownAs('del', ['reject']);
  const replaced: PairedSyntax['toNodes'] = (content) => {
    const halves = splitAtArrow(content);
    return halves && [...removed(halves.before), ...added(halves.after)];
  };

  addPairedSyntax(this, [
    { starts: '{+', opening: /\{\+\+/y, closing: /\+\+\}/y, toNodes: added },
    { starts: '{-', opening: /\{--/y, closing: /--\}/y, toNodes: removed },
    { starts: '{~', opening: /\{~~/y, closing: /~~\}/y, toNodes: replaced },
    { starts: '{=', opening: /\{==/y, closing: /==\}/y, toNodes: shownAs('mark', ['accept', 'reject']) },
    { starts: '{<', opening: /\{>>/y, closing: /<<\}/y, toNodes: shownAs('span', [], 'tt-critic-comment') },
    // The arrow is a mark too, so that it starts no subscript.
    { starts: '~', opening: /~>/y, closing: /(?!)/y, toNodes: () => undefined },
  ]);
};

function splitAtArrow(content: RootContent[]): { before: RootContent[]; after: RootContent[] } | undefined {
  const at = content.findIndex((node) => node.type === 'delimiter' && node.value === '~>');
  return at === -1 ? undefined : { before: content.slice(0, at), after: content.slice(at + 1) };
}
