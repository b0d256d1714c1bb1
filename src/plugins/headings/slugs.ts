import { slug as githubSlug } from 'github-slugger';
import type { Nodes } from 'mdast';
import type { Dialect } from '../dialect.ts';

interface SlugRule {
  slug: (heading: Nodes) => string;
  /** What stands before the number of a repeated id. */
  separator: string;
}

/** How each generator makes an id of a heading. */
export const slugRules: Record<Dialect['headingIds'], SlugRule> = {
  github: { slug: (heading) => githubSlug(textOf(heading)), separator: '-' },

  kramdown: {
    slug: (heading) =>
      // kramdown has already turned `--` and `---` in prose into dashes, which an id leaves out.
      textOf(heading, (prose) => prose.replace(/---?/g, ''))
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc}\- \t]/gu, '')
        .replace(/[ \t]/g, '-'),
    separator: '-',
  },

  'python-markdown': {
    slug: (heading) =>
      textOf(heading)
        .normalize('NFKD')
        .replace(/[^\w\s-]/g, '')
        .trim()
        .toLowerCase()
        .replace(/[-\s]+/g, '-'),
    separator: '_',
  },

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

function textOf(node: Nodes, changeProse = (prose: string): string => prose): string {
  if (node.type === 'text') return changeProse(node.value);
  if (node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map((child) => textOf(child, changeProse)).join('') : '';
}
