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
  ]),
  /** In the script, from 0; -1 when it is not known. */
  line: z.int(),
  column: z.int(),
  text: z.string(),
});

const statementSchema = z.object({
  firstLine: z.int(),
  lastLine: z.int(),
  isDefinition: z.boolean(),
  output: z.string(),
});

/** What became of one script, as MdocDriver.java tells it and as the cache keeps it. */
export const outcomeSchema = z.object({
  messages: z.array(messageSchema),
  /** The top-level statements of the fences that ran to their end. */
  statements: z.array(statementSchema),
});

export type Message = z.output<typeof messageSchema>;
export type Statement = z.output<typeof statementSchema>;
export type Outcome = z.output<typeof outcomeSchema>;
