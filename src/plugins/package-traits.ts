import type { Dialect } from './dialect.ts';

/** The remark and markdown-it plugins whose syntax tabtour reads by itself, by the ends of their names. */
const traits: [name: RegExp, traits: Partial<Dialect>][] = [
  [
    /(?:remark-math|(?:markdown-it|plugin)-(?:katex|mathjax3?|texmath))$/,
    { formulas: { singleDollar: true } },
  ],
  [/(?:remark-g?emoji|markdown-it-emoji)$/, { emojiNames: true }],
  [/(?:remark-flexible-markers|(?:markdown-it|@mdit\/plugin)-mark)$/, { highlights: true }],
  [/(?:remark-supersub|(?:markdown-it|@mdit\/plugin)-sub)$/, { subscripts: true }],
  [/(?:remark-supersub|(?:markdown-it|@mdit\/plugin)-sup)$/, { superscripts: true }],
];

/** What the packages that a generator's configuration imports add to its Markdown. */
export function traitsOfPackages(packages: readonly string[]): Partial<Dialect> {
  return traits
    .filter(([name]) => packages.some((each) => name.test(each)))
    .reduce((all, [, added]) => ({ ...all, ...added }), {});
}
