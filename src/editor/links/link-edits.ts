import { posix } from 'node:path';
import { locateRange, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Content, PageResult } from '../../pipeline/content.ts';
import type { LinkFact } from '../../plugins/page/facts.ts';
import { decodePath } from '../../source/address.ts';
import { withoutExtension } from '../../source/files/file-types.ts';
import type { SourcePage } from '../../source/pages/page.ts';
import { findText, quotedIn, wholeWord } from '../find-text.ts';
import { documentOf, lineAround, spanOf } from '../positions.ts';
import { escapePath, findDestination, spellLike } from './destinations.ts';
import type { FileEdit, Moves } from './moves.ts';
import { respellings } from './respell.ts';
import { isPage, linkablesOf, targetOf, type Linkable } from './targets.ts';

/** Works out how a site's links must change for a move, from the site before it and the site after. */
export class LinkEdits {
  /** Each page or file that moves, and what it becomes. */
  readonly #moved: [Linkable, Linkable][];
  readonly #before: Content;
  readonly #after: Content;
  readonly #moves: Moves;
  readonly #afterByFile: Map<string, Linkable>;

  constructor(before: Content, after: Content, moves: Moves) {
    this.#before = before;
    this.#after = after;
    this.#moves = moves;
    this.#afterByFile = new Map(linkablesOf(after).map((each) => [each.file, each]));
    this.#moved = linkablesOf(before).flatMap((each): [Linkable, Linkable][] => {
      const now = moves.has(each.file) ? this.#afterMove(each) : undefined;
      return now ? [[each, now]] : [];
    });
  }

  pageAfter(page: SourcePage): SourcePage | undefined {
    const now = this.#afterMove(page);
    return now && isPage(now) ? now : undefined;
  }

  #afterMove({ file }: Linkable): Linkable | undefined {
    return this.#afterByFile.get(this.#moves.get(file) ?? file);
  }

  /** Rewrites each link of a page that would no longer lead where it does. */
  ofPage(page: SourcePage, { expanded, rendered }: PageResult): FileEdit[] {
    const { files, base } = this.#before.site.project;
    return rendered.links.flatMap((link): FileEdit[] => {
      const change = this.#respell(page, link);
      const place = locateRange(link, expanded.locate);
      // What suits a page that moves would not suit the other pages that include the same file.
      if (!change || (place.file !== page.file && this.#moves.has(page.file))) return [];

      const document = documentOf(files, place.file);
      const text = document.getText();
      // Liquid may have put the base in front.
      const withoutBase = change.map((path) => (path.startsWith(base) ? path.slice(base.length - 1) : path));
      for (const [old = '', now = ''] of [change, withoutBase]) {
        const found = findDestination(text, old, spanOf(document, place));
        if (found) return [{ file: place.file, ...found, text: spellLike(text, found, now) }];
      }
      return [];
    });
  }

  /** Rewrites each `{% link %}` in a file that names one that moves. */
  ofLinkTags(file: string): FileEdit[] {
    const text = documentOf(this.#before.site.project.files, file).getText();
    const inTag = { before: String.raw`\{%-?\s*link\s+["']?/?`, after: String.raw`["']?\s*-?%\}` };
    return this.#moved
      .filter(([{ path }]) => text.includes(path))
      .flatMap(([old, now]) =>
        findText(text, old.path, inTag).map((span) => ({ file, ...span, text: now.path })),
      );
  }

  /**
   * Mends a fault that the move would cause by a page's old name, as in a sidebar or in `next-page`. The diagnostic
   * has its file's old path.
   */
  ofName(diagnostic: Diagnostic): FileEdit[] {
    const { file, message } = diagnostic;
    const document = documentOf(this.#before.site.project.files, file);
    const text = document.getText();
    const line = lineAround(text, spanOf(document, diagnostic).start);
    const [named] = quotedIn(message);
    for (const [old, now] of this.#moved) {
      const renamed = namesOf(now)[namesOf(old).indexOf(named ?? '')];
      const found = named && renamed ? findText(text, named, wholeWord, line).at(-1) : undefined;
      if (found && renamed) return [{ file, ...found, text: renamed }];
    }
    return [];
  }

  /** A link's path, decoded, and what it must become. */
  #respell(page: SourcePage, { url }: LinkFact): [string, string] | undefined {
    const written = decodePath(url.trim().replace(/[?#].*/s, ''));
    const target = targetOf(this.#before.resolveLink(url, page));
    const [pageAfter, targetAfter] = [this.pageAfter(page), target && this.#afterMove(target)];
    if (!written || !target || !targetAfter || !pageAfter) return undefined;

    const leadsThere = (path: string): boolean =>
      targetOf(this.#after.resolveLink(escapePath(path), pageAfter))?.file === targetAfter.file;
    if (leadsThere(written)) return undefined;
    const after = { page: pageAfter, target: targetAfter };
    const now = respellings(written, { page, target }, after, this.#before.site.project.base).find(
      leadsThere,
    );
    return now === undefined ? undefined : [written, now];
  }
}

/** What settings and front matter may call a page, always in the same order. */
function namesOf({ path, address }: Linkable): string[] {
  const stem = withoutExtension(path);
  const bareAddress = address.replace(/\.html$|\/$/, '');
  return [path, stem, posix.basename(stem), `/${stem}`, address, bareAddress, posix.basename(path)];
}
