import { placeAt, warning, type Diagnostic } from '../../../diagnostics/diagnostic.ts';
import { readText, type TextFile } from '../../files/decode.ts';
import type { SourcePage } from '../../pages/page.ts';
import type { Project } from '../../project.ts';
import { findInclude } from '../includes.ts';
import { rootOf, variablesIn } from '../masking/names.ts';
import { splitInclude } from '../tags.ts';
import type { SiteLayout } from './site-layouts.ts';

/** A loop of a layout's, over `page.key` or `site.data`. */
interface Loop {
  over: string;
  /** Where the loop stands in the layout, or the include that leads to it. */
  offset: number;
  isInInclude: boolean;
}

const tagOrComment =
  /\{%-?\s*comment\b[^]*?endcomment|\{%-?\s*(for|tablerow|assign|include)\s([^]{0,1000}?)-?%\}/g;

/** Front matter that tabtour's own page shows. */
const shownAnyway = /^page\.(?:languages|topics|prerequisite-knowledge|assumed-knowledge)$/;

/** Warns of content that a layout would have added to a page's body, if it had been run. */
export function createLoopCheck(
  project: Project,
): (layout: SiteLayout, page: SourcePage, isInnermost: boolean) => Diagnostic[] {
  const known = new Map<SiteLayout, Loop[]>();
  return (layout, page, isInnermost) => {
    const loops = known.get(layout) ?? findLoops(project, layout, new Map(), new Set());
    known.set(layout, loops);
    // The outer layouts, and the includes of the outermost, loop over site.data to make the old site's menus.
    const mayBeContent = ({ over, isInInclude }: Loop): boolean =>
      over.startsWith('page.') || (isInnermost && (!isInInclude || layout.data.layout !== undefined));
    const candidates = loops.filter((loop) => mayBeContent(loop) && !shownAnyway.test(loop.over));
    const [first] = candidates;
    const concernsPage = ({ over }: Loop): boolean =>
      over.startsWith('site.') || Boolean(page.data[over.split('.')[1] ?? '']);
    if (!first || !candidates.some(concernsPage)) return [];
    // One place and one message for all the layout's pages, so that it is reported once.
    const lists = [...new Set(candidates.map(({ over }) => over))].join(', ');
    const diagnostic = warning(
      'layout-not-run',
      `the layout '${layout.name}' loops over ${lists} and is not run, so its pages lack what that makes`,
      `Add '${layout.name}' to the 'layouts' option. If the loop only makes the old site's menus, delete it.`,
    );
    return [{ ...placeAt(layout.file, layout.text, first.offset), ...diagnostic }];
  };
}

/** `aliases` leads from a variable or an include's parameter to the `page.key` or `site.data` that it holds. */
function findLoops(
  project: Project,
  { text }: TextFile,
  aliases: Map<string, string>,
  above: Set<string>,
): Loop[] {
  const originOf = (expression: string): string | undefined => {
    const [variable = ''] = variablesIn(expression);
    const direct = /^(?:page\.[\w-]+|site\.data(?:\.[\w-]+)?)/.exec(variable)?.[0];
    return direct ?? aliases.get(/^include\.[\w-]+/.exec(variable)?.[0] ?? rootOf(variable));
  };

  const loops: Loop[] = [];
  for (const { index: offset, 1: name, 2: markup = '' } of text.matchAll(tagOrComment)) {
    if (name === 'assign') {
      const origin = originOf(markup.slice(markup.indexOf('=') + 1));
      if (origin) aliases.set(rootOf(markup.trim()), origin);
    } else if (name === 'include') {
      const { name: written, parameters } = splitInclude(markup);
      const file = findInclude(project, written);
      if (typeof file !== 'string' || above.has(file)) continue;
      for (const [, key, value = ''] of parameters.matchAll(/([\w-]+)\s*=\s*(\S+)/g)) {
        const origin = originOf(value);
        if (origin) aliases.set(`include.${key}`, origin);
      }
      const inner = findLoops(project, readText(project.files, file), aliases, above.add(file));
      loops.push(...inner.map(({ over }) => ({ over, offset, isInInclude: true })));
    } else if (name) {
      const over = originOf(markup);
      if (over) loops.push({ over, offset, isInInclude: false });
    }
  }
  return loops;
}
