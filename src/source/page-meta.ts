import { warning, type Finding } from '../diagnostics/diagnostic.ts';
import type { Yaml } from './yaml.ts';

/** The front matter that tabtour acts on. */
export interface PageMeta {
  title?: string;
  description?: string;
  num?: number;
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
  report: (key: string, finding: Finding) => void,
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

  return {
    title: text('title'),
    description: text('description'),
    num: Number.isFinite(num) ? num : undefined,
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
