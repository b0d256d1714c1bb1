import { z } from 'zod';
import { UsageError } from '../diagnostics/failures.ts';
import { nearest } from '../diagnostics/nearest.ts';

/** Checks options against their schema. `origin` names where they came from, for the message. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  origin: string,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const lines = result.error.issues.flatMap((issue) => describe(issue, schema));
  throw new UsageError(lines.map((line) => `${origin}: ${line}`).join('\n'));
}

function describe(issue: z.core.$ZodIssue, schema: z.ZodType): string[] {
  if (issue.code !== 'unrecognized_keys') {
    const subject = issue.path.length > 0 ? `option '${z.core.toDotPath(issue.path)}'` : 'options';
    return [`${subject}: ${issue.message.replace(/^Invalid input: /, '')}`];
  }
  const known = keysAt(schema, issue.path);
  return issue.keys.map((key) => {
    const guess = nearest(key, known);
    const advice = guess ? `Did you mean '${guess}'?` : `Expected one of: ${known.join(', ')}.`;
    return `unknown option '${z.core.toDotPath([...issue.path, key])}'. ${advice}`;
  });
}

function keysAt(schema: z.ZodType, path: PropertyKey[]): string[] {
  type Node = z.core.JSONSchema._JSONSchema | undefined;
  let node: Node = z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });
  for (const step of path) {
    if (typeof node !== 'object') return [];
    node = (node.properties?.[String(step)] ?? node.items ?? node.additionalProperties) as Node;
  }
  return typeof node === 'object' ? Object.keys(node.properties ?? {}) : [];
}
