import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import type { MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx';
import type {} from 'remark-mdx';
import { warning } from '../../diagnostics/diagnostic.ts';
import { nearest } from '../../diagnostics/nearest.ts';
import type { Report } from '../report.ts';
import { evaluate, textOf, type Constant, type Constants } from './constants.ts';

export type JsxElement = MdxJsxFlowElement | MdxJsxTextElement;

/** What a page's imports and exports have made known. */
export interface Scope {
  constants: Constants;
  /** The names of the author's own components and values. */
  own: Set<string>;
  /** The names whose import or export was taken out, since it cannot run here. */
  removed: Set<string>;
  /** Whether the page is MDX, whose expressions are run. */
  runs: boolean;
}

declare module 'vfile' {
  interface DataMap {
    scope: Scope;
  }
}

export function isJsx(node: Nodes): node is JsxElement {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
}

/** Whether an expression would find all its names when the page is built. */
export function canRun(code: string, { runs, removed }: Scope): boolean {
  const names = code.replace(/"[^"\n]*"|'[^'\n]*'/g, '').match(/(?<![\w$.])[a-z_$][\w$]*/gi) ?? [];
  return runs && !names.some((name) => removed.has(name));
}

const phrasingTypes = new Set([
  ...[
    'text',
    'emphasis',
    'strong',
    'delete',
    'inlineCode',
    'link',
    'linkReference',
    'image',
    'imageReference',
  ],
  ...['break', 'footnoteReference', 'mdxJsxTextElement', 'mdxTextExpression', 'inlineFormula', 'emoji'],
]);

/** Attributes that change only how the other generator draws a component. */
const onlyForLooks =
  /^(?:class|className|style|icon|size|color|stagger|lazy|block|attributes|key|toc|frame|wrap|(?:data|aria)-.*)$/;

/** A component as the author wrote it, for the reader that makes nodes of it. */
export class Component {
  readonly element: JsxElement;
  readonly report: Report;
  readonly scope: Scope;
  readonly #asked = new Set<string>();

  constructor(element: JsxElement, scope: Scope, report: Report) {
    this.element = element;
    this.scope = scope;
    this.report = report;
  }

  get written(): string {
    return `<${this.element.name}>`;
  }

  get position(): JsxElement['position'] {
    return this.element.position;
  }

  /** Its content, with a paragraph around it if it was written on one line. */
  get blocks(): RootContent[] {
    const children: RootContent[] = this.element.children;
    const isText =
      this.element.type === 'mdxJsxTextElement' || children.some(({ type }) => phrasingTypes.has(type));
    if (!isText || children.length === 0) return children;
    return [{ type: 'paragraph', children: children as PhrasingContent[], position: this.position }];
  }

  /** Its content, without the paragraph that it gets when it is written on lines of its own. */
  get words(): PhrasingContent[] {
    const children: RootContent[] = this.element.children;
    return children.flatMap((node) =>
      node.type === 'paragraph' ? node.children : (node as PhrasingContent),
    );
  }

  attribute(name: string): MdxJsxAttribute | undefined {
    this.#asked.add(name);
    return this.element.attributes.findLast(
      (attribute): attribute is MdxJsxAttribute =>
        attribute.type === 'mdxJsxAttribute' && attribute.name === name,
    );
  }

  /** An attribute's value. One that would have to be computed is reported, and left out. */
  value(name: string): Constant | undefined {
    const value = this.#constant(name);
    if (value === undefined && this.attribute(name)) {
      const message = `the ${name} of this ${this.written} is computed, and is left out`;
      this.report(this.element, warning('unsupported', message, `Write its value out, as in ${name}="…".`));
    }
    return value;
  }

  text(name: string): string | undefined {
    return textOf(this.value(name));
  }

  /** The attribute, if it is an expression that MDX will compute. */
  computed(name: string): MdxJsxAttribute | undefined {
    const attribute = this.attribute(name);
    const code = typeof attribute?.value === 'object' ? attribute.value?.value : undefined;
    return code !== undefined && this.#constant(name) === undefined && canRun(code, this.scope)
      ? attribute
      : undefined;
  }

  /** An attribute that is shown as text. */
  shown(name: string): PhrasingContent[] {
    const expression = this.computed(name)?.value;
    if (expression && typeof expression === 'object')
      return [{ type: 'mdxTextExpression', value: expression.value, data: expression.data }];
    const value = this.text(name);
    return value ? [{ type: 'text', value }] : [];
  }

  /** Reports an attribute that it cannot do without. */
  require(name: string): void {
    if (this.attribute(name)) return;
    this.report(
      this.element,
      warning('tag-arguments', `this ${this.written} has no ${name}`, `Add ${name}="…".`),
    );
  }

  /** Reports the attributes that its reader had no use for, since they may hold content or a typing mistake. */
  reportUnread(): void {
    const names = this.element.attributes.map((each) =>
      each.type === 'mdxJsxAttribute' ? each.name : `{${each.value}}`,
    );
    const unread = names.filter((name) => !this.#asked.has(name) && !onlyForLooks.test(name));
    if (unread.length === 0) return;
    const guess = nearest(unread[0] ?? '', this.#asked);
    const message = `${this.written} is shown without its ${unread.join(', ')}`;
    this.report(
      this.element,
      warning('unsupported', message, guess ? `Did you mean ${guess}?` : 'Remove what is not needed.'),
    );
  }

  #constant(name: string): Constant | undefined {
    const attribute = this.attribute(name);
    if (!attribute) return undefined;
    const { value } = attribute;
    if (value === null || value === undefined) return true;
    return typeof value === 'string' ? value : evaluate(value.value, this.scope.constants);
  }
}
