import { basename } from 'node:path';
import { warning, type Diagnostic } from '../../diagnostics/diagnostic.ts';

// Vite reads a file's path as an address, where `#` and `?` end the path and `%` starts an escape. A build only
// minds the first two. Markdown pages and their images never pass through Vite.

function adviceFor(character: string): string {
  return `Vite takes the '${character}' in this file's path for part of an address. Rename the file or folder that has it.`;
}

/** Advice for a file that Vite failed on, if its path may be why. */
export function pathAdvice(file: string, failure: string): string | undefined {
  const character = /[#?]/.exec(file)?.[0];
  return character && /ENOENT|resolve|load/i.test(failure) ? adviceFor(character) : undefined;
}

/** In the dev server, such a file's styles, scripts and images fail in the browser, where no author would see why. */
export function devPathWarnings(files: string[]): Diagnostic[] {
  return files.flatMap((file) => {
    const message = `the dev server may fail to load ${basename(file)}, or the files that it imports`;
    const character = /[#?%]/.exec(file)?.[0];
    return character
      ? { file, line: 1, column: 1, ...warning('file-path', message, adviceFor(character)) }
      : [];
  });
}
