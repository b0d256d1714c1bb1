import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/format.ts';

/** Collects the failures of the author's own code over a build, in which one mistake may break every page. */
export class CodeFailures {
  readonly #found = new Map<string, { diagnostic: Diagnostic; pages: Set<string> }>();

  /** `page` is the page that was being written, unless the diagnostic is in that page itself. */
  add(diagnostic: Diagnostic, page?: string): void {
    const key = `${diagnostic.file}:${diagnostic.line}:${diagnostic.message}`;
    const failure = this.#found.get(key) ?? { diagnostic, pages: new Set() };
    this.#found.set(key, failure);
    if (page) failure.pages.add(page);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].map(({ diagnostic, pages }) => {
      // The author's own pages come before those that have only an address, such as the 404 page.
      const isAddress = (page: string): number => Number(page.startsWith('/'));
      const [first, ...others] = [...pages].sort().sort((a, b) => isAddress(a) - isAddress(b));
      if (!first) return diagnostic;
      const more = others.length > 0 ? ` and ${counted(others.length, 'other page')}` : '';
      return { ...diagnostic, message: `this component failed on ${first}${more}: ${diagnostic.message}` };
    });
  }
}
