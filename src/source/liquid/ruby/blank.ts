import { toValueSync, TypeGuards, type Template } from 'liquidjs';

const printingNothing = ['assign', 'capture', 'comment', '#'];
const blocks = ['if', 'unless', 'case', 'for'];
const known = new WeakMap<Template, boolean>();

/**
 * Whether a block holds only white space and tags that print nothing. Ruby's Liquid drops that white space, which in
 * Markdown could end a list or a table.
 */
export function isBlankBlock(template: Template): boolean {
  const { token } = template;
  if (!TypeGuards.isTagToken(token) || !blocks.includes(token.name) || !template.children) return false;
  const isBlank = known.get(template) ?? toValueSync(template.children(false, true)).every(printsOnlySpace);
  known.set(template, isBlank);
  return isBlank;
}

function printsOnlySpace(template: Template): boolean {
  const { token } = template;
  if (TypeGuards.isHTMLToken(token)) return token.getContent().trim() === '';
  return (TypeGuards.isTagToken(token) && printingNothing.includes(token.name)) || isBlankBlock(template);
}
