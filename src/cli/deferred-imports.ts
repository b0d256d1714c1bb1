// As it starts, Astro loads a Markdown processor, a highlighter, its dev server and more that a build of tabtour's
// seldom uses. Here those imports are put off until their first use. docs/performance.md gives the gain.
//
// Only a line that reads as it does in Astro 7.5.1 and Zod 4.6 is changed, so a later version at worst loads more
// again. tests/cli/deferred-imports.test.js then fails.

/** Changes a module's source. It keeps the number of lines, and so the places in a stack trace. */
type Rewrite = (source: string) => string;

/** A function that loads the real one when it is called. */
function standIn(name: string, exported: string, from: string): string {
  const load = `process.getBuiltinModule("module").createRequire(import.meta.url)("${from}")`;
  return `function ${name}(...all) { return ${load}.${exported}(...all); }`;
}

function importOf(functions: string[], from: string): Rewrite {
  const line = `import { ${functions.join(', ')} } from "${from}";`;
  return (source) => source.replace(line, () => functions.map((name) => standIn(name, name, from)).join(' '));
}

/** For functions that a module passes on from others. `names` is a regular expression. */
function exportsOf(names: string): Rewrite {
  const line = new RegExp(`^export \\{ default as (${names}) \\} from "([\\w./-]+)";`, 'gm');
  return (source) =>
    source.replace(line, (_, name: string, from: string) => `export ${standIn(name, 'default', from)}`);
}

/** By the module's path below `node_modules`. */
export const rewrites: Record<string, Rewrite[] | undefined> = {
  'astro/dist/core/index.js': [exportsOf('dev|preview')],
  'astro/dist/core/config/schemas/base.js': [
    // Shiki has the list of its themes apart from the rest.
    (source) => source.replace('{ bundledThemes } from "shiki"', '{ bundledThemes } from "shiki/themes"'),
  ],
  'astro/dist/core/config/settings.js': [importOf(['parseYaml'], '@astrojs/internal-helpers/yaml')],
  'astro/dist/core/errors/dev/vite.js': [importOf(['codeToHtml', 'createCssVariablesTheme'], 'shiki')],
  'astro/dist/assets/utils/node.js': [importOf(['imageMetadata'], './metadata.js')],
  'astro/dist/assets/utils/remoteProbe.js': [importOf(['imageMetadata'], './metadata.js')],
  '@astrojs/internal-helpers/dist/frontmatter.js': [importOf(['parseYaml'], './yaml.js')],
  '@astrojs/markdown-satteri/dist/processor.js': [
    importOf(['createSatteriMdxProcessor'], './mdx/create-processor.js'),
  ],
  '@astrojs/markdown-satteri/dist/satteri-processor.js': [
    importOf(['createShikiHighlighter'], '@astrojs/internal-helpers/shiki'),
  ],
  // Zod's messages in sixty languages.
  'zod/v4/locales/index.js': [exportsOf('\\w+')],
};

/** The source of the installed module at `url`, with the imports above put off. */
export function withImportsDeferred(url: string, source: string): string {
  const own = rewrites[url.split('/node_modules/').at(-1) ?? ''] ?? [];
  return own.reduce((text, rewrite) => rewrite(text), source);
}
