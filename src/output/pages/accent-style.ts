import type { Options } from '../../options/schema.ts';

/** The inline style that the `colors` option makes, or '' without it. */
export function accentStyle({ accent, accentDark }: Options['colors']): string {
  // A colour that reads well on white seldom does on black, so the dark theme lightens it unless told otherwise.
  const dark = accentDark ?? (accent && `color-mix(in oklab,${accent} 45%,white)`);
  return dark ? `:root{${accent ? `--tt-accent-light:${accent};` : ''}--tt-accent-dark:${dark}}` : '';
}
