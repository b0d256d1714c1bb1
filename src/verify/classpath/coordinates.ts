import { isScala2 } from '../../examples/targets.ts';
import { coordinatePattern } from '../../options/verify-schema.ts';

export interface Artifact {
  group: string;
  name: string;
  version: string;
}

/** The artifact that a coordinate such as `org.typelevel::cats-core:2.13.0` stands for, with this compiler. */
export function artifactOf(coordinate: string, scala: string): Artifact {
  const [, group = '', colons, name = '', version = ''] = coordinatePattern.exec(coordinate) ?? [];
  const binary = isScala2(scala) ? '2.13' : '3';
  const suffix = colons === ':::' ? `_${scala}` : colons === '::' ? `_${binary}` : '';
  return {
    group,
    name: name + suffix,
    version: /^latest\.(?:release|stable)$/.test(version) ? 'RELEASE' : version,
  };
}

/** The artifacts that must all have the compiler's version. */
export function compilerArtifacts(scala: string): Artifact[] {
  const names = isScala2(scala)
    ? ['scala-library', 'scala-reflect', 'scala-compiler']
    : ['scala3-library_3', 'scala3-compiler_3'];
  return names.map((name) => ({ group: 'org.scala-lang', name, version: scala }));
}

/** Whether a jar in Maven's local repository belongs to a group, or to one artifact of it. */
export function isJarOf(jar: string, group: string, name?: string): boolean {
  const folders = jar.split(/[\\/]/).slice(0, name === undefined ? -3 : -2);
  return folders
    .join('/')
    .endsWith(`/${[...group.split('.'), ...(name === undefined ? [] : [name])].join('/')}`);
}
