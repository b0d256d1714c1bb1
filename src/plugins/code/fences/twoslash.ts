import type { Root } from 'mdast';
import type { Plugin } from 'unified';
import { warning } from '../../../diagnostics/diagnostic.ts';
import { reportTo } from '../../report.ts';
import { walk } from '../../tree/walk.ts';
import { splitOptions } from './fence-options.ts';

const cutMark = /^\s*\/\/\s?---cut(?:-(before|after|start|end))?---\s*$/;
/** A setting for the compiler. `@filename` is shown, and so are the notes for readers. */
const setting = /^\/\/\s?@(?!filename|log|warn|error:|annotate)\w+(?::.*|\s*)$/;
const note = /^(\s*\/\/\s?)@(?:log|warn|error|annotate):\s*/;
/** `^?` and `^|` ask the compiler about the word above them, and `^^^` underlines it. */
const pointer = /^\s*\/\/\s*\^(?:[?|]|\^+)(?:\s|$)/;
const needsCompiler = /^\s*\/\/\s*(?:\^[?|]|@errors:)/m;

/** Takes out of each `twoslash` fence the lines that are written for Twoslash, and those that it would cut. */
export const remarkTwoslash: Plugin<[], Root> = () => (tree, file) => {
  let isReported = false;
  walk(tree, (node) => {
    if (node.type !== 'code' || !splitOptions(node.meta ?? '').some(({ written }) => written === 'twoslash'))
      return;
    if (!isReported && needsCompiler.test(node.value)) {
      isReported = true;
      const message =
        "Twoslash is not run, so this page's code is shown without the types and errors that it asks for";
      const hint =
        "Write them in a comment, or add Twoslash's transformer to the option 'code.transformers'.";
      reportTo(file)(node, warning('unsupported-fence-option', message, hint));
    }
    node.value = afterCuts(node.value.split('\n'))
      .filter((line) => !setting.test(line) && !pointer.test(line))
      .map((line) => line.replace(note, '$1'))
      .join('\n');
  });
};

function afterCuts(lines: string[]): string[] {
  let kept: string[] = [];
  let isCutting = false;
  for (const line of lines) {
    const mark = cutMark.exec(line);
    const kind = mark && (mark[1] ?? 'before');
    if (kind === 'after') break;
    if (kind === 'before') kept = [];
    else if (kind) isCutting = kind === 'start';
    else if (!isCutting) kept.push(line);
  }
  return kept;
}
