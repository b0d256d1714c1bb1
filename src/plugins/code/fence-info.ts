import type { Code } from 'mdast';

export interface FenceInfo {
  /** In lower case, without modifiers. */
  language: string;
  /** mdoc's modifiers that change what the reader sees. */
  invisible: boolean;
  mark?: 'doesNotCompile' | 'throws';
}

export function readFenceInfo({ lang, meta }: Code): FenceInfo {
  const language = /^[^:,{?]*/.exec(lang ?? '')?.[0].toLowerCase() ?? '';
  const modifiers = /(?:^|\s)mdoc:(\S*)/.exec(meta ?? '')?.[1]?.split(':') ?? [];
  return {
    language,
    invisible: modifiers.includes('invisible'),
    mark: modifiers.includes('fail') ? 'doesNotCompile' : modifiers.includes('crash') ? 'throws' : undefined,
  };
}
