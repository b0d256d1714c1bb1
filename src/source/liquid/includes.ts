import { dirname, join } from 'node:path';
import { error, type UnplacedDiagnostic } from '../../diagnostics/diagnostic.ts';
import { isFile } from '../files/files.ts';
import { isWithin, relativePath } from '../files/paths.ts';
import { limits } from '../limits.ts';
import type { Project } from '../project.ts';

/** The real path of the file that an include names, or why it cannot be had. */
export function findInclude(
  project: Project,
  name: string,
  relativeTo?: string[],
): string | UnplacedDiagnostic {
  const { files, root, layout } = project;
  for (const folder of relativeTo?.map((file) => dirname(file)) ?? [join(root, layout.includes)]) {
    const written = join(folder, name);
    const file = files.realPath(written) ?? files.realPath(written.normalize('NFD'));
    if (!isWithin(root, file ?? written)) {
      return error('outside-content', `'${name}' lies outside the content folder`, 'Copy the file in.');
    }
    if (file && isFile(files, file)) return file;
  }
  const where = relativeTo ? 'beside this page' : `in ${layout.includes}`;
  return error('include', `there is no file '${name}' ${where}`, 'Correct the name, or add the file.');
}

/** Why a chain of files, from the page down, has grown too long. */
export function describeTooDeep(root: string, files: string[]): UnplacedDiagnostic {
  const chain = files.map((file) => relativePath(root, file));
  const again = chain.findIndex((file, index) => chain.indexOf(file) < index);
  if (again === -1) {
    const message = `includes are nested too deeply; the limit is ${limits.includeDepth}`;
    return error('include-depth', message, 'Merge some of them.');
  }
  const cycle = chain.slice(chain.indexOf(chain[again] ?? ''), again + 1);
  return error(
    'include-cycle',
    `these includes form a cycle: ${cycle.join(' → ')}`,
    'Remove one of the includes.',
  );
}
