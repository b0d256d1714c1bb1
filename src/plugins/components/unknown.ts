import type { Root, RootContent } from 'mdast';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Dialect } from '../dialect.ts';
import { gap } from '../gaps/markup.ts';
import type { Report } from '../report.ts';
import { wrapInline } from '../tree/element.ts';
import { rewrite } from '../tree/walk.ts';
import { evaluate, textOf } from './constants.ts';
import { canRun, Component, isJsx, type JsxElement, type Scope } from './element.ts';
import { namesDeclaredBy } from './imports.ts';
import { withPlainAttributes } from './markdown/plain-elements.ts';
import { builtInNames, isComponentName } from './names.ts';

type Expression = Extract<RootContent, { type: 'mdxTextExpression' | 'mdxFlowExpression' }>;

/** An MDX page has these without an import. */
const provided = ['Tabs', 'Tab', 'Fragment'];

/** VitePress's, which only keeps its content from being rendered on the server. */
const transparentNames = ['ClientOnly'];

/** Reports each component and expression that cannot run, and shows what it can of it. */
export function showUnknown(tree: Root, scope: Scope, dialect: Dialect, report: Report): void {
  // A plugin of the user's may have added imports.
  const statements = tree.children.flatMap((node) =>
    node.type === 'mdxjsEsm' ? (node.data?.estree?.body ?? []) : [],
  );
  const declared = new Set(scope.runs ? [...provided, ...statements.flatMap(namesDeclaredBy)] : []);
  // Astro takes further components from an export of this name.
  const isDeclared = (name: string): boolean =>
    declared.has(name) || (declared.has('components') && !scope.removed.has(name));

  rewrite(tree, (children) =>
    children.flatMap((node) => {
      if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression')
        return showExpression(node, scope, report);
      if (!isJsx(node) || node.name === null) return node;
      const component = new Component(node, scope, report);
      const [first = '', member] = node.name.split('.');
      if (isComponentName(first) ? !isDeclared(first) : member && !scope.runs)
        return unwrap(component, dialect);
      return scope.runs ? withoutRemovedNames(component) : withPlainAttributes(component);
    }),
  );
}

function unwrap(component: Component, dialect: Dialect): RootContent[] {
  const { element, written, scope } = component;
  const name = element.name ?? '';
  const isBlock = element.type === 'mdxJsxFlowElement';
  if (transparentNames.includes(name)) return isBlock ? component.blocks : element.children;
  const guess =
    scope.own.has(name) || scope.removed.has(name)
      ? undefined
      : nearest(name, builtInNames, name.length > 4 ? 2 : 1);
  const outcome = element.children.length > 0 ? 'only its content is shown' : 'a gap is marked in its place';
  // Where every page may hold components, .mdx pages are not compiled either.
  const advice = dialect.componentsInMarkdown
    ? "Write it in Markdown or HTML. React's components are not run."
    : 'Write it in Markdown, or import an Astro component in an .mdx page.';
  const hint = guess && guess !== name ? `Did you mean <${guess}>?` : advice;
  component.report(element, warning('unsupported', `${written} is not supported, so ${outcome}`, hint));
  if (element.children.length === 0) return [gap(name, isBlock ? 'block' : 'inline')];
  return isBlock ? [gap(name, 'partial'), ...component.blocks] : [wrapInline('span', {}, element.children)];
}

/** Reports and drops the attributes that name something whose import was taken out. */
function withoutRemovedNames(component: Component): JsxElement {
  const { element, scope } = component;
  element.attributes = element.attributes.filter((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute' || typeof attribute.value !== 'object' || !attribute.value)
      return true;
    return canRun(attribute.value.value, scope) || component.value(attribute.name) !== undefined;
  });
  return element;
}

function showExpression(node: Expression, scope: Scope, report: Report): RootContent[] {
  const { value: code, position } = node;
  if (/^\s*\/\*(?:(?!\*\/)[^])*\*\/\s*$/.test(code)) return [];
  if (canRun(code, scope)) return [node];
  const value = textOf(evaluate(code, scope.constants));
  if (value !== undefined) return [{ type: 'text', value, position }];
  const hint = 'Write out what it gives. If it is meant as text, put it in backticks.';
  report(
    node,
    warning('unsupported', 'this expression cannot run here, so a gap is marked in its place', hint),
  );
  return [gap(code, 'inline')];
}
