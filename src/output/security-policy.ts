import { createHash } from 'node:crypto';
import { redirectScript } from '../components/redirect-script.ts';
import type { Options } from '../options/schema.ts';
import { accentStyle } from './pages/accent-style.ts';
import { browserScript } from './scripts.ts';

/** The Content Security Policy under which tabtour's pages work. docs/deploying.md explains each part. */
export async function securityPolicy({ search, colors, code }: Options): Promise<string> {
  const scripts = [await browserScript('page'), redirectScript];
  const style = accentStyle(colors);
  const directives = [
    ['default-src', "'self'"],
    ['script-src', "'self'", ...(search ? ["'wasm-unsafe-eval'"] : []), ...scripts.map(hashSource)],
    ['style-src', "'self'", ...(style ? [hashSource(style)] : [])],
    // Shiki writes a theme's colours as `style` attributes.
    ...(code.themes ? [['style-src-attr', "'unsafe-inline'"]] : []),
    ['img-src', "'self'", 'data:'],
    ['object-src', "'none'"],
    ['base-uri', "'none'"],
  ];
  return directives.map((directive) => directive.join(' ')).join('; ');
}

function hashSource(inline: string): string {
  return `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;
}
