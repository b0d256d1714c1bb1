import { UsageError } from '../../diagnostics/failures.ts';
import type { Directive, DirectiveKey } from '../../examples/scala/directives.ts';
import { contradicts } from '../../examples/scala/labels.ts';
import { compilerOf, pluginFilesOf, type Target } from '../../examples/targets.ts';
import { coordinatePattern } from '../../options/verify-schema.ts';
import { jarsOf, type ClasspathSettings, type Jars } from '../classpath/classpath.ts';
import { artifactOf } from '../classpath/coordinates.ts';
import type { JarRequest } from '../classpath/maven.ts';
import { failedWith, type Outcome } from '../scripts/outcome.ts';

/** What a JVM is started with. */
export interface Launch extends Jars {
  /** Without the plugins. */
  scalacOptions: string[];
  /** Whether examples may use the whole classpath, and not just Scala's own library. */
  hasLibraries: boolean;
}

export async function launchOf(target: JarRequest, settings: ClasspathSettings): Promise<Launch> {
  const { libraries, extraClasspath, classpath, scalacOptions } = target;
  return {
    ...(await jarsOf(target, settings)),
    scalacOptions: scalacOptions.filter((option) => pluginFilesOf(option).length === 0),
    hasLibraries: libraries.length > 0 || extraClasspath.length > 0 || classpath !== undefined,
  };
}

/** The launch for a page that has directives of its own, or the outcome that tells why there is none. */
export async function launchForPage(
  target: Target,
  directives: readonly Directive[],
  settings: ClasspathSettings,
): Promise<Launch | Outcome> {
  const valuesOf = (key: DirectiveKey): string[] =>
    directives.flatMap((directive) => (directive.key === key ? directive.values : []));
  try {
    return await launchOf(
      {
        ...target,
        libraries: [...target.libraries, ...valuesOf('dep')],
        compilerPlugins: [...target.compilerPlugins, ...valuesOf('plugin')],
        scalacOptions: [...target.scalacOptions, ...valuesOf('options')],
        repositories: valuesOf('repository'),
      },
      settings,
    );
  } catch (thrown) {
    return blameDirectives(thrown, directives, target);
  }
}

/** The outcome of a page with a directive that is wrong, or that the target cannot follow. */
export function refuseDirectives(directives: readonly Directive[], target: Target): Outcome | undefined {
  for (const directive of directives) {
    const fault = faultOf(directive, target);
    if (fault) return failedWith('directive', directive.line, fault);
  }
  return undefined;
}

function faultOf({ key, values }: Directive, target: Target): string | undefined {
  if (key === 'scala') {
    const label = `Scala ${values.join(' ')}`;
    return contradicts(label, compilerOf(target))
      ? `this asks for ${label}, but the target's compiler is ${compilerOf(target)}`
      : undefined;
  }
  if (key === 'repository') {
    const wrong = values.find((value) => !/^https?:/.test(value) || !URL.canParse(value));
    return wrong && `Maven knows no repository '${wrong}'; give its address`;
  }
  const wrong = key === 'options' ? undefined : values.find((value) => !coordinatePattern.test(value));
  return wrong && `'${wrong}' is not group::name:version, group:::name:version or group:name:version`;
}

/** Tells of a set-up that failed at the directive which it names, or else at the first. */
export function blameDirectives(thrown: unknown, directives: readonly Directive[], target: Target): Outcome {
  if (!(thrown instanceof UsageError)) throw thrown;
  // The last line is advice about the options.
  const reason = thrown.message.replace(/\n.*$/, '');
  const isNamed = (value: string): boolean => reason.includes(artifactOf(value, target.scala).name || value);
  const blamed =
    directives.find(({ key, values }) => key !== 'scala' && values.some(isNamed)) ?? directives[0];
  return failedWith('directive', blamed?.line, reason);
}
