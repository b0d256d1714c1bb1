import type { Code, Root, RootContent } from 'mdast';
import remarkParse from 'remark-parse';
import { unified, type PluggableList, type Plugin } from 'unified';
import { warning, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { hasModifier, markerOf } from '../../examples/fences.ts';
import type { PageResults } from '../../examples/format.ts';
import { hasResult } from '../../examples/hashes.ts';
import { reportTo } from '../report.ts';
import { rewrite } from '../tree/walk.ts';
import type { Words } from '../words.ts';
import { occurrencesOf, type Occurrence } from './look-up.ts';
import { resultsNode } from './markup.ts';
import { passThrough } from './passthrough.ts';
import { variantsOf } from './variants.ts';

declare module 'vfile' {
  interface DataMap {
    /** What `tabtour verify --write` recorded for the page. Not set if the site has neither results nor a playground. */
    results: PageResults | undefined;
  }
}

interface Options {
  words: Words;
  /** The plugins that read a Markdown page, for what a `passthrough` fence printed. */
  readMarkdown: () => PluggableList;
}

const record = 'Run `tabtour verify --write`.';

/** Puts each example's recorded result and its program under it, and warns of those that are out of date. */
export const remarkResults: Plugin<[Options], Root> =
  ({ words, readMarkdown }) =>
  (tree, file) => {
    const { results } = file.data;
    if (!results && !String(file).includes(':passthrough')) return;
    const report = reportTo(file);
    const occurrences = results ? occurrencesOf(tree, results) : new Map<Code, Occurrence[]>();

    function withResults(code: Code): RootContent[] {
      const own = occurrences.get(code) ?? [];
      const marker = own[0]?.fence.marker ?? markerOf(code, 'mdoc') ?? markerOf(code, 'verify');
      if (hasModifier({ marker }, 'invisible')) return [code];
      if (hasModifier({ marker }, 'passthrough')) return withMarkdown(code, own);

      const outdated = own.filter(isOutdated);
      if (results?.results && outdated.length > 0) report(code, outdatedResult(outdated));
      const node = resultsNode(variantsOf(own), { words, playground: results?.playground });
      return node ? [code, { ...node, position: code.position }] : [code];
    }

    function withMarkdown(code: Code, own: Occurrence[]): RootContent[] {
      const variants = variantsOf(own).filter(({ output }) => output);
      const lacking = own.filter(({ output }) => !output);
      if (variants.length === 0 || lacking.length > 0)
        report(code, missingMarkdown(lacking, variants.length === 0));
      if (variants.length === 0) return [code];
      return passThrough(code, variants, unified().use(remarkParse).use(readMarkdown()), report);
    }

    rewrite(tree, (children) =>
      children.flatMap((node) => (node.type === 'code' ? withResults(node) : node)),
    );
  };

function isOutdated({ version, fence, result }: Occurrence): boolean {
  return version.setup !== undefined && hasResult(fence) && !result;
}

function labelsOf(occurrences: readonly Occurrence[]): string {
  return [...new Set(occurrences.map(({ version }) => version.name))].join(' and ');
}

function outdatedResult(outdated: readonly Occurrence[]): UnplacedDiagnostic {
  return warning(
    'result-outdated',
    `this example's result in ${labelsOf(outdated)} is out of date or not recorded, so it is not shown`,
    `A result is tied to its code, to the examples before it and to the option \`verify\`. ${record}`,
  );
}

function missingMarkdown(lacking: readonly Occurrence[], showsCode: boolean): UnplacedDiagnostic {
  return warning(
    'passthrough-missing',
    showsCode
      ? 'this `passthrough` fence has no up-to-date result, so the page shows its code instead of its output'
      : `this \`passthrough\` fence has no up-to-date result in ${labelsOf(lacking)}, whose readers see nothing here`,
    lacking.some(({ result }) => result?.varies)
      ? 'Its output varies from run to run, so none is recorded.'
      : record,
  );
}
