import { posix } from 'node:path';
import { placeAt, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { SettingDiagnostic } from '../../site/settings.ts';
import { readText, type TextFile } from '../../source/files/decode.ts';
import type { Project } from '../../source/project.ts';

/** Settings may be code, which keeps no positions, so the value is looked for in the text of their files. */
export function locateSetting(
  project: Project,
  { option, value, ...diagnostic }: SettingDiagnostic,
): Diagnostic {
  const sources = sourcesOf(project, option);
  // A generator may add a folder or an extension to what was written.
  const name = posix.parse(value).name;
  const spellings = [`'${value}'`, `"${value}"`, value, `${name}'`, `${name}"`, option];
  for (const spelling of spellings) {
    for (const { file, text } of sources) {
      const afterOption = text.indexOf(spelling, text.indexOf(option));
      const offset = afterOption >= 0 ? afterOption : text.indexOf(spelling);
      if (offset >= 0) return { ...placeAt(file, text, offset), ...diagnostic };
    }
  }
  return { file: sources[0]?.file ?? project.root, line: 1, column: 1, ...diagnostic };
}

/** The files that a setting may be written in, the likeliest first. */
function sourcesOf(
  { options, configFile, layout, files }: Project,
  option: SettingDiagnostic['option'],
): TextFile[] {
  if (options[option])
    return configFile ? [{ file: configFile, text: readText(files, configFile).text }] : [];
  const { sidebars = [], files: configuration = [] } = layout.navigation ?? {};
  const ofSidebars = option === 'sidebar' ? sidebars.flatMap(({ file }) => file ?? []) : [];
  return [...ofSidebars, ...configuration];
}
