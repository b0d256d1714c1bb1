import { compute, isScalar, unknown, type Scope } from '../../../../plugins/components/expressions.ts';
import { isRecord } from '../../../front-matter/as-typed.ts';
import { asAttribute } from '../../../snippets/values.ts';
import type { Element } from './elements.ts';

const bound = /^(?:v-bind)?:([\w-]+)/;
/** The directives that decide whether an element is shown, and what it holds. */
const structural = /^(?:v-(?:if|else-if|else|show|text|html|once|cloak|slot.*)|#.*|(?:v-bind)?:key)$/;

export function isDirective(name: string): boolean {
  return /^(?:v-(?!pre$)|[:@#])/.test(name);
}

/** An element's start tag in plain HTML, and the directives that had to be left out of it. */
export function plainStartTag(
  { tag, attributes }: Element,
  scope: Scope,
): { text: string; leftOut: string[] } {
  const plain = new Map([...attributes].filter(([name]) => !isDirective(name)));
  const leftOut: string[] = [];
  for (const [directive, code] of attributes) {
    if (!isDirective(directive) || structural.test(directive)) continue;
    const name = bound.exec(directive)?.[1];
    const value = name === undefined ? unknown : compute(code, scope);
    if (value === undefined || value === null || value === false) continue;
    const text = name && attributeText(name, value);
    if (name === undefined || text === undefined) leftOut.push(directive);
    else if (name === 'class' || name === 'style')
      plain.set(name, [plain.get(name), text].filter(Boolean).join(name === 'class' ? ' ' : ';'));
    else plain.set(name, text);
  }
  const written = [...plain].map(([name, value]) => (value ? ` ${name}=${asAttribute(value)}` : ` ${name}`));
  return { text: `<${tag.name}${written.join('')}${tag.role === 'whole' ? ' /' : ''}>`, leftOut };
}

/** `class` and `style` also take lists and objects. */
function attributeText(name: string, value: unknown): string | undefined {
  if (isScalar(value)) return String(value);
  if (name === 'class' && Array.isArray(value)) {
    const classes = value.filter(Boolean).map((item) => attributeText(name, item));
    return classes.includes(undefined) ? undefined : classes.join(' ');
  }
  if (!isRecord(value) || !Object.values(value).every((each) => each === undefined || isScalar(each)))
    return undefined;
  const entries = Object.entries(value);
  if (name === 'class') return entries.flatMap(([key, isOn]) => (isOn ? key : [])).join(' ');
  if (name !== 'style') return undefined;
  const property = (key: string): string => key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return entries.flatMap(([key, each]) => (isScalar(each) ? `${property(key)}:${each}` : [])).join(';');
}
