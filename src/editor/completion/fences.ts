import { CompletionItemKind } from 'vscode-languageserver';
import { versionsOf } from '../../examples/configured-versions.ts';
import { modifiersOf } from '../../examples/fences.ts';
import { readFenceInfo } from '../../plugins/code/fences/fence-info.ts';
import { builtInLanguages } from '../../plugins/code/shiki/languages.ts';
import { nodeAt, spanOfNode } from '../outline.ts';
import type { Choice, Completer } from './choices.ts';

const blank = { placeholder: '' };

/** One spelling of each thing that may follow the language. */
const options: Choice[] = [
  { label: 'title', detail: 'A title above the code', parts: ['title="', blank, '"'] },
  { label: 'showLineNumbers', detail: 'Line numbers' },
  { label: 'wrap', detail: 'Long lines wrapped' },
  { label: 'mark', detail: 'Highlighted lines', parts: ['mark={', { placeholder: '1' }, '}'] },
  { label: 'ins', detail: 'Added lines', parts: ['ins={', { placeholder: '1' }, '}'] },
  { label: 'del', detail: 'Removed lines', parts: ['del={', { placeholder: '1' }, '}'] },
  { label: 'file', detail: 'Code from a file', parts: ['file=', blank] },
];

/** On the first line of a fence: its language, then its options and marker, and after a colon the marker's modifiers. */
export const completeFence: Completer = ({ source, offset, before, after }) => {
  const info = /(?:```|~~~)([^`~]*)$/.exec(before)?.[1];
  const code = info === undefined ? undefined : nodeAt(source.outline(), 'code', offset);
  const opensOnThisLine = code && (spanOfNode(code)?.start ?? 0) >= offset - before.length;
  if (info === undefined || !opensOnThisLine) return undefined;
  const ahead = /^[\w-]*/.exec(after)?.[0];
  const kind = CompletionItemKind.Keyword;
  if (/^[\w#+-]*$/.test(info))
    return { kind, typed: info, ahead, list: [...builtInLanguages].map((label) => ({ label })) };

  // A word in a quoted title is no option.
  const [word] = /(?<=\s)[\w:-]*$/.exec(info.replace(/"[^"]*(?:"|$)/g, '""')) ?? [];
  if (word === undefined) return undefined;
  const [first, ...given] = word.split(':');
  const typed = given.pop();
  if (typed !== undefined) {
    const modifiers = first === 'mdoc' || first === 'verify' ? modifiersOf[first] : [];
    const list = modifiers.filter((label) => !given.includes(label)).map((label) => ({ label }));
    return { kind, typed, ahead, list };
  }

  const { language } = readFenceInfo(code);
  const versions = versionsOf(source.content.site.project.options);
  const markers = versions
    .filter(({ languages }) => languages?.includes(language) ?? true)
    .map(({ marker }) => marker);
  const ofMarkers = [...new Set(markers)].map((label) => ({ label, detail: 'Checked by tabtour verify' }));
  const written = info.slice(0, info.length - word.length).split(/[\s:=]+/);
  const list = [...ofMarkers, ...options].filter(({ label }) => !written.includes(label));
  return { kind, typed: word, ahead, list };
};
