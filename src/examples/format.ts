import { z } from 'zod';
import type { Version } from './versions.ts';

export const resultsFileName = 'tabtour.results.json';
export const formatVersion = 1;

const kinds = ['value', 'printed', 'error', 'warning', 'exception'] as const;

/** One line of a result under the name of its kind, such as `{ "value": "n: Int = 1" }`. */
const lineSchema = z
  .partialRecord(z.enum(kinds), z.string())
  .refine((line) => Object.keys(line).length === 1, 'expected one kind of output');

const resultSchema = z.object({
  /** The example's first line and its version, for whoever reads the file. Only the hash is matched. */
  example: z.string(),
  in: z.string(),
  hash: z.string(),
  /** Set when two runs gave different output, which is then left out. */
  varies: z.literal(true).optional(),
  /** Its values are as they were when they were defined. */
  output: z.array(lineSchema).optional(),
  /** The values that the fence went on to change, as it left them. */
  changed: z.array(lineSchema).optional(),
});

export const resultsSchema = z.object({
  version: z.literal(formatVersion),
  /** Whether it was recorded with `--infer`. */
  infer: z.literal(true).optional(),
  /** By the page's path in the content folder. */
  pages: z.record(z.string(), z.array(resultSchema)),
});

export type LineKind = (typeof kinds)[number];
export type ResultLine = z.output<typeof lineSchema>;
export type Result = z.output<typeof resultSchema>;
export type Results = z.output<typeof resultsSchema>;

/** All that is needed to show one page's results and programs. */
export interface PageResults {
  versions: Version[];
  infer: boolean;
  /** Not set if the site has no results file. */
  results: Result[] | undefined;
  /** The option of that name, and the marker of the fences that it can run. */
  playground?: { address: string; marker: Version['marker'] };
}

export function kindOf(line: ResultLine): LineKind {
  return Object.keys(line)[0] as LineKind;
}

/** JSON with one line for each line of output, so that a diff of the file reads as a diff of the output. */
export function formatResults(results: Results): string {
  const outputLine = new RegExp(String.raw`\{\n +("(?:${kinds.join('|')})": "[^\n]*")\n +\}`, 'g');
  return `${JSON.stringify(results, undefined, 2).replace(outputLine, '{ $1 }')}\n`;
}
