import { layoutNames, type LayoutName } from '../../options/layout-names.ts';
import type { Options } from '../../options/schema.ts';
import type { Dialect } from '../../plugins/dialect.ts';
import type { Files } from '../files/files.ts';
import type { KeyReader } from '../front-matter/page-meta.ts';
import { docusaurusKeys } from './docusaurus/keys.ts';
import { docusaurusLayout, findDocusaurusConfig } from './docusaurus/layout.ts';
import { jekyllKeys } from './jekyll/keys.ts';
import { isJekyllSite, jekyllLayout } from './jekyll/layout.ts';
import type { Layout, LayoutContext } from './layout.ts';
import { findMkdocsConfig } from './mkdocs/config.ts';
import { mkdocsKeys } from './mkdocs/keys.ts';
import { mkdocsLayout } from './mkdocs/layout.ts';
import { plainLayout } from './plain/layout.ts';
import { starlightKeys } from './starlight/keys.ts';
import { findStarlightConfig, starlightLayout } from './starlight/layout.ts';
import { vitepressKeys } from './vitepress/keys.ts';
import { findVitepressRoot, vitepressLayout } from './vitepress/layout.ts';

interface Generator {
  /** Whether a folder is the root of one of its projects. */
  recognizes: (files: Files, folder: string) => unknown;
  createLayout: (context: LayoutContext) => Layout;
}

const generators: Record<LayoutName, Generator> = {
  plain: { recognizes: () => false, createLayout: plainLayout },
  jekyll: { recognizes: isJekyllSite, createLayout: jekyllLayout },
  docusaurus: { recognizes: findDocusaurusConfig, createLayout: docusaurusLayout },
  mkdocs: { recognizes: findMkdocsConfig, createLayout: mkdocsLayout },
  vitepress: { recognizes: findVitepressRoot, createLayout: vitepressLayout },
  starlight: { recognizes: findStarlightConfig, createLayout: starlightLayout },
};

/** Pages move from one generator to another, so every layout reads the front matter of all. */
const keyReaders: readonly KeyReader[] = [
  docusaurusKeys,
  starlightKeys,
  jekyllKeys,
  mkdocsKeys,
  vitepressKeys,
];

/** The generators whose configuration files a folder holds. */
export function generatorsOf(files: Files, folder: string): LayoutName[] {
  return layoutNames.filter((name) => generators[name].recognizes(files, folder));
}

/** The layout that the options name, or else the one that the project's own configuration file calls for. */
export function chooseLayout(context: LayoutContext): Layout {
  const { files, folder, options } = context;
  const [name = 'plain', ...others] = options.from ? [options.from] : generatorsOf(files, folder);
  const own = generators[name].createLayout(context);
  const layout = { ...own, keyReaders, dialect: withOptions(own.dialect, options) };
  if (others.length === 0) return layout;
  const choice = `This project is read as ${name}, but is set up for ${others.join(' and ')} too; --from chooses.`;
  return { ...layout, notice: [choice, layout.notice].filter(Boolean).join(' ') };
}

/** A generator's dialect, with what the site's own options change in it. */
function withOptions(dialect: Dialect, options: Options): Dialect {
  const siteHasScripts =
    Object.keys(options.components).length > 0 || options.head.some(({ tag }) => tag === 'script');
  return { ...dialect, formulas: formulasOf(dialect, options.math), siteHasScripts };
}

function formulasOf({ formulas }: Dialect, math: Options['math']): Dialect['formulas'] {
  if (math === false) return false;
  return math === true || math.singleDollar === undefined ? formulas : { ...formulas, ...math };
}
