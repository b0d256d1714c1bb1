import type { Project } from '../../project.ts';

const quoted = /"[^"]*"|'[^']*'/g;
/** A filter's name, a named argument's name, and the variable that a loop sets. */
const notAValue = /\|\s*\w+|[\w-]+\s*:|^\s*[\w-]+\s+in\b/g;
const variablePath = /(?<![\w./-])[a-z_][\w-]*(?:\.[\w-]+)*/gi;
const keywords = 'and or contains reversed continue true false nil null empty blank'.split(' ');

/** The variables that a tag's markup reads, each with its properties: `site.data.jars`. */
export function variablesIn(markup: string): string[] {
  const expression = markup
    .replace(/\[\s*["']([\w-]+)["']\s*\]/g, '.$1')
    .replace(quoted, '')
    .replace(notAValue, '')
    .replaceAll('..', ' ');
  return (expression.match(variablePath) ?? []).filter((path) => !keywords.includes(path));
}

export function rootOf(variable: string): string {
  return /^[\w-]*/.exec(variable)?.[0] ?? '';
}

/** Whether an expression starts with `site.`, `page.` or `include.`, as little but Liquid does. */
export function namesSiteOrPage(expression: string): boolean {
  return /^\s*(?:site|page|include)(?:\.|\[["'])/.test(expression);
}

/**
 * Whether a variable is one that the author gave a value, and not one that every site has and so every sample
 * of a template uses. `frontMatter` is missing for an include, which any page may use.
 */
export function isUserDefined(
  variable: string,
  { options, layout }: Project,
  frontMatter?: Record<string, unknown>,
): boolean {
  const [root, key = '', inner = ''] = variable.split('.');
  if (root === 'include') return !frontMatter;
  if (root === 'page') {
    const isCommon = ['title', 'description', 'url', 'content'].includes(key);
    return !isCommon && (!frontMatter || Object.hasOwn(frontMatter, key));
  }
  if (root !== 'site') return false;
  if (key === 'data' && Object.hasOwn(layout.data, inner)) return true;
  return key === 'url' || key === 'baseurl' || Object.hasOwn(options.variables, key);
}
