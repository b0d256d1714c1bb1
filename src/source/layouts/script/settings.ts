import { z } from 'zod';
import { warning, type Diagnostic, type UnplacedDiagnostic } from '../../../diagnostics/diagnostic.ts';
import type { TextFile } from '../../files/decode.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { placeInSources } from './places.ts';
import { isStandIn, packageOf } from './values.ts';

type Path = PropertyKey[];

const writeItOut =
  'Write the value out. Packages, programs and files outside the folder that tabtour is run in are out of reach.';

/**
 * Checks a script's values against a schema that takes an empty object. Whatever does not fit is dropped, with a
 * warning at its key, and the rest is kept. `null` and `false` go without one, since they mean "none".
 */
export function readSettings<Schema extends z.ZodType>(
  schema: Schema,
  values: unknown,
  sources: TextFile[],
  diagnostics: Diagnostic[],
): z.output<Schema> {
  const origin = isStandIn(values) ? packageOf(values)?.package : undefined;
  if (origin !== undefined) {
    const message = `some options come from '${origin}', which is not read, so the defaults apply`;
    diagnostics.push({
      ...placeInSources(sources, origin),
      ...warning('generator-config', message, writeItOut),
    });
  }

  let kept: unknown = isRecord(values) ? values : {};
  /** What has lost a value already. If it now lacks a required one, that is no second fault. */
  const reported = new Set<string>();
  for (;;) {
    const parsed = schema.safeParse(kept, { reportInput: true });
    if (parsed.success) return parsed.data;
    // One at a time, since dropping an item moves the later ones.
    const [{ path, message, input: value } = { path: [], message: '', input: undefined }] =
      parsed.error.issues;
    if (path.length === 0) return schema.parse({});
    const isMissing = !Object.hasOwn(Object(valueAt(kept, path.slice(0, -1))) as object, path.at(-1) ?? '');
    const meansNone = !isMissing && (value === undefined || value === null || value === false);
    if (!meansNone && !reported.delete(path.join()))
      diagnostics.push({
        ...placeInSources(sources, wordNear(kept, path)),
        ...describe(path, value, message),
      });
    if (!meansNone && !isMissing && typeof path.at(-1) === 'string') reported.add(path.join());
    kept = without(kept, isMissing ? path.slice(0, -1) : path);
  }
}

function describe(path: Path, value: unknown, message: string): UnplacedDiagnostic {
  const key = String(path.findLast((step) => typeof step === 'string'));
  const subject = typeof path.at(-1) === 'number' ? `an item of '${key}'` : `'${key}'`;
  const unknown = [value].flat().find(isStandIn);
  if (!unknown) {
    const reason = message.replace(/^Invalid input(?:: |$)/, '') || 'it has another form than expected';
    return warning(
      'generator-config',
      `${subject} is left out: ${reason}`,
      'Correct the value, or remove it.',
    );
  }
  return warning(
    'generator-config',
    `${subject} is left out: it comes from '${packageOf(unknown)?.package}', which is not read`,
    writeItOut,
  );
}

/** The label of the closest item around a value, which is easier to find than a key that every item has. */
function wordNear(values: unknown, path: Path): string {
  const enclosing = path.map((_, index) => valueAt(values, path.slice(0, index + 1)));
  const label = enclosing
    .map((each) => isRecord(each) && each.label)
    .findLast((each) => typeof each === 'string');
  return label ?? String(path.findLast((step) => typeof step === 'string'));
}

function valueAt(values: unknown, path: Path): unknown {
  return path.reduce((outer, step): unknown => Reflect.get(Object(outer) as object, step), values);
}

/** A copy that lacks one value. A script's own values are shared, and must stay as they are. */
function without(values: unknown, [step, ...rest]: Path): unknown {
  if (Array.isArray(values) && typeof step === 'number')
    return rest.length > 0 ? values.with(step, without(values[step], rest)) : values.toSpliced(step, 1);
  if (!isRecord(values) || typeof step !== 'string') return {};
  const { [step]: inner, ...others } = values;
  return rest.length > 0 ? { ...values, [step]: without(inner, rest) } : others;
}

/** One of a script's functions. It gives nothing if it fails. */
export const scriptFunction = z.custom<(...args: unknown[]) => unknown>(
  (value) => typeof value === 'function',
);
