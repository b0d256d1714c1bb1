import { z } from 'zod';

const messageSchema = z.object({
  kind: z.enum([
    'modifier',
    'syntax',
    'compile',
    'warning',
    'no-failure',
    'no-warning',
    'no-crash',
    'exception',
    'time-limit',
    'exit',
    'aborted',
    'command-fails',
    'directive',
  ]),
  /** In the script, from 0; -1 when it is not known. */
  line: z.int(),
  column: z.int(),
  text: z.string(),
});

const valueSchema = z.object({
  name: z.string(),
  type: z.string(),
  text: z.string(),
  /** Its text at the end of its fence, if that is another. */
  changedTo: z.string().optional(),
});

const statementSchema = z.object({
  firstLine: z.int(),
  lastLine: z.int(),
  isDefinition: z.boolean(),
  output: z.string(),
  /** The values that it defines. */
  values: z.array(valueSchema).default([]),
});

/** The error, warning or exception that a fence was marked to give. */
const expectedSchema = z.object({
  /** A line of that fence. */
  line: z.int(),
  kind: z.enum(['error', 'warning', 'exception']),
  text: z.string(),
});

/** What became of one script, in the shape that MdocDriver.java writes and the cache keeps. */
export const outcomeSchema = z.object({
  messages: z.array(messageSchema),
  /** The top-level statements of the fences that ran to their end. */
  statements: z.array(statementSchema),
  expected: z.array(expectedSchema).default([]),
});

export type Message = z.output<typeof messageSchema>;
export type Statement = z.output<typeof statementSchema>;
export type Outcome = z.output<typeof outcomeSchema>;

/** The outcome of a script of which nothing is known but one fault. */
export function failedWith(kind: Message['kind'], line = -1, text = ''): Outcome {
  return { messages: [{ kind, line, column: 0, text }], statements: [], expected: [] };
}

/** Changes every text in an outcome. */
export function mapTexts(outcome: Outcome, change: (text: string) => string): Outcome {
  const replacer = (_: string, value: unknown): unknown =>
    typeof value === 'string' ? change(value) : value;
  return outcomeSchema.parse(JSON.parse(JSON.stringify(outcome, replacer)));
}
