import { toHtml } from 'hast-util-to-html';
import type { Root } from 'mdast';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import type { Family } from '../../options/families.ts';
import { pointOf, reportInto, type Problem } from '../report.ts';
import { walk } from '../walk.ts';
import { emptyPage, type GroupFact, type RenderedPage } from './facts.ts';
import { describeFailure } from './failure.ts';
import { finishPage } from './finish.ts';
import { parsePage } from './parse.ts';
import { readFacts } from './read-facts.ts';
import { pageToHast } from './to-hast.ts';
import { transformPage } from './transform.ts';

/** A check finds all that showing does, but needs neither colours nor HTML. */
export type Purpose = 'show' | 'check';

/** Renders one page's Markdown, after Liquid. Any input gives a page or positioned errors; it never throws. */
export function renderPage(
  text: string,
  mdx: boolean,
  families: readonly Family[],
  purpose: Purpose = 'show',
): RenderedPage {
  const problems: Problem[] = [];
  const report = reportInto(problems);
  try {
    const tree = parsePage(text, mdx, families, report);
    if (hasErrors(problems)) return emptyPage(problems);
    const groups = groupsOf(tree);
    transformPage(tree, families, report, purpose === 'show');
    const page = pageToHast(tree);
    const links = finishPage(page);
    return {
      ...readFacts(page),
      html: mdx || purpose === 'check' ? '' : toHtml(page),
      links,
      groups,
      problems,
    };
  } catch (thrown) {
    return emptyPage([...problems, describeFailure(thrown)]);
  }
}

function groupsOf(tree: Root): GroupFact[] {
  const groups: GroupFact[] = [];
  walk(tree, (node) => {
    if (node.type !== 'tabGroup') return;
    groups.push({
      id: node.id,
      labels: node.children.map((tab) => tab.label),
      family: node.family?.param,
      ...pointOf(node),
    });
  });
  return groups;
}
