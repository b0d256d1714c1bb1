import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { MarkupSettings } from '../plugins/tabs/markup.ts';
import type { View } from '../site/view/view.ts';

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
