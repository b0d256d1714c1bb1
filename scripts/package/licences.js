import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from './files.js';

/** The notices of the packages that these bundled modules come from. A package without one stops the build. */
export function noticesFor(moduleFiles) {
  const folders = moduleFiles.flatMap(
    (file) => /^(?!\0).*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const packages = [...new Set(folders)].map((folder) => {
    const { name, version } = readJson(join(folder, 'package.json'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled. Make it a dependency.`);
    return { title: `${name} ${version}`, text: readFileSync(join(folder, file), 'utf8').trim() };
  });
  packages.sort((a, b) => a.title.localeCompare(b.title, 'en'));

  const titlesOfText = new Map();
  for (const { title, text } of packages) titlesOfText.set(text, [...(titlesOfText.get(text) ?? []), title]);
  const sections = [...titlesOfText].map(([text, titles]) => `== ${titles.join(', ')}\n\n${text}\n`);
  return ['The code in this folder includes these packages, under their own licences.\n', ...sections].join(
    '\n',
  );
}
