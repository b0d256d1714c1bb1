import {
  scalaDefaults,
  shortForms,
  type TargetOptions,
  type VerifyOptions,
} from '../options/verify-schema.ts';

/** One compiler with all that it is given. */
export interface Target extends TargetOptions {
  /** What messages and the results file call it. No other target has the same. */
  name: string;
  /** Where it stands in the options, such as `verify.targets[1]`. */
  option: string;
  /** Whether it is `scala2` or `scala3`. */
  isShortForm: boolean;
  mdoc: string;
}

export function isScala2(version: string): boolean {
  return version.startsWith('2.');
}

/** The listed targets, and those that `scala2` and `scala3` are short for. With no list, both of those apply. */
export function targetsOf(verify: VerifyOptions): Target[] {
  const short = (['scala2', 'scala3'] as const).flatMap((key): Target[] => {
    if (verify.targets && !verify[key]) return [];
    const { version, mdoc = scalaDefaults[key].mdoc, ...rest } = verify[key] ?? shortForms[key].parse({});
    const name = isScala2(version) ? 'Scala 2' : 'Scala 3';
    return [{ ...rest, scala: version, mdoc, name, option: `verify.${key}`, isShortForm: true }];
  });

  const listed = verify.targets ?? [];
  const targets = [...short];
  for (const [index, options] of listed.entries()) {
    const name = nameOf(options, listed);
    const isTaken = targets.some((target) => target.name === name);
    targets.push({
      ...options,
      mdoc: options.mdoc ?? scalaDefaults[isScala2(options.scala) ? 'scala2' : 'scala3'].mdoc,
      name: isTaken ? `${name}, target ${index + 1}` : name,
      option: `verify.targets[${index}]`,
      isShortForm: false,
    });
  }
  return targets;
}

function nameOf({ label, scala }: TargetOptions, all: readonly TargetOptions[]): string {
  if (label === undefined) return `Scala ${scala}`;
  const isShared = all.filter((other) => other.label === label).length > 1;
  return isShared ? `${label}, Scala ${scala}` : label;
}

/** The compiler's version, as far as it is known. A short form's own classpath replaces its `version`. */
export function compilerOf({ scala, isShortForm, classpath }: Target): string {
  if (!isShortForm || classpath === undefined) return scala;
  return scalaDefaults[isScala2(scala) ? 'scala2' : 'scala3'].line;
}

/** The files that a `-Xplugin:` option names. Any other option has none. */
export function pluginFilesOf(option: string): string[] {
  return /^-Xplugin:(.+)/.exec(option)?.[1]?.split(',') ?? [];
}
