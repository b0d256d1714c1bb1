import { join } from 'node:path';
import { readText } from '../../../files/decode.ts';
import { isFile, isFolder, type Files } from '../../../files/files.ts';
import { isWithin, relativePath } from '../../../files/paths.ts';

const buildFiles = ['build.sbt', 'project/plugins.sbt', 'build.mill', 'build.sc'];

/** The folder that mdoc reads, if `output` is one that it writes. `roots` are where the Scala build may lie. */
export function findMdocInput(files: Files, output: string, roots: string[]): string | undefined {
  const candidates = roots
    .filter((root) => isWithin(root, output))
    .flatMap((root) => {
      const build = buildFiles
        .map((name) => join(root, name))
        .map((file) => (isFile(files, file) ? readText(files, file).text : ''))
        .join('\n');
      // sbt has mdoc write to `target/mdoc` in one of its projects, unless the build says otherwise.
      const project = /^(.*?)(?:^|\/)target\//.exec(relativePath(root, output))?.[1];
      if (project === undefined && !/mdoc/i.test(build)) return [];
      const inputs = [...declaredInputs(build), 'docs', 'src/main/mdoc', 'mdoc'];
      return inputs.flatMap((input) => [join(root, input), join(root, project ?? '', input)]);
    });
  return candidates.find((folder) => isFolder(files, folder));
}

/** The paths in settings such as `mdocIn := baseDirectory.value / "site" / "docs"`. */
function declaredInputs(build: string): string[] {
  return [...build.matchAll(/^(?!\s*\/\/).*\bmdocIn\s*:=\s*(.*)/gm)].flatMap(([, setting = '']) => {
    const parts = [...setting.matchAll(/"([^"]*)"/g)].map(([, part = '']) => part);
    const start = setting.includes('sourceDirectory') ? ['src/main', 'src'] : [''];
    return parts.length > 0 ? start.map((each) => join(each, ...parts)) : [];
  });
}
