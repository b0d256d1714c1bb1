import { h } from 'hastscript';
import type { ListItem, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { embedElement, wrapInElement, wrapInline } from '../tree/element.ts';
import { walk } from '../tree/walk.ts';
import type { Component } from './element.ts';
import { reportContent } from './lists.ts';

/** A nested list in which each item's first word is a file's name, and the rest a note on it. */
export function fileTree(component: Component): RootContent[] {
  const { blocks } = component;
  if (!blocks.some(({ type }) => type === 'list')) {
    reportContent(component, 'a list of files', component.report);
    return blocks;
  }
  const tree = wrapInElement('div', { className: ['tt-files'], dir: 'ltr' }, blocks);
  walk(tree, (node) => void (node.type === 'listItem' && markEntry(node)));
  return [tree];
}

function markEntry({ children: [line, ...below] }: ListItem): void {
  if (line?.type !== 'paragraph') return;
  const [first, ...rest] = line.children;
  if (!first) return;
  const [, word = '', words = ''] = first.type === 'text' ? (/^(\S*)([^]*)$/.exec(first.value) ?? []) : [];
  // As a finished element, a name keeps its quotes and dashes.
  const name: PhrasingContent[] = [word ? embedElement(h('span', word)) : first];
  if (below.some(({ type }) => type === 'list') && !(word || toString(first)).endsWith('/'))
    name.push({ type: 'text', value: '/' });
  const note: PhrasingContent[] = words ? [{ type: 'text', value: words }, ...rest] : rest;
  line.children =
    note.length > 0 ? [...name, wrapInline('span', { className: ['tt-file-note'] }, note)] : name;
}
