import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { layoutNames, type LayoutName } from '../../options/layout-names.ts';
import type { Options } from '../../options/schema.ts';
import { docusaurusLayout, findDocusaurusConfig } from './docusaurus/layout.ts';
import { isJekyllSite, jekyllLayout } from './jekyll/layout.ts';
import type { Layout } from './layout.ts';
import { findMkdocsConfig } from './mkdocs/config.ts';
import { mkdocsLayout } from './mkdocs/layout.ts';
import { plainLayout } from './plain/layout.ts';
import { findStarlightConfig, starlightLayout } from './starlight/layout.ts';
import { findVitepressRoot, vitepressLayout } from './vitepress/layout.ts';

interface Generator {
  /** Whether a folder is the root of one of its projects. */
  recognizes: (folder: string) => unknown;
  createLayout: (folder: string, options: Options, diagnostics: Diagnostic[]) => Layout;
}

const generators: Record<LayoutName, Generator> = {
  plain: { recognizes: () => false, createLayout: plainLayout },
  jekyll: {
    recognizes: isJekyllSite,
    createLayout: (folder, _, diagnostics) => jekyllLayout(folder, diagnostics),
  },
  docusaurus: { recognizes: findDocusaurusConfig, createLayout: docusaurusLayout },
  mkdocs: { recognizes: findMkdocsConfig, createLayout: mkdocsLayout },
  vitepress: { recognizes: findVitepressRoot, createLayout: vitepressLayout },
  starlight: { recognizes: findStarlightConfig, createLayout: starlightLayout },
};

/** The generators whose configuration files a folder holds. */
export function generatorsOf(folder: string): LayoutName[] {
  return layoutNames.filter((name) => generators[name].recognizes(folder));
}

/** The layout that the options name, or else the one that the project's own configuration file calls for. */
export function chooseLayout(folder: string, options: Options, diagnostics: Diagnostic[]): Layout {
  const [name = 'plain', ...others] = options.from ? [options.from] : generatorsOf(folder);
  const layout = generators[name].createLayout(folder, options, diagnostics);
  if (others.length === 0) return layout;
  const choice = `This project is read as ${name}, but is set up for ${others.join(' and ')} too; --from chooses.`;
  return { ...layout, notice: [choice, layout.notice].filter(Boolean).join(' ') };
}
