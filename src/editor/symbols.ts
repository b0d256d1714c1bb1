import { SymbolKind, type DocumentSymbol, type FoldingRange } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { everyBlock, type Block } from './outline.ts';
import { lineAround, rangeOf } from './positions.ts';
import type { SiteFile } from './site-file.ts';

export function symbolsOf({ document, outline }: SiteFile): DocumentSymbol[] {
  return outline().blocks.map((block) => symbolOf(document, block));
}

export function foldsOf({ document, outline }: SiteFile): FoldingRange[] {
  return everyBlock(outline().blocks)
    .map((block) => rangeOf(document, block))
    .filter(({ start, end }) => end.line > start.line)
    .map(({ start, end }) => ({ startLine: start.line, endLine: end.line }));
}

function symbolOf(document: TextDocument, block: Block): DocumentSymbol {
  const { start, end, node, children } = block;
  const firstLineEnd = Math.min(end, lineAround(document.getText(), start).end);
  const { name, ...description } = describe(node);
  return {
    // The protocol forbids an empty name, which a tag has while it is being typed.
    name: name.trim() || '…',
    ...description,
    range: rangeOf(document, block),
    selectionRange: rangeOf(document, { start, end: firstLineEnd }),
    children: children.map((child) => symbolOf(document, child)),
  };
}

function describe(node: Block['node']): Pick<DocumentSymbol, 'name' | 'detail' | 'kind'> {
  switch (node.type) {
    case 'tabGroup':
      return { name: node.id, detail: node.family?.title || undefined, kind: SymbolKind.Enum };
    case 'tab':
      return { name: node.label, kind: SymbolKind.EnumMember };
    case 'only':
      return { name: node.label, detail: 'only', kind: SymbolKind.EnumMember };
    case 'details':
      return { name: node.title, kind: SymbolKind.Namespace };
  }
}
