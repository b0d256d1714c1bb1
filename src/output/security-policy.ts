import { createHash } from 'node:crypto';
import { redirectScript } from '../components/other-pages/redirect-script.ts';
import type { Options } from '../options/schema.ts';
import { accentStyle } from './pages/accent-style.ts';
import { browserScript } from './scripts.ts';

/** The Content Security Policy under which tabtour's pages work. docs/deploying.md explains each part. */
export async function securityPolicy(
  { search, colors, code }: Options,
  formulaStyles: string[] = [],
): Promise<string> {
  const scripts = [await browserScript('page'), redirectScript];
  const style = accentStyle(colors);
  // Shiki writes a theme's colours as `style` attributes.
  const attributes = code.themes ? ["'unsafe-inline'"] : attributeSources(formulaStyles);
  const directives = [
    ['default-src', "'self'"],
    ['script-src', "'self'", ...(search ? ["'wasm-unsafe-eval'"] : []), ...scripts.map(hashSource)],
    ['style-src', "'self'", ...(style ? [hashSource(style)] : [])],
    ...(attributes.length > 0 ? [['style-src-attr', ...attributes]] : []),
    ['img-src', "'self'", 'data:'],
    ['object-src', "'none'"],
    ['base-uri', "'none'"],
  ];
  return directives.map((directive) => directive.join(' ')).join('; ');
}

/** Allows `style` attributes with just these values. */
function attributeSources(styles: string[]): string[] {
  const hashes = [...new Set(styles)].sort().map(hashSource);
  return hashes.length > 0 ? ["'unsafe-hashes'", ...hashes] : [];
}

function hashSource(inline: string): string {
  return `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;
}
