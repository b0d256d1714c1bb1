import { compilerOf, pluginFilesOf, type Target } from '../targets.ts';
import { writeDirective } from './directives.ts';

/** The lines that tell Scala CLI to compile a program as a target does. */
export function preambleOf(target: Target): string[] {
  const { libraries, compilerPlugins, scalacOptions, extraClasspath, classpath } = target;
  const options = scalacOptions.filter((option) => pluginFilesOf(option).length === 0);
  const hasLocalFiles =
    extraClasspath.length > 0 || classpath !== undefined || options.length < scalacOptions.length;
  return [
    writeDirective('scala', [compilerOf(target)]),
    ...libraries.map((library) => writeDirective('dep', [library])),
    ...compilerPlugins.map((plugin) => writeDirective('plugin', [plugin])),
    // An author may write an option and its value as one string, which mdoc splits.
    ...(options.length > 0 ? [writeDirective('options', options.join(' ').trim().split(/\s+/))] : []),
    ...(hasLocalFiles
      ? ["// This was checked with the project's own classes, which may have to be added."]
      : []),
  ];
}
