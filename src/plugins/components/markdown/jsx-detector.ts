import { htmlTagNames } from 'html-tag-names';
import type { Dialect } from '../../dialect.ts';
import { builtInNames, isComponentName, isThemeModule } from '../names.ts';
import type { ElementTag } from './element-tag.ts';

/** Tells what in a `.md` page is meant as JSX or JavaScript from what is HTML or prose. */
export interface JsxDetector {
  isName: (name: string) => boolean;
  isTag: (tag: ElementTag, place: { startsLine: boolean; followsWord: boolean }) => boolean;
  isExpression: (code: string) => boolean;
  isStatement: (written: string, specifier?: string) => boolean;
  /** Whether an end tag of this name has a line of its own somewhere. */
  endsOwnLine: (name: string) => boolean;
}

const stayHtml = /^(?:pre|script|style|textarea|slot)$/;

export function createJsxDetector(
  { componentsInMarkdown, flavor }: Dialect,
  source: () => string,
): JsxDetector {
  const has = (pattern: string): boolean => new RegExp(pattern, 'm').test(source());
  /** `<Details>`, `<Link>` and `<Code>` are also HTML, which may have capitals. */
  const isBuiltIn = (name: string): boolean =>
    builtInNames.includes(name) &&
    (!/^(?:Details|Link|Code)$/.test(name) ||
      has(String.raw`^import\b.*\b${name}\b|<${name}\s[^>]*\b(?:code|to|summary)=`));
  /** `<BR>` and `<Table>` are HTML, and a Jekyll site has no components of its own. */
  const mayBeComponent = (name: string): boolean =>
    flavor !== 'kramdown' && /^[A-Z].*[a-z]/.test(name) && !htmlTagNames.includes(name.toLowerCase());

  return {
    isName: (name) =>
      componentsInMarkdown
        ? /^[a-z]/i.test(name) && !stayHtml.test(name)
        : isBuiltIn(name) || mayBeComponent(name),

    isTag({ name, role, attributes }, { startsLine, followsWord }) {
      if (role === 'whole' || !isComponentName(name)) return true;
      if (role === 'end') return source().includes(`<${name}`) || builtInNames.includes(name);
      // `List<Card>` and `<Your name>` are prose.
      if (followsWord && attributes.length === 0) return false;
      const hasValue = attributes.some(({ value }) => value !== null);
      return source().includes(`</${name}`) || (builtInNames.includes(name) && (startsLine || hasValue));
    },

    isExpression: (code) =>
      /^(?:(['"`])[^]*\1|[a-z_$][\w$]*(?:\.[a-z_$][\w$]*)*(?:\.[a-z_$][\w$]*|\([^]*\)))$/i.test(code) ||
      (/^\w+$/.test(code) && has(String.raw`^(?:export\s+const|import)\b[^='"\n]*\b${code}\b`)),

    isStatement(written, specifier = '') {
      if (componentsInMarkdown || isThemeModule(specifier) || specifier === 'tabtour/components') return true;
      const names = written.slice(0, written.indexOf(specifier)).match(/\b[A-Z]\w*/g) ?? [];
      return names.some((name) => has(String.raw`^<${name}\b`));
    },

    endsOwnLine: (name) => has(String.raw`^[ \t>]*(?:</\w+> *)*</${name}>[ \t]*$`),
  };
}
