import { isRecord } from '../../front-matter/as-typed.ts';
import type { DeclaredLocale, LayoutSite } from '../../layouts/site.ts';

/** The tag for a name such as `fr`, `zh-cn` or `pt_BR`, if it is a language's. */
export function languageTagOf(name: string): string | undefined {
  if (!/^[a-z]{2}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?$/i.test(name)) return undefined;
  const locale = new Intl.Locale(name.replaceAll('_', '-'));
  const known = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(locale.language);
  return known ? locale.toString() : undefined;
}

/** The tag for a language that a configuration declares, which may be a rare one, such as `fil` or `yue-Hant`. */
export function declaredTagOf(name: string): string | undefined {
  try {
    return new Intl.Locale(name.replaceAll('_', '-')).toString();
  } catch {
    return undefined;
  }
}

/** What a language calls itself. */
export function ownName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

/** The name that a Jekyll site's `_data/languages.yml` gives a folder. */
export function declaredName(data: Record<string, unknown>, folder: string): string | undefined {
  const entry = isRecord(data.languages) ? data.languages[folder] : undefined;
  return isRecord(entry) && typeof entry.name === 'string' ? entry.name : undefined;
}

/** The declared languages whose pages are in this project, if it declares any. */
export function ownLocalesOf({ locales = [] }: LayoutSite): DeclaredLocale[] | undefined {
  const own = locales.filter(({ href }) => href === undefined);
  return own.length > 0 ? own : undefined;
}
