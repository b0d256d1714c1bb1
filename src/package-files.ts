import { extname, join } from 'node:path';

// The built package joins modules into chunks, so no other file can find its neighbours from its own address.
// This one works in both forms, since it and the chunks lie at the top of `src/` or `lib/`.

/** `src/` in a checkout, and `lib/` in the built package. */
export const codeFolder = import.meta.dirname;
export const packageFolder = join(codeFolder, '..');

const extension = extname(import.meta.filename);

/** Whether the TypeScript itself is running, as it does in a checkout. */
export const runsFromSource = extension === '.ts';

/** The file of a module that the built package keeps, such as `client/page`. scripts/package/code.js lists them. */
export function moduleFile(name: string): string {
  return join(codeFolder, name + extension);
}
