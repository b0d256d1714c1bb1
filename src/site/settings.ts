import type { UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';
import type { Locale } from './model.ts';

/** A fault in one value of an option. The pipeline finds its line, since that means reading a file. */
export interface SettingDiagnostic extends UnplacedDiagnostic {
  option: 'sidebar' | 'links' | 'css' | 'logo' | 'image' | 'lastUpdated' | 'search';
  value: string;
}

/** A label from the options, in a reader's language. */
export function labelIn(
  { folder, tag }: Locale,
  { label, translations = {} }: { label?: string; translations?: Record<string, string> },
): string | undefined {
  const key = [folder, tag, tag.replace(/-.*/, '')].find((name) => Object.hasOwn(translations, name));
  return key === undefined ? label : translations[key];
}
