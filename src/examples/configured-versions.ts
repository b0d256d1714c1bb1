import type { Family } from '../options/families.ts';
import type { Options } from '../options/schema.ts';
import type { CommandOptions } from '../options/verify-schema.ts';
import { scalaVersionsIn, singlesOut } from './scala/labels.ts';
import { preambleOf } from './scala/preamble.ts';
import { compilerOf, pluginFilesOf, targetsOf, type Target } from './targets.ts';
import { labelIn, type Version } from './versions.ts';

type VersionOptions = Pick<Options, 'verify' | 'families'>;

/** A version for each target and command, and one that is not run for each other label of their families. */
export function versionsOf(options: VersionOptions): Version[] {
  return [...scalaVersions(options), ...commandVersions(options)];
}

function scalaVersions({ verify, families }: VersionOptions): Version[] {
  const targets = targetsOf(verify);
  const versions = targets.map((target) => versionOfTarget(target, families));
  const servesEveryone = targets.some(({ label, isShortForm }) => label === undefined && !isShortForm);
  if (servesEveryone) return versions;

  const hasTarget = (family: Family, label: string): boolean =>
    versions.some(({ choice }) => choice?.family === family && choice.label === label);
  const unchecked = families
    .filter((family) => family.labels.some((label) => hasTarget(family, label)))
    .flatMap((family) =>
      family.labels
        .filter((label) => !hasTarget(family, label))
        .map((label): Version => {
          const [scala] = scalaVersionsIn(label);
          return { ...inScala, name: label, choice: { family, label }, keepsToLabel: true, scala };
        }),
    );
  return [...versions, ...unchecked];
}

const inScala = { marker: 'mdoc', languages: ['scala'] } satisfies Partial<Version>;

function versionOfTarget(target: Target, families: readonly Family[]): Version {
  const { name, label, scala, scalacOptions, libraries, compilerPlugins } = target;
  // Classpaths are left out, since their paths differ from one machine to the next.
  const setupWith = (options: string[]): string =>
    JSON.stringify([scala, options, libraries, ...compilerPlugins]);
  const setup = setupWith(scalacOptions.map(withoutFolders));
  const formerSetup = setupWith(scalacOptions);
  return {
    ...inScala,
    name,
    choice: choiceOf(target, families),
    keepsToLabel: label !== undefined,
    scala: compilerOf(target),
    setup,
    formerSetup: formerSetup === setup ? undefined : formerSetup,
    preamble: preambleOf(target),
  };
}

/** A target with no label of its own goes by the first label that names its compiler. */
export function choiceOf(target: Target, families: readonly Family[]): Version['choice'] {
  for (const family of families) {
    const label =
      target.label === undefined
        ? family.labels.find((each) => singlesOut(each, compilerOf(target)))
        : labelIn(family, target.label);
    if (label) return { family, label };
  }
  return undefined;
}

function withoutFolders(option: string): string {
  const names = pluginFilesOf(option).map((file) => file.replace(/.*[\\/]/, ''));
  return names.length > 0 ? `-Xplugin:${names.join(',')}` : option;
}

function commandVersions({ verify, families }: VersionOptions): Version[] {
  const commands = new Map(Object.entries(verify.commands));
  return families.flatMap((family) => {
    const first = family.labels.map((label) => commands.get(label)).find(Boolean);
    if (!first) return [];
    return family.labels.map((label): Version => {
      const command = commands.get(label);
      return {
        name: label,
        marker: 'verify',
        languages: (command ?? first).languages,
        choice: { family, label },
        keepsToLabel: true,
        setup: command && setupOf(command),
      };
    });
  });
}

/** Of an absolute path, such as `process.execPath`, only the last name is the same on every machine. */
function setupOf({ run, extension, env, folder }: CommandOptions): string {
  const words = [...run, ...Object.entries(env).flat(), extension ?? '', folder ?? ''];
  return JSON.stringify(
    words.map((word) => word.replace(/(?:^|(?<==))(?:file:|[a-z]:)?[\\/](?:.*[\\/])?|\.exe$/gi, '')),
  );
}
