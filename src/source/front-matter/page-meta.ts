import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { isSafeLink } from '../../options/navigation-schema.ts';
import { scalaVersionOf } from '../scala-keys.ts';
import { isRecord } from './as-typed.ts';
import type { Yaml } from './yaml.ts';

/** The front matter that tabtour acts on. */
export interface PageMeta {
  title?: string;
  description?: string;
  num?: number;
  /** Its place among its neighbours: `num`, or another generator's key for the same. Numbers come before text. */
  order?: number | string;
  /** A shorter title, for the sidebar. */
  label?: string;
  /** Whether the sidebar and the reading order leave it out. */
  hidden: boolean;
  /** The titles of the pages that it is listed under. */
  parent?: string;
  grandParent?: string;
  /** The labels of the versions that it is about, if it is not about all. */
  only: string[];
  /** A link to the page that replaces it. */
  newVersion?: string;
  partof?: string;
  overviewName?: string;
  /** Chapters, sections and subsections are levels of the sidebar. */
  type?: string;
  /** A heading that the sidebar lists the page under. */
  chapter?: string;
  next?: string;
  previous?: string;
  redirectFrom: string[];
  redirectTo?: string;
  topics: string[];
  prerequisites: string[];
  language?: string;
  permalink?: string;
}

export function readMeta(
  data: Record<string, unknown>,
  keys: Yaml['keys'],
  report: (key: string, diagnostic: UnplacedDiagnostic) => void,
): PageMeta {
  const text = (key: string, value = data[key]): string | undefined => {
    if (value === undefined || value === null) return undefined;
    if (typeof value === 'string') return value.trim() || undefined;
    // `title: 2.10` means the four characters, not the number 2.1.
    if (typeof value === 'number' || typeof value === 'boolean') return keys.get(key)?.typed ?? String(value);
    report(
      key,
      warning('front-matter', `'${key}' is a list or a map; expected text`, 'Put quotes around it.'),
    );
    return undefined;
  };
  const list = (key: string): string[] => [data[key]].flat().flatMap((item) => text(key, item ?? null) ?? []);
  const commaList = (key: string): string[] =>
    list(key).flatMap((item) => item.split(',').flatMap((part) => part.trim() || []));

  const typedNum = text('num');
  const num = typedNum === undefined ? undefined : Number(typedNum);
  if (num !== undefined && !Number.isFinite(num)) {
    report(
      'num',
      warning('front-matter', `'num' is '${typedNum}'; expected a number`, 'Write it as `num: 7`.'),
    );
  }

  const sidebar = isRecord(data.sidebar) ? data.sidebar : {};
  const places = [data.sidebar_position, sidebar.order, data.nav_order, data.order, data.weight];

  let newVersion = text('new-version');
  if (newVersion && !isSafeLink(newVersion)) {
    const message = "'new-version' is neither a path nor a web address";
    report('new-version', warning('front-matter', message, 'Start it with / or https://.'));
    newVersion = undefined;
  }
  const only = list('only');

  return {
    title: text('title'),
    description: text('description'),
    num: Number.isFinite(num) ? num : undefined,
    order: Number.isFinite(num) ? num : places.map(orderOf).find((place) => place !== undefined),
    label: text('sidebar_label') ?? text('sidebar', sidebar.label ?? null),
    hidden: [data.nav_exclude, sidebar.hidden, data.unlisted].includes(true),
    parent: typeof data.parent === 'object' ? undefined : text('parent'),
    grandParent: text('grand_parent') ?? text('ancestor'),
    only: only.length > 0 ? only : scalaVersionOf(data),
    newVersion,
    partof: text('partof'),
    overviewName: text('overview-name'),
    type: text('type'),
    chapter: text('chapter'),
    next: text('next-page'),
    previous: text('previous-page'),
    redirectFrom: list('redirect_from'),
    redirectTo: list('redirect_to')[0],
    topics: commaList('topics'),
    prerequisites: [...new Set([...commaList('prerequisite-knowledge'), ...commaList('assumed-knowledge')])],
    language: text('language'),
    permalink: text('permalink'),
  };
}

function orderOf(value: unknown): number | string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value !== 'string' || !value.trim()) return undefined;
  return Number.isFinite(Number(value)) ? Number(value) : value;
}
