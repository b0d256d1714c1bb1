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
  // Of the forms that an option may take, the one of the value's own type says what is wrong.
  const [form, otherForm] = issue.code === 'invalid_union' ? issue.errors.filter(hasRightType) : [];
  if (form && !otherForm)
    return form.flatMap((inner) => describe({ ...inner, path: [...issue.path, ...inner.path] }, schema));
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

function hasRightType(issues: z.core.$ZodIssue[]): boolean {
  return !issues.some(
    ({ code, path }) => path.length === 0 && ['invalid_type', 'invalid_value'].includes(code),
  );
}

function keysAt(schema: z.ZodType, path: PropertyKey[]): string[] {
  type Node = z.core.JSONSchema.JSONSchema;
  const formsOf = (node: unknown): Node[] =>
    typeof node === 'object' && node !== null
      ? ((node as Node).anyOf?.flatMap(formsOf) ?? [node as Node])
      : [];
  let forms = formsOf(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' }));
  for (const step of path)
    forms = forms.flatMap((form) =>
      formsOf(form.properties?.[String(step)] ?? form.items ?? form.additionalProperties),
    );
  return forms.flatMap((form) => Object.keys(form.properties ?? {}));
}
