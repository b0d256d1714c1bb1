import type { RootContent } from 'mdast';
import { error, type UnplacedDiagnostic } from '../../../../diagnostics/diagnostic.ts';
import { pointOf, type Report } from '../../../report.ts';
import { setChildren } from '../../../tree/walk.ts';
import { fillGroup } from '../../group-content.ts';
import type { Details, Only, Tab, TabGroup, Tag } from '../../nodes.ts';
import { blockTagNames } from '../../tag-names.ts';
import { readArguments } from './arguments.ts';
import { createOnly } from './inline-only.ts';
import { readJekyllTab } from './jekyll-tabs.ts';
import { endOfText, fits, likeliestRepair, lookahead, twinOf } from './nesting.ts';
import { checkSpelling } from './spelling.ts';
import {
  unclosedVerbatimError,
  holdsEndOf,
  holdsStartOf,
  ranIntoNextTab,
  verbatimBlocksIn,
  type VerbatimBlock,
} from './unclosed-verbatim.ts';

interface OpenBlock {
  name: string;
  node: TabGroup | Tab | Details | Only;
  children: RootContent[];
  /** Set for a group that no tag opened, which stands around tabs that lack one. */
  assumed?: boolean;
  /** Verbatim text in it that holds its end tag. */
  verbatim?: VerbatimBlock;
}

const ignore: Report = () => undefined;

/**
 * Pairs the tags among one parent's children. After a mistake it carries on as the author most likely meant,
 * so that one mistake gives one message.
 */
export class TagStack {
  readonly #children: RootContent[];
  readonly #tolerant: boolean;
  readonly #report: Report;
  readonly #result: RootContent[] = [];
  readonly #open: OpenBlock[] = [];
  /** The names of the tags to come, the next one last. */
  readonly #ahead: string[];
  #lastVerbatim: VerbatimBlock | undefined;

  constructor(children: RootContent[], tolerant: boolean, report: Report) {
    this.#tolerant = tolerant;
    this.#children = children;
    this.#report = report;
    this.#ahead = [...children.filter(isOurTag).map(({ name }) => name), endOfText].reverse();
  }

