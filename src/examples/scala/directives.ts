import { scanScala } from './scan.ts';

/** The keys of Scala CLI's directives that tabtour acts on, each with its spellings. */
const spellings = {
  dep: /^(?:(?:test|compileOnly)\.)?(?:deps?|dependency|dependencies|libs?|library|libraries)$/,
  plugin: /^(?:test\.)?plugins?$/,
  options: /^(?:test\.)?(?:options?|scalac|scalacOptions?)$/,
  repository: /^(?:repo|repository|repositories)$/,
  scala: /^scala$/,
};

export type DirectiveKey = keyof typeof spellings;

/** A line such as `//> using dep org.typelevel::cats-core:2.13.0`. */
export interface Directive {
  /** In its fence, from 0. */
  line: number;
  key: DirectiveKey;
  values: string[];
}

const usingLine = /^\s*\/\/>\s*using\s+(\S+)\s+(.*)/;
/** Ammonite's way to name a library, which mdoc takes too. */
const magicImport = /^\s*import \$(?:ivy|dep)\.`([^`]+)`/;

export function directivesIn(code: string): Directive[] {
  if (!/\/\/>|import \$/.test(code)) return [];
  const { strings } = scanScala(code);
  const directives: Directive[] = [];
  let offset = 0;
  for (const [line, text] of code.split('\n').entries()) {
    const isInString = strings.some(({ start, end }) => start < offset && offset < end);
    const found = isInString ? undefined : readDirective(text);
    if (found) directives.push({ line, ...found });
    offset += text.length + 1;
  }
  return directives;
}

function readDirective(text: string): Omit<Directive, 'line'> | undefined {
  const library = magicImport.exec(text)?.[1];
  if (library) return { key: 'dep', values: [library] };
  const [, written = '', rest = ''] = usingLine.exec(text) ?? [];
  const key = (Object.keys(spellings) as DirectiveKey[]).find((each) => spellings[each].test(written));
  if (!key) return undefined;
  // Values are parted by spaces, with or without a comma. A comma inside a value belongs to it.
  const values = rest.replace(/\s\/\/\s.*/, '').matchAll(/"([^"]*)",?|(\S+?),?(?=\s|$)/g);
  const texts = Array.from(values, ([, quoted, bare]) => quoted ?? bare ?? '');
  return { key, values: texts.filter((value) => value !== ',') };
}

export function writeDirective(key: DirectiveKey, values: readonly string[]): string {
  const written = values.map((value) => (/[\s,"]/.test(value) ? JSON.stringify(value) : value));
  return `//> using ${key} ${written.join(' ')}`;
}
