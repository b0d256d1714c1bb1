import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { MarkupSettings } from '../plugins/tabs/markup.ts';
import type { View } from '../site/view.ts';

/** What the route renders at one address. */
export type Document =
  | {
      kind: 'page';
      view: View;
      /** The body's HTML, or the key of its MDX module, whose HTML goes through `finish`. */
      body: { html: string } | { mdx: string; finish: (html: string) => string };
      script: string;
      style: string;
    }
  | { kind: 'redirect'; lang: string; title: string; message: string; href: string; canonical: string }
  /** An address that was reserved for a page of differences, and is not needed. */
  | { kind: 'unused' }
  | { kind: 'diagnostics'; diagnostics: readonly Diagnostic[]; root: string };

export interface Bridge {
  /** The route's parameter for each address. */
  paths(): Promise<string[]>;
  document(path: string): Promise<Document>;
  /** Reports the failure of an MDX page, or of the replaced `component`, in the author's terms. */
  explain(thrown: unknown, path: string, component?: string): Extract<Document, { kind: 'diagnostics' }>;
  /** For `<Tabs>`, in one of tabtour's pages or, without a path, in one of the site's own. */
  markupSettings(path: string | undefined): MarkupSettings;
}

/**
 * Vite gives the route its own copy of every module, so the integration hands the site over through a global.
 * A virtual module would make Vite wait for the Markdown, and then parse all of its HTML as JavaScript.
 */
const key = Symbol.for('tabtour.bridge');
const holder = globalThis as { [key]?: Bridge };

export function openBridge(bridge: Bridge): void {
  holder[key] = bridge;
}

export function bridge(): Bridge {
  const open = holder[key];
  if (!open)
    throw new Error(
      "tabtour's pages and components need the tabtour() integration, and must be prerendered in Astro's own process",
    );
  return open;
}

/**
 * The route's parameter for an output file. Astro's router would lose a `%`, `#` or `?` in it, and takes `404`,
 * `500` and a final `index` or `.html` for its own, so each of those travels with one character written as `~25`.
 */
export function pathOfFile(file: string): string {
  const escape = (name: string): string =>
    name.replace(
      /[~%#?]|\.(?=html?$)|(?<=^|\/)i(?=ndex$)|^(?:4(?=04$)|5(?=00$))/g,
      (character) => `~${character.charCodeAt(0).toString(16)}`,
    );
  return file.endsWith('.html') ? escape(file.slice(0, -'.html'.length)) : `${escape(file)}~`;
}

export function fileOfPath(path: string): string {
  const file = path.endsWith('~') ? path.slice(0, -1) : `${path}.html`;
  return file.replace(/~([\da-f]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
