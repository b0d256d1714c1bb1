import type { FilterImplOptions, Liquid } from 'liquidjs';
import { warning, type UnplacedDiagnostic } from '../../../diagnostics/diagnostic.ts';
import type { Project } from '../../project.ts';
import { isMap, isNil, textOf } from '../ruby/values.ts';
import { dateFilters } from './dates.ts';
import { listFilters } from './lists.ts';
import { numberFilters } from './numbers.ts';
import { textFilters } from './text.ts';

/** Adds the filters of Jekyll 4.3 and Liquid 5.4 that liquidjs lacks, or has with another meaning. */
export function registerFilters(
  liquid: Liquid,
  project: Project,
  zone: string,
  report: (diagnostic: UnplacedDiagnostic) => void,
): void {
  const onMisread = (text: string, number: string): void =>
    report(
      warning(
        'number-as-text',
        `this filter reads the text '${text}' as the number ${number}, as it does in Jekyll`,
        'Use where_exp, find_exp or group_by_exp, which keep it as text.',
      ),
    );
  const all = {
    ...textFilters,
    ...numberFilters,
    ...listFilters(onMisread),
    ...dateFilters(zone),
    ...urlFilters(project),
  };
  for (const [name, filter] of Object.entries(all)) liquid.registerFilter(name, filter);
}

function urlFilters({ base, origin = '' }: Project): Record<string, FilterImplOptions> {
  const withPrefix = (prefix: string) => (input: unknown) => {
    if (isNil(input)) return undefined;
    const url = textOf(isMap(input) ? input.url : input);
    if (URL.canParse(url)) return url;
    const path = base.slice(0, -1) + (url === '' || url.startsWith('/') ? url : `/${url}`);
    if (path.startsWith('//') && !prefix) return path;
    // Parsing an address escapes it, and resolves its dots.
    const host = 'http://localhost';
    return path || prefix ? prefix + new URL(host + path).href.slice(host.length) : '';
  };
  return {
    relative_url: withPrefix(''),
    absolute_url: withPrefix(origin),
    strip_index: (input: unknown) => textOf(input).replace(/\/index\.html?$/, '/'),
  };
}
