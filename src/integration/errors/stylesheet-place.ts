import { globSync } from 'node:fs';
import { basename, join, normalize } from 'node:path';
import type { Place } from '../../diagnostics/diagnostic.ts';
import { ownCodeOf } from '../../options/resolve.ts';
import { readText } from '../../source/files/decode.ts';
import { disk } from '../../source/files/disk.ts';
import type { Project } from '../../source/project.ts';

/**
 * Finds a mistake in CSS in the author's own files. Vite notices it only once it has joined all the stylesheets, so
 * `frame` shows numbered lines of that joined text, and `line` is one of their numbers (vite 8.4.4, `minifyCSS` in
 * dist/node/chunks/node.js).
 */
export function stylesheetPlace(frame: string, line: number, { root, options }: Project): Place | undefined {
  const shown = Array.from(frame.matchAll(/^(\d+) *\|(.*)/gm), ([, number, text = '']) => ({
    offset: Number(number) - line,
    text: text.trim(),
  }));
  const failing = shown.find(({ offset }) => offset === 0)?.text;
  if (!failing) return undefined;

  const below = globSync('**/*.{css,astro}', {
    cwd: root,
    exclude: (path) => basename(path) === 'node_modules',
  });
  const files = new Set([...ownCodeOf(options), ...below.map((path) => join(root, path))]);
  const matches = [...files].flatMap((file) => {
    const lines = readText(disk, file).text.split('\n');
    return lines.flatMap((excerpt, index) => {
      if (excerpt.trim() !== failing) return [];
      const neighbours = shown.filter(({ offset, text }) => lines[index + offset]?.trim() === text).length;
      return { neighbours, place: { file, line: index + 1, column: 1, excerpt } };
    });
  });
  // A line such as `}` stands in many places, and its neighbours tell them apart.
  return matches.sort((a, b) => b.neighbours - a.neighbours)[0]?.place;
}

/**
 * The place of `text`, which PostCSS found at `line`. It counts from the start of a component's `<style>`, and in
 * compiled Sass, so the file's own line may be another.
 */
export function placeOfCss(file: string, line: number, text: string): Place {
  const lines = readText(disk, file).text.split('\n');
  const holding = lines.flatMap((each, index) => (each.includes(text) ? index : []));
  const index = holding.find((each) => each >= line - 1) ?? holding[0] ?? 0;
  const excerpt = lines[index] ?? '';
  return { file: normalize(file), line: index + 1, column: Math.max(0, excerpt.indexOf(text)) + 1, excerpt };
}