  /** The children, with blocks in place of tags. Nothing after a runaway fence is kept: code and prose may have changed places. */
  run(): RootContent[] {
    for (const node of this.#children) {
      if (node.type !== 'tag') {
        this.#add(node);
        continue;
      }
      if (isOurTag(node)) this.#ahead.pop();
      const name = checkSpelling(node, this.#open.at(-1)?.name, this.#report);
      if (name && this.#reportUnclosedFence(name, node)) return this.#result;
      if (name) this.#take(name, node);
    }
    if (!this.#reportUnclosedFence(endOfText)) while (this.#open.length > 0) this.#abandon();
    return this.#result;
  }

  #add(node: RootContent): void {
    (this.#open.at(-1)?.children ?? this.#result).push(node);
    for (const verbatim of verbatimBlocksIn(node)) {
      for (const block of this.#open.slice(-2))
        if (holdsEndOf(verbatim, block.name)) block.verbatim ??= verbatim;
      this.#lastVerbatim = verbatim;
    }
  }

  #fits(name: string): boolean {
    return fits(name, this.#open.at(-1)?.name);
  }

  /** Reports a fence that ran on over tags, if that is why this one is out of place. */
  #reportUnclosedFence(name: string, tag?: Tag): boolean {
    const block = this.#open.slice(-2).findLast(({ verbatim }) => verbatim);
    const isOutOfPlace = !this.#fits(name);
    if (block?.verbatim && (isOutOfPlace || ranIntoNextTab(block.verbatim))) {
      const fault = `this {% ${block.name} %} is never closed`;
      this.#report(
        block.node,
        unclosedVerbatimError('unclosed-tag', fault, `end${block.name}`, block.verbatim),
      );
      return true;
    }
    const opening = name.slice('end'.length);
    if (
      tag &&
      isOutOfPlace &&
      name.startsWith('end') &&
      this.#lastVerbatim &&
      holdsStartOf(this.#lastVerbatim, opening)
    ) {
      const fault = `this {% ${name} %} closes nothing`;
      this.#report(tag, unclosedVerbatimError('stray-tag', fault, opening, this.#lastVerbatim));
      return true;
    }
    return false;
  }

  #take(written: string, tag: Tag): void {
    const name = this.#fits(written) ? written : this.#repair(written, tag);
    if (name?.startsWith('end')) this.#close();
    else if (name) this.#open.push({ name, node: this.#createNode(name, tag), children: [] });
  }

  /** Reports why a tag does not fit, and makes room for it. Gives the name to take it by, if it is to be kept. */
  #repair(name: string, tag: Tag): string | undefined {
    const open = this.#open.slice(-lookahead).map((block) => block.name);
    const repair = likeliestRepair(open, [name, ...this.#ahead.slice(-lookahead).reverse()]);
    const innermost = this.#open.at(-1);
    if (repair === 'close') {
      while (!this.#fits(name)) this.#abandon();
      return name;
    }
    if (repair === 'rename' && innermost && name.startsWith('end')) {
      this.#report(innermost.node, closedWrongly(innermost.name, tag));
      return twinOf(name);
    }
    if (repair === 'rename') {
      this.#report(tag, openedWrongly(name));
      return twinOf(name);
    }
    if (repair === 'open') {
      this.#report(tag, outsideGroup(tag));
      const node: TabGroup = { type: 'tabGroup', id: '', classes: [], children: [], broken: true };
      this.#open.push({ name: 'tabs', node, children: [], assumed: true });
      return name;
    }
    const hint = `Remove it, or add the {% ${name.slice('end'.length)} %} that it should close.`;
    this.#report(tag, error('stray-tag', `this {% ${name} %} closes nothing`, hint));
    if (innermost?.node.type === 'tabGroup') innermost.node.broken = true;
    return undefined;
  }

  #createNode(name: string, tag: Tag): OpenBlock['node'] {
    // A tag that has been reported gets no second message about its arguments.
    const report = name === tag.name && !tag.unfinished ? this.#report : ignore;
    if (name === 'only') return createOnly(tag, report);
    const { position, spelling } = tag;
    const around = this.#open.at(-1)?.node;
    const label = name === 'tab' && around?.type === 'tabGroup' ? readJekyllTab(tag, around) : undefined;
    if (label) return { type: 'tab', label, isDefault: false, children: [], position };

    const tolerant = this.#tolerant || undefined;
    const { values, classes, group, sync, isDefault } = readArguments({ ...tag, name }, report, tolerant);
    const [first = '', second = ''] = values;
    if (name === 'tab') return { type: 'tab', label: first, group, isDefault, children: [], position };
    if (name === 'tabs')
      return { type: 'tabGroup', id: first, classes, sync, spelling, tolerant, children: [], position };
    return { type: 'details', id: first, title: second, classes, children: [], position };
  }

  /** Ends the innermost block, which lacks its end tag. */
  #abandon(): void {
    const block = this.#open.at(-1);
    if (!block) return;
    const { name, node } = block;
    const hint = `Add {% end${name} %} ${name === 'tabs' ? 'after its last tab' : 'where its content ends'}.`;
    if (!block.assumed) this.#report(node, error('unclosed-tag', `this {% ${name} %} is never closed`, hint));
    if (node.type === 'tabGroup') node.broken = true;
    this.#close();
  }

  #close(): void {
    const block = this.#open.pop();
    if (!block) return;
    const { node, children } = block;
    let blocks: RootContent[] = [node];
    if (node.type === 'tabGroup') blocks = fillGroup(node, children, node.broken ? ignore : this.#report);
    else setChildren(node, children);
    if (!block.assumed) (this.#open.at(-1)?.children ?? this.#result).push(...blocks);
  }
}

function isOurTag(node: RootContent): node is Tag {
  return node.type === 'tag' && blockTagNames.includes(node.name);
}

function outsideGroup({ spelling }: Tag): UnplacedDiagnostic {
  return spelling
    ? error('tab-outside-tabs', 'this <Tab> is outside any <Tabs>', 'Put it between <Tabs> and </Tabs>.')
    : error(
        'tab-outside-tabs',
        'this {% tab %} is outside any {% tabs %}',
        'Put it between {% tabs name %} and {% endtabs %}.',
      );
}

function closedWrongly(name: string, end: Tag): UnplacedDiagnostic {
  const message = `this {% ${name} %} is never closed: line {line:${pointOf(end).line}} has {% ${end.name} %} in place of {% end${name} %}`;
  return error('unclosed-tag', message, `Write {% end${name} %} there.`);
}

function openedWrongly(name: string): UnplacedDiagnostic {
  return name === 'tab'
    ? error('tab-outside-tabs', 'this {% tab %} is outside any {% tabs %}', 'Did you mean {% tabs %}?')
    : error('misplaced-tag', 'this {% tabs %} stands where a tab should start', 'Did you mean {% tab %}?');
}
