import type { Code, Nodes } from 'mdast';
import { warning, type Diagnostic, type UnplacedDiagnostic } from '../diagnostics/diagnostic.ts';
import { counted } from '../diagnostics/format.ts';
import { nearest } from '../diagnostics/nearest.ts';
import { markerOf, modifiersOf, unknownModifierOf } from '../examples/fences.ts';
import { relevanceOf } from '../examples/versions.ts';
import type { PageTree } from '../pipeline/page-trees.ts';
import { readFenceInfo } from '../plugins/code/fences/fence-info.ts';
import { pointOf } from '../plugins/report.ts';
import type { Plan } from './plan.ts';

/** A code block, and the labels of the tabs and `only` blocks around it. */
interface Block {
  node: Code;
  labels: string[];
}

/** Warnings for the fences that are marked, and that nothing checks. */
export function warnOfUnchecked(pages: readonly PageTree[], plans: readonly Plan[]): Diagnostic[] {
  const sections = plans.flatMap(({ jobs }) => jobs.flatMap(({ script }) => script.sections));
  const planned = new Set(sections.map(({ fence }) => fence.node));
  const targets = plans.map(({ version }) => version).filter(({ marker }) => marker === 'mdoc');
  const lacksTarget = (label: string): boolean =>
    targets.every((version) => relevanceOf([label], version) === 'other');

  return pages.flatMap(({ tree, only, locate }) => {
    const diagnostics: Diagnostic[] = [];
    const report = ({ node }: Block, diagnostic: UnplacedDiagnostic): void => {
      const { line, column } = pointOf(node);
      diagnostics.push({ ...locate(line, column), ...diagnostic });
    };

    const withoutTarget: Block[] = [];
    for (const block of blocksIn(tree, only).filter(({ node }) => !planned.has(node))) {
      const marker = markerOf(block.node, 'mdoc');
      const modifier = marker && unknownModifierOf(marker);
      if (modifier) report(block, unknownModifier(modifier));
      else if (marker && readFenceInfo(block.node).language === 'scala') withoutTarget.push(block);
      else if (markerOf(block.node, 'verify')) report(block, noCommand);
    }
    const byLabel = Map.groupBy(
      withoutTarget,
      ({ labels }) => labels.find(lacksTarget) ?? labels.join("' and '"),
    );
    for (const [label, [first, ...later]] of byLabel) if (first) report(first, noTarget(label, later.length));
    return diagnostics;
  });
}

function blocksIn(node: Nodes, labels: string[]): Block[] {
  if (node.type === 'code') return [{ node, labels }];
  const inside = node.type === 'tab' || node.type === 'only' ? [...labels, node.label] : labels;
  return 'children' in node ? node.children.flatMap((child) => blocksIn(child, inside)) : [];
}

const noCommand = warning(
  'no-command',
  'this fence is marked `verify`, but no command runs it',
  'Give its version a command in the option `verify.commands`, or remove the marker.',
);

function unknownModifier(modifier: string): UnplacedDiagnostic {
  const guess = modifier.length > 2 ? nearest(modifier, modifiersOf.mdoc) : undefined;
  return warning(
    'mdoc-modifier',
    `this fence is skipped, since tabtour does not know the modifier \`${modifier}\``,
    guess
      ? `Did you mean \`${guess}\`?`
      : `The modifiers are ${modifiersOf.mdoc.join(', ')}, width=N and height=N.`,
  );
}

function noTarget(label: string, later: number): UnplacedDiagnostic {
  const fences = later > 0 ? `this fence and ${counted(later, 'later one')} are` : 'this fence is';
  return warning(
    'no-target',
    `${fences} skipped, since ${label ? `no target is for '${label}'` : 'there is no target'}`,
    'Add one to the option `verify.targets`, which takes Scala 2.13 and Scala 3, or remove the marker.',
  );
}
