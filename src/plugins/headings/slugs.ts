import { slug as githubSlug } from 'github-slugger';
import type { Nodes } from 'mdast';
import type { Dialect } from '../dialect.ts';

interface SlugRule {
  slug: (heading: Nodes) => string;
  /** What stands before the number of a repeated id. */
  separator: string;
  /** Whether a heading that gives no slug is named by its number alone, as in `_1`. */
  numbersEmpty?: boolean;
}

/** How each generator makes an id of a heading. */
export const slugRules: Record<Dialect['headingIds'], SlugRule> = {
  github: { slug: (heading) => githubSlug(textOf(heading, { emojiNames: true })), separator: '-' },

  kramdown: {
    slug: (heading) =>
      // kramdown has already turned `--` and `---` in prose into dashes, which an id leaves out.
      textOf(heading, { emojiNames: true, changeProse: (prose) => prose.replace(/---?/g, '') })
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc}\- \t]/gu, '')
        .replace(/[ \t]/g, '-'),
    separator: '-',
  },

  'python-markdown': pythonRule((text) => joinWords(text.normalize('NFKD').replace(/[^\w\s-]/g, ''))),
  'python-markdown-unicode': pythonRule((text) => joinWords(text.replace(/[^\p{L}\p{N}_\s-]/gu, ''))),
  pymdown: pythonRule((text) => pymdownSlug(text.toLowerCase())),
  'pymdown-cased': pythonRule(pymdownSlug),

  vitepress: {
    slug: (heading) =>
      textOf(heading)
        .normalize('NFKD')
        .replace(/[\u0300-\u036F]|\p{Cc}/gu, '')
        .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
        .replace(/^-|-$/g, '')
        .replace(/^\d/, '_$&')
        .toLowerCase(),
    separator: '-',
  },
};

function pythonRule(slugify: (text: string) => string): SlugRule {
  return { slug: (heading) => slugify(textOf(heading)), separator: '_', numbersEmpty: true };
}

function joinWords(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, '-');
}

function pymdownSlug(text: string): string {
  return text
    .normalize('NFC')
    .trim()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
}

interface Reading {
  /** Whether an emoji counts by its name. Otherwise it is left out. */
  emojiNames?: boolean;
  changeProse?: (prose: string) => string;
}

/** The words of a heading that its id is made from. */
export function textOf(node: Nodes, reading: Reading = {}): string {
  if (node.type === 'text') return reading.changeProse?.(node.value) ?? node.value;
  if (node.type === 'inlineCode' || node.type === 'inlineFormula') return node.value;
  if (node.type === 'emoji') return reading.emojiNames ? node.name : '';
  return 'children' in node ? node.children.map((child) => textOf(child, reading)).join('') : '';
}
