import type { Element, Root } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Code } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import { renderDiagram } from '../diagrams/diagram.ts';
import type { Dialect } from '../dialect.ts';
import { reportTo } from '../report.ts';
import { classesOf } from '../tree/has-class.ts';
import { walkHast } from '../tree/walk.ts';
import type { Words } from '../words.ts';
import { renderBlock, type BlockContext } from './block.ts';
import { readFenceInfo, type FenceInfo } from './fences/fence-info.ts';
import type { Highlighter } from './shiki/highlighter.ts';
import { builtInLanguages } from './shiki/languages.ts';

interface Settings {
  words: Words;
  dialect?: Dialect;
  /** Without one, code is checked but not coloured. */
  highlighter?: Highlighter;
}

/** Checks each code block's language and options, and puts the finished block or diagram in its place. */
export const rehypeCode: Plugin<[Settings], Root> = (settings) => (tree, file) => {
  const report = reportTo(file);
  const reported = new Set<string>();
  let diagrams = 0;

  const render = (plain: Element, block: Code): Element => {
    const context: BlockContext = { ...settings, warn: (diagnostic) => report(block, diagnostic) };
    const info = infoOf(block);
    checkLanguage(info.language, context);
    // A transformer of the user's may be there for just such an option.
    for (const option of settings.highlighter?.hasTransformers ? [] : info.unsupported) {
      if (reported.has(option)) continue;
      reported.add(option);
      const message = `the fence option '${option}' is not supported; this page's code is shown without it`;
      const hint = "Remove it, or add a Shiki transformer for it to the option 'code.transformers'.";
      context.warn(warning('unsupported-fence-option', message, hint));
    }
    // A rehype plugin may have changed the text.
    const code = toString(plain).replace(/\n$/, '');
    if (info.language === 'mermaid') {
      const properties = { id: info.id, ...block.data?.hProperties, className: info.classes };
      const diagram = renderDiagram(code, { ...context, number: ++diagrams, title: info.title, properties });
      if (diagram) return diagram;
    }
    return renderBlock({ block, code, info, properties: plain.properties }, context);
  };

  walkHast(tree, (parent) => {
    if (!('children' in parent) || (parent.type === 'element' && parent.tagName === 'pre')) return false;
    for (const [index, child] of parent.children.entries()) {
      if (child.type === 'element' && child.data?.block)
        parent.children[index] = render(child, child.data.block);
    }
    return true;
  });
};

/** What the fence says, with the classes of an attribute list after the block. */
function infoOf(block: Code): FenceInfo {
  const info = readFenceInfo(block);
  info.classes.push(...classesOf(block.data?.hProperties));
  // kramdown names an indented block's language with `{: .language-ruby}`.
  info.language ||=
    info.classes.find((name) => name.startsWith('language-'))?.slice('language-'.length) ?? '';
  return info;
}

function checkLanguage(language: string, { highlighter, dialect, warn }: BlockContext): void {
  const known = highlighter?.languages ?? builtInLanguages;
  if (known.has(language)) return;
  const guess = nearest(language, known, 1);
  // Nearly every short name is one letter away from some other.
  if (dialect?.anyLanguage && (!guess || language.length < 5)) return;
  const message = `unknown language '${language}'; the code is shown as plain text`;
  const hint = guess ? `Did you mean '${guess}'?` : "Write 'text' for code that has no language.";
  warn(warning('unknown-language', message, hint));
}
