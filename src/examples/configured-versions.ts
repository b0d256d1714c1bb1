import type { Options } from '../options/schema.ts';
import type { CommandOptions } from '../options/verify-schema.ts';
import { scalaOfLabel, scalas } from './scalas.ts';
import type { Version } from './versions.ts';

/** The two Scalas, and every label of each family in which some label has a command. */
export function versionsOf({ verify, families }: Pick<Options, 'verify' | 'families'>): Version[] {
  const ofScala = scalas.map((scala): Version => {
    // A classpath is left out, since its paths differ from one machine to the next.
    const { version, scalacOptions, libraries } = verify[scala.option];
    return {
      label: scala.label,
      marker: 'mdoc',
      languages: ['scala'],
      family: families.find(({ labels }) => labels.some((label) => scalaOfLabel(label) === scala)),
      setup: JSON.stringify([version, scalacOptions, libraries]),
    };
  });
  const commands = new Map(Object.entries(verify.commands));
  const ofCommands = families.flatMap((family) => {
    const first = family.labels.map((label) => commands.get(label)).find(Boolean);
    if (!first) return [];
    return family.labels.map((label): Version => {
      const command = commands.get(label);
      const { languages } = command ?? first;
      return { label, marker: 'verify', languages, family, setup: command && setupOf(command) };
    });
  });
  return [...ofScala, ...ofCommands];
}

/** Of an absolute path, such as `process.execPath`, only the last name is the same on every machine. */
function setupOf({ run, extension, env, folder }: CommandOptions): string {
  const words = [...run, ...Object.entries(env).flat(), extension ?? '', folder ?? ''];
  return JSON.stringify(
    words.map((word) => word.replace(/(?:^|(?<==))(?:file:|[a-z]:)?[\\/](?:.*[\\/])?|\.exe$/gi, '')),
  );
}
