import { join, resolve } from 'node:path';
import { z } from 'zod';
import { readText, type TextFile } from '../../files/decode.ts';
import { findFile, type Files } from '../../files/files.ts';
import { isRecord } from '../../front-matter/as-typed.ts';
import { scriptExtensions } from '../generator.ts';
import type { LayoutContext } from '../layout.ts';
import { evaluateScript, type Script } from '../script/evaluate.ts';
import { mapOf, text } from '../shared/lenient.ts';
import { reportStandIns } from '../shared/stand-ins.ts';
import { configSchema } from './schema.ts';

export type VitepressConfig = z.output<typeof configSchema> & {
  /** The configuration and the project's modules that it imports. */
  sources: TextFile[];
  /** Every file that was read or looked for. */
  files: string[];
  packages: string[];
};

const configNames = scriptExtensions.flatMap((extension) => [
  `config/index.${extension}`,
  `config.${extension}`,
]);

const hints = {
  srcExclude: "Pages that it names may be published. List them in tabtour's 'exclude' option.",
  slugify: 'Write the function out, or links to headings may miss them.',
  sidebar: "Write it out, or use tabtour's 'sidebar' option.",
};

/** Reads the configuration in a `.vitepress` folder. Without one, or if it fails, VitePress's defaults apply. */
export function readVitepressConfig(context: LayoutContext, configFolder: string): VitepressConfig {
  const candidates = configNames.map((name) => join(configFolder, name));
  const file = findFile(context.files, configFolder, configNames);
  if (!file) return { ...configSchema.parse({}), sources: [], files: candidates, packages: [] };

  const script = evaluateScript(context, file, { args: [{ command: 'build', mode: 'production' }] });
  const main = isRecord(script.value) ? withBase(script.value) : {};
  const locales = mapOf(z.record(z.string(), z.unknown())).parse(main.locales);
  const scripts = [script];
  const reportTheme = (source: Script, { themeConfig }: Record<string, unknown>): void =>
    void context.diagnostics.push(...reportStandIns(source, themeConfig, ['nav', 'sidebar'], hints));
  context.diagnostics.push(
    ...reportStandIns(script, main, ['title', 'base', 'srcDir', 'srcExclude', 'rewrites'], hints),
  );
  if (isRecord(main.markdown))
    context.diagnostics.push(...reportStandIns(script, main.markdown.anchor, ['slugify'], hints));
  for (const settings of [main, ...Object.values(locales)]) reportTheme(script, settings);

  // Since version 2, a folder of pages may have settings of its own, which is where sites keep each language's.
  const withOwnFile = (settings: Record<string, unknown>, folder: string): Record<string, unknown> => {
    const own = findFolderConfig(
      context.files,
      resolve(configFolder, '..', text.parse(main.srcDir) ?? '.', folder),
    );
    const added = own === undefined ? undefined : evaluateScript(context, own);
    if (added) scripts.push(added);
    if (!added || !isRecord(added.value)) return settings;
    reportTheme(added, added.value);
    const themes = [settings.themeConfig, added.value.themeConfig].filter(isRecord);
    return { ...settings, ...added.value, themeConfig: { ...themes[0], ...themes[1] } };
  };
  const values = withOwnFile(main, '.');
  for (const [key, settings] of Object.entries(locales))
    if (key !== 'root') locales[key] = withOwnFile(settings, key);

  return {
    ...configSchema.parse({ ...values, locales }),
    sources: scripts.flatMap(({ sources }) => sources),
    files: scripts.flatMap(({ files }) => files),
    packages: script.packages,
  };
}

/** A `config.ts` among the pages may also be any other script. */
function findFolderConfig(files: Files, folder: string): string | undefined {
  const file = findFile(files, folder, ['config.js', 'config.mjs', 'config.ts', 'config.mts']);
  return file && /\bthemeConfig\b/.test(readText(files, file).text) ? file : undefined;
}

/** A configuration laid over the one that it `extends`. */
function withBase(config: Record<string, unknown>): Record<string, unknown> {
  return isRecord(config.extends) ? merge(withBase(config.extends), config) : config;
}

function merge(under: Record<string, unknown>, over: Record<string, unknown>): Record<string, unknown> {
  const merged = new Map(Object.entries(under));
  for (const [key, value] of Object.entries(over)) {
    const inherited = merged.get(key);
    if (Array.isArray(inherited) && Array.isArray(value)) merged.set(key, inherited.concat(value));
    else
      merged.set(
        key,
        isRecord(inherited) && isRecord(value) ? merge(inherited, value) : (value ?? inherited),
      );
  }
  return Object.fromEntries(merged);
}
